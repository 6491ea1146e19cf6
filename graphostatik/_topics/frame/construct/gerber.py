"""The reactions of a hinged chain on one pin and parallel rollers, by its closing line."""

from collections.abc import Sequence
from itertools import pairwise

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.marks import Label, Mark
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import are_parallel, cross, dot, heading
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.frame.chain import Chain
from graphostatik._topics.frame.construct.figures import CLOSING, OUTER
from graphostatik._topics.frame.construct.pivots import NO_POLE, Balance
from graphostatik._topics.frame.structure import Structure

_HEIGHT = 0.6
"""The greatest ordinate, at most, as a share of the frame's size."""


def common_way(structure: Structure, chain: Chain) -> complex | None:
    """The direction of the rollers, if they share one and the only other support is a pin."""
    supports = structure.supports.values()
    ways = [heading(support.angle) for support in supports if support.type == "roller"]
    others = [support.type for support in supports if support.type != "roller"]
    is_gerber = chain.inner and others == ["pin"] and all(are_parallel(ways[0], w) for w in ways)
    return ways[0] if is_gerber else None


def find_reactions(
    board: Board,
    structure: Structure,
    way: complex,
    corners: list[Mark],
    balances: Sequence[Balance],
    moments: Sequence[float],
) -> dict[str, complex]:
    """`moments` are those of the loads, about the hinges and lastly about the chain's end."""
    nodes = [node for node in balances[-1].behind if node in structure.supports]
    pin = next(node for node in nodes if structure.supports[node].type == "pin")
    across = -1j * way
    push = across * dot(corners[0].at - corners[-1].at, across)
    moments = [
        moment + (pin in behind) * cross(structure.places[pin] - pivot.at, push)
        for (pivot, behind), moment in zip(balances, moments, strict=True)
    ]
    distance = _pole_distance(board, across, moments)
    closing = _Closing(board, structure, way, nodes)
    for balance, moment in zip(balances, moments, strict=True):
        closing.lay_off(balance, moment / distance)
    cuts = _cut_off(board, closing.draw(), closing.plumbs[0], corners, across * distance)
    return {
        node: before.at - cut.at + push * (node == pin)
        for node, (before, cut) in zip(nodes, pairwise(cuts), strict=True)
    }


def _pole_distance(board: Board, across: complex, moments: Sequence[float]) -> float:
    """Away from the trial pole."""
    size = max(max(map(abs, moments)) / (_HEIGHT * board.gauge.length), board.gauge.force / 3)
    trial = board.marks.get("pole")
    return -size if trial and dot(trial.at, across) > 0 else size


class _Closing:
    """A side for each span, which is drawn once two of its points are known."""

    def __init__(self, board: Board, structure: Structure, way: complex, nodes: list[str]) -> None:
        board.step(
            say(
                "The pin takes all load square to the rollers: add that times its lever to these "
                "moments. Lay each off from a base, over a pole distance $H$."
            )
        )
        self._pencil, self._way, self._nodes = Pencil(board, CLOSING), way, nodes
        self._origin, self._noise = structure.places[nodes[0]], 1e3 * board.gauge.noise(LENGTH)
        feet = [self._foot(node, structure.places[node], "vertex") for node in nodes]
        for node, foot in zip(nodes, feet, strict=True):
            foot.label = Label(structure.name(node), rank=2)
        roller = next(s.node for s in structure.supports.values() if s.type == "roller")
        along = board.marks[f"support:{roller}"]
        self.plumbs = [self._pencil.parallel(f"{f.key}:line", "action", along, f) for f in feet]
        self._pencil.path("closing:base", "baseline", [foot.at for foot in feet])
        self._known: list[list[Mark]] = [feet[:1], *([] for _ in nodes[2:])]

    def _foot(self, name: str, at: complex, role: str = "") -> Mark:
        foot = at - self._way * dot(at - self._origin, self._way)
        return self._pencil.found(f"closing:foot:{name}", role, foot, "foot")

    def lay_off(self, balance: Balance, height: float) -> None:
        pencil, (pivot, behind) = self._pencil, balance
        foot, key = self._foot(f"{pivot.node}:pivot", pivot.at), f"closing:{pivot.node}"
        top = pencil.carry(key, "hinge", foot, self._way * height, foot)
        pencil.join(f"{key}:ordinate", "ordinate", foot, top)
        span = sum(node in behind for node in self._nodes[:-1]) - 1
        self._enter(span, top)

    def _is_over(self, a: Mark, b: Mark) -> bool:
        return abs(cross(self._way, a.at - b.at)) <= self._noise

    def _enter(self, span: int, point: Mark) -> None:
        """A point over a support belongs to the spans on both sides of it."""
        if 0 <= span < len(self._known) and not any(
            self._is_over(point, p) for p in self._known[span]
        ):
            self._known[span].append(point)
            for plumb, neighbour in zip(self.plumbs[span:], (span - 1, span + 1), strict=False):
                if self._is_over(point, plumb):
                    self._enter(neighbour, point)

    def draw(self) -> list[Mark]:
        self._pencil.board.step(
            say(
                "Draw the closing line through these points, with a kink on the line of each "
                "support. Begin in a span where two of its points are known."
            )
        )
        sides: dict[int, Mark] = {}
        while len(sides) < len(self._known):
            ready = (n for n, known in enumerate(self._known) if n not in sides and len(known) > 1)
            if (span := next(ready, None)) is None:
                raise Stuck(NO_POLE)
            sides[span] = self._side(span)
        return [sides[span] for span in sorted(sides)]

    def _side(self, span: int) -> Mark:
        pencil, key, (a, b, *_) = (
            self._pencil,
            f"closing:side:{self._nodes[span]}",
            self._known[span],
        )
        side = pencil.join(key, "limit", a, b, link=key)
        ends = [pencil.meet(f"{key}:{n}", "", side, self.plumbs[span + n]) for n in (0, 1)]
        for neighbour, end in zip((span - 1, span + 1), ends, strict=True):
            self._enter(neighbour, end)
        return trim(side, a.at, b.at, *(end.at for end in ends))


def _cut_off(
    board: Board, sides: list[Mark], plumb: Mark, corners: list[Mark], reach: complex
) -> list[Mark]:
    """On a line along the rollers: where each reaction begins, and where the last one ends."""
    board.step(
        say("Parallels to its sides, through a pole at the distance $H$, cut off the reactions.")
    )
    polygon, start = Pencil(board, OUTER), corners[0]
    line = polygon.parallel("closing:reactions", "action", plumb, start)
    pole = polygon.carry("closing:pole", "vertex", start, reach, start)
    polygon.join("closing:distance", "aid", start, pole, label=Label(Symbol("H"), rank=2))
    cuts = [start]
    for side in sides:
        ray = polygon.parallel(f"{side.key}:ray", "limit", side, pole, link=side.link, weight=-1)
        cuts.append(polygon.meet(f"{side.key}:cut", "", ray, line))
        trim(ray, pole.at, cuts[-1].at)
    cuts.append(polygon.foot("closing:last", corners[-1], line))
    trim(line, *line.points)
    return cuts
