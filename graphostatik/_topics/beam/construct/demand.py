"""What a member has to carry, from the drawn diagrams."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Label, Mark
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import scaled
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import MOMENT
from graphostatik._topics.beam import choices
from graphostatik._topics.beam.construct.blending import drawn_envelope
from graphostatik._topics.beam.construct.diagrams import draw_diagram, shear_graph, stand
from graphostatik._topics.beam.construct.figures import CAPACITY
from graphostatik._topics.beam.construct.reactions import on_scrap
from graphostatik._topics.beam.demand import Sides, sides_of
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam


class Demand:
    """From the funicular, and from the drawn influence lines if any loads move."""

    def __init__(self, board: Board, problem: Beam) -> None:
        self._closing, self._hinges = on_scrap(board), loaded(problem).hinges
        moves = choices.has_moving_loads(problem)
        self._envelope = drawn_envelope(board, problem) if moves else None

    def moments(self) -> Sides:
        standing = scaled(self._closing.gap, -self._closing.hung.distance.value)
        return sides_of(standing, "M", self._envelope, self._hinges)

    def shear(self) -> Sides:
        return sides_of(shear_graph(self._closing), "V", self._envelope, self._hinges)


def draw_sizes(
    board: Board, figure: Figure, graph: Graph, key: str, name: Symbol, up: int = 1
) -> Mark:
    """A diagram without its signs. Returns the greatest ordinate."""
    role = "moment-area" if figure is CAPACITY else "force-area"
    outline = draw_diagram(board, figure, scaled(graph, up), role, ())
    height, x, _ = graph.first_extremes()[1]
    mark = stand(board, outline, key, x, up * height)
    side = 1 if x < graph.pieces[-1].x1 else -1
    text = equals(say("max |{name}|", name=name), board.size(mark))
    mark.label = Label(text, name, rank=3, side=side, result=True)
    return mark


def draw_moments(board: Board, problem: Beam, graph: Graph) -> tuple[Measure, int]:
    """Returns the greatest ordinate, and the side to which all are drawn."""
    board.step(say("Carry the greatest moments over to a level base, whatever their sign."))
    up, name = choices.sagging_drawn(problem), Symbol("M")
    mark = draw_sizes(board, CAPACITY, graph, "member.M", name, up)
    measure = Measure(name, mark, How.LENGTH, MOMENT)
    board.read("member.M", measure)
    return measure, up
