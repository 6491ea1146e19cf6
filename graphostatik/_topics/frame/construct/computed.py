"""Pictures of what only the stiffness method gives. Nothing is read from them."""

from collections.abc import Callable
from typing import Any

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import Quantity, equals, say
from graphostatik._language.units import DEFLECTION, MOMENT, NUMBER
from graphostatik._topics.frame import names
from graphostatik._topics.frame.construct import figures
from graphostatik._topics.frame.construct.bands import draw_diagram, draw_ordinate
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.construct.peaks import Diagram
from graphostatik._topics.frame.construct.reactions import show_reaction
from graphostatik._topics.frame.loading import loading_of
from graphostatik._topics.frame.model import Frame
from graphostatik._topics.frame.structure import structure_of

_SWING = 0.07
"""Of a mechanism, as a share of the frame's size."""


def handed(board: Board, key: str) -> Any:
    if key not in board.handed_over:
        raise Stuck(figures.NOTHING)
    return board.handed_over[key]


def draw_reactions(board: Board, frame: Frame) -> None:
    reactions = handed(board, "reactions")
    board.step(say("Enter the computed forces."))
    for node, (f, m) in reactions.items():
        show_reaction(board, structure_of(frame), node, f, m)


def draw_deflected(board: Board, frame: Frame) -> None:
    lines, pencil = handed(board, "deflected")(), Pencil(board, figures.DEFLECTED)
    board.step(say("The deflected frame is drawn from the computed displacements, enlarged."))
    draw_outline(pencil, structure_of(frame), "guide")
    for number, line in enumerate(lines):
        points, moves = zip(*line, strict=True)
        pencil.mark(
            f"deflected:{number}", "limit", Shape.BAND, points, offsets=moves, spread=True, weight=1
        )
    at, move = max(
        (pair for line in lines for pair in line), key=lambda pair: float(f"{abs(pair[1]):.6g}")
    )
    draw_ordinate(pencil, "deflected:most", at, move, board.quantity(abs(move), DEFLECTION))


def draw_envelope(board: Board, frame: Frame) -> None:
    rows, extremes = handed(board, "envelope")
    board.step(
        say("The envelope is drawn from the computed moments of all combinations.")
        if frame.combinations
        else say("The envelope is drawn from the computed moments of all load cases.")
    )

    def draw(word: str, column: int, pick: Callable[[float, float], float]) -> None:
        samples = {m: [(row[0], pick(row[column + 1], 0.0)) for row in rows[m]] for m in rows}
        diagram = Diagram(samples, lambda m, s: pick(extremes(m, s, True)[column], 0.0))
        structure, key = structure_of(frame), f"envelope:{word}"
        draw_diagram(board, figures.ENVELOPE, structure, diagram, MOMENT, most=4, key=key)

    draw("least", 0, min)
    draw("greatest", 1, max)


def draw_collapse(board: Board, frame: Frame) -> None:
    factor, forces, hinges, motion = handed(board, "collapse")
    structure, result = structure_of(frame), equals(names.COLLAPSE, Quantity(factor, NUMBER))
    board.step(
        say(
            "With the loads enlarged by the computed {result}, the moments reach $M_p$ at enough "
            "places.",
            result=result,
        )
    )
    samples = {
        key: [(s, factor * forces(key, s, passed).M) for s, passed in span.places()]
        for key, span in loading_of(frame).spans.items()
    }
    moments = Diagram(samples, lambda key, s: factor * forces(key, s).M, hinges)
    draw_diagram(board, figures.COLLAPSE, structure, moments, MOMENT)
    board.step(say("With plastic hinges there, the frame is a mechanism."))
    pencil, pairs = Pencil(board, figures.MECHANISM), [pair for line in motion for pair in line]
    size = _SWING * structure.box.diagonal / (max(abs(move) for _, move in pairs) or 1.0)
    draw_outline(pencil, structure, "guide")
    for number, line in enumerate(motion):
        moved = tuple(at + size * move for at, move in line)
        pencil.path(f"mechanism:{number}", "member", moved)
    for number, hinge in enumerate(hinges):
        at, move = min(pairs, key=lambda pair: abs(pair[0] - hinge))
        pencil.point(f"mechanism:hinge:{number}", "plastic-hinge", at + size * move)
    label = Label(result, "", rank=4, result=True)
    pencil.spot("mechanism:factor", structure.box.centre, label=label)
