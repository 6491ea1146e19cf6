"""The joints' movements by Williot's diagram, with Mohr's correction for the truss's rotation."""

from msgspec.structs import replace

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, equals, indexed, say
from graphostatik._language.numbers import format_number, round_near
from graphostatik._language.units import DEFLECTION
from graphostatik._model.items import name_of
from graphostatik._topics.truss.construct.cremona import CREMONA_DIAGRAM
from graphostatik._topics.truss.construct.figures import TRUSS, WILLIOT
from graphostatik._topics.truss.construct.lettering import draw_trials, name_points
from graphostatik._topics.truss.construct.net import Move, Tie, plan
from graphostatik._topics.truss.framework import MOST_LABELLED, Framework, framework_of, of_movement
from graphostatik._topics.truss.model import Truss

_MOST_GROWTHS_NAMED = 5
"""Among more bars, the strokes are too short to tell whose label is whose."""


class _Williot:
    """Point 0 is the pole, which does not move; the joints follow, from the middle outwards."""

    def __init__(self, board: Board, frame: Framework, forces: dict[str, float]) -> None:
        self._board, self._frame, self._pencil = board, frame, Pencil(board, WILLIOT)
        places = frame.places
        self._joints = ["", *sorted(places, key=lambda j: abs(places[j] - frame.box.centre))]
        self._number = number = {joint: n for n, joint in enumerate(self._joints)}
        self._sources = [board.marks[f"bar:{bar.id}"] for bar in frame.bars]
        self._ties = [
            Tie(n, number[bar.start], number[bar.end], way * 1j, way * longer)
            for n, bar in enumerate(frame.bars)
            for way, longer in [(frame.direction(bar), forces[bar.id] * frame.flexibility(bar))]
        ]
        self._points = {0: self._pencil.point("moved", "", 0j)}
        self._few = len(frame.bars) <= MOST_LABELLED

    def draw(self) -> dict[str, Mark]:
        board, frame = self._board, self._frame
        floats = sorted(support.type for support in frame.supports) == ["pin", "roller"]
        if floats:
            self._hold_a_bar()
        else:
            self._hold_the_supports()
        for move in plan(self._ties, max(abs(tie.offset) for tie in self._ties) or 1.0):
            self._carry_out(move)
        moved = {joint: self._points[self._number[joint]] for joint in frame.places}
        if self._few:
            name_points((mark, _primed(frame.name(joint))) for joint, mark in moved.items())
        origins = self._turn(moved) if floats else dict.fromkeys(moved, self._points[0])
        board.step(say("Measure each joint's movement, and draw the truss with it magnified."))
        return {joint: self._read(joint, origins[joint], moved[joint]) for joint in moved}

    def _hold_a_bar(self) -> None:
        joint = self._joints[1]
        bar = next(iter(self._frame.neighbours[joint].values()))
        index = self._frame.bars.index(bar)
        self._ties[index] = replace(self._ties[index], direction=0j)
        self._hold(joint, 0j, f"node:{joint}")
        sentence = say(
            "Each bar grows by Δ$l$ = $N$ · $l$ / ($E$ · $A$). Hold joint {joint} and the "
            "direction of bar {bar} for now."
        )
        self._board.step(sentence.filled(joint=self._frame.name(joint), bar=name_of(bar)))

    def _hold_the_supports(self) -> None:
        for support in self._frame.supports:
            key = f"support:{support.node}"
            rolls = self._board.marks[key].direction * 1j if support.type == "roller" else 0j
            self._hold(support.node, rolls, key)
        self._board.step(
            say("Each bar grows by Δ$l$ = $N$ · $l$ / ($E$ · $A$). The pins stay at the pole.")
        )

    def _hold(self, joint: str, free: complex, source: str) -> None:
        self._ties.append(Tie(len(self._ties), 0, self._number[joint], free))
        self._sources.append(self._board.marks[source])

    def _grow(self, tie: Tie, point: int) -> Mark:
        """The end of a bar's growth, laid off from its known joint."""
        known, source = self._points[tie.other(point)], self._sources[tie.number]
        key = f"growth:{source.key}"
        end = self._pencil.carry(f"{key}:end", "", known, tie.towards(point), source)
        state = self._board.marks.get(f"{source.key}:state")
        growth = self._pencil.join(
            key, "member", known, end, link=source.link, tone=state.tone if state else ""
        )
        if growth.span and tie.number < len(self._frame.bars) <= _MOST_GROWTHS_NAMED:
            name = indexed("Δl", name_of(self._frame.bars[tie.number]))
            outwards = source.direction if point == tie.b else -source.direction
            longer = self._board.quantity(dot(growth.span, outwards), DEFLECTION)
            growth.label = Label(equals(name, longer), name, rank=3, result=True)
        return end

    def _carry_out(self, move: Move) -> None:
        pencil, joint = self._pencil, self._joints[move.point]
        key, name, link = f"moved:{joint}", self._frame.name(joint), f"nodes/{joint}"
        if len(move.ties) > 1:
            sentence = say("Lay off the growth of two bars to {joint}: their perpendiculars meet.")
            self._board.step(sentence.filled(joint=name))
        elif move.slide is not None:
            sentence = say(
                "Only one bar leads to {joint}: try two places, and close the gap they leave."
            )
            self._board.step(sentence.filled(joint=name))
        ends = [self._grow(tie, move.point) for tie in move.ties]
        swings = [
            pencil.perpendicular(f"swing:{source.key}", "leg", source, end, link=source.link)
            for tie, end in zip(move.ties, ends, strict=True)
            for source in [self._sources[tie.number]] * bool(tie.direction)
        ]
        if len(swings) > 1:
            point = pencil.meet(key, "vertex", swings[0], swings[1], link=link)
        else:
            draw_trials(pencil, key, move, ends[0])
            by = (move.slide or 0.0) * move.ties[0].direction
            point = pencil.carry(key, "vertex", ends[0], by, ends[0], link=link)
        for swing in swings:
            trim(swing, swing.at, point.at)
        self._points[move.point] = point

    def _turn(self, moved: dict[str, Mark]) -> dict[str, Mark]:
        """Mohr's figure: the truss, a quarter turned, between the pin's point and the roller's."""
        board, frame, pencil = self._board, self._frame, self._pencil
        A, B = (support.node for support in sorted(frame.supports, key=lambda s: s.type))
        board.step(
            say(
                "Turn the truss back onto its supports (Mohr): draw it a quarter turned, from the "
                "pin's point to the roller's path."
            )
        )
        pin, roller = board.marks[f"node:{A}"], board.marks[f"node:{B}"]
        base = Pencil(board, TRUSS).join("base", "", pin, roller, Shape.UNINKED)
        square = pencil.perpendicular("turned:base", "guide", base, moved[A])
        path = pencil.perpendicular("turned:path", "guide", board.marks[f"support:{B}"], moved[B])
        end = pencil.meet("turned:end", "", square, path)
        for line in (square, path):
            trim(line, line.at, end.at)
        ratio = (end.at - moved[A].at) / base.span
        origins = {
            joint: pencil.carry(
                f"turned:{joint}", "vertex", moved[A], (at - pin.at) * ratio, square
            )
            for joint, at in frame.places.items()
        }
        if self._few:
            name_points(
                (at, _primed(frame.name(joint), "″")) for joint, at in origins.items() if joint != A
            )
        for bar in frame.bars:
            pencil.join(f"turned:bar:{bar.id}", "outline", origins[bar.start], origins[bar.end])
        return origins

    def _read(self, joint: str, origin: Mark, moved: Mark) -> Mark:
        key, link = f"movement:{joint}", f"nodes/{joint}"
        mark = self._pencil.join(key, "principal", origin, moved, link=link, weight=-3)
        for part, how in (("dx", How.WIDTH), ("dy", How.HEIGHT)):
            name = of_movement(self._frame, joint, part)
            self._board.read(f"node.{joint}.{part}", Measure(name, mark, how, DEFLECTION))
        return mark


def _primed(name: Symbol, primes: str = "′") -> Text:
    return Symbol(name.letter + primes, name.index)


def _draw_deflected(board: Board, frame: Framework, moves: dict[str, Mark]) -> None:
    farthest = max(moves, key=lambda joint: abs(moves[joint].span))
    if not board.gauge.clean(abs(moves[farthest].span), DEFLECTION):
        return
    name = indexed("δ", frame.name(farthest))
    text = equals(name, board.size(moves[farthest]))
    moves[farthest].label, moves[farthest].weight = Label(text, name, rank=4, result=True), 0
    times = round_near(0.03 * frame.box.diagonal / abs(moves[farthest].span))
    truss = Pencil(board, TRUSS)
    at = {
        j: place + instruments.dividers(times * moves[j].span) for j, place in frame.places.items()
    }
    for bar in frame.bars:
        ends, parents = (at[bar.start], at[bar.end]), (moves[bar.start].key, moves[bar.end].key)
        way = instruments.straightedge(*ends)
        key = f"deflected:{bar.id}"
        truss.mark(key, "deflected", Shape.SEGMENT, ends, way, "join", parents, fit=Fit.IF_NEAR)
    label = Label(say("movements × {n}", n=format_number(times)), rank=3, side=-1j)
    truss.point("deflected", "deflected", at[farthest], label=label, fit=Fit.IF_NEAR)


def _draw(board: Board, truss: Truss) -> None:
    frame, forces = framework_of(truss), board.use(CREMONA_DIAGRAM).forces
    _draw_deflected(board, frame, _Williot(board, frame, forces).draw())


def _applies(truss: Truss) -> bool:
    frame = framework_of(truss)
    return frame.is_elastic and not frame.indeterminacy


WILLIOT_DIAGRAM = Construction("williot", say("Displacements"), _draw, _applies, by_hand=False)
