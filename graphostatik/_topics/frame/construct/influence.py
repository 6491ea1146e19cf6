"""The influence lines of an arch, as funiculars of its elastic weights."""

from collections.abc import Iterator, Sequence

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Figure
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import Symbol, Text, joined, say
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.construct import figures
from graphostatik._topics.frame.construct.auxiliary import Rows
from graphostatik._topics.frame.construct.course import Run
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.primary import slide_of
from graphostatik._topics.frame.construct.redundants import draw_axes, second_moment
from graphostatik._topics.frame.construct.stands import (
    Strips,
    Term,
    carry,
    ink_ordinates,
    read_line,
    tint,
)
from graphostatik._topics.frame.construct.weight_lines import Hinge, Hung, Line, close, trace
from graphostatik._topics.frame.model import Frame, FrameCut

_NONE, _UPRIGHT = 1e-9, 1e-4
"""A factor that adds nothing; and the lean within which two hinges stand on one vertical."""

_SECOND_MOMENTS = say(
    "Hang the weights times their distances from each axis at those distances. The intercept "
    "times the pole distance is their second moment."
)
_FUNICULAR = say(
    "Hang the weights times their distances from the axis of {name} on their verticals, with "
    "their second moment as pole distance. Over its closing line, this funicular is the "
    "influence line of that force's part in {part}."
)
_KINKED = say("The closing line leaves a clamp parallel to its string, and kinks under a hinge.")
_STRAINED = say("Axial strain is arithmetic: it adds to the pole distance and shifts each string.")
_SLOPE = say("The hinges stand on one vertical, so the slope between them is arithmetic.")


def _draw(board: Board, frame: Frame) -> None:
    chain = chain_of(frame)
    if board.has_no_solution or chain is None:
        raise Stuck(figures.NOTHING)
    arch = Strips(board, frame, chain)
    elastic = arch.elastic
    if not all(map(elastic.bends, elastic.ways)) and abs(elastic.ways[-1].imag) > _NONE:
        raise Stuck(say("A straight chain that slopes needs an area for its influence lines."))
    draw_axes(Pencil(board, figures.FRAME), elastic)
    H, V = _draw_forces(arch)
    clamp = [_draw_clamp(arch, H, V)] if chain.ends[0].type == "fixed" else []
    if arch.cuts:
        _draw_section(arch, H, V, clamp, arch.cuts[0])


def _draw_forces(arch: Strips) -> tuple[Line, Line]:
    """Each redundant's funicular stands in the figure of the part that it mostly makes."""
    elastic, inertias = arch.elastic, _draw_second_moments(arch)
    terms: dict[str, list[Term]] = {"fx": [], "fy": []}
    pencils = {part: arch.pencil(part) for part in terms}
    for letter, inertia in reversed(inertias.items()):
        way = elastic.axes[letter]
        is_level = letter == "X" and (len(elastic.axes) == 2 or slide_of(way) == 1j != way)
        part, share = ("fx", way.real) if is_level else ("fy", way.imag)
        _add(terms, _draw_redundant(arch, pencils[part], part, letter, share, inertia), way / share)
    if len(elastic.pivots) == 2:
        slide = slide_of(elastic.ways[0])
        part = "fy" if abs(slide.imag) >= abs(slide.real) else "fx"
        _add(terms, _draw_primary(arch, pencils[part], slide), slide)
    arch.board.step(
        say(
            "Where a force's line is not one funicular alone, carry the ordinates of its parts "
            "and add them. Read $H$ and $V$ under each cut."
        )
    )
    H, V = (_draw_reaction(arch, part, terms[part]) for part in terms)
    return H, V


def _add(terms: dict[str, list[Term]], line: Line, way: complex) -> None:
    for part, factor in (("fx", way.real), ("fy", way.imag)):
        if abs(factor) > _NONE:
            terms[part].append(Term(line, factor))


def _draw_second_moments(arch: Strips) -> dict[str, float]:
    elastic = arch.elastic
    if not (letters := [letter for letter, way in elastic.axes.items() if elastic.bends(way)]):
        return {}
    arch.board.step(_SECOND_MOMENTS)
    rows = Rows(Pencil(arch.board, figures.SECOND_MOMENTS))
    return {letter: second_moment(rows, "influence", elastic, letter) for letter in letters}


def _draw_redundant(
    arch: Strips, pencil: Pencil, part: str, letter: str, share: float, inertia: float
) -> Line:
    """The line of a `share` of it, for which the pole distance is so much longer."""
    elastic, way, distance = arch.elastic, arch.elastic.axes[letter], inertia / share
    weights, arm = elastic.weights, Symbol("y" if letter == "X" else "x")
    hung = Hung(
        [p.at.real for p in weights],
        [-p.w * lever / distance for p, lever in zip(weights, elastic.levers(way), strict=True)],
        [p.a * p.tangent.imag * dot(p.tangent, way) / distance for p in weights],
        (say("$w$·{arm}", arm=arm), say("Σ$w$·{arm}²", arm=arm)),
    )
    hinges = [Hinge(pivot.at.real, arch.before(pivot)) for pivot in elastic.pivots]
    start, slope = _closing(elastic, way, share, distance)
    sentences = [_FUNICULAR.filled(name=Symbol(letter), part=arch.symbol(part))]
    sentences += [_KINKED] * bool(hinges) + [_SLOPE] * (slope is not None)
    arch.board.step(joined(" ", sentences + [_STRAINED] * any(p.a for p in weights)))
    traced = trace(pencil, f"influence:{letter}", hung, arch.stands, _level(arch.chain))
    return close(pencil, traced, hinges, start, slope)


def _closing(
    elastic: Elastic, way: complex, share: float, distance: float
) -> tuple[float | None, float | None]:
    """A load on the first support goes straight into it, which settles the ordinate there."""
    if len(elastic.pivots) < 2:
        return None, None
    start = share * cross(1j, slide_of(way)) / cross(way, slide_of(way))
    chord = elastic.pivots[1].at - elastic.pivots[0].at
    if not chord or abs(way.real) > _UPRIGHT:
        return start, None
    return start, -elastic.inertia(way, 1j * way) / abs(chord) / distance


def _level(chain: Chain) -> float:
    """The pole stands so that the closing line is level at a clamp, or else nearly so."""
    near, far = (support.type == "fixed" for support in chain.ends)
    return 0.0 if far else 1.0 if near else 0.5


def _draw_primary(arch: Strips, pencil: Pencil, slide: complex) -> Line:
    """What holds the sliding start of the primary system."""
    (first, second), way = arch.elastic.pivots, arch.elastic.ways[0]
    arch.board.step(
        say("The line of the primary system's reaction is straight: lay it off by the lever rule.")
    )
    if second.way:
        across = [way.real * (n < arch.before(second)) for n in range(len(arch.stands))]
    else:
        near, far = (arch.levers(pivot.at, arch.before(pivot)) for pivot in (first, second))
        across = [(b - a) / abs(second.at - first.at) for a, b in zip(near, far, strict=True)]
    sizes = [size / cross(way, slide) for size in across]
    return carry(arch, pencil, "influence:primary", "aid", [], sizes)


def _draw_reaction(arch: Strips, part: str, terms: list[Term], own: Sequence[float] = ()) -> Line:
    pencil, key = arch.pencil(part), f"influence.reaction.{arch.chain.first}.{part}"
    if len(terms) == 1 and not own and _is_itself(terms[0], pencil.figure):
        line = terms[0].line
        line.curve.role = "curve"
    else:
        line = carry(arch, pencil, key, "curve", terms, own)
    tint(pencil, key, line)
    read_line(arch, pencil, key, line)
    return line


def _is_itself(term: Term, figure: Figure) -> bool:
    return abs(term.factor - 1) < _NONE and term.line.curve.figure == figure.key


def _turning(H: Line, V: Line, arm: complex, sense: float = 1.0) -> list[Term]:
    """The moment of the two forces about a point from which `arm` leads to them."""
    return [Term(H, -sense * arm.imag), Term(V, sense * arm.real)]


def _draw_clamp(arch: Strips, H: Line, V: Line) -> Line:
    elastic = arch.elastic
    terms = _turning(H, V, elastic.centre - arch.structure.places[arch.chain.first])
    if elastic.pivots:
        arch.board.step(
            say(
                "The hinge takes no moment. For the clamp's, carry the ordinates of $H$ and $V$, "
                "each times its lever about the hinge, and the unit load's own lever."
            )
        )
        levers = arch.levers(elastic.centre, arch.before(elastic.pivots[0]))
        return _draw_reaction(arch, "m", terms, [-lever for lever in levers])
    couple = _draw_couple(arch)
    arch.board.step(
        say(
            "For the clamp's moment, carry the ordinates of $Z$, and those of $H$ and $V$, each "
            "times its lever."
        )
    )
    return _draw_reaction(arch, "m", [Term(couple, 1.0), *terms])


def _draw_couple(arch: Strips) -> Line:
    arch.board.step(
        say(
            "Hang the weights themselves, with their sum as pole distance. Over its last string, "
            "this funicular is the influence line of the couple $Z$ at $O$."
        )
    )
    pencil, weights = Pencil(arch.board, figures.COUPLE), arch.elastic.weights
    sizes = [p.w / arch.elastic.total for p in weights]
    hung = Hung([p.at.real for p in weights], sizes, [0.0] * len(sizes), (Symbol("w"), say("Σ$w$")))
    line = close(pencil, trace(pencil, "influence:Z", hung, arch.stands, 0.0), ())
    line.curve.role = "curve"
    tint(pencil, line.curve.key, line)
    ink_ordinates(arch, pencil, line.curve.key, line)
    return line


def _draw_section(arch: Strips, H: Line, V: Line, clamp: list[Line], cut: FrameCut) -> None:
    arch.board.step(
        say(
            "For a section or a kern point, lay off the unit load's own lever. Onto it carry the "
            "ordinates of the reaction's lines, each times its lever."
        )
    )
    run, start = arch.elastic.course.runs[cut.member], arch.structure.places[arch.chain.first]
    figure = figures.influence_figure("section", names.at_cut("M", cut), moment=True)
    pencil, sense = Pencil(arch.board, figure), -1 if run.leg.forward else 1
    for key, name, about, role in _moment_points(run, cut):
        own = [sense * lever for lever in arch.levers(about, arch.place(cut) + run.leg.forward)]
        terms = [*_turning(H, V, start - about, sense), *(Term(line, sense) for line in clamp)]
        line = carry(arch, pencil, key, role, terms, own)
        if not name:
            tint(pencil, key, line)
        read_line(arch, pencil, key, line, name)


def _moment_points(run: Run, cut: FrameCut) -> Iterator[tuple[str, Text, complex, str]]:
    """The cut and its kern points, each with a key, a name and a role."""
    member, at = run.leg.member, run.span.axis.point(cut.at)
    yield f"influence.cut.{cut.id}.M", "", at, "curve"
    if member.W and member.A:
        tangent = run.span.axis.tangent(cut.at)
        kern, roles = 1j * tangent * member.W / member.A, ("limit", "far-limit")
        for (side, name, left), role in zip(names.kern_points(tangent), roles, strict=True):
            yield f"influence.kern.{cut.id}.{side}", name, at + left * kern, role


INFLUENCE_LINES = Construction("influence", say("Influence lines"), _draw, choices.is_arch, never)
