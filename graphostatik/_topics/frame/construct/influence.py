"""The influence lines of an arch, as funiculars of its elastic weights."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import Symbol, Text, indexed, joined, say
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import chain_of
from graphostatik._topics.frame.construct.course import Course
from graphostatik._topics.frame.construct.elastic import Elastic, Weight, static_moment, weights_on
from graphostatik._topics.frame.construct.figures import NOTHING, influence_figure
from graphostatik._topics.frame.construct.pivots import pivots_of
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of

_STRIPS = 36

_Held = list[tuple[complex, float]]
"""At the start, under the load at each stand: the force, and its moment about the centre."""


class _Stand(NamedTuple):
    """Where the unit load stands."""

    member: str
    s: float
    at: complex
    passed: int
    """How many weights lie before it."""


def _strips(elastic: Elastic, cuts: Sequence[FrameCut]) -> tuple[list[Weight], list[_Stand]]:
    weights, stands = list[Weight](), list[_Stand]()
    whole = sum(run.span.axis.length for run in elastic.runs)
    for run in elastic.runs:
        axis, member = run.span.axis, run.leg.member.id
        count = max(round(_STRIPS * axis.length / whole), 1)
        own = (cut.at for cut in cuts if cut.member == member)
        borders = sorted(
            {*(n / count for n in range(count + 1)), *own}, reverse=not run.leg.forward
        )
        stands += [
            _Stand(member, s, axis.point(s), len(weights) + 2 * n) for n, s in enumerate(borders)
        ]
        weights += weights_on(run, borders, elastic.least)
    return weights, stands


def _funicular(
    forces: Sequence[float], weights: Sequence[Weight], stands: Sequence[_Stand], distance: float
) -> list[float]:
    """From the far end: under each stand, its ordinate over the last string."""
    ray, strings = complex(distance), [(weights[-1].at.real + 0j, 1 + 0j)]
    for force, weight in zip(reversed(forces), reversed(weights), strict=True):
        at, way = strings[-1]
        ray += instruments.dividers(1j * force)
        strings.append(
            (at + way * (weight.at.real - at.real) / way.real, instruments.set_square(ray))
        )
    under = ((*strings[len(weights) - stand.passed], stand.at.real) for stand in stands)
    return [at.imag + way.imag * (x - at.real) / way.real for at, way, x in under]


def _gaps(
    elastic: Elastic, weights: list[Weight], stands: list[_Stand], way: complex
) -> list[float]:
    """How far the load at each stand opens the cut along an axis, over what a unit force does."""
    inertia = elastic.inertia(way, way)
    bent = _funicular([p.w * elastic.lever(p, way) for p in weights], weights, stands, inertia)
    shares = (-p.a * p.tangent.imag * dot(p.tangent, way) / inertia for p in reversed(weights))
    axial = list(accumulate(shares, initial=0.0))
    return [gap + axial[-1 - stand.passed] for gap, stand in zip(bent, stands, strict=True)]


def _reactions(
    elastic: Elastic, weights: list[Weight], stands: list[_Stand], first: dict[str, int]
) -> _Held:
    centre, nothing = elastic.centre, Sliding(0j, 0j)
    primary = [
        elastic.primary(
            [
                Sliding(stand.at, -1j) if n < first[pivot.node] else nothing
                for pivot in elastic.pivots
            ]
        )
        for n, stand in enumerate(stands)
    ]
    forces, moments = [line.f for line in primary], [line.moment(centre) for line in primary]
    for way in filter(elastic.bends, elastic.ways):
        inertia, gaps = elastic.inertia(way, way), _gaps(elastic, weights, stands, way)
        static = static_moment((elastic.lever(p, way), p.w) for p in weights).moment
        level, upright = elastic.inertia(way, 1), elastic.inertia(way, 1j)
        for n, line in enumerate(primary):
            closing = line.f.real * level + line.f.imag * upright - moments[n] * static
            forces[n] -= way * (gaps[n] + closing / inertia)
    if not elastic.pivots:
        moments = _funicular([p.w for p in weights], weights, stands, elastic.total)
    return list(zip(forces, moments, strict=True))


def _draw(board: Board, frame: Frame) -> None:
    structure, chain, cuts = structure_of(frame), chain_of(frame), choices.chain_cuts(frame)
    if board.has_no_solution or chain is None:
        raise Stuck(NOTHING)
    course = Course(frame, chain, board.gauge)
    elastic = Elastic(board, course, pivots_of(structure, course))
    if not all(map(elastic.bends, elastic.ways)) and abs(elastic.ways[-1].imag) > 1e-9:
        raise Stuck(say("A straight chain that slopes needs an area for its influence lines."))
    weights, stands = _strips(elastic, cuts)
    first = {
        leg.head: max(n for n, stand in enumerate(stands) if stand.member == leg.member.id) + 1
        for leg in chain.legs
    }
    held = _reactions(elastic, weights, stands, first | {chain.first: 0})
    plot = _Plot(board, stands, cuts)
    _draw_forces(plot, structure, chain.first, held)
    if chain.ends[0].type == "fixed":
        _draw_clamp(plot, structure, elastic, held)
    if cuts:
        _draw_section(plot, elastic, held, cuts[0])


def _draw_forces(plot: "_Plot", structure: Structure, node: str, held: _Held) -> None:
    plot.board.step(
        say(
            "Hang the weights times their distances from an axis, with their second moment about "
            "it as pole distance. This funicular is the influence line of that axis's redundant; "
            "together they give $H$ and $V$."
        )
    )
    for part, values in (("fx", [f.real for f, _ in held]), ("fy", [f.imag for f, _ in held])):
        symbol = indexed(names.LETTERS[part], structure.name(node))
        figure = influence_figure(part, symbol, moment=False)
        plot.line(figure, f"reaction.{node}.{part}", symbol, values)


def _draw_clamp(plot: "_Plot", structure: Structure, elastic: Elastic, held: _Held) -> None:
    plot.board.step(
        say(
            "The funicular of the weights themselves gives the couple at $O$, and with the "
            "two forces the clamp's moment."
        )
    )
    node = elastic.course.chain.first
    symbol, arm = indexed("M", structure.name(node)), elastic.centre - structure.places[node]
    figure = influence_figure("m", symbol, moment=True)
    plot.line(figure, f"reaction.{node}.m", symbol, [m + cross(arm, f) for f, m in held])


def _draw_section(plot: "_Plot", elastic: Elastic, held: _Held, cut: FrameCut) -> None:
    run, symbol = elastic.course.runs[cut.member], names.at_cut("M", cut)
    axis, member, figure = (
        run.span.axis,
        run.leg.member,
        influence_figure("section", symbol, moment=True),
    )
    plot.board.step(
        say(
            "For a section or a kern point, add these lines, each times its lever, to the unit "
            "load's own moment."
        )
    )
    points = {f"cut.{cut.id}.M": (symbol, 0.0, "curve")}
    if member.W and member.A:
        for (side, name), sign, role in zip(
            names.KERN.items(), (1, -1), ("limit", "far-limit"), strict=True
        ):
            points[f"kern.{cut.id}.{side}"] = name, sign * member.W / member.A, role
    last = plot.place(cut) - (not run.leg.forward)
    for key, (name, offset, role) in points.items():
        about = axis.point(cut.at) + 1j * axis.tangent(cut.at) * offset
        moments = [
            m + cross(elastic.centre - about, f) + (n <= last) * (about - stand.at).real
            for n, (stand, (f, m)) in enumerate(zip(plot.stands, held, strict=True))
        ]
        plot.line(figure, key, name, [-m if run.leg.forward else m for m in moments], role)


class _Plot(NamedTuple):
    board: Board
    stands: list[_Stand]
    cuts: list[FrameCut]

    def place(self, cut: FrameCut) -> int:
        return next(
            n
            for n, stand in enumerate(self.stands)
            if (stand.member, stand.s) == (cut.member, cut.at)
        )

    def line(
        self, figure: Figure, key: str, name: Text, values: list[float], role: str = "curve"
    ) -> None:
        pencil, key, kind = Pencil(self.board, figure), f"influence.{key}", figure.y.dimension
        curve = tuple(
            complex(stand.at.real, value) for stand, value in zip(self.stands, values, strict=True)
        )
        base = (complex(curve[0].real), complex(curve[-1].real))
        if role == "curve":
            pencil.mark(f"{key}:area", "force-area", Shape.AREA, (base[0], *curve, base[1]))
            pencil.mark(f"{key}:base", "baseline", Shape.SEGMENT, base, 1)
        pencil.mark(key, role, Shape.PATH, curve, 0j, "trace")
        peak = max(curve, key=lambda point: float(f"{abs(point.imag):.6g}"))
        size = self.board.quantity(peak.imag, kind)
        label = Label(
            size if role == "curve" else joined(": ", (name, size)),
            "",
            rank=3,
            side=1j if peak.imag > 0 else -1j,
            result=True,
        )
        pencil.mark(f"{key}:peak", role, Shape.NOTE, (peak,), label=label)
        for cut in self.cuts:
            top = curve[self.place(cut)]
            ordinate = pencil.mark(
                f"{key}@{cut.id}",
                "ordinate",
                Shape.SEGMENT,
                (complex(top.real), top),
                1j,
                weight=-1,
            )
            self.board.read(ordinate.key, Measure(Symbol("η"), ordinate, How.HEIGHT, kind))


INFLUENCE_LINES = Construction("influence", say("Influence lines"), _draw, choices.is_arch, never)
