"""A ledger as the clipboard formats that spreadsheets read."""

import re
from collections.abc import Sequence
from html import escape
from math import isnan, nan

from graphostatik._computing.computation import Ledger
from graphostatik._language.message import Text, joined
from graphostatik._language.notation import Notation
from graphostatik._language.units import NUMBER
from graphostatik._solving.rows import COLUMNS, Row, cells_of, heading_of, with_unit

_TAKEN_FOR_A_VALUE = re.compile(r"\s*[-+=@'\"(.,\d]|(?i:true|false|wahr|falsch)$")
_AS_TEXT = ' sdnum="1033;0;@" style="mso-number-format:&quot;\\@&quot;"'


def ledger_of(rows: Sequence[Row], notation: Notation) -> Ledger:
    """The results, each in the unit shown. One in words has them after its name."""

    def line(row: Row) -> tuple[Text, list[float]]:
        name, factor = heading_of(row, notation), notation.factor(row.computed.dimension)
        if isinstance(row.computed.value, str):
            name = joined(": ", (name, cells_of(row, notation)[1]))
        values = row.drawn, row.computed.value
        return name, [nan if v is None or isinstance(v, str) else v * factor for v in values]

    return Ledger("", [(title, NUMBER) for title in COLUMNS[:2]], list(map(line, rows)))


def headings_of(ledger: Ledger, notation: Notation) -> list[str]:
    return [notation.plain(with_unit(*column, notation), "") for column in ledger.columns]


def _rows(ledger: Ledger, notation: Notation, point: str) -> list[tuple[str, list[str]]]:
    factors = [notation.factor(kind) for _, kind in ledger.columns]
    return [
        (
            notation.plain(name),
            [
                "" if isnan(v) else f"{v * f + 0.0:.12g}".replace(".", point)
                for v, f in zip(values, factors, strict=True)
            ],
        )
        for name, values in ledger.rows
    ]


def as_text(ledger: Ledger, notation: Notation, point: str) -> str:
    """An apostrophe keeps a name from being read as a formula, a number or a date."""
    lines = [["", *headings_of(ledger, notation)]]
    for name, cells in _rows(ledger, notation, point):
        lines.append(["'" * bool(_TAKEN_FOR_A_VALUE.match(name)) + name, *cells])
    return "".join("\t".join(line) + "\n" for line in lines)


def as_html(ledger: Ledger, notation: Notation, point: str) -> str:
    """Names are marked as text for Excel and LibreOffice."""
    lines = ["".join(f"<th>{escape(title)}</th>" for title in ("", *headings_of(ledger, notation)))]
    for name, cells in _rows(ledger, notation, point):
        shown = "'" * name.lstrip().startswith(("=", "+", "-", "@")) + name
        lines.append(
            f"<td{_AS_TEXT}>{escape(shown)}</td>" + "".join(f"<td>{cell}</td>" for cell in cells)
        )
    return (
        '<meta charset="utf-8"><table>' + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"
    )
