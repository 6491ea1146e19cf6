"""The answer key as CSV, in the dialect that a spreadsheet of the same language expects."""

import csv
import io
from collections.abc import Sequence

from graphostatik._language.catalogue import decimal_sign
from graphostatik._language.message import say
from graphostatik._language.notation import plain
from graphostatik._plate.answer_key import Answers

_HEADINGS = (
    say("Variant"),
    say("Problem"),
    say("Result"),
    say("Quantity"),
    say("Value"),
    say("Unit"),
)


def csv_bytes(tables: Sequence[Answers]) -> bytes:
    stream, point = io.StringIO(), decimal_sign()
    writer = csv.writer(stream, delimiter="," if point == "." else ";")
    writer.writerow(map(plain, _HEADINGS))
    for variant, problem, _, notation, values in tables:
        for key, name, value, dimension in values:
            texts = map(_as_text, (problem, key, notation.plain(name)))
            number = f"{value * notation.factor(dimension) + 0.0:.6g}".replace(".", point)
            writer.writerow((variant, *texts, number, notation.unit(dimension).symbol))
    # Without the mark, Excel reads the file in a legacy code page.
    return stream.getvalue().encode("utf-8-sig")


def _as_text(text: str) -> str:
    """An apostrophe keeps a name from being read as a formula, a number or a truth value."""
    is_safe = text[:1].isalpha() and text.lower() not in ("true", "false", "wahr", "falsch")
    return text if is_safe or not text else f"'{text}"
