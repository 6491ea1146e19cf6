"""Which part of the paper is on screen."""

from typing import NamedTuple

from PySide6.QtGui import QTransform

from graphostatik._geometry.box import Box

_LEAST, _MOST = 0.3, 200.0
_BORDER = 12
_KEEP_IN_SIGHT = 60


class Viewport(NamedTuple):
    zoom: float
    """Pixels per millimetre."""
    origin: complex
    """The pixel at the paper's top left corner."""

    @staticmethod
    def fitting(paper: Box, width: int, height: int) -> "Viewport":
        zoom = min((width - 2 * _BORDER) / paper.width, (height - 2 * _BORDER) / paper.height)
        zoom = max(zoom, _LEAST)
        return Viewport(zoom, complex(width, height) / 2 - paper.centre * zoom)

    def to_paper(self, pixel: complex) -> complex:
        return (pixel - self.origin) / self.zoom

    def to_pixel(self, paper: complex) -> complex:
        return self.origin + paper * self.zoom

    def zoomed(self, factor: float, about: complex) -> "Viewport":
        zoom = min(max(self.zoom * factor, _LEAST), _MOST)
        return Viewport(zoom, about - self.to_paper(about) * zoom)

    def panned(self, by: complex) -> "Viewport":
        return Viewport(self.zoom, self.origin + by)

    def keeping_sight_of(self, paper: Box, width: int, height: int) -> "Viewport":
        on_screen = Box.around(map(self.to_pixel, (paper.low, paper.high)))
        nearest = on_screen.nearest(complex(width, height) / 2)
        return self.panned(
            Box(0, 0, width, height).grown(-_KEEP_IN_SIGHT).nearest(nearest) - nearest
        )

    @property
    def transform(self) -> QTransform:
        return QTransform(self.zoom, 0, 0, self.zoom, self.origin.real, self.origin.imag)
