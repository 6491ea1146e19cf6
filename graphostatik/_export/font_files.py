"""Which font file sets each stretch of a text, for the formats that do not leave it to a viewer."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path

from matplotlib import font_manager, ft2font

from graphostatik._plate import fonts


def by_font(text: str, bold: bool, italic: bool) -> Iterator[tuple[str, str]]:
    """Files, each with its stretch."""
    for own, characters in groupby(text, lambda character: _own_file(character, bold, italic)):
        stretch = "".join(characters)
        yield from [(own, stretch)] if own else _foreign(stretch, bold)


@cache
def _own_file(character: str, bold: bool, italic: bool) -> str | None:
    """The oblique faces lack some scripts."""
    files = (str(fonts.font_file(bold, italic)), str(fonts.font_file(bold, False)))
    if not fonts.has_glyph(character):
        return None
    return next(
        (file for file in files if _has(file, character)), str(fonts.font_file(False, False))
    )


@lru_cache(maxsize=256)
def _foreign(text: str, bold: bool) -> list[tuple[str, str]]:
    """In one font if any has all of it, so that a word is in one hand."""
    files = sorted(_installed(), key=lambda file: _unlikeness(file, bold))
    if whole := next((file for file in files if _has(file, text)), None):
        return [(whole, text)]
    if len(text) == 1:
        return [(str(fonts.font_file(bold, False)), text)]
    return [stretch for character in text for stretch in _foreign(character, bold)]


@cache
def _installed() -> list[str]:
    """Looked for anew: matplotlib's own list misses a font that was installed since it was made."""
    listed = (font.fname for font in font_manager.fontManager.ttflist)
    return sorted({*font_manager.findSystemFonts(), *(f for f in listed if "LastResort" not in f)})


def _unlikeness(file: str, bold: bool) -> tuple[bool, bool]:
    name = Path(file).name.lower()
    return "serif" in name, ("bold" in name) != bold


@cache
def is_truetype(file: str) -> bool:
    """Or else its outlines are PostScript's, which have a shorter table of maxima."""
    maxima = ft2font.FT2Font(file).get_sfnt_table("maxp")
    return bool(maxima and maxima["version"][0])


def _has(file: str, text: str) -> bool:
    try:
        font = ft2font.FT2Font(file)
    except (OSError, RuntimeError):
        return False
    return font.scalable and all(font.get_char_index(ord(character)) for character in text)
