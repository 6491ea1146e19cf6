"""A plate as it stands after a step: what came before, the step itself lit, and nothing later."""

from collections import Counter
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Step
from graphostatik._drafting.playback import sources_of, spent_by
from graphostatik._plate.display import Group, Item, Patch, Sheet, Words
from graphostatik._plate.plate import Plate
from graphostatik._plate.styles import is_tint
from graphostatik._solving.solution import Solved

MOST_STAGES = 100
_RARE = 4
"""A sentence said no more often than this is no routine, and keeps its own page."""


def stages_of(steps: Sequence[Step]) -> list[range]:
    """One for each step. Of too many, those that repeat themselves are taken together."""
    count = len(steps)
    if count <= MOST_STAGES:
        return [range(n, n + 1) for n in range(count)]
    kinds = [getattr(step.sentence, "template", "") for step in steps]
    often = Counter(kinds)
    rare = [n for n, kind in enumerate(kinds) if often[kind] <= _RARE][-MOST_STAGES // 3 :]
    cuts = {0, 1, count, *rare, *(n + 1 for n in rare)}
    spare = MOST_STAGES + 1 - len(cuts)
    ordered = sorted(cuts | {count * n // (spare + 1) for n in range(1, spare + 1)})
    return list(map(range, ordered, ordered[1:]))


def sheet_at(plate: Plate, stage: range, style: str) -> Sheet:
    sheet, spent = plate.sheets[0], spent_by(plate.solved.board, stage.start)
    sources = sources_of(plate.solved.board, stage.start) if len(stage) == 1 else frozenset()

    def shown(group: Group) -> list[Item]:
        if group.key == "check" and not group.placement:
            return list(_check_items(group.items, plate, stage, style))
        items = [item for item in group.items if not _is_retired(item, plate.solved.board, stage)]
        return list(_drawn_items(items, stage, spent, sources, style))

    return replace(sheet, groups=[replace(group, items=shown(group)) for group in sheet.groups])


def _is_retired(item: Item, board: Board, stage: range) -> bool:
    retired = board.retired.get(item.mark.key) if item.mark else None
    is_label = isinstance(item, Words) or item.nib[0] == "leader"
    return is_label and retired is not None and retired[0] < stage.start


def _drawn_items(
    items: list[Item], stage: range, spent: frozenset[str], sources: frozenset[str], style: str
) -> Iterator[Item]:
    for item in items:
        if item.mark is None:
            yield item
        elif item.mark.step in stage:
            # The first step is what is given, which nobody draws.
            yield _lit(item, style) if item.mark.step else item
        elif item.mark.step < stage.start and item.mark.key in sources:
            yield _lit(item, style)
        elif item.mark.step < stage.start:
            yield _faded(item, style) if item.mark.key in spent else item


def _lit(item: Item, style: str) -> Item:
    role, tone, heavier = item.nib
    if isinstance(item, Patch) and is_tint(item.nib):
        return item
    if item.mark and item.mark.operation == "colour":  # Its own ink is what the step adds.
        return item
    if style == "bw":
        return replace(item, nib=(role, "" if tone == "spent" else tone, heavier + 2))
    return replace(item, nib=(role, "lit", heavier + (role not in ("load", "reaction"))))


def _faded(item: Item, style: str) -> Item:
    """Most guide lines are grey to begin with, so in colour they must turn paler still."""
    tone = "spent" if style == "bw" or isinstance(item, Words) else "pale"
    return replace(item, nib=(item.nib[0], tone, -1))


def _check_items(items: list[Item], plate: Plate, stage: range, style: str) -> Iterator[Item]:
    """The table's head comes with its first row. Notes may tell the outcome, and come last."""
    solved, elsewhere = plate.solved, plate.steps_elsewhere()
    last = max(n for n in range(len(solved.board.steps)) if n not in elsewhere)
    due = {key: min(step, last) for key, step in _steps_of_rows(solved).items()}
    is_last = stage.stop > last
    rows = [item.row if isinstance(item, Words) else "" for item in items]
    begun = not solved.error and any(row and due[row] < stage.stop for row in rows)
    head = next((n for n, row in enumerate(rows) if row), 0) if begun else 0
    for number, (item, row) in enumerate(zip(items, rows, strict=True)):
        if row and due[row] in stage:
            yield _lit(item, style)
        elif is_last or number < head or (row and due[row] < stage.start):
            yield item


def _steps_of_rows(solved: Solved) -> dict[str, int]:
    """A row is due once its construction has begun, and all that it measures is drawn."""
    steps = solved.board.steps
    begins = {step.construction: n for n, step in reversed(list(enumerate(steps)))}
    return {
        row.key: max(
            max((measure.mark.step for measure in row.measures), default=len(steps) - 1),
            begins.get(row.computed.construction or "", 0),
        )
        for row in solved.rows
    }
