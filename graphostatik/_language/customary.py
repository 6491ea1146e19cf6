"""Feet, inches and mixed fractions as drawings write them, turned into plain arithmetic."""

import re

_FOOT, _INCH = "['′’]", '["″”]'
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)"
_RULER = r"\d{0,2}[13579]/(?:2|4|8|16|32|64|128)(?![\d.]|e[-+\d])"
"""A fraction that a ruler has: any other is more likely a quotient."""
_BEGINS, _IN_NO_PRODUCT = r"(?<![\d.^e])(?<![e^][-+])", r"(?! ?[*/^])"
_LENGTH = re.compile(rf" ?(?:{_INCH}|{_FOOT}|in|ft)", re.I)
_MIXED = re.compile(
    rf"(?<!/){_BEGINS}(\d+)([ -])(\d+/\d+(?={_LENGTH.pattern})|{_RULER}{_IN_NO_PRODUCT})", re.I
)
_MARKED = re.compile(
    rf"{_BEGINS}({_DECIMAL}) ?(?:{_FOOT} ?-? ?|ft[ -]?)(\d+/\d+|{_DECIMAL}) ?(?:{_INCH}|in)", re.I
)
_UNMARKED = re.compile(
    rf"{_BEGINS}({_DECIMAL}) ?(?:{_FOOT} ?-? ?|ft )({_RULER}|{_DECIMAL})"
    rf"(?![\d.]| ?(?:[a-z]|{_FOOT})){_IN_NO_PRODUCT}",
    re.I,
)


def spelt_out(text: str, in_us_units: bool) -> str:
    """A hyphen joins a fraction to its whole number in feet, inches or US units alone."""

    def mixed(found: re.Match[str]) -> str:
        before, part = text[: found.start()].rstrip(), _value(found[3])
        follows_feet = re.search(rf"({_FOOT}|ft)[ -]*$", before, re.I)
        is_customary = follows_feet or (in_us_units and not before.endswith("*"))
        is_joined = found[2] == " " or is_customary or _LENGTH.match(text, found.end())
        return repr(int(found[1]) + part) if is_joined and part < 1 else found[0]

    return _UNMARKED.sub(_if_inches, _MARKED.sub(_added, _MIXED.sub(mixed, text)))


def _if_inches(found: re.Match[str]) -> str:
    if _value(found[2]) >= 12 or re.match(r"-\d+/", found.string[found.end() :]):
        raise ValueError
    return _added(found)


def _added(found: re.Match[str]) -> str:
    """Feet and inches share their sign."""
    return f"({found[1]} ft+{_value(found[2])!r} in)"


def _value(number: str) -> float:
    above, _, below = number.partition("/")
    return float(above) / float(below or 1)
