"""The diagrams of shear and normal force."""

from collections import defaultdict
from collections.abc import Iterator

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Figure, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import Quantity, Text, equals, say
from graphostatik._language.units import FORCE
from graphostatik._model.items import address
from graphostatik._topics.beam import names
from graphostatik._topics.beam.choices import shows_statics
from graphostatik._topics.beam.construct.closing import Closing
from graphostatik._topics.beam.construct.figures import AXIAL, BEAM, PROJECTED_SHEAR, SHEAR
from graphostatik._topics.beam.construct.reactions import REACTIONS
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Support

_MOST_VALUES = 8


def draw_diagram(
    board: Board, figure: Figure, graph: Graph, role: str, parents: tuple[str, ...]
) -> Mark:
    """A graph over a baseline, with the area between them tinted."""
    pencil, ends = (
        Pencil(board, figure),
        (complex(graph.pieces[0].x0), complex(graph.pieces[-1].x1)),
    )
    outline = (ends[0], *graph.outline(), ends[1])
    pencil.area(f"{figure.key}:area", role, outline, "carry", *parents)
    pencil.mark(f"{figure.key}:baseline", "baseline", Shape.SEGMENT, ends, 1, overshoot=(2.5, 2.5))
    return pencil.path(f"{figure.key}:outline", "outline", outline, "carry", *parents)


def stand(
    board: Board, outline: Mark, key: str, x: float, height: float, role: str = "ordinate"
) -> Mark:
    """An ordinate of a diagram."""
    pencil, ends = Pencil(board, board.figures[outline.figure]), (complex(x), complex(x, height))
    return pencil.mark(key, role, Shape.SEGMENT, ends, 1j, "parallel", (outline.key,))


def write_value(
    board: Board, outline: Mark, key: str, at: complex, sign: float = 1.0, lean: float = 0.0
) -> None:
    """Beside a diagram's outline, whose ordinates are the values times a sign."""
    figure = board.figures[outline.figure]
    # At the right end it leans inwards, away from the title block.
    is_last = at.real >= outline.end.real
    side = complex(-abs(at.imag) * is_last, at.imag)
    value = Quantity(sign * at.imag, figure.y.dimension)
    label = Label(value, "", rank=2, side=side, result=True, lean=lean)
    Pencil(board, figure).remark(key, at, outline.key, label=label)


def label_at_cut(name: Text, value: Quantity) -> Label:
    return Label(equals(name, value), name, rank=2, side=1, result=True)


def _write_values(board: Board, outline: Mark, graph: Graph) -> None:
    """Once for each level stretch, at both ends of each other unbroken one, and at the extremes."""
    noise, peaks = board.gauge.noise(FORCE) * 1e3, list[tuple[float, float]]()
    runs: list[list[Piece]] = []
    for piece in graph.pieces:
        if not runs or abs(runs[-1][-1].height(piece.x0) - piece.a) > noise:
            runs.append([])
        runs[-1].append(piece)
    for run in runs:
        first, last = run[0], run[-1]
        ends = [(first.x0, first.a), (last.x1, last.height(last.x1))]
        is_level = all(max(abs(piece.b), abs(piece.c), abs(piece.d)) <= noise for piece in run)
        peaks += [((first.x0 + last.x1) / 2, first.a)] if is_level else ends
    for y, x, _ in graph.extremes():  # A load that changes its sign has one between the ends.
        peaks += [(x, y)] * all(abs(y - other) > noise for _, other in peaks)
    if len(peaks) > _MOST_VALUES:
        peaks = [min(peaks, key=lambda peak: peak[1]), max(peaks, key=lambda peak: peak[1])]
    for number, (x, y) in enumerate(peaks):
        if abs(y) > noise:
            key, at = f"{outline.key}:{number}", complex(x, y)
            write_value(board, outline, key, at, lean=_off_the_step(graph, at, noise))


def _off_the_step(graph: Graph, at: complex, noise: float) -> float:
    """The value at the foot of a step would be misread inside the higher block beside it."""
    n = graph.index_at(at.real)
    if not n or graph.pieces[n].x0 != at.real:
        return 0.0
    left, right = (graph.pieces[k].height(at.real) for k in (n - 1, n))
    if left * right <= 0 or abs(at.imag) > max(abs(left), abs(right)) - noise:
        return 0.0
    return 1.0 if abs(left) > abs(right) else -1.0


def _read_cuts(
    board: Board, beam: Loaded, outline: Mark, graph: Graph, quantity: str
) -> list[Mark]:
    marks = []
    for cut in beam.cuts:
        key, name = f"cut.{cut.id}.{quantity}", names.at_cut(quantity, cut)
        mark = stand(board, outline, key, cut.x, graph.at(cut.x).height(cut.x))
        value = board.quantity(board.read(key, Measure(name, mark, How.HEIGHT, FORCE)), FORCE)
        mark.link, mark.weight, mark.label = address("cuts", cut), -1, label_at_cut(name, value)
        marks.append(mark)
    return marks


def _draw_shear(board: Board, problem: Beam) -> None:
    closing, beam = board.use(REACTIONS), loaded(problem)
    board.step(say("Carry the shear over from the load line: from the closing ray to each corner."))
    graph = shear_graph(closing)
    figure = PROJECTED_SHEAR if board.problem.sheet.slide else SHEAR
    outline = draw_diagram(
        board, figure, graph, "force-area", tuple(d.key for d in closing.divisions)
    )
    _write_values(board, outline, graph)
    for cut, mark in zip(beam.cuts, _read_cuts(board, beam, outline, graph, "V"), strict=True):
        if not _is_pushed(problem):  # All that acts on the cut is upright.
            board.read(f"cut.{cut.id}.N", Measure(names.at_cut("N", cut), mark, How.WIDTH, FORCE))


def shear_graph(closing: Closing) -> Graph:
    return Graph(list(_shear_pieces(closing)))


def _shear_pieces(closing: Closing) -> Iterator[Piece]:
    hung = closing.hung
    rays, pole = hung.funicular.rays, hung.pole.at
    for strip in hung.strips:
        middle = (strip.x0 + strip.x1) / 2
        base = closing.divisions[closing.index_at(middle)].at
        first, last = ((rays[n].at - base).imag for n in (strip.first, strip.last))
        if strip.first == strip.last:
            yield Piece(strip.x0, strip.x1, first)
            continue
        # Within a strip, the ray parallel to the curve's tangent takes the corner's place.
        inner = pole.imag - hung.distance.value * hung.curve.at(middle).slope(middle) - base.imag
        bulge = 4 * inner - 2 * (first + last)
        yield Piece(strip.x0, strip.x1, first, last - first + bulge, -bulge)


def _draw_axial(board: Board, problem: Beam) -> None:
    beam = loaded(problem)
    holders = [support for support in beam.supports if support.type != "roller"]
    if not holders:
        raise Stuck(say("No support holds the beam lengthwise."))
    board.step(
        say("Step off the loads' horizontal components, each towards the support that holds it.")
    )
    graph = Graph(list(_axial_pieces(beam, holders)))
    pushes = tuple(f"load:{load.id}" for load in beam.points if load.f[0])
    outline = draw_diagram(board, AXIAL, graph, "force-area", pushes)
    _write_values(board, outline, graph)
    _read_cuts(board, beam, outline, graph, "N")
    for support in holders:
        _hold(board, beam, outline, graph, support)


def _axial_pieces(beam: Loaded, holders: list[Support]) -> Iterator[Piece]:
    """Between two holding supports a push is divided like a lever, as for uniform EA."""
    steps: defaultdict[float, float] = defaultdict(float)
    for load in beam.points:
        push = instruments.dividers(load.f[0]).real
        left = next((s.x for s in reversed(holders) if s.x <= load.x), holders[0].x)
        right = next((s.x for s in holders if s.x >= load.x), holders[-1].x)
        to_right = push * (load.x - left) / (right - left) if right != left else 0.0
        steps[load.x] -= push
        steps[left] += push - to_right
        steps[right] += to_right
    height = 0.0
    for stretch in beam.stretches:
        height += steps.get(stretch.x0, 0.0)
        yield Piece(stretch.x0, stretch.x1, height)


def _hold(board: Board, beam: Loaded, outline: Mark, graph: Graph, support: Support) -> None:
    """The diagram's jump at a support, less what is loaded right there."""
    x, key, name = support.x, f"reaction.{support.id}.fx", names.of_reaction("fx", support)
    after = graph.at(x).a if x < beam.length else 0.0
    before = graph.pieces[graph.index_at(x) - (x < beam.length)].a if x > 0 else 0.0
    before -= sum(instruments.dividers(load.f[0]).real for load in beam.points if load.x == x)
    ends = (complex(x, after), complex(x, before))
    jump = Pencil(board, AXIAL).mark(
        key, "reaction", Shape.SEGMENT, ends, 1j, "carry", (outline.key,), link=key
    )
    size = board.quantity(
        abs(value := board.read(key, Measure(name, jump, How.HEIGHT, FORCE))), FORCE
    )
    if size.value:
        text: Text = equals(name, size)
        arrow = Pencil(board, BEAM).mark(
            f"{key}:arrow",
            "reaction",
            Shape.POINTER,
            (complex(x),),
            1 if value > 0 else -1,
            "carry",
            (key,),
        )
        inward = 1 if x < beam.length else -1
        arrow.arriving, arrow.vector, arrow.aside, arrow.link = (
            value * inward < 0,
            10,
            4.5 * inward - 3j,
            key,
        )
        arrow.label = Label(text, name, rank=4, side=inward, result=True)


def _is_pushed(problem: Beam) -> bool:
    return any(load.f[0] for load in loaded(problem).points)


SHEAR_DIAGRAM = Construction(
    "shear", say("Shear"), _draw_shear, by_default=shows_statics, by_hand=False
)
AXIAL_DIAGRAM = Construction(
    "axial", say("Normal force"), _draw_axial, _is_pushed, shows_statics, by_hand=False
)
