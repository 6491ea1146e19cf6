"""Barkhausen's stress circles: a corner's stress under a load in any direction is a chord."""

from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import dot, heading
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._model.items import address
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import LoadPlane, Section
from graphostatik._topics.section.region import region_of

_Corner = tuple[complex, float]
"""With the modular ratio of its material."""


class _Chord(NamedTuple):
    key: str
    name: Text
    plane: LoadPlane
    at: complex
    n: float


def _edges(basis: Basis, corners: list[_Corner], plane: LoadPlane) -> tuple[_Corner, _Corner]:
    """The most stressed first. Of two stresses of one size, that is the compression."""

    def stress(corner: _Corner) -> float:
        return corner[1] * dot(sum(_legs(basis, corner[0])), loading.moment_of(plane))

    least, most = min(corners, key=stress), max(corners, key=stress)
    return (most, least) if (1 + 1e-6) * stress(least) + stress(most) > 0 else (least, most)


def _legs(basis: Basis, corner: complex) -> tuple[complex, complex]:
    """A corner's stresses under a unit moment along each principal axis, laid off along it."""
    first, second = (axis.direction for axis in basis.axes)
    off = corner - basis.S.at
    return first * dot(off, first) / basis.found.I2, second * dot(off, second) / basis.found.I1


def _draw(board: Board, section: Section) -> None:
    basis, region = board.use(BASIS), region_of(section)
    corners = [(point, n) for ring, n in region.fibres() for point in ring]
    greatest = max(abs(plane.M) for plane in section.planes)
    if not (corners and greatest):
        return

    chords = [
        _Chord(*named, plane, *corner)
        for plane in section.planes
        for named, corner in zip(
            loading.of_case(section, plane), _edges(basis, corners, plane), strict=False
        )
    ]
    places = dict.fromkeys(chord.at for chord in chords)
    ruler = Ruler(
        board, "circles", 0.55 * max(abs(sum(_legs(basis, p))) for p in places) * greatest
    )
    circles = {at: _circle(board, basis, n, at, ruler, greatest) for n, at in enumerate(places)}
    ruler.show(region.box.low - 0.5 * region.size, 1, -9j)
    board.step("")
    found = [_read_chord(board, ruler, each, *circles[each.at], greatest) for each in chords]
    sentence = say(
        "The chord parallel to a load, times its share of the greatest moment, is the stress: "
        "{found}."
    )
    board.conclude(sentence.filled(found=joined(", ", found[:5])))


def _read_chord(
    board: Board, ruler: Ruler, wanted: _Chord, circle: Mark, centre: complex, greatest: float
) -> Text:
    key, name, plane, at, n = wanted
    way, share = instruments.set_square(heading(plane.angle)), n * plane.M / greatest
    chord = 2 * dot(centre - at, way)
    factor, ends = share if chord > 0 else -share, (at, at + chord * way)
    mark = Pencil(board, SECTION).mark(key, "stress-line", Shape.SEGMENT, ends, way, "parallel")
    mark.parents, mark.link = (f"plane:{plane.id}", circle.key), address("planes", plane)
    mark.tone = "tension" if factor > 0 else "compression"
    return equals(name, ruler.read(key, name, mark, factor))


def _circle(
    board: Board, basis: Basis, number: int, at: complex, ruler: Ruler, M: float
) -> tuple[Mark, complex]:
    board.step(
        say(
            "At a corner, lay off its stresses for bending about each principal axis. "
            "Draw the circle through the three points."
        )
    )
    pencil, key, ends = Pencil(board, SECTION), f"circles.{number}", []
    corner = pencil.found(f"{key}:corner", "point", at, "taken", "figure")
    for index, leg in enumerate(_legs(basis, at)):
        way = leg / abs(leg) if leg else 0j
        ends.append(
            pencil.carry(
                f"{key}:end{index}",
                "vertex",
                corner,
                way * ruler.length(abs(leg) * M),
                basis.axes[index],
            )
        )
        pencil.join(f"{key}:leg{index}", "outline", corner, ends[-1], weight=-1)
    centre = (ends[0].at + ends[1].at) / 2
    ring = loop(centre, at - centre, (at - centre) * 1j)
    return pencil.path(key, "principal", ring, "taken", ruler.key, ends[0].key, ends[1].key), centre


STRESS_CIRCLES: Construction[Section, None] = Construction(
    "circles", say("Stress circles"), _draw, lambda section: bool(section.planes)
)
