"""Hanging weights from a pole: what the moment area and the elastic line have in common."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from graphostatik._drafting.board import Board
from graphostatik._drafting.funicular import (
    Funicular,
    Station,
    draw_rays,
    draw_strings,
    is_numbered,
)
from graphostatik._drafting.inscribed import Strip, inscribe, point_on
from graphostatik._drafting.lanes import keep_apart
from graphostatik._drafting.load_line import add_side, draw_pole_distance
from graphostatik._drafting.marks import Figure, Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import LENGTH

_STUB = 14.0
_MOST_RINGS = 8


class Weight(Struct, frozen=True, gc=False):
    id: str
    name: Text
    x: float
    size: float
    """Upwards."""
    source: Mark
    couple: float = 0.0


class Rig(Struct, frozen=True):
    """Where one funicular is drawn, and what its parts are called."""

    prefix: str
    polygon: Figure
    figure: Figure
    role: str
    pole: str
    prime: str


class Hung(Struct, frozen=True):
    rig: Rig
    corners: list[Mark]
    funicular: Funicular
    curve: Graph
    strips: Sequence[Strip]
    distance: Measure
    """The pole's, positive to the right."""
    lanes: int

    @property
    def pole(self) -> Mark:
        return self.funicular.fan.pole

    @property
    def outward(self) -> complex:
        """The side of the load line away from the pole."""
        return -1 if self.distance.value > 0 else 1


def lay_off(board: Board, rig: Rig, weights: Sequence[Weight]) -> tuple[list[Mark], list[Station]]:
    """The load line. Returns its corners, and a station for each weight."""
    pencil, figure = Pencil(board, rig.polygon), Pencil(board, rig.figure)
    corners, stations = [pencil.point(f"{rig.prefix}corner", "", 0j)], []
    for weight in weights:
        prefix, source = rig.prefix, weight.source
        line = figure.mark(
            f"{prefix}vertical:{weight.id}",
            "",
            Shape.UNINKED,
            (complex(weight.x),),
            1j,
            "parallel",
            (source.key,),
        )
        corner = None
        if not weight.couple:
            corner, _ = add_side(
                pencil, prefix, weight.id, rig.role, corners[-1], 1j * weight.size, source
            )
            corners.append(corner)
        stations.append(Station(weight.id, weight.name, line, corner, weight.couple))
    return corners, stations


def hang(
    board: Board,
    rig: Rig,
    load_line: tuple[list[Mark], list[Station]],
    strips: Sequence[Strip],
    default_pole: Callable[[], complex],
) -> Hung:
    (corners, stations), first = load_line, not rig.prefix
    pencil, figure, name = (
        Pencil(board, rig.polygon),
        Pencil(board, rig.figure),
        Symbol("O" + rig.prime),
    )
    board.step(say("Choose a pole {pole}, and draw a ray to it from each corner.", pole=name))
    pole = pencil.choose(rig.pole, "pole", say("Pole {pole}", pole=name), default_pole)
    outward = -1 if pole.at.real >= 0 else 1
    pole.label = Label(name, rank=4, side=-outward)
    sides = [board.marks[f"{rig.prefix}side:{s.id}"] for s in stations if s.corner]
    lanes = keep_apart(sides, outward)
    for number, (side, station) in enumerate(
        zip(sides, (s for s in stations if s.corner), strict=True), 1
    ):
        side.label = Label(station.name, side=outward) if is_numbered(number, len(sides)) else None
    fan = draw_rays(pencil, rig.prefix, pole, corners[0], stations, numbered=first)
    H = draw_pole_distance(pencil, rig.prefix, rig.prime, fan, corners, -1j, 1, 7, 1j)
    distance = Measure(Symbol("H" + rig.prime), H, How.WIDTH, rig.polygon.x.dimension)
    if not first:
        board.step(say("Draw the funicular of these weights, each string parallel to its ray."))
    start = figure.start(f"{rig.prefix}start", complex(strips[0].x0))
    funicular = draw_strings(figure, rig.prefix, fan, stations, start, stepwise=first)
    _finish(funicular, strips[-1].x1, "tension" if outward < 0 else "compression")
    _show_outer_strings(funicular, board.gauge.noise(LENGTH), inked=first)
    return Hung(
        rig, corners, funicular, inscribe(funicular.strings, strips), strips, distance, lanes
    )


def _finish(funicular: Funicular, end: float, tone: str) -> None:
    """It runs from one end of the beam to the other, and all of it is stressed alike."""
    last = funicular.strings[-1]
    trim(last, last.at, point_on(last, end)).overshoot = (0.0, 0.0)
    for string, ray in zip(funicular.strings, funicular.rays, strict=True):
        string.tone, ray.tone, string.fit = tone, tone, Fit.ALWAYS


def _show_outer_strings(funicular: Funicular, noise: float, *, inked: bool) -> None:
    """Under a load on the beam's end, one has no length: a stub shows its way back."""
    strings = funicular.strings
    for string in (string for string in strings if abs(string.span.real) <= noise):
        if inked and (string is strings[0] or string is strings[-1]):
            is_inward = (string.direction.real > 0) == (string is strings[0])
            string.overshoot = (0.0, _STUB) if is_inward else (_STUB, 0.0)
        else:
            string.label = None


def ink_curve(board: Board, hung: Hung) -> Mark:
    """The true curve is the answer now, and the polygon only its scaffolding."""
    strings = hung.funicular.strings
    parents, tone = (strings[0].key, strings[-1].key), strings[0].tone
    for string in strings:
        string.weight = -2
    for vertex in hung.funicular.vertices:
        vertex.shape = Shape.POINT if len(strings) <= _MOST_RINGS else Shape.UNINKED
    pencil, outline = Pencil(board, hung.rig.figure), tuple(hung.curve.outline())
    return pencil.path(f"{hung.rig.prefix}curve", "curve", outline, "inscribe", *parents, tone=tone)
