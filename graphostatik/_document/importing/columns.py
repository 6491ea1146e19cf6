"""What the heading of a table's column says: the quantity, and perhaps its unit."""

import math
import re
import unicodedata
from typing import NamedTuple

from graphostatik._language.units import METRES, NEWTONS

_HEADINGS = {
    "name": "name id label no nr number point pt vertex node bezeichnung punkt #",
    "x": "x xcoordinate xcoord xkoordinate xposition xpos",
    "y": "y ycoordinate ycoord ykoordinate yposition ypos",
    "fx": "fx px forcex kraftx",
    "fy": "fy py forcey krafty",
    "size": "size f p magnitude force load betrag kraft last grösse groesse",
    "angle": "angle direction alpha phi theta α φ θ winkel richtung",
    "bulge": "bulge",
}
_QUANTITIES = {word: key for key, words in _HEADINGS.items() for word in words.split()}
_LENGTHS: dict[str, float] = {str(unit): size for unit, size in METRES.items()}
_FORCES: dict[str, float] = {str(unit): size for unit, size in NEWTONS.items()}
_ANGLES = {"°": 1.0, "rad": math.degrees(1), "gon": 0.9}
SIZES = {
    **dict.fromkeys(("x", "y"), _LENGTHS),
    **dict.fromkeys(("fx", "fy", "size"), _FORCES),
    "angle": _ANGLES,
    "bulge": {"": 1.0},
}
"""The units that each quantity may have."""
_SPELLINGS = {
    **{unit.lower(): unit for unit in (*_LENGTHS, *_FORCES, *_ANGLES)},
    **dict.fromkeys(("deg", "degree", "degrees", "grad", "o", "º"), "°"),
    **dict.fromkeys(("meter", "meters", "metre", "metres"), "m"),
    **dict.fromkeys(("inch", "inches", '"'), "in"),
    **dict.fromkeys(("feet", "foot"), "ft"),
    **dict.fromkeys(("lb", "lbs"), "lbf"),
    **dict.fromkeys(("radian", "radians"), "rad"),
    **dict.fromkeys(("kg", "kp"), "kgf"),
    **dict.fromkeys(("t", "mp"), "tf"),
    "kips": "kip",
    "-": "",
}
_WITH_UNIT = (
    re.compile(r"(.*?)\s*[\[(]\s*(?:in )?(.*?)\s*[\])]"),
    re.compile(r"(.+?)(?: in |\s*[/,]\s*)(\S+)"),
)


class Column(NamedTuple):
    heading: str
    quantity: str
    """Empty if it is none that a table may give."""
    unit: str


def column_for(heading: str) -> Column:
    text = " ".join(unicodedata.normalize("NFKC", heading[:200]).split())
    if quantity := _quantity(text):
        return Column(text, quantity, "")
    for pattern in _WITH_UNIT:
        if match := pattern.fullmatch(text):
            return Column(text, _quantity(match[1]), unit_spelled(match[2]))
    match = re.fullmatch(r"(.+)[ _](\S+)", text)
    if match and match[2].lower() in _SPELLINGS:
        return Column(text, _quantity(match[1]), unit_spelled(match[2]))
    return Column(text, "", "")


def unit_spelled(text: str) -> str:
    """Our symbol for a unit, or else the text as it is."""
    text = text.strip("[]() ")
    # Letter case is free, but a millinewton is no meganewton.
    return text if text == "mN" else _SPELLINGS.get(text.lower().replace(" ", "").rstrip("."), text)


def is_unit(text: str) -> bool:
    return any(unit_spelled(text) in units for units in SIZES.values())


def _quantity(text: str) -> str:
    return _QUANTITIES.get(re.sub(r"[\s_.:-]", "", text.casefold()), "")
