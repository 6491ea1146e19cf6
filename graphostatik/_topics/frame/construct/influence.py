"""The influence lines of an arch, as funiculars of its elastic weights."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import Symbol, Text, indexed, joined, say
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.chain import Chain, chain_of
from graphostatik._topics.frame.construct import figures
from graphostatik._topics.frame.construct.auxiliary import Rows
from graphostatik._topics.frame.construct.course import Course, Run
from graphostatik._topics.frame.construct.elastic import Elastic
from graphostatik._topics.frame.construct.pivots import Pivot, pivots_of
from graphostatik._topics.frame.construct.primary import slide_of
from graphostatik._topics.frame.construct.redundants import draw_axes, second_moment
from graphostatik._topics.frame.construct.weight_lines import Hinge, Hung, Line, Stand, close, trace
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import structure_of

_STRIPS = 36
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


class _Term(NamedTuple):
    """An inked line, and what its ordinates are multiplied by as they are carried."""

    line: Line
    factor: float


class _Arch:
    """The chain in fine strips, with a stand at each of their borders."""

    def __init__(self, board: Board, frame: Frame, chain: Chain) -> None:
        self.board, self.chain, self.structure = board, chain, structure_of(frame)
        self.cuts, course = choices.chain_cuts(frame), Course(frame, chain, board.gauge)
        runs = [course.runs[leg.member.id] for leg in chain.legs]
        whole = sum(run.span.axis.length for run in runs)
        borders = {run.leg.member.id: _borders(run, whole, self.cuts) for run in runs}
        self.stands, self._before, passed = list[Stand](), {chain.first: 0}, 0
        for run in runs:
            member, point = run.leg.member.id, run.span.axis.point
            shares = enumerate(borders[member])
            self.stands += [Stand(member, s, point(s), passed + 2 * n) for n, s in shares]
            self._before[run.leg.head], passed = len(self.stands), self.stands[-1].passed
        self._places = {stand[:2]: n for n, stand in enumerate(self.stands)}
        pivots = sorted(pivots_of(self.structure, course), key=self.before)
        self.elastic = Elastic(board, course, pivots, lambda run: borders[run.leg.member.id])
        self.name = self.structure.name(chain.first)

    def before(self, pivot: Pivot) -> int:
        """How many stands."""
        return self._before[pivot.node]

    def place(self, cut: FrameCut) -> int:
        return self._places[cut.member, cut.at]

    def levers(self, about: complex, count: int) -> list[float]:
        """The unit load's own moment about a point, on the first so many stands."""
        return [(n < count) * (about - stand.at).real for n, stand in enumerate(self.stands)]

    def pencil(self, part: str) -> Pencil:
        figure = figures.influence_figure(part, self.symbol(part), moment=part == "m")
        return Pencil(self.board, figure)

    def symbol(self, part: str) -> Text:
        return indexed(names.LETTERS[part], self.name)


def _borders(run: Run, whole: float, cuts: Sequence[FrameCut]) -> list[float]:
    count = max(round(_STRIPS * run.span.axis.length / whole), 1)
    own = (cut.at for cut in cuts if cut.member == run.leg.member.id)
    return sorted({*(n / count for n in range(count + 1)), *own}, reverse=not run.leg.forward)


def _draw(board: Board, frame: Frame) -> None:
    chain = chain_of(frame)
    if board.has_no_solution or chain is None:
        raise Stuck(figures.NOTHING)
    arch = _Arch(board, frame, chain)
    elastic = arch.elastic
    if not all(map(elastic.bends, elastic.ways)) and abs(elastic.ways[-1].imag) > _NONE:
        raise Stuck(say("A straight chain that slopes needs an area for its influence lines."))
    draw_axes(Pencil(board, figures.FRAME), elastic)
    H, V = _draw_forces(arch)
    clamp = [_draw_clamp(arch, H, V)] if chain.ends[0].type == "fixed" else []
    if arch.cuts:
        _draw_section(arch, H, V, clamp, arch.cuts[0])


def _draw_forces(arch: _Arch) -> tuple[Line, Line]:
    """Each redundant's funicular stands in the figure of the part that it mostly makes."""
    elastic, inertias = arch.elastic, _draw_second_moments(arch)
    terms: dict[str, list[_Term]] = {"fx": [], "fy": []}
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


def _add(terms: dict[str, list[_Term]], line: Line, way: complex) -> None:
    for part, factor in (("fx", way.real), ("fy", way.imag)):
        if abs(factor) > _NONE:
            terms[part].append(_Term(line, factor))


def _draw_second_moments(arch: _Arch) -> dict[str, float]:
    elastic = arch.elastic
    if not (letters := [letter for letter, way in elastic.axes.items() if elastic.bends(way)]):
        return {}
    arch.board.step(_SECOND_MOMENTS)
    rows = Rows(Pencil(arch.board, figures.SECOND_MOMENTS))
    return {letter: second_moment(rows, "influence", elastic, letter) for letter in letters}


def _draw_redundant(
    arch: _Arch, pencil: Pencil, part: str, letter: str, share: float, inertia: float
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


def _draw_primary(arch: _Arch, pencil: Pencil, slide: complex) -> Line:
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
    return _carry(arch, pencil, "influence:primary", "aid", [], sizes)


def _carry(
    arch: _Arch, pencil: Pencil, key: str, role: str, terms: list[_Term], own: Sequence[float] = ()
) -> Line:
    """On a level base, lay off given lengths, and then the measured ordinates of other lines."""
    feet = [complex(stand.at.real) for stand in arch.stands]
    tops, dividers = feet, instruments.dividers
    for sizes, factor in [(own, 1.0)] * bool(own) + [(t.line.ordinates, t.factor) for t in terms]:
        tops = [top + dividers(1j * factor * size) for top, size in zip(tops, sizes, strict=True)]
    parents = (term.line.curve.key for term in terms)
    return Line.between(pencil.path(key, role, tops, "lay off", *parents), feet, tops)


def _draw_reaction(arch: _Arch, part: str, terms: list[_Term], own: Sequence[float] = ()) -> Line:
    pencil, key = arch.pencil(part), f"influence.reaction.{arch.chain.first}.{part}"
    if len(terms) == 1 and not own and _is_itself(terms[0], pencil.figure):
        line = terms[0].line
        line.curve.role = "curve"
    else:
        line = _carry(arch, pencil, key, "curve", terms, own)
    _tint(pencil, key, line)
    _read(arch, pencil, key, line)
    return line


def _is_itself(term: _Term, figure: Figure) -> bool:
    return abs(term.factor - 1) < _NONE and term.line.curve.figure == figure.key


def _turning(H: Line, V: Line, arm: complex, sense: float = 1.0) -> list[_Term]:
    """The moment of the two forces about a point from which `arm` leads to them."""
    return [_Term(H, -sense * arm.imag), _Term(V, sense * arm.real)]


def _draw_clamp(arch: _Arch, H: Line, V: Line) -> Line:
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
    return _draw_reaction(arch, "m", [_Term(couple, 1.0), *terms])


def _draw_couple(arch: _Arch) -> Line:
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
    _tint(pencil, line.curve.key, line)
    _ink_ordinates(arch, pencil, line.curve.key, line)
    return line


def _draw_section(arch: _Arch, H: Line, V: Line, clamp: list[Line], cut: FrameCut) -> None:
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
        terms = [*_turning(H, V, start - about, sense), *(_Term(line, sense) for line in clamp)]
        line = _carry(arch, pencil, key, role, terms, own)
        if not name:
            _tint(pencil, key, line)
        _read(arch, pencil, key, line, name)


def _moment_points(run: Run, cut: FrameCut) -> Iterator[tuple[str, Text, complex, str]]:
    """The cut and its kern points, each with a key, a name and a role."""
    member, at = run.leg.member, run.span.axis.point(cut.at)
    yield f"influence.cut.{cut.id}.M", "", at, "curve"
    if member.W and member.A:
        kern = 1j * run.span.axis.tangent(cut.at) * member.W / member.A
        sides = zip(names.KERN.items(), (kern, -kern), ("limit", "far-limit"), strict=True)
        for (side, name), offset, role in sides:
            yield f"influence.kern.{cut.id}.{side}", name, at + offset, role


def _tint(pencil: Pencil, key: str, line: Line) -> None:
    curve = line.curve
    if base := pencil.board.marks.get(f"{curve.key}:closing"):
        base.role = "baseline"
    else:
        base = pencil.path(f"{key}:base", "baseline", (line.feet[0], line.feet[-1]))
    pencil.area(f"{key}:area", "force-area", (*line.tops, *base.points[::-1]), "fill", curve.key)


def _ink_ordinates(
    arch: _Arch, pencil: Pencil, key: str, line: Line, name: Text = ""
) -> list[Measure]:
    """Under each cut; and write the greatest."""
    kind, curve, sizes = pencil.figure.y.dimension, line.curve, line.ordinates
    # Of two equal peaks the first is written, whatever the rounding.
    most = max(map(abs, sizes)) * (1 - 1e-6)
    size, peak = next(p for p in zip(sizes, line.tops, strict=True) if abs(p[0]) >= most)
    value = arch.board.quantity(size, kind)
    text, side = joined(": ", (name, value)) if name else value, 1j if size > 0 else -1j
    label = Label(text, "", rank=3, side=side, result=True)
    pencil.remark(f"{key}:peak", peak, curve.key, label=label).role = curve.role
    measures = []
    for cut in arch.cuts:
        ends, at = (line.feet[n := arch.place(cut)], line.tops[n]), f"{key}@{cut.id}"
        mark = pencil.mark(at, "ordinate", Shape.SEGMENT, ends, 1j, "measure", (curve.key,))
        mark.weight = -1
        measures.append(Measure(Symbol("η"), mark, How.HEIGHT, kind))
    return measures


def _read(arch: _Arch, pencil: Pencil, key: str, line: Line, name: Text = "") -> None:
    for measure in _ink_ordinates(arch, pencil, key, line, name):
        arch.board.read(measure.mark.key, measure)


INFLUENCE_LINES = Construction("influence", say("Influence lines"), _draw, choices.is_arch, never)
