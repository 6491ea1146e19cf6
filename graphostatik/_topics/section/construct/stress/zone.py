"""Reading a funicular's inscribed curve: its gap from the first string, and the area between."""

from collections.abc import Callable

from msgspec import Struct

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Symbol, say
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import Hung
from graphostatik._topics.section.construct.mohr import true_to_area


class Zone(Struct, frozen=True):
    """Levels `t` are those of the funicular's frame."""

    hung: Hung
    graph: Graph
    curve: Mark

    @property
    def start(self) -> float:
        return self.graph.pieces[0].x0

    @property
    def end(self) -> float:
        return self.graph.pieces[-1].x1

    def on_string(self, string: Mark, t: float) -> complex:
        frame = self.hung.rig.frame
        return (
            instruments.prick(frame.out_of(complex(t)), frame.along, string.at, string.direction)
            or 0j
        )

    def on_base(self, t: float) -> complex:
        return self.on_string(self.hung.funicular.strings[0], t)

    def on_curve(self, t: float) -> complex:
        """Beyond the section, the curve goes on as the outer strings."""
        if not self.start <= t <= self.end:
            return self.on_string(self.hung.funicular.strings[0 if t < self.start else -1], t)
        return self.hung.rig.frame.out_of(complex(t, self.graph.at(t).height(t)))

    def beyond(self, string: Mark, t: float) -> float:
        return self.hung.rig.frame.turned(self.on_curve(t) - self.on_string(string, t)).imag

    def gap(self, t: float) -> float:
        """Times the pole distance, the static moment about t of all that comes before."""
        return self.beyond(self.hung.funicular.strings[0], t) * (-1 if self.hung.H > 0 else 1)

    def area(self, t: float) -> float:
        frame = self.hung.rig.frame
        under = sum(piece.area()[0] for piece in self.graph.between(self.start, t))
        base = frame.into(self.on_base((self.start + t) / 2)).imag * (t - self.start)
        return abs(under - base)

    def outline(self, t: float, start: float | None = None) -> list[complex]:
        pieces = list(self.graph.between(self.start if start is None else start, t))
        return (
            [self.hung.rig.frame.out_of(point) for point in true_to_area(Graph(pieces))]
            if pieces
            else []
        )

    def draw_gap(self, board: Board, t: float) -> Mark:
        ends, label = (self.on_base(t), self.on_curve(t)), Label(Symbol("l"), rank=3)
        return Pencil(board, SECTION).mark(
            "zone.gap",
            "intercept",
            Shape.SEGMENT,
            ends,
            self.hung.rig.frame.along,
            "parallel",
            (self.curve.key,),
            label=label,
            fit=Fit.IF_NEAR,
        )


def base_point(board: Board, zone: Zone, key: str, t: float) -> Mark:
    pencil, base = Pencil(board, SECTION), zone.hung.funicular.strings[0]
    point = pencil.found(key, "", zone.on_base(t), "meet", base.key)
    pencil.extend(f"{key}:base", base, point, fit=Fit.ALWAYS)
    if line := board.marks.get(f"{key}:base"):
        line.role = "baseline"
    return point


def meeting(gap: Callable[[float], float], near: float, low: float, high: float) -> float:
    """Where a gap closes: sought near a level first, and then ever wider."""
    for share in (0.02, 0.2, 0.6, 0.98):
        a, b = near - share * (near - low), near + share * (high - near)
        if (first := gap(a)) * (last := gap(b)) <= 0 and first != last:
            return root_between(gap, a, b, first, last)
    raise Stuck(say("The funiculars do not cross: take more strips, or move the pole."))
