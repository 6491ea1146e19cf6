"""Feet, inches and mixed fractions as drawings write them, turned into plain arithmetic."""

import re

_FOOT, _INCH = "['′’]", '["″”]'
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)"
_RULER = r"\d{0,2}[13579]/(?:2|4|8|16|32|64|128)(?![\d.]|e[-+\d])"
"""A fraction that a ruler has: any other is more likely a quotient."""
_IN_INCHES = rf"(?= ?(?:{_INCH}|in))"
_MIXED = re.compile(
    rf"(?<![\d./^e])(?<![e^][-+])(\d+)([ -])(\d+/\d+(?= ?(?:{_INCH}|{_FOOT}|in|ft))|{_RULER})",
    re.I,
)
_FEET_AND_INCHES = re.compile(
    rf"(?<![\d./^e])(?<![e^][-+])({_DECIMAL}) ?(?:{_FOOT} ?-? ?|ft[ -]?)"
    rf"(\d+/\d+{_IN_INCHES}|{_RULER}|{_DECIMAL})(?![\d.])"
    rf"(?: ?({_INCH}|in)|(?! ?(?:[a-z]|{_FOOT})))",
    re.I,
)


def spelt_out(text: str, in_us_units: bool) -> str:
    """A hyphen joins a fraction to its whole number in feet, inches or US units alone."""

    def mixed(found: re.Match[str]) -> str:
        is_length = re.match(rf" ?({_INCH}|{_FOOT}|in|ft)", text[found.end() :], re.I)
        follows_feet = re.search(rf"({_FOOT}|ft)[ -]*$", text[: found.start()], re.I)
        is_joined = found[2] == " " or in_us_units or is_length or follows_feet
        part = _value(found[3])
        return repr(int(found[1]) + part) if is_joined and part < 1 else found[0]

    return _FEET_AND_INCHES.sub(_added, _MIXED.sub(mixed, text))


def _added(found: re.Match[str]) -> str:
    """They share their sign. Without its mark, a number of twelve or more is not inches."""
    feet, inches, mark = found.groups()
    return f"({feet} ft+{_value(inches)!r} in)" if mark or _value(inches) < 12 else found[0]


def _value(number: str) -> float:
    above, _, below = number.partition("/")
    return float(above) / float(below or 1)
