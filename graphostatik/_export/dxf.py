"""DXF from the display list: millimetres of paper with y up, and a layer for each role."""

import io
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from ezdxf import colors, const
from ezdxf._options import options
from ezdxf.filemanagement import new

from graphostatik._geometry.plane import heading, pair
from graphostatik._plate import fonts
from graphostatik._plate.display import Disc, Item, Patch, Sheet, Stroke, Words, nib
from graphostatik._plate.styles import Pen, colour, is_backed, pen

_MILLIMETRES = 4
_CAPITALS = 0.729
"""DXF sizes text by the height of its capitals, which is this share of the type size."""
_CODES = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=[A-Za-z~{}\\])")
"""Text is parted inside whatever would be read as a code: CAD programs share no escape."""


def dxf_bytes(sheet: Sheet, style: str, *, transparent: bool = False) -> bytes:
    stream = io.StringIO()
    with _undated():
        drafter = _Drafter(sheet, style, transparent)
        for item in sheet.items():
            drafter.draw(item)
        drawing = drafter.drawing
        # ezdxf would list the classes in the order of a set, which differs from run to run.
        for kind in sorted(drawing.entitydb.dxf_types_in_use()):
            drawing.classes.add_class(kind)
        drawing.write(stream)
    return stream.getvalue().encode()


@contextmanager
def _undated() -> Iterator[None]:
    """Without dates and random ids, the same plate gives the same bytes."""
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


class _Drafter:
    def __init__(self, sheet: Sheet, style: str, transparent: bool) -> None:
        self._height, self._style, self._transparent = sheet.height, style, transparent
        self.drawing: Any = new("R2010", units=_MILLIMETRES)
        self._space = self.drawing.modelspace()
        self._layers: dict[str, dict[str, Any]] = {}
        self.drawing.header["$LWDISPLAY"] = 1
        self._space.dxf.limmax = (sheet.width, sheet.height)
        self._space.reset_extents((0, 0, 0), (sheet.width, sheet.height, 0))
        self.drawing.set_modelspace_vport(1.05 * sheet.height, (sheet.width / 2, sheet.height / 2))

    def draw(self, item: Item) -> None:
        role, ink = item.nib[0], pen(self._style, item.nib)
        usual = pen(self._style, nib(role))
        match item:
            case Stroke():
                self._stroke(item, self._on(role, self._line(usual), self._line(ink)))
            case Patch():
                self._fill(item, ink, usual)
            case Disc():
                rim = (item.at + item.radius * heading(15 * n) for n in range(24))
                self._mask(rim)
                look = self._on(role, self._line(usual), self._line(ink._replace(dash=())))
                self._space.add_circle(self._xy(item.at), item.radius, look)
            case Words():
                self._write(item, ink)

    def _xy(self, point: complex) -> tuple[float, float]:
        return round(point.real, 6) + 0.0, round(self._height - point.imag, 6) + 0.0

    def _on(self, layer: str, usual: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
        """An entity's attributes: its layer, and whatever differs from that layer's."""
        if layer not in self._layers:
            self._layers[layer] = usual
            self.drawing.layers.new(layer, usual)
        base = self._layers[layer]
        return {"layer": layer, **{key: v for key, v in own.items() if base.get(key) != v}}

    def _colour(self, ink: str) -> dict[str, Any]:
        """Colour 7 is black or white, whichever stands out from the ground."""
        if ink == colour(self._style, "black"):
            return {"color": colors.BLACK}
        rgb = colors.RGB.from_hex(ink)
        return {"color": _nearest_index(rgb), "true_color": colors.rgb2int(rgb)}

    def _line(self, ink: Pen) -> dict[str, Any]:
        weight = min(const.VALID_DXF_LINEWEIGHTS, key=lambda w: abs(w - 100 * ink.width))
        return {**self._colour(ink.colour), "lineweight": weight, "linetype": self._dash(ink.dash)}

    def _dash(self, dash: tuple[float, ...]) -> str:
        if not dash:
            return "Continuous"
        name = "DASH_" + "_".join(str(round(100 * part)) for part in dash)
        if name not in self.drawing.linetypes:
            pattern = [-part if n % 2 else part for n, part in enumerate(dash)]
            self.drawing.linetypes.add(name, [sum(dash), *pattern])
        return name

    def _stroke(self, stroke: Stroke, look: dict[str, Any]) -> None:
        """At its full length, also under an arrowhead, so that it can be measured."""
        points = [self._xy(point) for point in stroke.points]
        if len(points) == 2:
            self._space.add_line(points[0], points[1], look)
            return
        closed = points[0] == points[-1]
        look["flags"] = const.LWPOLYLINE_PLINEGEN
        self._space.add_lwpolyline(points[: len(points) - closed], close=closed, dxfattribs=look)

    def _fill(self, patch: Patch, ink: Pen, usual: Pen) -> None:
        role = patch.nib[0]
        if len(set(patch.points)) < 3:
            return
        if ink.fill != colour(self._style, "paper"):
            look = self._on(f"{role}-fill", self._colour(usual.fill), self._colour(ink.fill))
            self._hatch(patch, look)
        if ink.hatch:
            degrees, spacing = ink.hatch
            look = self._on(f"{role}-hatch", self._line(usual), self._line(ink))
            hatch = self._hatch(patch, look)
            lines = [[degrees, (0, self._height), pair(1j * spacing * heading(degrees)), []]]
            hatch.set_pattern_fill(
                "_USER", hatch.dxf.color, style=0, pattern_type=0, definition=lines
            )
            hatch.dxf.pattern_angle, hatch.dxf.pattern_scale = degrees, spacing

    def _hatch(self, patch: Patch, look: dict[str, Any]) -> Any:
        hatch = self._space.add_hatch(look.get("color", const.BYLAYER), look)
        hatch.update_dxf_attribs({**look, "hatch_style": const.HATCH_STYLE_NESTED})
        hatch.paths.add_polyline_path([self._xy(point) for point in patch.points])
        return hatch

    def _mask(self, outline: Iterable[complex]) -> None:
        """It hides what lies under it, on a ground of any colour."""
        look = self._on("backing", {}, {})
        self._space.add_wipeout([self._xy(point) for point in outline], look)

    def _write(self, words: Words, ink: Pen) -> None:
        if is_backed(words, self._style) and not self._transparent and words.runs:
            self._mask(words.box.corners)
        role = words.nib[0]
        layer = "label" if words.mark and not words.row else role
        usual = pen(self._style, nib("text" if layer == "label" else role))
        look = self._on(layer, self._line(usual), self._colour(ink.text))
        for run, offset, size in fonts.placed_runs(words.runs, words.size, words.bold):
            at, face = words.start + offset, self._face(words.bold, run.italic)
            for piece in _CODES.split(run.text):
                if piece.strip():
                    place = {"insert": self._xy(at), "height": round(_CAPITALS * size, 4)}
                    attributes = {**look, **place, "style": face}
                    self._space.add_text(piece.replace("^", "^ "), dxfattribs=attributes)
                at += fonts.run_width(run._replace(text=piece), words.size, words.bold)

    def _face(self, bold: bool, italic: bool) -> str:
        file = fonts.font_file(bold, italic)
        if file.stem not in self.drawing.styles:
            face = self.drawing.styles.add(file.stem, font=file.name)
            face.set_extended_font_data(fonts.FAMILY, italic=italic, bold=bold)
        return file.stem


@cache
def _nearest_index(rgb: colors.RGB) -> int:
    """For programs that know only the numbered colours."""
    return min(range(1, 256), key=lambda index: math.dist(colors.aci2rgb(index), rgb))
