"""A plate girder's cross-section, and what its drawn parts add up to."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Label, Mark
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.units import SIZE
from graphostatik._topics.beam.construct.built import box, depth, grip, solid
from graphostatik._topics.beam.construct.figures import MEMBER
from graphostatik._topics.beam.members import PlateGirder


class Measured(NamedTuple):
    moduli: list[float]
    """Of the net section with no plate, with one, and so on."""
    arm: float
    """The least J / S of those sections, taken gross."""


def draw_section(board: Board, girder: PlateGirder) -> Measured:
    board.step(
        say(
            "Draw the section. Its net section lacks the upright holes, or, where it has no "
            "plates, the level ones."
        )
    )
    pencil, h, b, t = Pencil(board, MEMBER), girder.depth, girder.width, girder.thickness
    ring = box((b - girder.web) / 2, 0, (b + girder.web) / 2, h)
    web = _moments(h, [solid(pencil, "member:web", "structure-area", ring)])
    angles, level, upright = _draw_angles(pencil, girder)
    layers, holes = [angles], [upright]
    for k in range(girder.plates):
        rings = box(0, h + k * t, b, h + (k + 1) * t), box(0, -(k + 1) * t, b, -k * t)
        marks = [
            solid(pencil, f"member:plate:{k}:{n}", "structure-area", r) for n, r in enumerate(rings)
        ]
        layers.append(_moments(h, marks))
        holes.append(_upright_holes(pencil, girder, f"{k}", k * t, (k + 1) * t))
    _annotate(pencil, girder)
    gross, lost = list(accumulate(layers)), [level, *list(accumulate(holes))[1:]]
    return Measured(
        [
            (web + J - less).real / (h / 2 + k * t)
            for k, (J, less) in enumerate(zip(gross, lost, strict=True))
        ],
        min((web + flanges).real / (flanges.imag / 2) for flanges in gross),
    )


def _moments(h: float, areas: list[Mark]) -> complex:
    """About the axis: the second moment, and as its imaginary part the sizes of the first."""
    total = 0j
    for area in areas:
        ring = [point - 0.5j * h for point in (*area.points, area.at)]
        sides = [(p.imag, q.imag, cross(p, q)) for p, q in pairwise(ring)]
        total += abs(sum(c * (p * p + p * q + q * q) for p, q, c in sides)) / 12
        total += 1j * abs(sum(c * (p + q) for p, q, c in sides)) / 6
    return total


def _corners(girder: PlateGirder, ring: tuple[complex, ...]) -> list[tuple[complex, ...]]:
    """In all four corners, from a ring given from the web's middle and outwards from its edge."""
    middle, h = girder.width / 2, girder.depth
    return [
        tuple(complex(middle + side * p.real, edge + out * p.imag) for p in ring)
        for edge, out in ((h, 1), (0.0, -1))
        for side in (1, -1)
    ]


def _holes(pencil: Pencil, girder: PlateGirder, key: str, ring: tuple[complex, ...]) -> complex:
    marks = [
        pencil.area(f"member:hole:{key}:{n}", "pulled-area", each, weight=1)
        for n, each in enumerate(_corners(girder, ring))
    ]
    return _moments(girder.depth, marks)


def _upright_holes(pencil: Pencil, girder: PlateGirder, key: str, y0: float, y1: float) -> complex:
    x, r = (girder.web + girder.angle + girder.leg) / 2, girder.rivet / 2
    return _holes(pencil, girder, key, box(x - r, y0, x + r, y1))


def _draw_angles(pencil: Pencil, girder: PlateGirder) -> tuple[complex, complex, complex]:
    """The moments of the angles, of their level holes and of their upright ones."""
    x, a, t, r = girder.web / 2, girder.leg, girder.angle, girder.rivet / 2
    ring = tuple(x + p for p in (0j, a + 0j, a - 1j * t, t - 1j * t, t - 1j * a, -1j * a))
    rings = enumerate(_corners(girder, ring))
    angles = [solid(pencil, f"member:angle:{n}", "structure-area", each) for n, each in rings]
    level = _holes(pencil, girder, "level", box(0, -a / 2 - r, x + t, -a / 2 + r))
    upright = _upright_holes(pencil, girder, "angle", -t, 0) if girder.plates else 0j
    return _moments(girder.depth, angles), level, upright


def _annotate(pencil: Pencil, girder: PlateGirder) -> None:
    h, b, pack = girder.depth, girder.width, girder.plates * girder.thickness
    depth(pencil, h)
    if girder.plates:
        draw_dimension(pencil, "member:width", -1j * pack, b - 1j * pack, -6j, Symbol("b"))
        grip(pencil, "member:width:grip", b - 1j * pack)

    def note(key: str, at: complex, text: Text, side: complex = 1, room: complex = 0j) -> None:
        label = Label(text, "", rank=3, side=side)
        pencil.spot(f"member:note:{key}", at, label=label, vector=room)

    web, leg, angle, t, d = (
        Quantity(size, SIZE)
        for size in (girder.web, girder.leg, girder.angle, girder.thickness, girder.rivet)
    )
    face = (b + girder.web) / 2
    note("web", complex(face, h / 2), equals(Symbol("δ"), web))
    note(
        "angle",
        complex(face + girder.angle, h - girder.leg),
        joined("", ("L ", leg, " × ", angle)),
        1 - 1j,
        24,
    )
    note("rivet", complex(face + girder.angle, girder.leg * 0.7), equals(Symbol("d"), d), 1 + 1j)
    if girder.plates:
        note("plates", complex(b / 2, h + pack), say("plates: {n} × {t}", n=girder.plates, t=t), 1j)
