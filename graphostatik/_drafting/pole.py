"""Where a draughtsman would put the pole and begin the funicular.

A few hundred funiculars are sketched and the best-looking wins. No result depends on the choice.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from msgspec import Struct

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import cross, crossing, dot, unit
from graphostatik._language.numbers import round_near

_BUDGET = 2500
"""Strings sketched at most, so that many forces are not slow."""
_ARROW, _LEAD_IN, _LEGIBLE = 31.0, 12.0, 26.0
"""Millimetres: of a load arrow, of the first string, and of a string that is long enough."""
_ROOM = 155 + 140j
"""The millimetres that a form diagram usually gets."""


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
    """About how long one is in the form diagram, if the funicular adds nothing to its size."""
    keep_clear: Sequence[complex] = ()
    """Points that should all lie to one side of the funicular."""
    side: complex = 1
    """Where the pole would rather be."""
    start: complex | None = None
    """A point that the first string must pass."""


def choose_pole(sketch: Sketch, pole: complex | None = None) -> tuple[complex, complex]:
    """A pole, unless one is given, and a starting point that go well together."""
    poles = list(_poles(sketch.corners)) if pole is None else [pole]
    keep = max(2, _BUDGET // (len(_offsets(sketch, poles[0])) * len(sketch.corners)))
    ranked = sorted((_pole_cost(sketch, pole), n) for n, pole in enumerate(poles))[:keep]
    _, best, offset = min(
        (cost + _shape_cost(sketch, poles[n], offset), n, offset)
        for cost, n in ranked
        for offset in _offsets(sketch, poles[n])
    )
    start = _start(sketch, poles[best], offset) if sketch.start is None else sketch.start
    return poles[best], start


def _poles(corners: Sequence[complex]) -> Iterator[complex]:
    box = Box.around(corners)
    sides = [b - a for a, b in pairwise(corners)]
    closing = corners[-1] - corners[0]
    axis = unit(closing if abs(closing) > box.diagonal / 4 else max(sides, key=abs))
    middle, step = (box.centre - corners[0]) / axis, round_near(box.diagonal / 12)
    for across in (0.57, -0.57, 0.41, -0.41, 0.79, -0.79, 1.05, -1.05, 0.13, -0.13):
        # A round pole distance makes for easy arithmetic.
        distance = round((middle.imag + across * box.diagonal) / step) * step
        # The odd fractions keep the pole off the sides of a polygon of round forces.
        for along in (0.003, -0.11, 0.11, -0.23, 0.23, -0.39, 0.39):
            yield corners[0] + axis * complex(middle.real + along * box.diagonal, distance)


def _offsets(sketch: Sketch, pole: complex) -> list[float]:
    """Where the first vertex might lie, measured along the first force from its point."""
    first, along, mm = (
        sketch.places[0],
        unit(sketch.corners[1] - sketch.corners[0]),
        sketch.millimetre,
    )
    if sketch.start is not None:
        vertex = crossing(sketch.start, pole - sketch.corners[0], first, along)
        return [0.0 if vertex is None else dot(vertex - first, along)]
    if sketch.keep_clear:
        depths = [dot(point - first, along) for point in (first, *sketch.keep_clear)]
        return [max(depths) + gap * mm for gap in (20, 40, 60)] + [
            min(depths) - gap * mm for gap in (12, 30, 50)
        ]
    return [steps * mm for steps in (40, 52, 66, 84, -14, -30, -50)]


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
    cost = 0.35 / (min(sines) + 1e-6) + 0.5 * abs(pole - box.centre) / box.diagonal
    if abs(corners[-1] - corners[0]) > 1e-6 * box.diagonal:
        cost += 0.01 / (abs(cross(rays[0], rays[-1])) + 1e-9)
    if abs(corners[-1] - corners[0]) > box.diagonal / 4:
        cost += 0.9 * (1 - abs(cross(rays[0], rays[-1])))
    wrong_side = dot(pole - box.centre, sketch.side) < 0
    return cost + wrong_side * (2.0 if sketch.keep_clear else 0.35)


def _trace(sketch: Sketch, pole: complex, offset: float) -> list[complex]:
    corners = sketch.corners
    vertices = [sketch.places[0] + unit(corners[1] - corners[0]) * offset]
    for place, (a, b) in zip(sketch.places[1:], pairwise(corners[1:]), strict=True):
        vertex = crossing(vertices[-1], pole - a, place, b - a)
        vertices.append(vertices[-1] if vertex is None else vertex)
    return vertices


def _shape_cost(sketch: Sketch, pole: complex, offset: float) -> float:
    """A good funicular is compact and level, has no tiny sides, and keeps off the load arrows."""
    corners, vertices = sketch.corners, _trace(sketch, pole, offset)
    first, last = (vertices[0], pole - corners[0]), (vertices[-1], pole - corners[-1])
    meetings = [crossing(*first, *last)]
    meetings += [crossing(*string, *cut) for string in (first, last) for cut in sketch.cuts]
    whole = Box.around(
        [*sketch.places, *sketch.others, *vertices, *(m for m in meetings if m is not None)]
    )
    mm = max(whole.width / _ROOM.real, whole.height / _ROOM.imag, sketch.millimetre)
    forces = [b - a for a, b in pairwise(corners)]
    per_force = _ARROW * mm / max(map(abs, forces))
    covered = sum(
        -7 * mm < dot(vertex - place, unit(force)) < abs(force) * per_force + 7 * mm
        for vertex, place, force in zip(vertices, sketch.places, forces, strict=True)
    )
    strings = [b - a for a, b in pairwise(vertices)]
    cramped = sum(max(0.0, 1 - abs(string) / (_LEGIBLE * mm)) for string in strings)
    pulled = sum(dot(s, pole - corner) > 0 for s, corner in zip(strings, corners[1:], strict=False))
    mixed = min(pulled, len(strings) - pulled)
    tilt = abs(unit(vertices[-1] - vertices[0]).imag)
    untidy = (3 * covered + 5 * cramped + 3 * mixed) / len(vertices)
    return 1.6 * min(mm / sketch.millimetre, 6) + untidy + 1.3 * tilt + 0.5 * (offset < 0)


def _start(sketch: Sketch, pole: complex, offset: float) -> complex:
    """A little before the first vertex, so that the first string is stressed like the second."""
    vertices = _trace(sketch, pole, offset)
    pushed = len(vertices) > 1 and dot(vertices[1] - vertices[0], pole - sketch.corners[1]) < 0
    lead_in = unit(pole - sketch.corners[0]) * _LEAD_IN * sketch.millimetre
    return vertices[0] + (lead_in if pushed else -lead_in)
