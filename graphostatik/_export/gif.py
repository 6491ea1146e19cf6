"""Slides as a looping GIF, encoded one by one so that no more than two are ever in memory."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from PIL import GifImagePlugin, Image, ImageChops

from graphostatik._export.printed import rgba_bytes
from graphostatik._plate.display import Sheet

_PIXELS = (1920, 1080)
_STEP, _END = 2500, 7000
"""Milliseconds."""
_TRAILER = b";"
_EXACT = 64
"""So many of a frame's commonest colours are kept as they are."""


def gif_bytes(slides: Iterable[tuple[Sheet, str]]) -> bytes:
    encoder: Any = GifImagePlugin
    pictures = (_picture(sheet, style) for sheet, style in slides)
    blocks: list[bytes] = encoder.getheader(Image.new("P", _PIXELS), info={"loop": 0})[0]
    before, picture = None, next(pictures, None)
    while picture is not None:
        after = next(pictures, None)
        changed = before and ImageChops.difference(before, picture).getbbox()
        box = changed or (0, 0, *_PIXELS)
        frame = _with_palette(picture.crop(box))
        options = {"duration": _STEP if after else _END, "disposal": 1}
        blocks += encoder.getdata(frame, box[:2], include_color_table=True, **options)
        before, picture = picture, after
    return b"".join((*blocks, _TRAILER))


def _with_palette(picture: Image.Image) -> Image.Image:
    """A fill must stay exact, or the patch that the next frame lays over it would show."""
    # Of Pillow's quick methods, this one keeps the inks true.
    rough = picture.quantize(256 - _EXACT, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    pixels = np.asarray(picture.convert("RGBX")).view("<u4")[..., 0]
    colours, counts = np.unique(pixels, return_counts=True)
    exact = colours[np.sort(np.argsort(counts)[-_EXACT:])]
    places = np.searchsorted(exact[:-1], pixels)
    indices = np.where(exact[places] == pixels, places, np.asarray(rough) + len(exact))
    frame = Image.fromarray(indices.astype(np.uint8))
    frame.putpalette(
        [*exact.view(np.uint8).reshape(-1, 4)[:, :3].flat, *(rough.getpalette() or ())]
    )
    return frame


def _picture(sheet: Sheet, style: str) -> Image.Image:
    return Image.frombytes("RGBA", _PIXELS, rgba_bytes(sheet, style, _PIXELS)).convert("RGB")
