"""The student's own choices: a pole, and where a funicular begins."""

from collections.abc import Callable, Collection

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.funicular import Funicular
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Text
from graphostatik._model.problem import Drawn
from graphostatik._solving.exercise.tasks import LINEAR, are_parallel, slack


class Freedom:
    """Keeps the solution that follows from what the student has chosen so far."""

    def __init__(self, construct: Callable[[dict[str, complex]], Board]) -> None:
        self._construct = construct
        self.chosen: dict[str, complex] = {}
        self.solution = construct({})

    def take_pole(self, item: Drawn, mark: Mark, helpers: Collection[str]) -> Text | None:
        """The first point off the force polygon is the pole. Returns why not, if it cannot be."""
        poles = (
            choice.mark for choice in self.solution.choices.values() if choice.mark.role == "pole"
        )
        pole = next(
            (p for p in poles if p.figure == mark.figure and p.key not in self.chosen), None
        )
        if pole is None or (at := self._offered_pole(item, mark, helpers)) is None:
            return None
        tried = self._construct(self.chosen | {pole.key: at})
        if why := _newly_stuck(self.solution, tried):
            return why
        self.chosen[pole.key], self.solution = at, tried
        return None

    def _offered_pole(self, item: Drawn, mark: Mark, helpers: Collection[str]) -> complex | None:
        """A point by itself, or the end of what can only be a ray: free, or on a helper line."""
        sides = [
            m
            for m in self.solution.marks.values()
            if m.figure == mark.figure and m.shape is Shape.ARROW
        ]

        def is_corner(at: complex) -> bool:
            near = 3 * slack(self.solution, mark)
            return any(abs(at - end) <= near for side in sides for end in side.points)

        ends = list(zip(item.of, mark.points, strict=False))
        free = [at for ref, at in ends if not ref.mark]
        if not free and any(ref.mark not in helpers and ref.end is not None for ref, _ in ends):
            free = [at for ref, at in ends if ref.mark in helpers and not is_corner(at)]
        if item.op == "point":
            at = mark.at
        elif (
            item.op == "line"
            and len(free) == 1
            and not any(are_parallel(mark, side) for side in sides)
        ):
            at = free[0]
        else:
            return None
        return None if is_corner(at) else at

    def take_start(self, item: Drawn, mark: Mark, done: dict[str, str]) -> None:
        """The first string may lie anywhere, and be any of them. `done` maps tasks to marks."""
        for funicular in self._unbegun(mark):
            if item.op == "shown":
                if item.of[0].mark in (string.key for string in funicular.strings):
                    self.chosen[funicular.start.key] = funicular.start.at
                    return
            elif (number := self._string_meant(funicular, mark, done)) is not None:
                self._shift(funicular, number, mark.at)
                return

    def _unbegun(self, mark: Mark) -> list[Funicular]:
        return [
            funicular
            for funicular in self.solution.funiculars.values()
            if funicular.start.operation == "chosen"
            and funicular.start.key not in self.chosen
            and funicular.fan.pole.key in self.chosen
            and funicular.start.figure == mark.figure
            and mark.shape in LINEAR
        ]

    def _string_meant(self, funicular: Funicular, mark: Mark, done: dict[str, str]) -> int | None:
        """While another funicular is under way, only a parallel to its very own ray begins one."""
        others = [f for f in self.solution.funiculars.values() if f.start.key in self.chosen]
        open_strings = [
            s for f in others for s in f.strings if s.figure == mark.figure and s.key not in done
        ]
        borrowed = {done.get(ray.key) for other in others for ray in other.rays}
        for number, ray in enumerate(funicular.rays):
            own = done.get(ray.key) in set(mark.parents[:1]) - borrowed
            if (
                ray.key in done
                and are_parallel(ray, mark)
                and (own or not any(are_parallel(s, mark) for s in open_strings))
            ):
                return number
        return None

    def _shift(self, funicular: Funicular, number: int, through: complex) -> None:
        """A string moves in proportion to the start, so one trial tells how far to go."""
        start, string = funicular.start, funicular.strings[number]
        line = next((station.line for station in funicular.stations if station.line), None)
        step = (
            (line.direction if line else funicular.strings[0].direction * 1j)
            * 20
            * slack(self.solution, start)
        )
        moved = self._construct(self.chosen | {start.key: start.at + step}).marks.get(string.key)
        if moved and (rate := cross(string.direction, moved.at - string.at)):
            self.chosen[start.key] = (
                start.at + step * cross(string.direction, through - string.at) / rate
            )
            self.solution = self._construct(self.chosen)


def _newly_stuck(before: Board, after: Board) -> Text | None:
    for key, outcome in after.outcomes.items():
        if isinstance(outcome, Stuck) and not isinstance(before.outcomes.get(key), Stuck):
            return outcome.sentence
    return None
