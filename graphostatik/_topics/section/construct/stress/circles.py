"""Barkhausen's stress circles: a corner's stress under a load in any direction is a chord."""

from functools import partial

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.outline import loop
from graphostatik._geometry.plane import dot, heading
from graphostatik._language.message import Text, equals, indexed, joined, say
from graphostatik._model.items import address, name_of
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import LoadPlane, Section
from graphostatik._topics.section.region import region_of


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

    def severity(moment: complex, corner: tuple[complex, float]) -> float:
        """Of two stresses of one size, the compression is named."""
        stress = corner[1] * dot(sum(_legs(basis, corner[0])), moment)
        return abs(stress) - 1e-6 * stress

    worst = [max(corners, key=partial(severity, loading.moment_of(p))) for p in section.planes]
    ruler = Ruler(
        board, "circles", 0.55 * max(abs(sum(_legs(basis, at))) for at, _ in worst) * greatest
    )
    circles = {
        at: _circle(board, basis, number, at, ruler, greatest)
        for number, at in enumerate(dict.fromkeys(at for at, _ in worst))
    }
    ruler.show(region.box.low - 0.5 * region.size, 1, -9j)
    board.step("")
    found = [
        _read_chord(board, ruler, plane, at, *circles[at], n * plane.M / greatest)
        for plane, (at, n) in zip(section.planes, worst, strict=True)
    ]
    sentence = say(
        "The chord parallel to a load, times its share of the greatest moment, is the stress: "
        "{found}."
    )
    board.conclude(sentence.filled(found=joined(", ", found[:5])))


def _read_chord(
    board: Board,
    ruler: Ruler,
    plane: LoadPlane,
    at: complex,
    circle: Mark,
    centre: complex,
    share: float,
) -> Text:
    way, key = instruments.set_square(heading(plane.angle)), f"plane.{plane.id}.stress"
    chord, name = 2 * dot(centre - at, way), indexed("σ", name_of(plane))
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
