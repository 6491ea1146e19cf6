"""Measure the table of reference cases in validation.md anew. Run with `make validation`."""

import json
import math
import re
from collections.abc import Iterator
from pathlib import Path

import graphostatik

PAGE = Path(__file__).parent / "validation.md"
CASES = Path(__file__).parent.parent / "tests" / "cases"
HEAD = "| Folder | Cases | Values | Of them drawn | Worst drawn | Worst computed |\n"
TABLE = re.compile(re.escape(HEAD) + r"(?:\|.*\n)*")


def gaps(path: Path, case: dict) -> Iterator[tuple[float | None, float]]:
    """How far each number is off, drawn and computed, as a share of its group's scale."""
    results = graphostatik.solve(graphostatik.load(path)).results
    for group, values in case.get("values", {}).items():
        numbers = {key: v for key, v in values.items() if not isinstance(v, str | bool)}
        scale = case.get("scale", {}).get(group) or max(map(abs, numbers.values()), default=0) or 1
        for key, value in numbers.items():
            drawn, computed = results[key].drawn, results[key].computed
            yield (
                None if drawn is None else abs(drawn - value) / scale,
                abs(computed - value) / scale,
            )


def percent(share: float) -> str:
    """Rounded up to two digits. The last digits of rounding noise differ between machines."""
    if share < 1e-6:
        return "< 0.0001 %"
    places = 1 - math.floor(math.log10(100 * share))
    return f"{math.ceil(100 * share * 10**places) / 10**places:.{places}f} %"


def row(title: str, folder: Path, cases: dict[str, dict]) -> str:
    found = [
        gap
        for name, case in cases.items()
        for gap in gaps(folder / case.get("file", f"{name}.gstat"), case)
    ]
    drawn, computed = [d for d, _ in found if d is not None], [c for _, c in found]
    cells = len(cases), len(computed), len(drawn), percent(max(drawn)), percent(max(computed))
    return f"| {title} | {' | '.join(map(str, cells))} |\n"


def rows(folder: Path) -> Iterator[str]:
    """Published tables are rounded, and would hide how close the other cases come."""
    cases = json.loads((folder / "expected.json").read_text("utf-8"))
    tabled = {name: case for name, case in cases.items() if "published" in case["source"].lower()}
    yield row(f"`{folder.name}`", folder, {n: c for n, c in cases.items() if n not in tabled})
    if tabled:
        yield row(f"`{folder.name}`, from published tables", folder, tabled)


def table() -> str:
    folders = sorted(path.parent for path in CASES.glob("*/expected.json"))
    return HEAD + "|---" * 6 + "|\n" + "".join(line for each in folders for line in rows(each))


if __name__ == "__main__":
    measured = table()
    PAGE.write_text(TABLE.sub(measured, PAGE.read_text("utf-8")), "utf-8")
    print(measured, end="")
