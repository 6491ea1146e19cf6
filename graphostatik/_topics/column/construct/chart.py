"""The allowable mean stress against slenderness, with this column on it."""

from collections.abc import Iterator

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Fit, Label, Scale, Shape
from graphostatik._language.message import Quantity, equals, say, symbol
from graphostatik._language.notation import notation_for
from graphostatik._language.numbers import round_near
from graphostatik._language.units import NUMBER, STRESS
from graphostatik._topics.checking.sketch import Sketch
from graphostatik._topics.column.model import Column

_CHART = Figure(
    "chart",
    say("Allowable mean stress"),
    Scale("slenderness", say("Slenderness"), NUMBER, 1.0, 95),
    Scale("stress", say("Stresses"), STRESS, 0.6, 60),
)


def _ticks(end: float, per_shown: float = 1.0) -> Iterator[float]:
    step = round_near(end * per_shown / 4) / per_shown
    return (n * step for n in range(int(end / step * 1.001) + 1))


def _draw(board: Board, column: Column) -> None:
    curve, own = board.handed_over["chart"]
    board.step(say("The column carries a central load if its point lies under the curve."))
    sketch, end, top = Sketch(board, _CHART, column), curve[-1].real, curve[0].imag
    sketch.mark("chart:area", "kern-area", Shape.AREA, (0j, *curve, complex(end)))
    _draw_grid(sketch, column, end, top)
    sketch.path("chart:curve", "curve", curve)
    sketch.line("chart:plumb", "guide", own.real, own).fit = Fit.IF_NEAR
    if column.M:
        board.note(say("The column's point in the chart leaves the moment out."))
    label = Label(equals(symbol("λ"), Quantity(own.real, NUMBER)), rank=5, side=1 + 1j)
    sketch.point("chart:column", "thrust", own, label=label, fit=Fit.IF_NEAR)


def _draw_grid(sketch: Sketch, column: Column, end: float, top: float) -> None:
    notation = notation_for(column.units, column.display)
    for n, x in enumerate(_ticks(end)):
        label = Label(Quantity(x, NUMBER), rank=2, side=-1j)
        sketch.line(f"chart:x{n}", "ruling" if n else "outline", x, complex(x, top))
        sketch.mark(f"chart:x{n}:name", "remark", Shape.NOTE, (x,), label=label)
    name = Label(symbol("λ"), rank=2, side=1)
    sketch.mark("chart:abscissa", "text", Shape.NOTE, (end,), label=name)
    for n, y in enumerate(_ticks(top, notation.factor(STRESS))):
        label = Label(Quantity(y, STRESS, bare=True), rank=2, side=-1)
        sketch.line(f"chart:y{n}", "ruling" if n else "outline", 1j * y, complex(end, y))
        sketch.mark(f"chart:y{n}:name", "remark", Shape.NOTE, (1j * y,), label=label)


CHART = Construction("chart", _CHART.title, _draw, by_hand=False)
