"""The words with which a spreadsheet's row of totals begins."""

import re

_TOTAL = re.compile(
    r"(sum|(zwischen|gesamt)?summe|(grand |sub-?)?totals?|(ins)?gesamt(ergebnis)?|σ|∑)\W*", re.I
)


def names_a_total(label: str) -> bool:
    return bool(_TOTAL.fullmatch(label))


def begins_like_a_total(label: str) -> bool:
    """“Sum of wind” may as well name a force."""
    return label.startswith(("Σ", "∑")) or any(map(names_a_total, label.split()[:1]))
