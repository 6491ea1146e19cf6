"""A diagram whose ordinates stand square on the members."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text, joined
from graphostatik._language.units import MOMENT, Dimension
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.structure import Structure

_SMOOTH = 0.3
"""Radians. Round a sharper corner, one band would fold over itself."""
_FIBRE = 0.25
"""How far the dashes reach to either side of a member's middle, as a share of its length."""

Values = Sequence[tuple[float, float]]
"""Along one member: places, each with its value."""
_Peak = tuple[str, int, float, float]
"""A member, the number of one of its peaks, and that one's place and value."""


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
    backwards: Collection[str] = (),
) -> None:
    """A moment stands on the side that it stretches. The `most` telling places get values.

    On the members that are walked `backwards`, they are signed as the walker sees them.
    """
    is_new = figure.key not in board.figures
    pencil, prefix, noise = Pencil(board, figure), key or figure.key, 1e3 * board.gauge.noise(kind)
    side = -1j if kind == MOMENT else 1j
    if is_new:
        draw_outline(pencil, structure)
    greatest = {m: max([value for _, value in listed], key=abs) for m, listed in values.items()}
    shown = (member for member, value in greatest.items() if abs(value) > noise)
    for tint, alike in groupby(
        shown, lambda m: role or ("pulled" if greatest[m] > 0 else "pushed")
    ):
        for run in structure.runs(alike, _SMOOTH):
            places = [(structure.axes[m], s, value) for m in run for s, value in values[m]]
            points = tuple([axis.point(s) for axis, s, _ in places])
            band = pencil.mark(f"{prefix}:{run[0]}", tint, Shape.BAND, points, spread=True)
            band.offsets = tuple([side * axis.tangent(s) * value for axis, s, value in places])
            band.glyph = "ordinates"
    for member, number, s, value in _telling(structure, values, noise, most, kind):
        axis, name = structure.axes[member], f"{prefix}:{member}:value:{number}"
        sense = -1 if member in backwards else 1
        size: Text = board.gauge.quantity(sense * value, kind, bare=False)
        if kind == MOMENT and _fork_at(structure, member, s):  # Its bands lie over one another.
            size = joined(": ", (structure.members[member].name or member, size))
        draw_ordinate(pencil, name, axis.point(s), side * axis.tangent(s) * value, size)
        if kind == MOMENT:
            _draw_fibre(pencil, member, axis, sense)


def _draw_fibre(pencil: Pencil, member: str, axis: Axis, sense: int) -> None:
    """Dashes on the side that a positive moment stretches, without which a sign says nothing."""
    if (key := f"{pencil.figure.key}:fibre:{member}") not in pencil.board.marks:
        reach = _FIBRE / max(1.0, abs(axis.sweep))
        points = [axis.point(0.5 + reach * n / 2) for n in range(-2, 3, 1 if axis.sweep else 4)]
        pencil.path(key, "fibre", points, "taken").aside = -1.1j * sense * axis.tangent(0.5)


def draw_ordinate(pencil: Pencil, key: str, at: complex, offset: complex, size: Text) -> None:
    mark = pencil.mark(key, "leg", Shape.BAND, (at,), unit(offset), offsets=(offset,), spread=True)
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
    structure: Structure, values: Mapping[str, Values], noise: float, most: int, kind: Dimension
) -> list[_Peak]:
    """The greatest first, and none close to a greater one, but for the moments of one fork."""
    peaks = sorted(
        ((m, *peak) for m, listed in values.items() for peak in _peaks(listed)),
        key=lambda p: -round(abs(p[3]) / noise),
    )
    chosen: list[_Peak] = []
    places: dict[complex, str | None] = {}
    apart = 0.13 * structure.box.diagonal
    for peak in peaks:
        if len(chosen) == 2 * most or abs(peak[3]) <= max(noise, 0.04 * abs(peaks[0][3])):
            break
        fork = _fork_at(structure, peak[0], peak[2]) if kind == MOMENT else None
        if fork and fork in places.values():
            chosen.append(peak)
        elif len(places) < most:
            at = structure.axes[peak[0]].point(peak[2])
            if all(abs(at - other) > apart for other in places):
                places[at] = fork
                chosen.append(peak)
    return chosen


def _fork_at(structure: Structure, key: str, s: float) -> str | None:
    """Where more than two members meet, one's moment does not tell the others'."""
    member = structure.members[key]
    node = member.start if s == 0 else member.end if s == 1 else None
    return node if node and len(structure.meeting[node]) > 2 else None
