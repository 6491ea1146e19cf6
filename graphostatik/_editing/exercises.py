"""Beginning, helping with and leaving an exercise."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.plane import pair
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.converting import digest_of
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._model.problem import Attempt, Drawn, Exercise, Layout, Problem, Ref
from graphostatik._solving.exercise.answers import asked_in
from graphostatik._solving.exercise.judging import Progress
from graphostatik._solving.exercise.tasks import tasks_of
from graphostatik._solving.rows import Row
from graphostatik._solving.solution import Solved
from graphostatik._topics.controls import Field, tidy_pair
from graphostatik._topics.registry import topic_of


def begun(problem: Problem, solved: Solved) -> Problem:
    if (
        solved.error
        or solved.hint
        or not (solved.board.readings or asked_in(solved.rows) or tasks_of(solved.board))
    ):
        raise GraphostatikError(
            say("An exercise needs a problem that has a construction and a solution.")
        )
    earlier = problem.attempt or Attempt()
    given = tuple(item.id for item in problem.sketch if item.id not in earlier.drawn)
    exercise = Exercise(readings=earlier.readings, given=given)
    return replace(problem, exercise=exercise, attempt=None, held=Layout())


def _attempt_at(problem: Problem) -> Attempt | None:
    exercise = problem.exercise or Exercise()
    drawn = tuple(item.id for item in problem.sketch if item.id not in exercise.given)
    return Attempt(readings=exercise.readings, drawn=drawn) if drawn or exercise.readings else None


def left(problem: Problem, progress: Progress | None) -> Problem:
    """The solution takes the student's pole and start, and so lies under their drawing."""
    plain = replace(problem, exercise=None, attempt=_attempt_at(problem), held=Layout())
    if progress and plain.attempt and plain.attempt.drawn:
        plain = _following(plain, plain.attempt, progress.solution)
    if progress and problem.sketch:
        # A girder's plate, for one, would otherwise lack what the student was asked to draw.
        asked = (c for c in topic_of(problem).constructions if c.key in progress.solution.outcomes)
        missing = {c.key: True for c in asked if c.is_wanted(problem) and not c.is_wanted(plain)}
        return replace(plain, show=plain.show | missing)
    return plain


def _following(problem: Problem, attempt: Attempt, solution: Board) -> Problem:
    points = {m.key: pair(m.at) for m in solution.marks.values() if m.operation == "chosen"}
    kept = {key: at for key, at in problem.layout.points.items() if points.get(key, at) == at}
    return replace(
        problem,
        attempt=replace(attempt, points=points, inputs=digest_of(solution.problem)),
        layout=replace(problem.layout, points=kept),
        held=Layout(points=points),
    )


def restarted(problem: Problem) -> Problem:
    given = problem.exercise.given if problem.exercise else ()
    sketch = tuple(item for item in problem.sketch if item.id in given)
    return replace(problem, exercise=Exercise(given=tuple(i.id for i in sketch)), sketch=sketch)


def without_deleted(problem: Problem) -> Problem:
    """The next thing that is drawn may get a deleted one's id, but must not be taken for it."""
    there = {item.id for item in problem.sketch}.__contains__
    exercise, attempt = problem.exercise, problem.attempt
    return replace(
        problem,
        exercise=exercise and replace(exercise, given=tuple(filter(there, exercise.given))),
        attempt=attempt and replace(attempt, drawn=tuple(filter(there, attempt.drawn))),
    )


def with_step_shown(problem: Problem, progress: Progress) -> Problem:
    """A pole becomes a point of the student's own; the rest of its step waits for the next time."""
    poles = [task for task in progress.due if task.role == "pole"]
    for task in poles or progress.due:
        ref = Ref(at=tidy_pair(task.at)) if poles else Ref(task.key)
        name = free_id(Drawn.stem, names_in(problem))
        item = Drawn(id=name, op="point" if poles else "shown", figure=task.figure, of=(ref,))
        problem = with_item(problem, "sketch", item)
    return problem


def finished(problem: Problem) -> Problem:
    return replace(problem, exercise=replace(problem.exercise or Exercise(), finished=True))


def reading_fields(solved: Solved) -> Iterator[Field]:
    return map(_reading_field, solved.asked)


def _reading_field(row: Row) -> Field:
    def get(problem: Problem) -> float | None:
        return problem.exercise.readings.get(row.key) if problem.exercise else None

    def put(problem: Problem, value: float) -> Problem:
        exercise = problem.exercise or Exercise()
        return replace(
            problem, exercise=replace(exercise, readings=exercise.readings | {row.key: value})
        )

    return Field(row.computed.name, get, put, row.computed.dimension)
