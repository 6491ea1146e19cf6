"""Going through a student's drawing, line by line."""

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import islice

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board, Turn
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.sketching import Sketcher, note_lost
from graphostatik._geometry.plane import heading, pair, unit
from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._model.problem import Drawn, Problem
from graphostatik._solving.exercise.freedom import Freedom
from graphostatik._solving.exercise.givens import (
    aids_of,
    fix_inputs,
    listed_sizes,
    points_found,
    without_repeats,
)
from graphostatik._solving.exercise.reasons import reason_for, without_values
from graphostatik._solving.exercise.tasks import LINEAR, TOLERANCE, matches, tasks_of


class Mistake(Struct, frozen=True):
    item: Drawn
    reason: Text


class Progress(Struct, frozen=True):
    solution: Board
    """For the student's own choices."""
    done: int
    total: int
    due: list[Mark]
    """What is left to draw in the first unfinished step."""
    mistakes: list[Mistake]
    last: bool | None
    """Whether the newest thing drawn is right; None if it is neither right nor wrong."""
    needs: frozenset[str]
    """The marks on the sheet from which the step that is due is drawn."""
    ahead: list[Mark]
    """The corners and closing lines yet to come, of the funiculars that the student has begun."""
    leading: range
    """The steps that lead up to the one that is due with helper lines, which are not asked for."""
    advice: Text

    @property
    def hint(self) -> list[Text]:
        """A sentence for each step."""
        if not self.due:
            return [say("The construction is complete: measure your values, and type them in.")]
        steps = (self.solution.steps[n] for n in (*self.leading, self.due[0].step))
        return [without_values(step.sentence) for step in steps if step.sentence]


def judge(
    usual: Board, construct: Callable[[Problem, Sequence[Turn]], Board], given: Board
) -> Progress:
    """`given` holds the inputs, and becomes the sheet as the student sees it."""
    problem, turns = usual.problem, list(laid_off(usual))

    def with_points(points: dict[str, complex]) -> Board:
        chosen = problem.layout.points | {key: pair(at) for key, at in points.items()}
        return construct(replace(problem, layout=replace(problem.layout, points=chosen)), turns)

    return _Judge(given, Freedom(with_points)).go_through(problem.sketch)


def laid_off(solution: Board) -> Iterator[Turn]:
    """The forces, in the order in which the student has taken them."""
    taken, unclear = set[str](), set[str]()
    for item in solution.problem.sketch:
        source = solution.marks.get(item.of[0].mark) if item.of else None
        is_typed = item.op == "carry" and item.size and item.figure not in unclear
        if typed := is_typed and _of_that_size(solution, item, taken):
            source = typed
            yield typed.link or "", unit(solution.carried[typed.key][1])
        elif source and source.link and item.op == "shown" and source.shape is Shape.ARROW:
            yield source.link, source.direction
        elif source and source.link and item.op == "carry" and source.key in solution.carried:
            yield source.link, unit(solution.carried[source.key][1]) * heading(item.turn)
        elif item.op in ("carry", "line"):
            unclear.add(item.figure)  # It may be a force, which a typed one must not overtake.
        taken.add((source and source.link) or "")


def _of_that_size(solution: Board, item: Drawn, taken: Collection[str]) -> Mark | None:
    """The force that a typed size stands for. Its angle counts, unless it was clicked."""
    typed = -1j * (item.size or 0.0) * heading(item.turn)
    for key, (figure, force) in solution.carried.items():
        mark, within = solution.marks[key], solution.millimetre(solution.figures[figure].y)
        miss = abs(force) - abs(typed) if item.of[2:] else force - typed
        is_left = figure == item.figure and mark.link and mark.link not in taken
        if is_left and abs(miss) <= TOLERANCE * within:
            return mark
    return None


class _Judge:
    def __init__(self, sheet: Board, freedom: Freedom) -> None:
        self._sheet, self._freedom = sheet, freedom
        self._done: dict[str, str] = {}
        """For each task that is drawn, the student's mark."""
        self._helpers: set[str] = set()
        """The student's marks that are neither right nor wrong."""
        self._mistakes: list[Mistake] = []
        sheet.figures = dict(freedom.solution.figures)
        fix_inputs(sheet)

    def _open(self) -> list[Mark]:
        tasks = tasks_of(self._freedom.solution)

        def is_needless(locus: Mark) -> bool:
            """What it leads to has been found without it."""
            later = (task for task in tasks if task.step > locus.step and task.role != "locus")
            return any(task.key in self._done for task in islice(later, 1))

        # A pole may be chosen by the end of a ray, or found in another way than the hints tell.
        poles = [task for task in tasks if task.role == "pole" and task.operation != "chosen"]
        found = max((pole.step for pole in poles if pole.key in self._done), default=0)
        spared = {t.key for t in tasks if t.step <= found and (t.role == "polar" or t in poles)}
        spared |= self._done.keys() | self._freedom.chosen.keys()
        left = (task for task in tasks if task.key not in spared)
        return [task for task in left if not (task.role == "locus" and is_needless(task))]

    def go_through(self, sketch: tuple[Drawn, ...]) -> Progress:
        sheet, last, lost = self._sheet, None, list[Text]()
        inputs = dict(sheet.marks)
        for item in sketch:
            if (mark := Sketcher(sheet, self._freedom.solution).draw(item)) is None:
                lost.append(name_of(item))
            else:
                # The sheet is fitted to the hidden solution, so this only lets it leave its cell.
                mark.fit = mark.fit if mark.shape is Shape.LINE else Fit.ALWAYS
                verdict = self._judge(item, mark)
                last = None if item.op == "shown" else verdict
        note_lost(sheet, lost)
        solution, left = self._freedom.solution, self._open()
        if sizes := listed_sizes(solution):
            sheet.note(joined(", ", sizes))
        reached = left[0].step if left else len(solution.steps)
        drawn = [solution.marks[key] for key in self._done if key in solution.marks]
        offered = (*points_found(solution, drawn, reached), *aids_of(solution, inputs, reached))
        aids = {
            aid.key: aid for aid in without_repeats(solution, {m.key: m for m in offered}.values())
        }
        sheet.marks, sheet.carried, sheet.outcomes = (
            inputs | aids | sheet.marks,
            solution.carried,
            solution.outcomes,
        )
        due = [task for task in left if task.step == reached]
        total = len(self._done) + len(left)
        return Progress(
            solution,
            len(self._done),
            total,
            due,
            self._mistakes,
            last,
            self._needs(due),
            self._ahead(left),
            self._leading(due, reached),
            _about_a_stray_pole(solution, due, sketch),
        )

    def _leading(self, due: list[Mark], reached: int) -> range:
        """From the first since the last task that draws what is needed, and is not on the sheet."""
        marks, tasks = self._freedom.solution.marks, tasks_of(self._freedom.solution)
        behind = max((task.step for task in tasks if task.step < reached), default=0)
        needed = {key for task in due for key in task.parents}
        first = reached
        for mark in reversed(marks.values()):
            if mark.key in needed and mark.step > behind and mark.key not in self._sheet.marks:
                needed.update(mark.parents)
                first = min(first, mark.step)
        return range(first, reached)

    def _ahead(self, left: list[Mark]) -> list[Mark]:
        keys, funiculars = {task.key for task in left}, self._freedom.solution.funiculars.values()
        begun = [each for each in funiculars if each.start.key in self._freedom.chosen]
        unfinished = (each for each in begun if any(s.key in keys for s in each.strings))
        figures = {each.start.figure for each in begun}
        closing = (task for task in left if task.role == "closing" and task.figure in figures)
        return [*(vertex for each in unfinished for vertex in each.vertices), *closing]

    def _judge(self, item: Drawn, mark: Mark) -> bool | None:
        freedom = self._freedom
        if mark.shape not in (*LINEAR, Shape.POINT):
            return None
        refusal = freedom.take_pole(item, mark, self._helpers)
        freedom.take_start(item, mark, self._done)
        fitting = [
            task
            for task in tasks_of(freedom.solution)
            if self._may_draw(task) and matches(self._sheet, task, mark)
        ]
        # A force laid off out of turn may lie along a ray by chance.
        if mark.operation == "carry" and all(task.role == "ray" for task in fitting):
            fitting = []
        if fitting:
            _dress(mark, fitting[0], bool(item.name))
            self._done = {task.key: mark.key for task in fitting} | self._done
            return True
        if helper := self._helper_for(mark):
            if helper.role in ("ray", "string"):
                _dress(mark, helper, bool(item.name))
            return True
        reason = refusal or reason_for(freedom.solution, mark, self._open(), freedom.chosen)
        exercise = self._sheet.problem.exercise
        if reason is None or (exercise and item.id in exercise.given):
            self._helpers.add(mark.key)
            return None
        self._mistakes.append(Mistake(item, reason))
        mark.tone, mark.label = (
            "wrong",
            Label(say("⚠ {number}", number=len(self._mistakes)), rank=4),
        )
        return False

    def _may_draw(self, task: Mark) -> bool:
        """Until the student has a pole, the rays to the program's own are not theirs to hit."""
        free = self._freedom.solution.choices.keys() - self._freedom.chosen.keys()
        return task.role != "ray" or free.isdisjoint(task.parents)

    def _helper_for(self, mark: Mark) -> Mark | None:
        """A line of the solution that is not asked for, such as an ordinate or a tiny string."""
        shapes = (Shape.SEGMENT, Shape.LINE, Shape.DIMENSION) if mark.operation != "carry" else ()
        marks = self._freedom.solution.marks.values()
        lines = (m for m in marks if m.shape in (*shapes, Shape.ARROW) and m.direction)
        return next(
            (line for line in lines if self._may_draw(line) and matches(self._sheet, line, mark)),
            None,
        )

    def _needs(self, due: list[Mark]) -> frozenset[str]:
        """The nearest ancestors that are on the sheet."""
        marks, found = self._freedom.solution.marks, set()
        waiting = [key for task in due[:1] for key in task.parents]
        for _ in range(2):
            shown = {key for key in waiting if key in self._done or key in self._sheet.marks}
            found |= {self._done.get(key, key) for key in shown}
            waiting = [
                parent for key in waiting if key not in shown for parent in marks[key].parents
            ]
        return frozenset(found)


def _about_a_stray_pole(solution: Board, due: list[Mark], sketch: Sequence[Drawn]) -> Text:
    """Blank paper beside a force polygon may belong to its neighbour."""
    pole = next((task for task in due if task.operation == "chosen"), None)
    item = sketch[-1] if sketch else None
    if pole and item and item.op == "point" and not item.of[0].mark and item.figure != pole.figure:
        sentence = say("⚠ This point lies outside the figure “{figure}”, and so is not its pole.")
        return sentence.filled(figure=solution.figures[pole.figure].title)
    return ""


def _dress(mark: Mark, task: Mark, named: bool) -> None:
    """A right line gets the pen, the name and the partners of the one that it stands for."""
    mark.role, mark.link, mark.aside = task.role, task.link or mark.link, task.aside
    mark.tone = "" if task.tone == "spent" else task.tone
    if task.shape is Shape.ARROW and abs(mark.at - task.at) < abs(mark.at - task.end):
        mark.shape = Shape.ARROW
    if task.label and not named:
        mark.label = replace(task.label, text=task.label.short or task.label.text, result=False)
