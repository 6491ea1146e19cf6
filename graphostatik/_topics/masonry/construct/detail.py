"""One joint, drawn large and level: its force, its friction cone and its pressure."""

from collections.abc import Sequence

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import heading, unit
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.units import ANGLE, FORCE, LENGTH, STRESS
from graphostatik._topics.masonry.construct.figures import joint_figure
from graphostatik._topics.masonry.construct.joints import Crossing, read_joint
from graphostatik._topics.masonry.model import Masonry

_CONE = 0.34
"""Its sides, as a share of the joint's length."""


def probe_joint(
    pencil: Pencil, masonry: Masonry, crossing: Crossing, edges: Sequence[Text] = ()
) -> None:
    """`edges` name its two ends, where the enlargement does not lie as the joint does."""
    board, joint = pencil.board, crossing.joint
    board.step(
        say(
            "At joint {number}, split the force into $N$, square to the joint, and the part along "
            "it, and measure its distance $e$ from the middle.",
            number=crossing.number,
        )
    )
    read_joint(pencil, masonry, crossing)
    large, length = Pencil(board, joint_figure(crossing.number)), abs(joint.span)
    third = (length / 3, 2 * length / 3)
    label = Label(say("middle third"), rank=2, side=1j)
    large.mark("detail:third", "kern", Shape.SEGMENT, third, 1, "taken", weight=2, label=label)
    large.mark("detail", "baseline", Shape.SEGMENT, (0j, length), 1, "taken", (joint.key,))
    for end, name in enumerate(edges):
        label = Label(name, rank=3, side=2 * end - 1)
        large.remark(f"detail:face:{end}", complex(end * length), "detail", label=label)
    large.spot("detail:room", complex(length / 2, 0.5 * length))
    if crossing.point:
        _draw_force(large, masonry, crossing)
    if crossing.bears:
        _draw_pressure(board, large, masonry, crossing)


def _draw_force(pencil: Pencil, masonry: Masonry, crossing: Crossing) -> None:
    length, size = abs(crossing.joint.span), pencil.board.quantity
    at, way = complex(crossing.t * length), unit(crossing.force)
    rim = (at + _CONE * length * heading(90 + masonry.friction * n / 4) for n in range(-4, 5))
    cone = pencil.area("detail:cone:area", "spread-area", (at, *rim), fit=Fit.IF_NEAR)
    sides = (cone.points[1], at, cone.points[-1])
    pencil.path("detail:cone:sides", "tangent", sides, fit=Fit.NEVER)
    edge = cone.points[1 if way.real > 0 else -1]
    label = Label(say("friction cone"), rank=2, side=edge - at)
    pencil.mark("detail:cone", "spread", Shape.NOTE, (edge,), label=label, fit=Fit.NEVER)
    N = equals(Symbol("N"), size(crossing.force.imag, FORCE))
    text = say("$R$ with {N}, $α$ = {angle}", N=N, angle=size(crossing.angle, ANGLE))
    ends = (at - 0.48 * length * way, at)
    arrow = pencil.mark("detail:force", "pressure-line", Shape.ARROW, ends, way, fit=Fit.IF_NEAR)
    arrow.tone = crossing.tone
    arrow.label = Label(text, N, rank=4, along=0.0, side=1j, result=True)
    ends = (complex(length / 2), at)
    lever = pencil.mark(
        "detail:e", "dimension", Shape.DIMENSION, ends, 1, aside=-21j, fit=Fit.IF_NEAR
    )
    e = equals(Symbol("e"), size(lever.span.real, LENGTH))
    whole = equals(Symbol("l"), size(length, LENGTH))
    lever.label = Label(joined(", ", (e, whole)), e, rank=3, side=-1j, result=True)


def _draw_pressure(board: Board, pencil: Pencil, masonry: Masonry, crossing: Crossing) -> None:
    board.step(
        say(
            "The pressure has its centroid under the force: a trapezoid while that is in the "
            "middle third, and else a triangle three times as long as its distance from the edge."
        )
    )
    length, peak = abs(crossing.joint.span), crossing.pressure(masonry.depth)
    closed = min(3 * min(crossing.t, 1 - crossing.t), 1.0) * length
    least = max(-2 * crossing.force.imag / (closed * masonry.depth) - peak, 0.0)
    far = crossing.t > 0.5
    ends = (complex(length - closed), complex(length)) if far else (0j, complex(closed))
    pressures = (least, peak) if far else (peak, least)
    marks = [
        pencil.mark("detail:pressure", "spread", Shape.SPREAD, ends, 1, vector=complex(*pressures))
    ]
    for side, (at, pressure) in enumerate(zip(ends, pressures, strict=True)):
        if board.gauge.clean(pressure / 1e3, STRESS):
            marks.append(
                pencil.mark(
                    f"detail:edge:{side}", "spread", Shape.LOAD, (at,), 1j, vector=1j * pressure
                )
            )
            text = equals(Symbol("σ"), Quantity(-pressure, STRESS))
            marks[-1].label = Label(text, Symbol("σ"), rank=3, along=0.0, side=-1j, result=True)
    for mark in marks:
        mark.spread = mark.arriving = True
