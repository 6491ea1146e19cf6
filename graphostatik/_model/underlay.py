"""Where a picture lies in its figure. Pixels count from its top left corner, with y down."""

from graphostatik._geometry.box import Box
from graphostatik._model.problem import Underlay


def _step(underlay: Underlay) -> complex:
    """One pixel to the right, in the figure."""
    first, second = (complex(*point) for point in underlay.points)
    span = (second - first).conjugate() if abs(second - first) >= 1 else 1 + 0j
    if not underlay.level:
        return complex(underlay.distance / abs(span))
    # The shorter way round, so that points taken from right to left do not stand it on its head.
    return underlay.distance / (span if span.real >= 0 else -span)


def place_of(underlay: Underlay, pixel: complex) -> complex:
    offset = (pixel - complex(*underlay.points[0])).conjugate()
    return complex(*underlay.at) + offset * _step(underlay)


def pixel_at(underlay: Underlay, place: complex) -> complex:
    offset = (place - complex(*underlay.at)) / _step(underlay)
    return complex(*underlay.points[0]) + offset.conjugate()


def corners_of(underlay: Underlay) -> list[complex]:
    """Clockwise from the top left."""
    return [place_of(underlay, corner) for corner in Box(0, 0, *underlay.size).corners]


def points_of(underlay: Underlay) -> list[complex]:
    return [place_of(underlay, complex(*point)) for point in underlay.points]
