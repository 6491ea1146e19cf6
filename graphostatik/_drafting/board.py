"""The board on which one problem is constructed."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.marks import Figure, Label, Mark, Scale, Step
from graphostatik._drafting.readings import Measure, Reading, Verdict
from graphostatik._geometry.plane import cross, pair
from graphostatik._language.message import Quantity, Text
from graphostatik._language.units import Dimension
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Problem

if TYPE_CHECKING:
    from graphostatik._drafting.funicular import Funicular

P = TypeVar("P", bound=Problem)
R = TypeVar("R")


Turn: TypeAlias = tuple[str, complex]
"""An input that a student has laid off, by its address, and the direction in which they did."""


class Stuck(Exception):
    """A construction cannot go on. What it has drawn stays, and the sentence says why."""

    def __init__(self, sentence: Text) -> None:
        super().__init__()
        self.sentence = sentence


def _always(_problem: Problem) -> bool:
    return True


def never(_problem: Problem) -> bool:
    return False


class Construction(Struct, Generic[P, R], frozen=True):
    """A named piece of drawing, carried out only when it is shown or another builds on it."""

    key: str
    title: Text
    draw: Callable[["Board", P], R]
    applies: Callable[[P], bool] = _always
    by_default: Callable[[P], bool] = _always
    by_hand: bool = True
    """It can be drawn with the drafting tools, and so be part of an exercise."""

    def is_wanted(self, problem: P) -> bool:
        shown = problem.show.get(self.key)
        return self.applies(problem) and (self.by_default(problem) if shown is None else shown)


class Choice(Struct, frozen=True):
    """A point that the draughtsman is free to choose, and the user to drag."""

    title: Text
    mark: Mark


class Board:
    def __init__(self, problem: Problem, gauge: Gauge, turns: Sequence[Turn] = ()) -> None:
        self.problem = problem
        self.turns = turns
        self.gauge = gauge
        self.figures: dict[str, Figure] = {}
        self.marks: dict[str, Mark] = {}
        self.steps: list[Step] = []
        self.readings: dict[str, Reading | Verdict] = {}
        self.choices: dict[str, Choice] = {}
        self.funiculars: dict[str, Funicular] = {}
        self.carried: dict[str, tuple[str, complex]] = {}
        """For a mark that stands for a length in another figure: that figure, and the length."""
        self.notes: list[Text] = []
        self.captions: dict[str, Text] = {}
        """For a figure, the note without which it would be misread."""
        self.retired: dict[str, tuple[int, Label]] = {}
        """Labels that were taken off the finished drawing, each with its last step."""
        self.coarse: set[str] = set()
        """The constructions that the user has made with strips of their own number."""
        self.outcomes: dict[str, Any] = {}
        """What each construction returned, or the `Stuck` that ended it."""
        self.has_no_solution = False
        self.is_scrap = False
        """Nobody will see it, so what serves only the eye may be left out."""
        self.handed_over: dict[str, Any] = {}
        """Computed values, for a drawing that no construction yields. Nothing is read from it."""
        self._current = ""

    def use(self, construction: Construction[Any, R]) -> R:
        """Carry a construction out, unless that has been done, and hand over its outcome."""
        if construction.key not in self.outcomes:
            outer, self._current = self._current, construction.key
            try:
                self.outcomes[construction.key] = construction.draw(self, self.problem)
            except Stuck as stuck:
                self.outcomes[construction.key] = stuck.with_traceback(None)
                self.note(stuck.sentence)
                if self.steps[-1].sentence != stuck.sentence:
                    self.step(stuck.sentence)
            self._current = outer
        outcome: R | Stuck = self.outcomes[construction.key]
        if isinstance(outcome, Stuck):
            raise Stuck(outcome.sentence)
        return outcome

    def trial(self, **points: complex) -> "Board":
        """Scrap paper: a copy on which to try a construction with some free points set."""
        chosen = self.problem.held.points | {key: pair(at) for key, at in points.items()}
        copy = Board(
            replace(self.problem, held=replace(self.problem.held, points=chosen)), self.gauge
        )
        copy.figures, copy.marks = dict(self.figures), dict(self.marks)
        copy.outcomes, copy.steps = dict(self.outcomes), list(self.steps)
        copy.has_no_solution, copy.is_scrap = self.has_no_solution, True
        return copy

    def step(self, sentence: Text) -> None:
        """Begin a step: the marks that follow belong to it."""
        self.steps.append(Step(sentence, self._current))

    def conclude(self, sentence: Text) -> None:
        """Reword the current step, now that its reading is known."""
        self.steps[-1] = Step(sentence, self._current)

    def note(self, sentence: Text, about: Figure | None = None) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)
        if about:
            self.captions[about.key] = sentence

    def read(self, key: str, *measures: Measure, factor: float = 1, origin: float = 0.0) -> float:
        reading = self.readings[key] = Reading(measures, factor, origin)
        return reading.value

    def quantity(self, value: float, dimension: Dimension) -> Quantity:
        return self.gauge.quantity(value, dimension)

    def size(self, mark: Mark) -> Quantity:
        """The length of a mark, for a label or a sentence."""
        return self.gauge.quantity(abs(mark.span), self.figures[mark.figure].y.dimension)

    def chosen(self, key: str) -> complex | None:
        """A free point as the user set it, or as it is being held."""
        point = self.problem.layout.points.get(key) or self.problem.held.points.get(key)
        return complex(*point) if point else None

    def scale(self, key: str) -> float | None:
        """A scale, if it is settled before the drawing is."""
        return self.problem.layout.scales.get(key) or self.problem.held.scales.get(key)

    def millimetre(self, scale: Scale) -> float:
        """What one stands for: exactly once a gesture has settled it, and roughly until then."""
        return self.scale(scale.key) or self.gauge.typical(scale.dimension) / 100

    def in_turn(
        self, forces: Iterable[R], place_of: Callable[[R], str | None], along: complex = 0j
    ) -> list[R]:
        """Forces that may be taken in any order: first those that a student has, `along` a line."""
        places = [place for place, way in self.turns if abs(cross(way, along)) < 0.5]
        rank = {place: number for number, place in enumerate(dict.fromkeys(places))}
        return sorted(forces, key=lambda force: rank.get(place_of(force) or "", len(rank)))
