"""What becomes of a student's lines, and of those that were there before, around an exercise."""

from msgspec.structs import replace
from pypdf import PdfReader

import graphostatik as g
from graphostatik._model.problem import Drawn, Ref
from student import Student, mark_of, on_sheet, show_until
from support import example


def with_carried(user, force, start):
    user.open(example("101-resultant"))
    side = Drawn(id="u1", op="carry", figure="polygon", of=(Ref(f"load:{force}"), Ref(at=start)))
    user.session.edit("", lambda problem: replace(problem, sketch=(side,)))
    return Student(user)


def with_own_pole(user, name):
    student = Student(user, name)
    show_until(student, "Choose a pole")
    pole = student.progress.due[0]
    student.pole(on_sheet(user, pole, pole.at) + 4 - 6j)
    return student


def test_a_line_from_before_the_exercise_is_no_mistake(user):
    student = with_carried(user, "F3", (7.0, 3.0))
    assert (student.progress.done, student.progress.mistakes) == (0, [])


def test_the_solution_keeps_a_given_force_first(user):
    student = with_carried(user, "F3", (0.0, 0.0))
    student.press("show")
    student.press("leave")
    sides = [key for key in user.session.solved.board.marks if key.startswith("side:")]
    assert sides[0] == "side:F3"


def test_a_handout_leaves_out_the_attempt_and_what_hangs_on_it(user, tmp_path):
    student = with_own_pole(user, "201-simple-beam")
    student.press("leave")
    ends = Ref(f"sketch:{user.problem.sketch[-1].id}"), Ref("side:P1", 0)
    ray = Drawn(id="late", op="line", figure="polygon", of=ends)
    traced = replace(user.problem, sketch=(*user.problem.sketch, ray))
    problems = {"own": traced, "plain": g.load(example("201-simple-beam"))}
    own, plain = (
        PdfReader(g.export(problem, tmp_path / f"{name}.pdf", steps=True)[0]).pages
        for name, problem in problems.items()
    )
    assert len(own) == len(plain) and "late" not in own[-1].extract_text()


def test_a_new_name_leaves_the_solution_under_the_attempt(user):
    with_own_pole(user, "501-king-post").press("leave")
    pole, (first, *others) = mark_of(user, "pole").at, user.problem.nodes
    nodes = (replace(first, name="eaves"), *others)
    user.session.edit("", lambda truss: replace(truss, nodes=nodes), anew=True)
    assert mark_of(user, "pole").at == pole
