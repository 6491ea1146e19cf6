"""Numbers as spreadsheets write them, with either mark for decimals and for thousands."""

import re
import unicodedata
from collections.abc import Iterable

from graphostatik._document.complaints import Complaint
from graphostatik._language.entry import LARGEST, SMALLEST
from graphostatik._language.message import Text, say

_SIGNS = str.maketrans("−–—‐‑‒’", "------'")
_NUMERAL = re.compile(r"([-+]?) ?([\d.,][\d.,' ]*?)(e[-+]?\d+)?(-?) ?([^\d\s.,'+-]*)", re.I | re.A)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_POWER = re.compile(r"\d[⁻⁰¹²³⁴⁶-⁹]|(?<![\d.,])\d+⁵")
"""Normalising would make 103 of 10³. A raised 5 after decimals is a digit, as in 1,01⁵."""
_FORMS = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?:[{other}' ]\d{{2,3}})*[{other}' ]\d{{3}})([{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}


def split_numeral(cell: str) -> tuple[str, str, str, str] | None:
    """Its sign, digits, exponent and unit."""
    if _POWER.search(cell[:100]):
        return None
    text = unicodedata.normalize("NFKC", cell[:100]).translate(_SIGNS).lstrip("'")
    text = re.sub(r"^\((.*)\)$", r"-\1", text)
    match = _NUMERAL.fullmatch(text)
    if not match or not re.search(r"\d", match[2]) or (match[1] and match[4]):
        return None
    return match[1] or match[4], match[2].strip(), match[3] or "", match[5]


class Numerals:
    """Reads 1,250 by the decimal mark that the table's other cells show."""

    def __init__(self, cells: Iterable[str], separator: str, notes: list[Text]) -> None:
        self._separator, self._notes = separator, notes
        numerals = filter(None, map(split_numeral, cells))
        fits = (_marks_for(digits, power) for _, digits, power, _ in numerals)
        self._shown = {marks[0] for marks in fits if len(marks) == 1}

    def read(self, cell: str, place: Text) -> tuple[float, str]:
        """The value, and the unit written after it."""
        sign, digits, power, unit = split_numeral(cell) or ("", "?", "", "")
        if not (marks := _marks_for(digits, power)):
            raise Complaint(place, say("“{cell}” is not a number", cell=cell[:40]))
        unsure = len(marks) > 1 and _EITHER.fullmatch(digits)
        mark = self._decimal_mark(digits, place) if unsure else marks[0]
        value = float(sign + re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") + power)
        if not abs(value) <= LARGEST:
            raise Complaint(place, say("“{cell}” is too large", cell=cell[:40]))
        return value if abs(value) >= SMALLEST else 0.0, unit

    def _decimal_mark(self, digits: str, place: Text) -> str:
        mark, whole = digits[-4], digits[:-4] + digits[-3:]
        if self._shown == {mark} or (mark, self._separator, self._shown) == (".", ",", set()):
            return mark
        if len(self._shown) == 1:
            self._notes.append(say("{cell} was read as {whole}.", cell=digits, whole=whole))
            return next(iter(self._shown))
        # Semicolons come from programs set to decimal commas.
        if not self._shown and (mark == ",") == (self._separator == ";"):
            self._notes.append(
                say("{cell} was read as a decimal, not as {whole}.", cell=digits, whole=whole)
            )
            return mark
        cause = say(
            "“{cell}” may be a decimal or a whole number, so write {cell}0 or {whole}",
            cell=digits,
            whole=whole,
        )
        raise Complaint(place, cause)


def _marks_for(digits: str, power: str) -> list[str]:
    """The decimal marks with which these digits are a number."""
    marks = [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]
    return [mark for mark in marks if mark in digits] or marks if power else marks
