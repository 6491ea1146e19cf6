"""Colouring the truss by its bar forces."""

from collections.abc import Mapping

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import joined
from graphostatik._language.units import FORCE
from graphostatik._topics.truss.construct.figures import TRUSS
from graphostatik._topics.truss.framework import (
    MOST_LABELLED,
    Framework,
)


def tone_of(force: float, noise: float = 0.0) -> str:
    return "" if abs(force) <= noise else "tension" if force > 0 else "compression"


def show_states(
    board: Board, frame: Framework, forces: Mapping[str, float], lines: Mapping[int, Mark]
) -> None:
    """Over the given bars, so that playback shows the colours only at the end."""
    truss, greatest = Pencil(board, TRUSS), max(map(abs, forces.values())) or 1.0
    for number, (identifier, N) in enumerate(forces.items()):
        bar = board.marks[f"bar:{identifier}"]
        mark = truss.mark(
            f"{bar.key}:state",
            "member" if N else "idle",
            Shape.SEGMENT if N else Shape.POINT,
            bar.points if N else ((bar.at + bar.end) / 2,),
            bar.direction,
            "colour",
            (lines[number].key,),
        )
        mark.tone, mark.link, mark.owner = tone_of(N), bar.link, bar.owner
        if N and frame.truss.widths:
            mark.weight = round(4.4 * (abs(N) / greatest) ** 0.5)
        if len(forces) <= MOST_LABELLED:
            size = board.gauge.quantity(abs(N), FORCE, bare=True)
            sign = "+" if N > 0 else "−" if N else ""
            mark.label = Label(joined("", (sign, size)), rank=3, result=True)
            if bar.label and not frame.truss.exercise:  # Two labels would stray apart.
                name, bar.label = bar.label.text, None
                mark.label = Label(joined(": ", (name, mark.label.text)), name, 3, result=True)
