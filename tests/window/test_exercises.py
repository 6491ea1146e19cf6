"""A student solves three exercises by mouse alone, errs once in each, and is told why."""

from functools import partial

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._geometry.plane import pair, unit
from graphostatik._model.problem import Drawn, Ref
from graphostatik._solving.exercise.answers import compared
from graphostatik._topics.beam.edits.changes import levelled
from student import Student, hint_of, mark_of, on_sheet, show_until
from support import every_example, example


def test_a_resultant_with_the_forces_in_another_order(user):
    student, order = Student(user, "resultant"), ["F2", "F1", "F3", "F4"]
    assert "resultant" not in user.session.plate.anchors
    assert not user.space.verification.isVisible()
    loads, lines = [f"load:{name}" for name in order], [f"action:{name}" for name in order]
    ways = [unit(b - a) for a, b in map(student.ends, loads)]
    corners = student.lay_off("corner", loads, ways)
    resultant = student.draw("line", corners[0], corners[-1])
    rays = student.rays(corners, student.pole((corners[0] + corners[-1]) / 2 + 36))
    strings = student.strings(rays[:3], lines[:2], student.on(lines[0], 0.4))
    vertex = student.cut(strings[2], lines[2])
    student.draw("parallel", student.on(rays[2], 0.3), vertex + 0.2)
    assert not student.progress.mistakes
    student.draw("parallel", student.on(rays[4], 0.3), vertex)
    student.is_told("This string is parallel to ray 4, but between F3 and F4 it must follow ray 3.")
    strings += student.strings(rays[3:], lines[3:], vertex)
    student.draw("parallel", student.on(resultant, 0.4), student.cut(strings[0], strings[-1]))
    size = student.measure(corners[0], corners[-1])
    assert student.hands_in(resultant_size=size, resultant_fy=-size / 2) == {
        "resultant.size": True,
        "resultant.fy": False,
    }


def test_a_beam_begun_with_a_middle_string(user, tmp_path):
    student = Student(user, "simple-beam")
    corners = student.lay_off("corner", ["load:P1", "load:P2", "load:P3"], [1j] * 3)
    pole = student.pole(corners[1] + 38 + 9j)
    rays = student.rays(corners[::-1], pole)[::-1]
    lines = [f"plumb:P{n}.0" for n in (1, 2, 3)]
    strings = student.strings(rays[1:], lines[1:], student.on("vertical:P1", 0.3))
    strings.insert(
        0, student.draw("parallel", student.on(rays[0], 0.3), student.cut(strings[0], lines[0]))
    )
    student.draw("line", student.cut(strings[0], lines[0]), student.cut(strings[-1], lines[-1]))
    student.is_told(
        "For the closing line or its ray, these are not the two points to join. "
        "Cut the outer strings with the supports' verticals, and draw the closing line."
    )
    closing = student.draw(
        "line",
        student.cut(strings[0], "plumb:support.A"),
        student.cut(strings[-1], "plumb:support.B"),
    )
    division = student.cut(student.draw("parallel", student.on(closing, 0.4), pole), "sketch:u2")
    g.save(user.session.document, tmp_path / "half.gstat")
    done = student.progress.done
    user.session.saved = user.session.document
    user.window.open_file(tmp_path / "half.gstat")
    user.settle()
    student.panel = user.space.exercise
    assert student.progress.done == done
    student.rays([corners[0], corners[-1]], division)
    H = student.measure(pole, complex(corners[0].real, pole.imag))
    y = student.measure(student.cut(closing, lines[1]), student.cut(strings[1], lines[1]))
    found = student.hands_in(reaction_A_fy=student.measure(corners[0], division), M_max=H * y)
    assert found == {"reaction.A.fy": True, "M.max": True}


def test_a_centroid_with_a_hole(user):
    student, pole, lines = Student(user, "centroid"), None, []
    start = student.on("level.corner")
    student.draw("carry", student.on("level.centre:P4"), start, start + 14)
    student.is_told("P4 is laid off against its direction.")
    for name, order, way, place in (("level", "4231", 1, 0.68), ("upright", "2413", 1j, 0.72)):
        ways = [-way if part == "4" else way for part in order]
        corners = student.lay_off("level.corner", [f"level.centre:P{part}" for part in order], ways)
        pole = pole or student.pole(start + 27 + 24j)
        rays = student.rays(corners, pole)
        keys = [f"{name}.line:P{part}" for part in order]
        strings = student.strings(rays, keys, student.on(keys[0], place))
        lines.append(
            student.draw(
                "parallel", student.on(keys[-1], 0.1), student.cut(strings[0], strings[-1])
            )
        )
    centroid = student.on(student.draw("crossing", *(student.on(line, 0.5) for line in lines)))
    height = student.measure(centroid, complex(centroid.real, user.paper(0, 0).imag))
    assert student.hands_in(centroid_y=height) == {"centroid.y": True}


@every_example
def test_showing_step_after_step_completes_any_exercise(user, path):
    student = Student(user, path.stem)
    student.press("hint")
    assert student.panel.hint.isVisible()
    for _ in range(student.progress.total):
        if student.progress.due:
            student.press("show")
            assert not student.panel.reasons.isVisible()
    assert (student.progress.due, student.progress.mistakes) == ([], [])
    student.press("leave")
    assert user.space.verification.isVisible()


def test_a_dams_forces_are_given_and_those_of_a_course_go_in_any_order(user):
    student = Student(user, "715-dam")
    student.lay_off("corner", ["G1", "W1", "W2", "G2"], [1j, -1, -1, 1j])
    assert student.progress.mistakes == []
    assert student.progress.done >= 4
    assert student.panel.readings.width() < student.panel.width()


def test_a_pole_may_lie_on_a_helper_line(user):
    student = Student(user, "simple-beam")
    corners = student.lay_off("corner", ["load:P1", "load:P2", "load:P3"], [1j] * 3)
    middle = (corners[1] + corners[2]) / 2
    square = student.draw("perpendicular", middle + 2j, middle)
    student.rays(corners, complex(middle.real + 35, student.ends(square)[0].imag))
    assert (student.progress.done, student.progress.mistakes) == (3 + 4, [])


def test_a_concretes_stress_is_not_judged_by_the_steels(user):
    student = Student(user, "cracked-tee")
    right = next(r.computed.value for r in user.session.solved.asked if r.key == "stress.min")
    for share, agrees in ((1.5, False), (1.01, True)):
        asked, board = user.session.solved.asked, student.progress.solution
        rows = compared(asked, {"stress.min": share * right}, board)
        assert [row.agrees for row in rows if row.key == "stress.min"] == [agrees]


def test_a_load_laid_off_level_is_no_helper_line(user):
    student = Student(user, "simple-beam")
    student.lay_off("corner", ["load:P2"], [1])
    assert len(student.progress.mistakes) == 1


def test_a_line_along_a_helper_line_sets_no_pole(user):
    student = Student(user, "simple-beam")
    corners = student.lay_off("corner", ["load:P1", "load:P2", "load:P3"], [1j] * 3)
    middle = (corners[1] + corners[2]) / 2
    start = complex(
        middle.real, student.ends(student.draw("perpendicular", middle + 2j, middle))[0].imag
    )
    student.draw("line", start, start + 50)
    student.rays(corners, student.pole(start + 30 - 8j))
    assert student.progress.done == 3 + 1 + 4


def test_cremonas_points_are_lettered_and_a_misplaced_bar_is_wrong(user):
    student = Student(user, "501-king-post")
    show_until(student, "the parallels to")
    plate, task = user.session.plate, student.progress.due[0]
    assert {"field:a", "field:b"} <= plate.spots.keys() and "field:1" not in plate.anchors
    student.draw("line", student.on("field:a"), student.on("field:a") - 20 + 31j)
    assert not student.progress.mistakes
    student.draw("parallel", student.on(task.parents[0], 0.3), student.on("field:b") - 9 + 13j)
    (mistake,) = student.progress.mistakes
    assert "direction is right but not the place" in user.session.notation.plain(mistake.reason)
    student.press("show")
    assert user.session.notation.plain(user.session.plate.anchors["field:1"].label.text) == "1"


@pytest.mark.parametrize(
    ("name", "first", "then"),
    [("701-thrust-line", "to O1", "to O2"), ("three-hinged-frame", "their chord", "two lines")],
)
def test_the_hints_lead_to_a_pole_step_by_step(user, name, first, then):
    student = Student(user, name)
    show_until(student, first)
    show_until(student, then)
    assert not student.progress.mistakes


def test_a_funicular_that_will_leave_its_figure_is_foretold(user):
    student = Student(user, "201-simple-beam")
    student.press("show")
    student.pole(student.on("corner") + 4 + 3j)
    ray = student.draw("line", student.on("corner"), student.on("corner") + 4 + 3j)
    start = user.session.plate.arrangement.placements["moments"].cell.centre
    student.draw("parallel", student.on(ray), start)
    assert student.panel.reasons.isVisible() and "run out" in student.panel.reasons.text()


def test_of_two_strips_with_one_centroid_the_one_for_that_direction_is_carried(user):
    tee = (g.Rectangle(id="a", at=(0, 16), b=20, h=4), g.Rectangle(id="b", at=(8, 0), b=4, h=16))
    user.window.take(g.Document((g.Section(units=g.Units("cm", "kN"), parts=tee),)))
    student = Student(user)
    strips = [f"level.centre:{number}" for number in (1, 2, 3)]
    student.lay_off("level.corner", strips, [1] * 3)
    assert (student.progress.done, student.progress.mistakes) == (3, [])


def test_a_hole_in_the_middle_of_its_part_is_carried_by_its_sense(user):
    plate, hole = (
        g.Rectangle(id="a", at=(0, 0), b=20, h=30),
        g.Rectangle(id="b", at=(5, 5), b=10, h=20, hole=True),
    )
    parts = (plate, hole, g.Rectangle(id="c", at=(-5, 30), b=30, h=4))
    user.window.take(
        g.Document((replace(g.load(example("301-centroid")).problems[0], parts=parts),))
    )
    student = Student(user)
    centre = next(key for key in user.session.solved.board.carried if key.endswith(":a"))
    student.lay_off("level.corner", [centre] * 2, [1, -1])
    assert (student.progress.done, student.progress.mistakes) == (2, [])


def test_the_fixed_points_verticals_appear_once_they_are_needed(user):
    student = Student(user, "601-fixed-points")
    assert "known:B.0:vertical" not in user.session.solved.board.marks
    while not any(task.key.startswith("known") for task in student.progress.due):
        student.press("show")
    assert "known:B.0:vertical" in user.session.solved.board.marks


def parallel_beside_the_first_string(student):
    user, first = student.user, student.progress.due[0]
    ray = next(item for item in user.problem.sketch if item.of[0].mark == first.parents[0])
    place = user.paper(first.end.real, first.end.imag, first.figure)
    student.draw("parallel", student.on(f"sketch:{ray.id}", 0.4), place + 5 - 12j)


def test_an_archs_trial_funicular_begins_anywhere(user):
    student = Student(user, "702-least-thrust")
    show_until(student, "Draw a trial funicular")
    done = student.progress.done
    parallel_beside_the_first_string(student)
    assert (student.progress.done, student.progress.mistakes) == (done + 1, [])
    while student.progress.due:
        student.press("show")
    assert student.progress.mistakes == []


def test_a_string_beside_its_pin_is_told_where_to_begin(user):
    student = Student(user, "505-three-hinged")
    show_until(student, "draw the strings")
    parallel_beside_the_first_string(student)
    student.is_told(
        "This string has the right direction, but not its place. From the pin A, draw the "
        "strings, each parallel to its ray, from one line of action to the next."
    )


def test_a_walls_forces_laid_off_complete_their_step(user):
    student = Student(user, "715-dam")
    assert {task.key.partition(":")[0] for task in student.progress.due} == {"side"}


def test_the_rivets_forces_have_a_start(user):
    student = Student(user, "906-bracket")
    show_until(student, "direct share")
    assert [task.key for task in student.progress.due] == ["direct"]
    student.user.tool("draft-carry")
    student.user.enter(str(abs(user.problem.load.f[1]) / len(user.problem.rivets)))
    for paper in (student.on("start"), student.on("start") + 14j):
        student.user.click(paper)
    assert "direct share" not in hint_of(student) and not student.progress.mistakes


@pytest.mark.parametrize(
    ("name", "step", "leading"),
    [
        ("107-culmann", "Join them", "Cut the resultant with a in D"),
        ("403-chimney", "The neutral axis passes through its end", "Turn a line about it"),
        ("404-cracked-tee", "the edge stress", "I = 2 · H · F"),
        ("906-bracket", "A right angle at its end", "The radius of gyration i"),
    ],
)
def test_a_hint_includes_the_helper_lines_that_lead_to_its_step(user, name, step, leading):
    student = Student(user, name)
    show_until(student, step)
    assert hint_of(student).index(leading) < hint_of(student).index(step)


def test_the_level_base_of_an_elastic_line_is_given(user):
    student = Student(user, "209-settlement")
    assert "deflected:baseline" in user.session.plate.anchors
    while student.progress.due:
        assert "level base" not in hint_of(student)
        student.press("show")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("507-chords", "this line must be parallel to U3-L4"),
        ("602-propped", "mark where its crossing line cuts the third line"),
        ("109-arch", "Through A, draw string 0′"),
    ],
)
def test_a_hint_names_what_is_due(user, name, words):
    student = Student(user, name)
    show_until(student, words)
    assert student.progress.due


def test_skew_bending_shows_the_points_found_and_states_the_area(user):
    student = Student(user, "409-skew-bending")
    assert "auxiliary1:pole" not in user.session.plate.anchors
    show_until(student, "the line through the points found")
    assert {"auxiliary1:pole", "auxiliary2:pole"} <= user.session.plate.anchors.keys()
    givens = map(user.session.notation.plain, user.session.solved.topic.givens(user.problem))
    assert any(given.startswith("A = 28.7") for given in givens)


def test_a_shifted_closing_line_is_not_the_elastic_one(user):
    """Over the first inner support, ql²/10 when elastic and ql²/11.66 at collapse."""
    student = Student(user, "606-collapse")
    student.draw("line", user.paper(0, 0, "shifted"), user.paper(10, -8.4, "shifted"))
    assert student.progress.done == 0
    at_collapse = g.load(example("606-collapse")).problems[0].loads[0].q[0] * 100 / 11.657
    user.session.edit("", partial(with_line, ends=((0, 0), (10, at_collapse)), figure="shifted"))
    assert student.progress.done == 1


def with_line(problem, ends, figure):
    line = Drawn(id="exact", op="line", figure=figure, of=tuple(Ref(at=at) for at in ends))
    return replace(problem, sketch=(line,))


def test_a_force_out_of_turn_is_no_ray(user):
    student = Student(user, "711-pinnacle")
    student.lay_off("corner", ["G5"], [1j])
    assert student.progress.done == 0 and student.progress.mistakes


def test_a_frames_pressure_line_has_its_loads_lines_and_its_sign(user):
    student = Student(user, "801-three-hinged-frame")
    assert any(":fibre:" in key for key in user.session.solved.board.marks)
    assert "pressure:-1:0:turn" not in user.session.plate.anchors
    show_until(student, "from load to load")
    assert "pressure:-1:0:turn" in user.session.plate.anchors
    ray, cut = (student.progress.solution.marks[key] for key in ("pressure:-1:0:ray", "cut:c"))
    drawn = student.draw("line", *(on_sheet(user, ray, at) for at in ray.points))
    student.draw("parallel", student.on(drawn, 0.6), on_sheet(user, cut, cut.at))
    (mistake,) = student.progress.mistakes
    assert "right direction, but not its place" in user.session.notation.plain(mistake.reason)


def test_the_triangles_that_lead_to_a_kerns_corners_are_helper_lines(user):
    student = Student(user, "401-kern")
    S, tip = (student.progress.solution.marks[key] for key in ("S", "tip1"))
    ends = on_sheet(user, S, complex(S.at.real)), on_sheet(user, tip, tip.at)
    student.draw("perpendicular", student.on(student.draw("line", *ends), 0.3), ends[1])
    assert student.progress.mistakes == []


def test_a_strip_is_carried_into_a_second_force_polygon(user):
    student = Student(user, "805-tied-arch")
    show_until(student, "Cut the line loads")
    student.lay_off("polygon:corner", ["strip:rib:1"], [1j])
    board = user.session.solved.board
    carried = board.marks[f"sketch:{user.problem.sketch[-1].id}"]
    assert carried.span == pytest.approx(board.carried["strip:rib:1"][1])


def test_a_ray_to_a_wrong_pole_is_wrong_before_the_pole_is_marked(user):
    student = Student(user, "801-three-hinged-frame")
    show_until(student, "two lines")
    ray = student.progress.solution.marks["pressure:-1:0:ray"]
    student.draw("line", on_sheet(user, ray, ray.end), on_sheet(user, ray, ray.at) - 9 - 14j)
    assert len(student.progress.mistakes) == 1


def test_the_elastic_weights_have_both_their_lines_from_the_start(user):
    Student(user, "802-engine-shed")
    assert sum(key.startswith("across.action:") for key in user.session.plate.anchors) == 4


@pytest.mark.parametrize("name", ["201-simple-beam", "501-king-post", "702-least-thrust"])
def test_the_solution_lies_under_the_students_own_pole_and_strings(user, name):
    student = Student(user, name)
    while student.progress.due[0].role != "pole":
        student.press("show")
    pole = student.progress.due[0]
    student.pole(on_sheet(user, pole, pole.at) + 3 + 5j)
    student.press("show")
    parallel_beside_the_first_string(student)
    own = student.progress.solution
    student.press("leave")
    for key in ("pole", "start"):
        assert mark_of(user, key).at == pytest.approx(own.marks[key].at)
    assert own.marks["pole"].at != pole.at


def test_a_force_may_be_typed_out_of_turn_and_the_solution_follows(user):
    student = Student(user, "resultant")
    user.tool("draft-carry")
    user.enter(str(abs(complex(*user.problem.forces[1].f))))
    for paper in (student.on("corner"), student.on("corner") + 14j):
        user.click(paper)
    assert (student.progress.done, student.progress.mistakes) == (1, [])
    student.press("leave")
    assert mark_of(user, "side:F2").at == mark_of(user, "corner").at


def test_a_pole_beside_its_figure_is_told_so_and_a_rays_end_is_one(user):
    student = Student(user, "202-overhang")
    show_until(student, "Choose a pole")
    pole = student.progress.due[0]
    student.pole(student.on("corner") - 40 + 10j)
    assert "not its pole" in student.panel.reasons.text()
    student.draw("line", student.on("corner"), on_sheet(user, pole, pole.at) + 4j)
    assert "pole" not in [task.key for task in student.progress.due]


def test_an_archs_pole_may_be_found_without_polar_lines(user):
    student = Student(user, "701-thrust-line")
    show_until(student, "as polar line")
    student.draw("line", student.on("through:T1"), student.on("through:T2"))
    pole = student.progress.solution.marks["pole:2"]
    point = Drawn(id="exact", op="point", figure=pole.figure, of=(Ref(at=pair(pole.at)),))
    user.session.edit("", lambda problem: replace(problem, sketch=(*problem.sketch, point)))
    assert "Draw the rays of" in hint_of(student) and not student.progress.mistakes


def test_a_clamps_moment_is_asked_with_its_sense(user):
    Student(user, "206-timber-cantilever")
    assert any("anticlockwise" in user.session.notation.plain(n) for n in user.session.solved.notes)


def test_a_changed_input_frees_the_solution_from_the_attempt(user):
    student = Student(user, "501-king-post")
    show_until(student, "Draw the strings")
    student.press("leave")
    pole = mark_of(user, "pole").at
    user.drag(user.paper(0, 0), user.paper(1, 0))
    assert user.problem.nodes[0].at == (1, 0)
    assert all(row.agrees for row in user.session.solved.rows)
    heavier = tuple(replace(load, f=(0.0, -200.0)) for load in user.problem.loads)
    user.session.edit("", lambda truss: replace(truss, loads=heavier))
    assert abs(mark_of(user, "pole").at) > 2 * abs(pole)


def test_the_loads_for_a_trusss_chords_go_in_their_order(user):
    student = Student(user, "507-chords")
    student.lay_off("corner", ["load:F3"], [1j])
    assert student.progress.mistakes
    student.press("leave")
    assert all(row.agrees for row in user.session.solved.rows)


def test_a_typed_force_does_not_overtake_one_that_was_joined(user):
    student, (first, second, *_) = Student(user, "resultant"), user.problem.forces
    user.session.edit("", partial(with_line, ends=((0, 0), first.f), figure="polygon"))
    user.tool("draft-carry")
    user.enter(str(abs(complex(*second.f))))
    tip = student.ends("sketch:exact")[1]
    for paper in (tip, tip + 14j):
        user.click(paper)
    assert (student.progress.done, student.progress.mistakes) == (2, [])


def test_the_pole_of_an_attempt_can_be_levelled_and_handed_back(user):
    user.open(example("201-simple-beam"))
    usual, student = mark_of(user, "pole").at, Student(user)
    show_until(student, "Choose a pole")
    student.pole(on_sheet(user, student.progress.due[0], usual) + 4 - 6j)
    student.press("leave")
    own = mark_of(user, "pole").at
    user.session.edit("", lambda beam: levelled(beam, user.session.solved.board, ()))
    assert own.imag != pytest.approx(usual.imag)
    assert mark_of(user, "pole").at == pytest.approx(complex(own.real, usual.imag))
    user.keys("Ctrl+R")
    assert mark_of(user, "pole").at == pytest.approx(usual)
