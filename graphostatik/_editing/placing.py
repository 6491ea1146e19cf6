"""A tool at work."""

from graphostatik._editing.gestures import Aiming, Gesture
from graphostatik._editing.snapping import Reach, Snap, Snapper
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LINE_LOAD
from graphostatik._model.fields import Pair
from graphostatik._model.problem import Problem
from graphostatik._plate.plate import Plate
from graphostatik._topics.controls import Aim, Missed, Stage, Tool


class ToolUse(Gesture):
    """It is `done` when each stage has a value, or a repeated stage has been ended."""

    def __init__(self, plate: Plate, base: Problem, tool: Tool) -> None:
        super().__init__(plate, base)
        self.tool, self.title = tool, tool.title
        self.values: list[complex] = []
        self.done = False

    @property
    def stage(self) -> Stage:
        return self.tool.stages[min(len(self.values), len(self.tool.stages) - 1)]

    @property
    def aim(self) -> Aim:
        return self.stage.aim

    def click(self) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        self.click()

    def take_back(self) -> None:
        """What Backspace does when nothing is typed."""


class Placing(ToolUse, Aiming):
    """One of a topic's own tools."""

    def __init__(self, plate: Plate, base: Problem, tool: Tool) -> None:
        super().__init__(plate, base, tool)
        self.snapper = Snapper(plate, tool.figure)
        self._cursor = self.stage.unaimed(base) if self.stage.unaimed else 0j
        self._amount: float | None = None
        self._has_typed = False
        self._is_waiting = False
        """The amount was typed before its place, and so outlasts a miss."""
        self.was_refused = False
        """What was last entered could be read, but not be placed."""

    @property
    def is_blind(self) -> bool:
        """The mouse has not moved since the tool was last used, so it has not seen the cursor."""
        return self.snap is None and not self.values

    @property
    def _needed(self) -> int:
        return self.tool.least or len(self.tool.stages)

    @property
    def _limits(self) -> Pair | None:
        return self.stage.limits(self.base) if self.stage.limits else None

    @property
    def _pivot(self) -> complex | None:
        """A line load's height is measured from the axis, and all else from the first click."""
        if self.stage.aim in (Aim.PLACE, Aim.ALONG):
            return None
        return complex(self.values[-1].real) if self.stage.aim is Aim.HEIGHT else self.values[0]

    def move(self, paper: complex, reach: Reach) -> None:
        self._cursor = self._aim(self.stage.aim, paper, self._pivot, reach)
        if self.stage.sense_only:
            self.readout = ""
        if self.tool.least:
            self._catch_an_end(paper, reach)
        values = self.values if self._ends_it() else [*self.values, self._cursor]
        if (self.values or self.tool.live) and len(values) >= self._needed:
            try:
                self.problem = self.tool.place(self.base, values, self._amount)
            except GraphostatikError:  # The cursor may only be passing: a click is told why not.
                self.problem = self.base

    def _catch_an_end(self, paper: complex, reach: Reach) -> None:
        for end in (*self.values[:1], *self.values[-1:]):
            if abs((at := self.snapper.placement.to_paper(end)) - paper) <= reach.millimetres:
                self._cursor, self.snap = end, Snap(end, "point", at)

    def _ends_it(self) -> bool:
        """A repeated stage ends with a click on the first point, or on the last one again."""
        return bool(self.tool.least and self.values) and self._cursor in (
            self.values[0],
            self.values[-1],
        )

    def click(self) -> None:
        """Take what the cursor gives for this stage."""
        self._take(exact=False)

    def _take(self, *, exact: bool) -> None:
        if self._ends_it():
            self.finish()
            return
        if self._is_free_arrow and not (self._cursor or exact):
            raise GraphostatikError(say("Drag the arrow out, or type its size."))
        values = [*self.values, self._cursor]
        if len(values) >= self._needed:
            self._place(values, exact)
            self.done = not self.tool.least
        self.values = values
        # A point stays where it is until the cursor moves; a vector starts from nothing.
        self._cursor = self._cursor if self.stage.aim in (Aim.PLACE, Aim.CORNER, Aim.ALONG) else 0j

    @property
    def _is_free_arrow(self) -> bool:
        """On a beam, two clicks on one spot give the usual load; elsewhere there is none."""
        return self.stage.aim is Aim.ARROW and self.tool.stages[0].aim is Aim.PLACE

    def _place(self, values: list[complex], exact: bool) -> None:
        place = (self.tool.exact if exact else None) or self.tool.place
        try:
            self.problem = place(self.base, values, self._amount)
        except GraphostatikError as error:
            self.problem, self.was_refused = self.base, True
            self._amount = self._amount if self._is_waiting else None
            # What an arrow has missed, it has missed by its first click.
            if not (self.tool.least or (isinstance(error, Missed) and self.stage.aim is Aim.PLACE)):
                self.values = []
            raise

    def finish(self) -> None:
        """What Enter does when nothing is typed."""
        if not self.tool.least:
            self.click()
        elif len(self.values) >= self._needed:
            self.problem, self.done = self.tool.place(self.base, self.values, self._amount), True

    def take_back(self) -> None:
        if self.tool.least and self.values:
            self.values, self.problem = self.values[:-1], self.base

    @property
    def _is_x_before_amount(self) -> bool:
        """Then both can be typed at once."""
        return self.stage.aim is Aim.ALONG and self.tool.stages[-1].amount is not None

    @property
    def takes_a_pair(self) -> bool:
        return super().takes_a_pair or bool(self.values and self._is_x_before_amount)

    def _lacks_an_end(self, numbers: int) -> bool:
        """Of a loaded stretch. After a typed start, a lone number could be the end or the load."""
        if self.tool.stages[-1].amount != LINE_LOAD or self.stage.aim is not Aim.ALONG:
            return False
        if not self.values:
            return numbers > 1
        return numbers == 1 and self._has_typed and self.values[-1] == self._cursor

    def enter(self, typed: str) -> None:
        stage, parts, self.was_refused = self.stage, self._parts(self.stage.aim, typed), False
        if self._lacks_an_end(len(parts)):
            raise GraphostatikError(stage.hint)
        self._has_typed = True
        if len(parts) > 1 and self._is_x_before_amount:
            stage, self.values = self.tool.stages[-1], [] if stage.sense_only else self.values
        if stage.amount is None or (len(parts) > 1 and stage.aim is Aim.PLACE):
            self._cursor = self._parse(stage.aim, typed, self._cursor, self._pivot)
            if stage.vet:
                stage.vet(self.base, self._cursor)
            self._take(exact=len(parts) > 1 or stage.aim is not Aim.CORNER)
            return
        amount = parse_quantity(parts[-1], stage.amount, self.still.solved.notation)
        if len(parts) > 1:
            self._cursor = self._parse(stage.aim, parts[0], self._cursor, None)
        elif self.is_blind and stage.aim is Aim.PLACE and not stage.unaimed:
            self._amount, self._is_waiting, self.was_refused = amount, True, True
            raise GraphostatikError(say("Now click where it goes, or type x; y."))
        self._amount = amount
        while not self.done:
            self.click()
