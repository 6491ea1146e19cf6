"""PDF and PNG through matplotlib's renderers, which need neither Qt nor a display."""

import io
import logging
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import Any

import matplotlib as mpl
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from graphostatik._export.font_files import by_font, is_truetype
from graphostatik._geometry.plane import unit
from graphostatik._plate import fonts
from graphostatik._plate.display import Disc, Patch, Sheet, Stroke, Words
from graphostatik._plate.hatching import hatch_lines
from graphostatik._plate.styles import Pen, colour, is_backed, pen

_POINTS_PER_MM = 72 / 25.4
_DPI = 200
_SETTINGS: Any = {
    "pdf.fonttype": 42,
    "path.simplify": False,
    "path.snap": False,
    "text.hinting": "no_hinting",
}


def pdf_bytes(pages: Iterable[tuple[Sheet, str]], *, transparent: bool = False) -> bytes:
    """One page for each sheet, in the style given with it."""
    buffer, rest = io.BytesIO(), iter(pages)
    first = next(rest)
    metadata = {"Title": first[0].title, "Creator": "Graphostatik", "CreationDate": None}
    with _own_settings(), PdfPages(buffer, metadata=metadata) as pdf:
        for sheet, style in chain([first], rest):
            pdf.savefig(_figure(sheet, style, transparent))
    return buffer.getvalue()


def png_bytes(sheet: Sheet, style: str, *, transparent: bool = False) -> bytes:
    buffer = io.BytesIO()
    with _own_settings():
        figure = _figure(sheet, style, transparent)
        FigureCanvasAgg(figure)
        dpi = _DPI * (2 if transparent else 1)
        figure.savefig(buffer, format="png", dpi=dpi, metadata={"Software": "Graphostatik"})
    return buffer.getvalue()


def rgba_bytes(sheet: Sheet, style: str, pixels: tuple[int, int]) -> bytes:
    """Raw pixels, for a sheet of the same proportions."""
    buffer = io.BytesIO()
    with _own_settings():
        figure = _figure(sheet, style, False)
        FigureCanvasAgg(figure)
        # The fraction keeps rounding from losing the last row or column.
        figure.savefig(buffer, format="rgba", dpi=(pixels[0] + 0.01) / sheet.width * 25.4)
    return buffer.getvalue()


@contextmanager
def _own_settings() -> Iterator[None]:
    """The user's matplotlibrc must not change a plate."""
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    with mpl.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        mpl.rcdefaults()
        mpl.rcParams.update(_SETTINGS)
        yield


def _figure(sheet: Sheet, style: str, transparent: bool) -> Figure:
    ground = "none" if transparent else colour(style, "paper")
    figure = Figure((sheet.width / 25.4, sheet.height / 25.4), facecolor=ground)
    figure.add_artist(_SheetArtist(sheet, style, transparent))
    return figure


class _SheetArtist(Artist):
    """Hands the display list to a renderer; an artist for each item would be ten times slower."""

    def __init__(self, sheet: Sheet, style: str, transparent: bool) -> None:
        super().__init__()
        self._sheet, self._style, self._transparent = sheet, style, transparent

    def draw(self, renderer: RendererBase) -> None:
        self._renderer = renderer
        scale = float(renderer.points_to_pixels(_POINTS_PER_MM))  # type: ignore[arg-type]
        self._paper = Affine2D().translate(0, -self._sheet.height).scale(scale, -scale)
        for item in self._sheet.items():
            ink = pen(self._style, item.nib)
            match item:
                case Stroke(points=points):
                    end = points[-1] - unit(points[-1] - points[0]) * item.short
                    self._draw(_path((*points[:-1], end)), ink, None)
                case Patch():
                    self._draw(_path((*item.points, item.points[0])), None, ink.fill)
                    for line in hatch_lines(item.points, *ink.hatch) if ink.hatch else ():
                        self._draw(_path(line), ink, None)
                case Disc():
                    ring = Path.circle((item.at.real, item.at.imag), item.radius)
                    self._draw(ring, ink._replace(dash=()), colour(self._style, "paper"))
                case Words():
                    self._write(item, ink)

    def _draw(self, path: Path, ink: Pen | None, fill: str | None) -> None:
        context = self._renderer.new_gc()
        context.set_joinstyle("round")
        context.set_snap(False)
        context.set_linewidth(ink.width * _POINTS_PER_MM if ink else 0)
        if ink:
            context.set_foreground(ink.colour)
            context.set_dashes(0, [part * _POINTS_PER_MM for part in ink.dash] or None)
        self._renderer.draw_path(context, path, self._paper, to_rgba(fill) if fill else None)
        context.restore()

    def _write(self, words: Words, ink: Pen) -> None:
        if is_backed(words, self._style) and not self._transparent:
            self._draw(
                _path((*words.box.corners, words.box.low)), None, colour(self._style, "paper")
            )
        for run, offset, size in fonts.placed_runs(words.runs, words.size, words.bold):
            at = words.start + offset
            for file, text in by_font(run.text, words.bold, run.italic):
                # A PDF would be told that any font in it is TrueType, and a viewer may believe it.
                (self._set if is_truetype(file) else self._trace)(text, at, file, size, ink.text)
                at += fonts.run_width(run._replace(text=text), words.size, words.bold)

    def _set(self, text: str, at: complex, file: str, size: float, ink: str) -> None:
        context = self._renderer.new_gc()
        context.set_foreground(ink)
        x, y = self._paper.transform((at.real, at.imag))
        if self._renderer.flipy():
            y = self._renderer.get_canvas_width_height()[1] - y
        face = FontProperties(fname=file, size=size * _POINTS_PER_MM)
        self._renderer.draw_text(context, x, y, text, face, 0.0)
        context.restore()

    def _trace(self, text: str, at: complex, file: str, size: float, ink: str) -> None:
        points, codes = text_to_path.get_text_path(FontProperties(fname=file), text)
        scale = size / text_to_path.FONT_SCALE
        placed = Affine2D().scale(scale, -scale).translate(at.real, at.imag)
        if len(points):
            self._draw(Path(points, codes).transformed(placed), None, ink)


def _path(points: Sequence[complex]) -> Path:
    closed = len(points) > 2 and points[0] == points[-1]
    return Path([(point.real, point.imag) for point in points], closed=closed)
