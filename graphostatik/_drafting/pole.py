"""Where a draughtsman would put the pole and begin the funicular.

A few dozen places are sketched and the best-looking one wins. No result depends on the choice.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, crossing, dot, unit
from graphostatik._language.numbers import round_near

_BUDGET = 12_000
"""Strings sketched at most, so that thousands of forces are not slow."""
_ARROW = 32.0
"""Millimetres that a load arrow takes up along its line."""
_LEAD_IN = 12.0


class Sketch(Struct, frozen=True):
    corners: Sequence[complex]
    """Of the force polygon."""
    places: Sequence[complex]
    """A point on each force's line, where its arrow starts."""
    others: Sequence[complex]
    """Further points that the form diagram shows."""
    cuts: Sequence[tuple[complex, complex]]
    """Lines, as point and direction, that both outer strings must cross."""
    millimetre: float
    """About how long one is in the form diagram."""
    keep_clear: Sequence[complex] = ()
    """Points beyond all of which the funicular is to lie."""


def choose_pole(sketch: Sketch, pole: complex | None = None) -> tuple[complex, complex]:
    """A pole, unless one is given, and a starting point that go well together."""
    poles = list(_poles(sketch.corners)) if pole is None else [pole]
    size = max(Box.around(sketch.places).diagonal, 40 * sketch.millimetre)
    clear = (_ARROW + 8) * sketch.millimetre
    offsets = [clear + share * size for share in (0, 0.1, 0.22, 0.4)]
    offsets += [-14 * sketch.millimetre - share * size for share in (0, 0.15)]
    if sketch.keep_clear:
        along = unit(sketch.corners[1] - sketch.corners[0])
        deepest = max(dot(point - sketch.places[0], along) for point in sketch.keep_clear)
        offsets = [max(clear, deepest + gap * sketch.millimetre) for gap in (14, 22)]
    keep = max(2, _BUDGET // (len(offsets) * len(sketch.corners)))
    ranked = sorted(((_pole_cost(sketch, pole), n) for n, pole in enumerate(poles)))[:keep]
    tried = [
        (cost + _shape_cost(sketch, poles[n], offset), n, offset)
        for cost, n in ranked
        for offset in offsets
    ]
    _, best, offset = min(tried)
    return poles[best], _start(sketch, poles[best], offset)


def _poles(corners: Sequence[complex]) -> Iterator[complex]:
    box = Box.around(corners)
    sides = [b - a for a, b in pairwise(corners)]
    closing = corners[-1] - corners[0]
    axis = unit(closing if abs(closing) > box.diagonal / 4 else max(sides, key=abs))
    middle, step = (box.centre - corners[0]) / axis, round_near(box.diagonal / 12)
    for across in (0.57, -0.57, 0.41, -0.41, 0.79, -0.79, 0.13, -0.13):
        # A round pole distance makes for easy arithmetic.
        distance = round((middle.imag + across * box.diagonal) / step) * step
        # The odd fractions keep the pole off the sides of a polygon of round forces.
        for along in (0.003, -0.11, 0.11, -0.23, 0.23, -0.39, 0.39):
            yield corners[0] + axis * complex(middle.real + along * box.diagonal, distance)


def _pole_cost(sketch: Sketch, pole: complex) -> float:
    """Glancing crossings are inexact, and a fan too wide or too narrow is ugly."""
    corners = sketch.corners
    rays = [unit(pole - corner) for corner in corners]
    sines = [
        abs(cross(unit(b - a), ray))
        for (a, b), both in zip(pairwise(corners), pairwise(rays), strict=True)
        for ray in both
    ]
    sines += [abs(cross(line, ray)) for _, line in sketch.cuts for ray in (rays[0], rays[-1])]
    box = Box.around(corners)
    cost = 0.35 / (min(sines) + 1e-6) + 0.4 * abs(pole - box.centre) / box.diagonal
    if abs(corners[-1] - corners[0]) > box.diagonal / 4:
        cost += 0.9 * (1 - abs(cross(rays[0], rays[-1])))
    return cost + (0.35 if pole.real < box.centre.real else 0.0)


def _trace(sketch: Sketch, pole: complex, offset: float) -> list[complex]:
    corners = sketch.corners
    vertices = [sketch.places[0] + unit(corners[1] - corners[0]) * offset]
    for place, (a, b) in zip(sketch.places[1:], pairwise(corners[1:]), strict=True):
        vertex = crossing(vertices[-1], pole - a, place, b - a)
        vertices.append(vertices[-1] if vertex is None else vertex)
    return vertices


def _shape_cost(sketch: Sketch, pole: complex, offset: float) -> float:
    """A good funicular is compact and level, and keeps clear of the load arrows."""
    corners, mm = sketch.corners, sketch.millimetre
    vertices = _trace(sketch, pole, offset)
    first, last = (vertices[0], pole - corners[0]), (vertices[-1], pole - corners[-1])
    meetings = [crossing(*first, *last)]
    meetings += [crossing(*string, *cut) for string in (first, last) for cut in sketch.cuts]
    given = [*sketch.places, *sketch.others]
    size = max(Box.around(given).diagonal, 60 * mm)
    whole = Box.around([*given, *vertices])
    with_meetings = Box.around([whole.low, whole.high, *(m for m in meetings if m is not None)])
    cost = whole.diagonal / size + 0.8 * min(with_meetings.diagonal / size, 4.0)
    covered = sum(
        -6 * mm < dot(vertex - place, unit(b - a)) < _ARROW * mm
        for vertex, place, (a, b) in zip(vertices, sketch.places, pairwise(corners), strict=True)
    )
    cramped = sum(abs(b - a) < 12 * mm for a, b in pairwise(vertices))
    tilt = abs(unit(vertices[-1] - vertices[0]).imag)
    backwards = 0.7 if offset < 0 else 0.0
    return cost + (2.5 * covered + cramped) / len(vertices) + 0.5 * tilt + backwards


def _start(sketch: Sketch, pole: complex, offset: float) -> complex:
    """A little before the first vertex, so that the first string is stressed like the second."""
    vertices = _trace(sketch, pole, offset)
    pushed = len(vertices) > 1 and dot(vertices[1] - vertices[0], pole - sketch.corners[1]) < 0
    lead_in = unit(pole - sketch.corners[0]) * _LEAD_IN * sketch.millimetre
    return vertices[0] + (lead_in if pushed else -lead_in)
