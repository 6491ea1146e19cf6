"""A drag frame takes short cuts, and must still look like the same plate painted at leisure."""

import numpy as np
import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage, QPainter

from graphostatik._language.notation import Run
from graphostatik._plate.display import Disc, Words, nib
from graphostatik._topics.controls import Grip
from graphostatik_app.canvas.backdrop import Backdrop, Scene
from graphostatik_app.canvas.painting import Emphasis, paint_items
from graphostatik_app.canvas.viewport import Viewport
from support import example

BLOCK = 6


def lightness(size, ratio, paint):
    """Of blocks of pixels, so that a shift within a pixel hardly counts."""
    image = QImage(size * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill("white")
    with QPainter(image) as painter:
        paint(painter)
    height, width = image.height(), image.width()
    pixels = np.frombuffer(image.constBits(), np.uint8).reshape(height, width, 4)[..., :3]
    return pixels.reshape(height // BLOCK, BLOCK, width // BLOCK, BLOCK, 3).mean((1, 3, 4))


@pytest.mark.parametrize(
    ("ratio", "style", "step"),
    [(1, "colour", None), (1.5, "dark", None), (2, "bw", None), (1, "colour", 12)],
)
def test_a_tint_that_grows_over_lines_and_headings_hides_none(user, ratio, style, step):
    user.open(example("elastic-line"))
    before, size = user.session.plate, QSize(1200, 840)
    tail = user.grip("load:P", Grip.START)
    user.hold(tail, tail - 25j)
    during, backdrop = user.session.plate, Backdrop()
    scene = Scene(Viewport(2.8, 3.3 + 2.6j), size, ratio, style, Emphasis(until=step))
    at_rest = lightness(size, ratio, lambda p: backdrop.paint(p, before, scene, False))
    hurried = lightness(size, ratio, lambda p: backdrop.paint(p, during, scene, True))
    exact = lightness(size, ratio, lambda p: Backdrop().paint(p, during, scene, False))
    assert (abs(at_rest - exact) > 20).sum() > 200
    # Where a moving line crosses a still one or a label's backing, the two may change places.
    assert (abs(hurried - exact) > 20).sum() < 20


def painted(item, zoom, hurried):
    def paint(painter):
        painter.scale(zoom, zoom)
        paint_items(painter, [item], "colour", hurried=hurried)

    return lightness(QSize(600, 120), 1, paint)


@pytest.mark.parametrize(
    "text", ["AV = −12.34 kN", "σ′ ≤ 1 234 cm⁴", "e\u0301te\u0301", "جسر", "גשר 12"]
)
def test_any_writing_is_set_as_qt_would_shape_it(application, text):
    words = Words(
        30 + 8j, (Run("F", True), Run("1", False, True), Run(text)), 3, nib("text"), align=0.5
    )
    exact = painted(words, 8, False)
    assert exact.min() < 180
    assert abs(painted(words, 8, True) - exact).max() < 12


@pytest.mark.parametrize("zoom", [2.7, 9, 40])
def test_a_stamped_ring_is_the_drawn_one(application, zoom):
    ring = Disc((60.4 + 58.7j) / zoom, 1.1, nib("pole"))
    exact = painted(ring, zoom, False)
    assert exact.min() < 235
    assert abs(painted(ring, zoom, True) - exact).max() < 12
