"""Photographs and scans: from a file to the small JPEG that a document holds, and back."""

import base64
import io
import math
import warnings
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from graphostatik._document.files import cause_of
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.problem import Document

if TYPE_CHECKING:  # Pillow would slow down every start.
    from PIL.Image import Image

IMAGES = (".jpg", ".jpeg", ".jfif", ".png", ".tif", ".tiff", ".webp", ".bmp")
_OTHER_IMAGES = (".heic", ".heif", ".avif", ".gif")
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")

_MOST_MEGAPIXELS = 150
_ORIENTATION = 274
_LONGEST_SIDE = 3000
_MOST_BYTES = 1_100_000
_MOST_MEGABYTES_IN_ALL = 12
"""Of a document's pictures as text, which leaves room for the rest within the limit of a file."""


def is_image(path: Path) -> bool:
    """Also if it is of a kind that cannot be read, so that the refusal names those that can."""
    return path.suffix.lower() in IMAGES + _OTHER_IMAGES


def read_image(path: Path) -> tuple[str, tuple[int, int]]:
    """Upright, on white and reduced: the JPEG in Base64, and its size in pixels."""
    try:
        file = path.open("rb")
    except (OSError, ValueError) as error:
        sentence = say("{file} cannot be read: {cause}.", file=str(path), cause=cause_of(error))
        raise GraphostatikError(sentence) from None
    with file, warnings.catch_warnings(action="ignore"):
        return _packed(_decoded(file, path.name))


def _decoded(file: BinaryIO, name: str) -> "Image":
    from PIL import Image, UnidentifiedImageError

    try:
        image = Image.open(file, formats=_FORMATS)
        if image.width * image.height > _MOST_MEGAPIXELS * 1e6:
            raise Image.DecompressionBombError
        return _reduced(image)
    except (Image.DecompressionBombError, MemoryError):
        sentence = say(
            "{file} is too large: reduce it to less than {most} million pixels.",
            file=name,
            most=_MOST_MEGAPIXELS,
        )
    except UnidentifiedImageError:
        sentence = say("{file} is not a readable JPEG, PNG, TIFF, WebP or BMP picture.", file=name)
    except Exception:  # Each of Pillow's decoders fails in ways of its own.
        sentence = say("The picture in {file} is damaged or cut short.", file=name)
    raise GraphostatikError(sentence)


def _reduced(image: "Image") -> "Image":
    from PIL import Image, ImageOps

    image.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
    shape = _pixel_shape(image)
    image.load()
    with suppress(Exception):  # A camera's faulty notes are no reason to refuse its picture.
        ImageOps.exif_transpose(image, in_place=True)
    image = _in_eight_bits(image)
    if shape != 1:
        width, height = image.width * min(shape, 1), image.height / max(shape, 1)
        image = image.resize((math.ceil(width), math.ceil(height)), Image.Resampling.LANCZOS)
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return paper


def _pixel_shape(image: "Image") -> float:
    """Width over height, once upright: a fax, and some scans, are finer across than down."""
    with suppress(Exception):  # Most pictures state no resolution, and some a faulty one.
        across, down = map(float, image.info["dpi"])
        if 1.01 < max(across / down, down / across) <= 4:
            is_turned = image.getexif().get(_ORIENTATION, 1) > 4
            return across / down if is_turned else down / across
    return 1.0


def _in_eight_bits(image: "Image") -> "Image":
    if image.mode.startswith(("I", "F")):
        # Converting alone would cut off at 255, and scanners seldom use all of their 16 bits.
        image = image.convert("F")
        brightest = image.getextrema()[1]
        factor = 255 / brightest if isinstance(brightest, float) and brightest > 0 else 1.0
        return image.point(lambda value: value * factor).convert("L")
    if image.mode in ("RGBA", "LA", "PA") or "transparency" in image.info:
        return image.convert("RGBA")
    return image.convert("L" if image.mode in ("1", "L") else "RGB")


def _packed(image: "Image") -> tuple[str, tuple[int, int]]:
    """Quality gives way before pixels do, since joints are traced by where they are."""
    while True:
        for quality in (85, 65, 45):
            image.save(buffer := io.BytesIO(), "JPEG", quality=quality)
            if buffer.tell() <= _MOST_BYTES:
                return base64.b64encode(buffer.getvalue()).decode(), image.size
        image.thumbnail((0.8 * max(image.size),) * 2)


def unpacked(text: str) -> tuple[bytes, tuple[int, int]] | None:
    """The RGB bytes and the size of a document's picture; None if it is damaged."""
    from PIL import Image

    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        image = Image.open(io.BytesIO(base64.b64decode(text)), formats=("JPEG",))
        if max(image.size) <= _LONGEST_SIDE:
            return image.convert("RGB").tobytes(), image.size
    return None


def check_room(document: Document) -> None:
    """Refuse pictures that would make the document too large to be opened again."""
    taken = sum(len(problem.underlay.image) for problem in document.problems if problem.underlay)
    if taken > _MOST_MEGABYTES_IN_ALL << 20:
        sentence = "The pictures of a document may take {most} MB in all: remove one first."
        raise GraphostatikError(say(sentence, most=_MOST_MEGABYTES_IN_ALL))
