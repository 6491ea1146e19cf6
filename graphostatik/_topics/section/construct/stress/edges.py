"""Edge stresses without the neutral axis, from the kern."""

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.construct.stress.cracked import outwards
from graphostatik._topics.section.construct.stress.kern import KERN, boundary
from graphostatik._topics.section.construct.stress.neutral import load_point
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of


def eccentric(board: Board, section: Section) -> tuple[Basis, Mark, float]:
    basis = board.use(BASIS)
    K, force = load_point(board, section, basis.S.at)
    if K is None or section.load is None or force != section.load.N:
        raise Stuck(
            say("This construction needs a force off the centroid, and not too far from it.")
        )
    return basis, K, force


def _draw_from_kern(board: Board, section: Section) -> None:
    (basis, K, N), kern = eccentric(board, section), board.use(KERN)
    pencil, way, mean = Pencil(board, SECTION), unit(K.at - basis.S.at), N / basis.found.A
    board.step(
        say(
            "The line from the load through $S$ cuts the kern twice. "
            "Square to it, lay off $N$/$A$ from $S$."
        )
    )
    far, near = (
        pencil.found(
            f"edges.k{index}", "point", boundary(basis, kern, out), "meet", kern.key, K.key
        )
        for index, out in (("1", -way), ("2", way))
    )
    pencil.join(
        "edges.trace", "outline", far, max((K, near), key=lambda p: dot(p.at - basis.S.at, way))
    )
    aside = -outwards(1j * way)  # Away from the stress diagram.
    ruler = Ruler(board, "edges", 0.8 * abs(mean * (K.at - far.at) / (basis.S.at - far.at)))
    tip = pencil.carry("edges.U", "vertex", basis.S, aside * ruler.length(abs(mean)), basis.S)
    tip.label = Label(Symbol("U"), rank=3)
    pencil.join("edges.mean", "ordinate", basis.S, tip)
    ruler.show(region_of(section).box.low, 1, -9j)
    square = pencil.mark(
        "edges.square", "", Shape.UNINKED, K.points, aside, "perpendicular", (K.key,)
    )
    for index, point in (("1", far), ("2", near)):
        board.step("")
        point.label = Label(Symbol("k", index), rank=3, side=-aside)
        line = pencil.join(f"edges.line{index}", "leg", point, tip)
        end = pencil.meet(f"edges.T{index}", "", line, square)
        trim(line, point.at, tip.at, end.at).fit = Fit.IF_NEAR
        alike = dot(end.at - K.at, square.direction) >= 0
        _read_edge(pencil, ruler, index, (point, K, end), N if alike else -N)


def _read_edge(
    pencil: Pencil, ruler: Ruler, index: str, corners: tuple[Mark, ...], N: float
) -> None:
    """From the triangle of kern point, load point and ordinate. `N` has the stress's sign."""
    board, (point, K, end), name = pencil.board, corners, Symbol("σ", index)
    mark = pencil.join(f"edge.{index}", "ordinate", K, end, fit=Fit.IF_NEAR)
    mark.tone = "tension" if N > 0 else "compression"
    stress = ruler.read(mark.key, name, mark, 1 if N > 0 else -1)
    arm = pencil.join(f"kern_moment.{index}", "reading", point, K)
    distance = Measure(say("distance"), arm, How.LENGTH, LENGTH)
    reading = board.readings[arm.key] = Reading((distance,), N, 0.0, board.quantity(abs(N), FORCE))
    sentence = say(
        "The line from {point} over $U$ cuts off {stress} at the load. The kern moment is {moment}."
    )
    moment = board.quantity(reading.value, MOMENT)
    board.conclude(
        sentence.filled(point=Symbol("k", index), stress=equals(name, stress), moment=moment)
    )


FROM_KERN = Construction(
    "edges",
    say("Edge stresses from the kern"),
    _draw_from_kern,
    loading.is_pushed,
    never,
    by_hand=False,
)
