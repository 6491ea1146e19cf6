"""Edge stresses without the neutral axis: from the kern, and from a rectangle's third points."""

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._topics.section import loading
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.construct.stress.basis import BASIS, Basis
from graphostatik._topics.section.construct.stress.kern import KERN, boundary
from graphostatik._topics.section.construct.stress.neutral import load_point
from graphostatik._topics.section.construct.stress.ordinates import Ruler
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of


def _eccentric(board: Board, section: Section) -> tuple[Basis, Mark, float]:
    basis = board.use(BASIS)
    K, force = load_point(board, section, basis.S.at)
    if K is None or section.load is None or force != section.load.N:
        raise Stuck(
            say("This construction needs a force off the centroid, and not too far from it.")
        )
    return basis, K, force


def _draw_from_kern(board: Board, section: Section) -> None:
    (basis, K, N), kern, pencil = (
        _eccentric(board, section),
        board.use(KERN),
        Pencil(board, SECTION),
    )
    way, mean = unit(K.at - basis.S.at), N / basis.found.A
    board.step(
        say(
            "The line from the load through $S$ cuts the kern twice. "
            "Square to it, lay off $N$/$A$ from $S$."
        )
    )
    far, near = (
        pencil.found(
            f"edges.k{index}",
            "point",
            boundary(basis, kern, side * way),
            "meet",
            kern.key,
            K.key,
            label=Label(Symbol("k", index), rank=3, side=-1j * way),
        )
        for index, side in (("1", -1), ("2", 1))
    )
    pencil.join(
        "edges.trace",
        "outline",
        far,
        max((K, near), key=lambda point: dot(point.at - basis.S.at, way)),
    )
    ruler = Ruler(board, "edges", 0.8 * abs(mean * (K.at - far.at) / (basis.S.at - far.at)))
    tip = pencil.carry(
        "edges.U",
        "vertex",
        basis.S,
        1j * way * ruler.length(abs(mean)),
        basis.S,
        label=Label(Symbol("U"), rank=3),
    )
    pencil.join("edges.mean", "ordinate", basis.S, tip)
    ruler.show(region_of(section).box.low, 1, -9j)
    square = pencil.mark(
        "edges.square", "", Shape.UNINKED, K.points, 1j * way, "perpendicular", (K.key,)
    )
    for index, point in (("1", far), ("2", near)):
        board.step("")
        end = pencil.meet(
            f"edges.T{index}", "", pencil.join(f"edges.line{index}", "leg", point, tip), square
        )
        line = board.marks[f"edges.line{index}"]
        trim(line, point.at, tip.at, end.at).fit = Fit.IF_NEAR
        alike = dot(end.at - K.at, 1j * way) >= 0
        mark = pencil.join(
            f"edge.{index}",
            "ordinate",
            K,
            end,
            tone="tension" if alike == (N > 0) else "compression",
            fit=Fit.IF_NEAR,
        )
        stress = ruler.read(mark.key, Symbol("σ", index), mark, 1 if alike == (N > 0) else -1)
        arm = pencil.join(f"kern_moment.{index}", "reading", point, K)
        constant = board.quantity(abs(N), FORCE)
        moment = board.readings[arm.key] = Reading(
            (Measure(say("distance"), arm, How.LENGTH, LENGTH),), N if alike else -N, 0.0, constant
        )
        sentence = say(
            "The line from {point} over $U$ cuts off {stress} at the load. "
            "The kern moment is {moment}."
        )
        board.conclude(
            sentence.filled(
                point=Symbol("k", index),
                stress=equals(Symbol("σ", index), stress),
                moment=board.quantity(moment.value, MOMENT),
            )
        )


def _draw_from_thirds(board: Board, section: Section) -> None:
    (basis, K, N), box, pencil = (
        _eccentric(board, section),
        region_of(section).box,
        Pencil(board, SECTION),
    )
    way = unit(K.at - basis.S.at)
    if min(abs(way.real), abs(way.imag)) > 1e-6:
        raise Stuck(say("The third points serve only for a load on an axis of the rectangle."))
    way, out = (
        (complex(round(way.real)), -1j) if abs(way.real) > 0.5 else (1j * round(way.imag), 1 + 0j)
    )
    half, mean = abs(dot(box.high - box.centre, way)), abs(N) / basis.found.A
    middle = box.centre + out * (
        clear_from(
            board,
            Frame(box.centre, way, out),
            Box(-half, 0, half, abs(dot(box.high - box.centre, out))),
        )
        + 0.3 * board.gauge.length
    )
    ruler = Ruler(board, "thirds", mean * (1 + 3 * abs(K.at - basis.S.at) / half))

    def point(name: str, at: complex, label: str = "") -> Mark:
        return pencil.found(
            f"thirds.{name}",
            "vertex",
            at,
            "carry",
            K.key,
            label=Label(label, rank=2, side=-out) if label else None,
        )

    board.step(say("On a base line, mark the third points, and erect $N$/$A$ in the middle."))
    far, near = point("far", middle - way * half), point("near", middle + way * half)
    base, third = (
        pencil.join("thirds.base", "baseline", far, near),
        point("third", middle - way * half / 3, "⅓"),
    )
    point("other", middle + way * half / 3, "⅓")
    tip = point("tip", middle + out * ruler.length(mean))
    pencil.join("thirds.mean", "ordinate", point("middle", middle), tip, weight=-1)
    ruler.show(far.at, out, -9 * way)
    board.step(
        say(
            "From the farther third point, draw over its tip to the load's line, and carry that "
            "to the edge."
        )
    )
    action = pencil.mark(
        "thirds.action", "guide", Shape.LINE, K.points, out, "parallel", (K.key,), fit=Fit.NEVER
    )
    line = pencil.join("thirds.line", "leg", third, tip)
    cut = pencil.meet("thirds.cut", "vertex", line, action)
    trim(line, third.at, cut.at)
    level = pencil.parallel("thirds.level", "leg", base, cut)
    end = pencil.meet("thirds.end", "", level, pencil.perpendicular("thirds.edge", "", base, near))
    board.marks["thirds.edge"].shape = Shape.UNINKED
    trim(level, cut.at, end.at)
    board.step(say("The stress line runs from there through the tip."))
    stress = pencil.join("thirds.stress", "outline", end, tip)
    trim(stress, end.at, 2 * tip.at - end.at)
    pencil.area(
        "thirds.area", "force-area", (near.at, end.at, stress.end, far.at), "join", stress.key
    )
    ruler.read(
        "thirds",
        Symbol("σ", "1"),
        pencil.join("thirds", "ordinate", near, end, tone="tension" if N > 0 else "compression"),
        1 if N > 0 else -1,
    )


FROM_KERN = Construction(
    "edges",
    say("Edge stresses from the kern"),
    _draw_from_kern,
    loading.is_pushed,
    never,
    by_hand=False,
)
FROM_THIRDS: Construction[Section, None] = Construction(
    "thirds",
    say("Stresses from the third points"),
    _draw_from_thirds,
    lambda s: loading.is_pushed(s) and loading.is_plain_rectangle(s),
    never,
    by_hand=False,
)
