"""A diagram whose ordinates stand square on the members."""

from collections.abc import Iterator, Mapping, Sequence

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.units import MOMENT, Dimension
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.structure import Structure

Values = Sequence[tuple[float, float]]
"""Along one member: places, each with its value."""


def draw_diagram(
    board: Board,
    figure: Figure,
    structure: Structure,
    values: Mapping[str, Values],
    kind: Dimension,
    *,
    most: int = 9,
    role: str = "diagram",
    key: str = "",
) -> None:
    """A moment stands on the side that it stretches. The `most` telling values are written."""
    pencil, prefix, noise = Pencil(board, figure), key or figure.key, 1e3 * board.gauge.noise(kind)
    side = -1j if kind == MOMENT else 1j
    draw_outline(pencil, structure)
    for member, listed in values.items():
        axis = structure.axes[member]
        if (greatest := max((value for _, value in listed), key=abs)) and abs(greatest) > noise:
            points = tuple(axis.point(s) for s, _ in listed)
            offsets = tuple(side * axis.tangent(s) * value for s, value in listed)
            tint = role or ("pulled" if greatest > 0 else "pushed")
            pencil.mark(
                f"{prefix}:{member}",
                tint,
                Shape.BAND,
                points,
                offsets=offsets,
                spread=True,
                glyph="ordinates",
            )
    for member, number, s, value in _telling(structure, values, noise, most):
        axis, size = structure.axes[member], board.gauge.quantity(value, kind, bare=False)
        offset = side * axis.tangent(s) * value
        mark = pencil.mark(
            f"{prefix}:{member}:value:{number}",
            "leg",
            Shape.BAND,
            (axis.point(s),),
            unit(offset),
            offsets=(offset,),
            spread=True,
        )
        mark.label = Label(size, "", rank=3, along=1.0, side=unit(offset), result=True)


def _peaks(listed: Values) -> Iterator[tuple[int, float, float]]:
    """Both ends, unless they are alike, and the summits between."""
    first = listed[0][1]
    if all(abs(value - first) <= 1e-6 * abs(first) for _, value in listed):
        yield 0, 0.5, first
        return
    yield from ((0, *listed[0]), (1, *listed[-1]))
    number = 2
    for (a, before), (s, value), (b, after) in zip(listed, listed[1:], listed[2:], strict=False):
        if (value - before) * (after - value) < 0 or (s == b and value * (value - before) > 0):
            yield number, *_summit(a, before, s, value, b, after)
            number += 1


def _summit(
    a: float, before: float, s: float, value: float, b: float, after: float
) -> tuple[float, float]:
    """Of the parabola through three values; at a point load, the value itself."""
    if s in (a, b):
        return s, value
    left, right = (value - before) / (s - a), (after - value) / (b - s)
    bend = (right - left) / (b - a)
    by = -(left + bend * (s - a)) / (2 * bend)
    return s + by, value - bend * by**2


def _telling(
    structure: Structure, values: Mapping[str, Values], noise: float, most: int
) -> list[tuple[str, int, float, float]]:
    """The greatest first, and none close to a greater one."""
    peaks = sorted(
        ((m, *peak) for m, listed in values.items() for peak in _peaks(listed)),
        key=lambda p: -float(f"{abs(p[3]):.6g}"),
    )
    chosen: dict[complex, tuple[str, int, float, float]] = {}
    for peak in peaks:
        at, slight = structure.axes[peak[0]].point(peak[2]), max(noise, 0.04 * abs(peaks[0][3]))
        if (
            len(chosen) < most
            and abs(peak[3]) > slight
            and all(abs(at - other) > 0.13 * structure.box.diagonal for other in chosen)
        ):
            chosen[at] = peak
    return list(chosen.values())
