"""A rectangle's edge stresses, from its third points."""

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import behind
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, say
from graphostatik._language.units import LENGTH
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.construct.stress.edges import eccentric
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of


def _draw_from_thirds(board: Board, section: Section) -> None:
    (basis, K, N), box = eccentric(board, section), region_of(section).box
    pencil, (way, out) = Pencil(board, SECTION), _axis(unit(K.at - basis.S.at))
    half, depth = (abs(dot(box.high - box.centre, side)) for side in (way, out))
    clear = clear_from(board, Frame(box.centre, way, out), Box(-half, 0, half, depth))
    middle, mean = box.centre + out * (clear + 0.3 * board.gauge.length), abs(N) / basis.found.A
    ruler = Ruler(board, "thirds", mean * (1 + 3 * abs(K.at - basis.S.at) / half))

    def point(name: str, at: complex, label: Label | None = None) -> Mark:
        return pencil.found(f"thirds.{name}", "vertex", at, "carry", K.key, label=label)

    board.step(say("On a base line, mark the third points, and erect $N$/$A$ in the middle."))
    far, near = point("far", middle - way * half), point("near", middle + way * half)
    base, label = pencil.join("thirds.base", "baseline", far, near), Label("⅓", rank=2, side=-out)
    third = point("third", middle - way * half / 3, label)
    point("other", middle + way * half / 3, label)
    tip = point("tip", middle + out * ruler.length(mean))
    pencil.join("thirds.mean", "ordinate", point("middle", middle), tip, weight=-1)
    ruler.show(far.at, out, -9 * way)
    end = _edge_ordinate(pencil, K, out, base, near, (third, tip))
    board.step(say("The stress line runs from there through the tip."))
    stress = trim(pencil.join("thirds.stress", "outline", end, tip), end.at, 2 * tip.at - end.at)
    _tint(pencil, (near.at, end.at, stress.end, far.at), out, N)
    mark = pencil.join("thirds", "ordinate", near, end, tone="tension" if N > 0 else "compression")
    ruler.read(mark.key, Symbol("σ", "1"), mark, 1 if N > 0 else -1)


def _tint(pencil: Pencil, outline: tuple[complex, ...], out: complex, N: float) -> None:
    """On the side `out` of the base line, the stress has the sign of N."""
    for side in (1, -1):
        role = "pulled-area" if side * N > 0 else "pushed-area"
        part = behind(outline, outline[0], -side * out)
        if any(side * dot(at - outline[0], out) > pencil.board.gauge.noise(LENGTH) for at in part):
            pencil.area(f"thirds.area{side}", role, part, "join", "thirds.stress")


def _axis(way: complex) -> tuple[complex, complex]:
    """The one on which the load lies, and the side on which the diagram stands."""
    if min(abs(way.real), abs(way.imag)) > 1e-6:
        raise Stuck(say("The third points serve only for a load on an axis of the rectangle."))
    return (
        (complex(round(way.real)), -1j) if abs(way.real) > 0.5 else (1j * round(way.imag), 1 + 0j)
    )


def _edge_ordinate(
    pencil: Pencil, K: Mark, out: complex, base: Mark, near: Mark, over: tuple[Mark, Mark]
) -> Mark:
    """Returns its tip."""
    pencil.board.step(
        say(
            "From the farther third point, draw over its tip to the load's line, and carry that "
            "to the edge."
        )
    )
    action = pencil.mark(
        "thirds.action", "guide", Shape.LINE, K.points, out, "parallel", (K.key,), fit=Fit.NEVER
    )
    line = pencil.join("thirds.line", "leg", *over)
    cut = pencil.meet("thirds.cut", "vertex", line, action)
    trim(line, line.at, cut.at)
    level = pencil.parallel("thirds.level", "leg", base, cut)
    edge = pencil.perpendicular("thirds.edge", "", base, near)
    end = pencil.meet("thirds.end", "", level, edge)
    edge.shape = Shape.UNINKED
    trim(level, cut.at, end.at)
    return end


FROM_THIRDS: Construction[Section, None] = Construction(
    "thirds",
    say("Stresses from the third points"),
    _draw_from_thirds,
    lambda s: loading.is_pushed(s) and loading.is_plain_rectangle(s),
    never,
    by_hand=False,
)
