"""What `graphostatik solve` prints."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec

from graphostatik._api import solution_of
from graphostatik._language.message import Text, say
from graphostatik._solving.rows import COLUMNS, cells_of, summary
from graphostatik._solving.solution import Solved


def as_json(solved: Sequence[Solved]) -> str:
    return json.dumps({"problems": [_entry(each) for each in solved]}, indent=2)


def _entry(solved: Solved) -> dict[str, Any]:
    entry: dict[str, Any] = msgspec.to_builtins(solution_of(solved))
    del entry["results" if solved.error else "error"]
    return entry


def as_tables(solved: Sequence[Solved]) -> str:
    return "\n\n".join("\n".join(_lines(each)) for each in solved)


def _lines(solved: Solved) -> Iterator[str]:
    plain = solved.notation.plain
    yield f"{solved.problem.id}: {plain(solved.title)}"
    if solved.error:
        yield f"  {solved.error.code}: {plain(solved.error.sentence)}"
    else:
        yield from _table(solved)
        yield "  " + plain(summary(solved.rows)[1])
    yield from ("  " + plain(say("Note: {note}", note=note)) for note in solved.notes)


def _table(solved: Solved) -> Iterator[str]:
    notation = solved.notation
    rows: list[tuple[Text, ...]] = [("", say("unit"), *COLUMNS)]
    rows += [
        (row.key, notation.unit(row.computed.dimension).symbol, *cells_of(row, notation))
        for row in solved.rows
    ]
    cells = [[notation.plain(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        aligned = (
            cell.ljust(width) if column < 2 else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield "  " + "  ".join(aligned).rstrip()
