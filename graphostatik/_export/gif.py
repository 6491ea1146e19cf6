"""Slides as a looping GIF, encoded one by one so that no more than two are ever in memory."""

from collections.abc import Iterable
from typing import Any

from PIL import GifImagePlugin, Image, ImageChops

from graphostatik._export.printed import rgba_bytes
from graphostatik._plate.display import Sheet

_PIXELS = (1920, 1080)
_STEP, _END = 2500, 7000
"""Milliseconds."""
_TRAILER = b";"


def gif_bytes(slides: Iterable[tuple[Sheet, str]]) -> bytes:
    encoder: Any = GifImagePlugin
    pictures = (_picture(sheet, style) for sheet, style in slides)
    blocks: list[bytes] = encoder.getheader(Image.new("P", _PIXELS), info={"loop": 0})[0]
    before, picture = None, next(pictures, None)
    while picture is not None:
        after = next(pictures, None)
        changed = before and ImageChops.difference(before, picture).getbbox()
        box = changed or (0, 0, *_PIXELS)
        # Of Pillow's quick methods, this one keeps the paper white and the inks true.
        frame = picture.crop(box).quantize(
            256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE
        )
        options = {"duration": _STEP if after else _END, "disposal": 1}
        blocks += encoder.getdata(frame, box[:2], include_color_table=True, **options)
        before, picture = picture, after
    return b"".join((*blocks, _TRAILER))


def _picture(sheet: Sheet, style: str) -> Image.Image:
    return Image.frombytes("RGBA", _PIXELS, rgba_bytes(sheet, style, _PIXELS)).convert("RGB")
