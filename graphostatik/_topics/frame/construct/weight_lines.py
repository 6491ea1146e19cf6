"""The funicular of elastic weights that is an influence line, with its closing lines."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text

_GAP, _REACH = 0.03, 0.11
"""As shares of the frame's size: from the frame to a pole, and from there to its load line."""


class Stand(NamedTuple):
    """Where the unit load stands."""

    member: str
    s: float
    at: complex
    passed: int
    """How many weights lie before it."""


class Hung(NamedTuple):
    """Weights in the order of the chain, as shares of their pole distance."""

    places: Sequence[float]
    sizes: Sequence[float]
    jumps: Sequence[float]
    """By how much axial strain shifts the string at each."""
    names: tuple[Text, Text]
    """Of the weights, and of the pole distance."""


class Line(NamedTuple):
    """An inked influence line: under each stand, a point of its base and one of its curve."""

    curve: Mark
    feet: list[complex]
    tops: list[complex]
    ordinates: list[float]

    @staticmethod
    def between(curve: Mark, feet: list[complex], tops: list[complex]) -> "Line":
        measured = [(top - foot).imag for foot, top in zip(feet, tops, strict=True)]
        return Line(curve, feet, tops, measured)


class Straight(NamedTuple):
    at: complex
    way: complex

    def under(self, x: float) -> complex:
        return self.at + self.way * ((x - self.at.real) / self.way.real)


class Traced(NamedTuple):
    curve: Mark
    tops: list[complex]
    """Under each stand."""
    near: Straight
    far: Straight
    """The outer strings, at the start of the chain and at its end."""


def trace(pencil: Pencil, key: str, hung: Hung, stands: Sequence[Stand], level: float) -> Traced:
    """From the far end. The pole is `level` with this share of the load line, from that end."""
    fan, rays = _draw_fan(pencil, key, hung, max(stand.at.real for stand in stands), level)
    ways, at = list(map(instruments.set_square, rays)), complex(stands[-1].at.real)
    starts, points = [at], [at]
    for x, jump, way in zip(hung.places[::-1], hung.jumps[::-1], ways, strict=False):
        points.append(at := at + way * ((x - at.real) / way.real))
        if jump:
            points.append(at := at + instruments.dividers(1j * jump))
        starts.append(at)
    strings = [Straight(starts[-1 - stand.passed], ways[-1 - stand.passed]) for stand in stands]
    tops = [string.under(stand.at.real) for string, stand in zip(strings, stands, strict=True)]
    curve = pencil.path(key, "aid", [tops[0], *points[::-1]], "trace", fan.key, link=key)
    return Traced(curve, tops, strings[0], strings[-1])


def _draw_fan(
    pencil: Pencil, key: str, hung: Hung, right: float, level: float
) -> tuple[Mark, list[complex]]:
    """In the funicular's own figure, whose two scales would else turn the strings off the rays."""
    size = pencil.board.gauge.length
    reach, pole = _REACH * size, complex(right + _GAP * size)
    sides = [instruments.dividers(1j * reach * weight) for weight in reversed(hung.sizes)]
    corners = list(accumulate(sides, initial=pole + reach - level * sum(sides)))
    pole += (lift := -1j * min(corner.imag for corner in corners))
    corners = [corner + lift for corner in corners]
    weights, distance = hung.names
    ends = (corners[0].real + 0j, max(corners, key=lambda corner: corner.imag))
    loads = pencil.mark(f"{key}:weights", "weight", Shape.SEGMENT, ends, 1j, "lay off", link=key)
    loads.label = Label(weights, rank=2, side=1)
    ends = (pole.real + 0j, ends[0])
    span = pencil.mark(f"{key}:distance", "dimension", Shape.DIMENSION, ends, 1, "lay off")
    span.aside, span.label = -2.5j, Label(distance, rank=2, side=-1j)
    centre = pencil.found(f"{key}:pole", "vertex", pole, "lay off", span.key)
    # All rays would run together into a blot, so only some are inked.
    some = [*corners[: -1 : max(len(corners) // 12, 1)], corners[-1]]
    zigzag = [point for corner in some for point in (pole, corner)]
    fan = pencil.path(f"{key}:rays", "extension", zigzag, "join", centre.key, loads.key, link=key)
    return fan, [corner - pole for corner in corners]


class Hinge(NamedTuple):
    x: float
    passed: int
    """How many stands lie before it."""


def close(
    pencil: Pencil,
    traced: Traced,
    hinges: Sequence[Hinge],
    start: float | None = None,
    slope: float | None = None,
) -> Line:
    """The closing line runs parallel to an outer string from a clamp, and kinks at each hinge.

    With one redundant, `start` is the known ordinate at the start. `slope` is that between two
    hinges on one vertical, which no straightedge can join.
    """
    far, tops = traced.far, traced.tops
    lines = [far] * len(tops)
    if hinges:
        first, last = hinges[0], hinges[-1]
        joint = far.under(last.x)
        through = joint if start is None else tops[0] - instruments.dividers(1j * start)
        near = Straight(through, instruments.set_square(traced.near.way))
        way = instruments.straightedge(near.under(first.x), joint)
        between = Straight(
            joint, way if slope is None else unit(far.way / far.way.real + 1j * slope)
        )
        lines[: last.passed] = [near] * first.passed + [between] * (last.passed - first.passed)
    feet = [line.under(top.real) for line, top in zip(lines, tops, strict=True)]
    key = traced.curve.key
    pencil.path(f"{key}:closing", "aid", _corners(feet, lines), "close", key, link=key)
    return Line.between(traced.curve, feet, tops)


def _corners(feet: list[complex], lines: list[Straight]) -> list[complex]:
    """Of a closing line: its ends, its kinks, and where the chain turns back over itself."""
    inner = (
        feet[n]
        for n in range(1, len(feet) - 1)
        if lines[n - 1] is not lines[n + 1]
        or (feet[n] - feet[n - 1]).real * (feet[n + 1] - feet[n]).real <= 0
    )
    return [feet[0], *inner, feet[-1]]
