"""Three cut bars: their forces by Culmann's auxiliary line, and by Ritter's moment points."""

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.funicular import Station, spend
from graphostatik._drafting.lanes import step_aside
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Symbol, Text, equals, indexed, joined, say
from graphostatik._language.numbers import MINUS
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._model.items import name_of
from graphostatik._topics.truss import cuts
from graphostatik._topics.truss.construct.cremona import CREMONA_DIAGRAM
from graphostatik._topics.truss.construct.figures import AT_THE_CUT, HANGING, TRUSS
from graphostatik._topics.truss.construct.reactions import (
    REACTIONS,
    Acting,
    close,
    hang,
    lay_off,
    loads_of,
)
from graphostatik._topics.truss.framework import Framework, framework_of, of_bar
from graphostatik._topics.truss.model import Truss

_LANE = 2.5
"""Millimetres: with wider lanes, so small a polygon would no longer look closed."""


class _Cut:
    def __init__(self, board: Board, frame: Framework, severed: cuts.Severed) -> None:
        self._board, self._frame, (self._bars, self._part) = board, frame, severed
        self._truss, self._polygon = Pencil(board, TRUSS), Pencil(board, AT_THE_CUT)
        self._lines = [board.marks[f"bar:{bar.id}"] for bar in self._bars]

    def draw(self, forces: list[Acting]) -> None:
        board, polygon = self._board, self._polygon
        board.step(say("Take the part on one side of the cut, and lay off its outer forces."))
        first = polygon.point("cut.corner", "", 0j)
        stations = lay_off(polygon, "cut.", first, forces)
        for force in forces[1:]:
            step_aside(board, board.marks[f"cut.side:{force.id}"], _LANE)
        last = (stations[-1].corner if stations else None) or first
        resultant = polygon.join("cut.resultant", "resultant", first, last, Shape.ARROW)
        step_aside(board, resultant, _LANE)
        points = [self._moment_point(index) for index in range(3)]
        usable = [(n, point) for n, point in enumerate(points) if point]
        index, K = max(
            usable, key=lambda u: abs(cross(self._lines[u[0]].direction, resultant.span))
        )
        line = None
        if abs(resultant.span) > cuts.PARALLEL * board.gauge.force:
            resultant.label = Label(Symbol("R"), rank=3, side=-1)
            line = self._line_of_action(first, stations, resultant)
        if line and abs(cross(line.direction, self._lines[index].direction)) > cuts.PARALLEL:
            division = self._by_culmanns_line(first, last, line, K, index)
        elif stations:
            board.step(say("The resultant misses the bars: hang a funicular from where two cross."))
            funicular = hang(polygon, "cut.second.", first, stations, K, self._lines[index])
            division = close(polygon, "cut.second.", funicular, self._lines[index])
        else:
            division = first
        self._resolve(first, last, division, index)
        for n, point in usable if line else ():
            self._by_ritter(n, point, resultant, line or resultant)

    def _moment_point(self, index: int) -> Mark | None:
        if cuts.moment_point(self._frame, self._bars, index) is None:
            return None
        a, b, bar = self._lines[index - 2], self._lines[index - 1], self._bars[index]
        key = f"ritter:{bar.id}"
        point = self._truss.meet(key, "principal", a, b, fit=Fit.IF_NEAR, link=key)
        for n, line in enumerate((a, b)):
            self._truss.extend(f"{key}:{n}", line, point)
        return point

    def _line_of_action(self, first: Mark, stations: list[Station], resultant: Mark) -> Mark:
        board, truss, through = self._board, self._truss, stations[0].line
        assert through is not None
        if len(stations) > 1 and (string := self._cut_string()):
            board.step(say("Their resultant acts where the cut string meets the closing line."))
            pencil, closing = Pencil(board, HANGING), board.marks["closing"]
            through = pencil.meet("cut.through", "vertex", string, closing, fit=Fit.IF_NEAR)
            for n, line in enumerate((string, closing)):
                pencil.extend(f"cut.outer{n}", line, through)
        elif len(stations) > 1:
            board.step(say("Choose a pole, to find the line of their resultant."))
            start = truss.start("cut.start", through.at - 0.3j * board.gauge.length)
            funicular = hang(self._polygon, "cut.", first, stations, start, resultant)
            outer = funicular.strings[0], funicular.strings[-1]
            why = say("The outer strings are parallel: move the pole.")
            through = truss.meet("cut.through", "vertex", *outer, why, fit=Fit.IF_NEAR)
            for n, string in enumerate(outer):
                truss.extend(f"cut.outer{n}", string, through)
            spend(board, funicular)
        return truss.parallel(
            "cut.action", "resultant-line", resultant, through, fit=Fit.NEVER, label=resultant.label
        )

    def _cut_string(self) -> Mark | None:
        """Of a funicular under the truss, the one between the two parts' loads."""
        funicular, frame = self._board.use(REACTIONS).funicular, self._frame
        held = [support.type for support in frame.supports if support.node in self._part]
        if funicular is None or funicular.start.figure != HANGING.key or len(held) != 1:
            return None
        joints = {load.id: load.node for load, _ in frame.loads}
        with_pin = [(joints[s.id] in self._part) == (held == ["pin"]) for s in funicular.stations]
        return funicular.strings[sum(with_pin)] if with_pin == sorted(with_pin)[::-1] else None

    def _by_culmanns_line(self, first: Mark, last: Mark, line: Mark, K: Mark, index: int) -> Mark:
        truss, polygon, bar = self._truss, self._polygon, self._lines[index]
        sentence = say(
            "Culmann's line $l_C$ joins the point where $R$ cuts bar {bar} to the point where the "
            "other two cross. Balance $R$ along that bar and $l_C$."
        )
        self._board.step(sentence.filled(bar=name_of(self._bars[index])))
        meeting = truss.meet("cut.meeting", "vertex", line, bar, fit=Fit.IF_NEAR)
        truss.extend("cut.reach", bar, meeting)
        look = Label(Symbol("l", "C"), rank=3)
        c = truss.join("cut.c", "principal", meeting, K, link="cut.c", label=look, fit=Fit.IF_NEAR)
        along = polygon.parallel("cut.along", "", bar, last)
        across = polygon.parallel("cut.c:force", "principal", c, first, link="cut.c", label=look)
        division = polygon.meet("cut.division", "", along, across)
        trim(along, last.at, shape=Shape.UNINKED)
        trim(across, division.at, first.at)
        return division

    def _resolve(self, first: Mark, last: Mark, division: Mark, index: int) -> None:
        polygon, a, b = self._polygon, (index + 1) % 3, (index + 2) % 3
        self._board.step("")
        guides = [
            polygon.parallel(f"cut.guide{n}", "", self._lines[n], through)
            for n, through in ((a, division), (b, first))
        ]
        corner = polygon.meet("cut.corner:", "", guides[0], guides[1])
        for guide in guides:
            trim(guide, guide.at, shape=Shape.UNINKED)
        sides = ((index, last, division), (a, division, corner), (b, corner, first))
        found = joined(", ", (self._read(*side) for side in sides))
        self._board.conclude(say("Resolve what is left along the other two: {found}.", found=found))

    def _sense(self, index: int) -> int:
        return 1 if self._bars[index].start in self._part else -1

    def _read(self, index: int, tail: Mark, tip: Mark) -> Text:
        bar, line, board = self._bars[index], self._lines[index], self._board
        force = self._polygon.join(f"cut.force:{bar.id}", "bar-force", tail, tip, Shape.ARROW)
        step_aside(board, force, _LANE)
        measure = Measure(of_bar(bar), force, How.ALONG, FORCE, line)
        N = board.quantity(board.read(f"cut.{bar.id}.N", measure, factor=self._sense(index)), FORCE)
        force.link, force.tone = line.link, board.marks[f"{line.key}:state"].tone
        force.label = Label(equals(of_bar(bar), N), of_bar(bar), rank=2, result=True)
        return force.label.text

    def _by_ritter(self, index: int, point: Mark, resultant: Mark, line: Mark) -> None:
        truss, bar, board = self._truss, self._bars[index], self._board
        board.step("")
        point.label = Label(indexed("P", name_of(bar)), rank=3)
        measures = [Measure(Symbol("R"), resultant, How.LENGTH, FORCE)]
        for letter, to, power in (("a", line, 1), ("r", self._lines[index], -1)):
            key = f"{point.key}:{letter}"
            foot = truss.foot(f"{key}:foot", point, to)
            lever = truss.join(key, "deflected", point, foot, link=point.link, fit=Fit.IF_NEAR)
            if board.size(lever).value:
                lever.label = Label(indexed(letter, name_of(bar)), rank=2)
            along = resultant if to is line else to
            measures.append(Measure(Symbol(letter), lever, How.ACROSS, LENGTH, along, power))
        N = board.read(f"ritter.{bar.id}.N", *measures, factor=-self._sense(index))
        sentence = say(
            "Ritter: about {P}, where the other two bars cross, "
            "{name} = {sign}$R$ · $a$ / $r$ = {N}."
        )
        size = board.quantity(N, FORCE)
        sign = MINUS * (size.value < 0)
        board.conclude(sentence.filled(P=point.label.text, name=of_bar(bar), sign=sign, N=size))


def _draw(board: Board, truss: Truss) -> None:
    frame, reactions = framework_of(truss), board.use(CREMONA_DIAGRAM).reactions
    if frame.indeterminacy:
        raise Stuck(say("A cut needs the drawn reactions, which an indeterminate truss has not."))
    if not isinstance(severed := cuts.severed(frame), cuts.Severed):
        raise Stuck(severed)
    forces = [
        Acting(f"{joint}:", indexed("R", frame.name(joint)), joint, force, board.marks[key])
        for joint, force in reactions.items()
        for key in [f"reaction:{joint}:arrow"]
        if board.gauge.clean(abs(force), FORCE)
    ]
    own = [force for force in forces + loads_of(board, frame) if force.joint in severed.part]
    _Cut(board, frame, severed).draw(sorted(own, key=lambda force: force.source.at.real))


CUT: Construction[Truss, None] = Construction(
    "cut", say("Culmann and Ritter at the cut"), _draw, lambda truss: bool(truss.cut), by_hand=False
)
