"""A solved problem as a plate: one sheet, or more if the check table or the working is long."""

from collections.abc import Sequence
from itertools import chain

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.sketching import redrawn
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, say
from graphostatik._model.problem import Layout
from graphostatik._model.underlay import corners_of
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.arranging import Arrangement, Arranger
from graphostatik._plate.display import Group, Item, Placement, Sheet, Words
from graphostatik._plate.headings import back_if_crossed, heading_of
from graphostatik._plate.inking import Inked
from graphostatik._plate.labels import Labeller, Spot
from graphostatik._plate.overflow import (
    in_two_columns,
    note_sheets,
    table_sheets,
    without_working,
    working_sheets,
)
from graphostatik._plate.pages import Page, page_of
from graphostatik._plate.panels import Panels, outline
from graphostatik._plate.quill import Quill, windows_of
from graphostatik._plate.stacks import marks_by_figure
from graphostatik._plate.strays import strays, with_sketch_fitted
from graphostatik._plate.table import CHECK, Table
from graphostatik._plate.underlay import shown_underlay
from graphostatik._solving.solution import Solved


class Plate(Struct, frozen=True):
    solved: Solved
    sheets: list[Sheet]
    arrangement: Arrangement
    anchors: dict[str, Anchor]
    spots: dict[str, Spot]
    headings: dict[str, list[Words]]
    fixtures: list[Group]
    """What stays the same throughout a drag."""
    title_block: Box
    inked: dict[str, Inked]

    @property
    def first_placement(self) -> Placement:
        return next(iter(self.arrangement.placements.values()))

    def steps_elsewhere(self) -> dict[int, int]:
        """Those that are on a further sheet, each with that sheet's index."""
        return {
            item.mark.step: index
            for index, sheet in enumerate(self.sheets[1:], 1)
            for group in sheet.groups
            for item in (group.items if group.key != "check" else ())
            if item.mark
        }


def layout_of(solved: Solved) -> Layout:
    """What is held, unless it was for other paper, overridden by what the user set."""
    user, held = solved.problem.layout, solved.problem.held
    if held.paper not in (None, page_of(solved).paper):
        return user
    return replace(
        user,
        scales=held.scales | user.scales,
        figures=held.figures | user.figures,
        panels=held.panels if user.panels is None else user.panels,
    )


def arrange(solved: Solved, layout: Layout, reserved: Sequence[Box] = ()) -> Arrangement:
    page = page_of(solved)
    return _arranged(solved, layout, page, Panels(solved, page, solved), reserved)


def _arranged(
    solved: Solved, layout: Layout, page: Page, panels: Panels, reserved: Sequence[Box] = ()
) -> Arrangement:
    ways = [[box for box in way if box.height] for way in panels.ways()]
    room = corners_of(underlay) if (underlay := shown_underlay(solved)) else []
    board = without_working(solved.laid_out) if panels.working_spills else solved.laid_out

    def laid_out(board: Board) -> Arrangement:
        arranger = Arranger(in_two_columns(board, page), solved.notation, page, room)
        return arranger.arrange(layout, ways, reserved)

    plain = laid_out(board)
    if not (lost := strays(board, plain)):
        return plain
    roomier = laid_out(with_sketch_fitted(board))
    return plain if roomier.troubled or len(strays(board, roomier)) >= len(lost) else roomier


def compose(solved: Solved, still: Plate | None = None) -> Plate:
    """Lay a plate out. During a drag, scales, places and labels stay as they are in `still`."""
    arrangement = still.arrangement if still else arrange(solved, layout_of(solved))
    solved = solved if still else _to_scale(solved, arrangement)
    panels = Panels(solved, arrangement.page, still.solved if still else solved)
    return _composed(solved, arrangement, panels, still)


def compose_on(solved: Solved, page: Page, table: Table = CHECK, appended: int = 0) -> Plate:
    """In a frame that it was not laid out for. Places give way first, and then held scales.

    The title block also counts the sheets that the caller has `appended`.
    """
    panels, layout = Panels(solved, page, solved, table), layout_of(solved)
    loose = replace(layout, figures={}, panels=None)
    for tried in (layout, loose, replace(loose, scales=solved.problem.layout.scales)):
        arrangement = _arranged(solved, tried, page, panels)
        if not (arrangement.troubled or strays(solved.board, arrangement)):
            break
    solved = _to_scale(solved, arrangement)
    return _composed(solved, arrangement, Panels(solved, page, solved, table), None, appended)


def _to_scale(solved: Solved, arrangement: Arrangement) -> Solved:
    """The user's parallels and circles are true on the paper, and so depend on its scales."""
    board, scales = solved.board, arrangement.scales
    is_own = solved.problem.sketch and not solved.progress
    if not is_own or all(board.scale(key) == scale for key, scale in scales.items()):
        return solved
    again = redrawn(board, scales)
    notes = [note for note in solved.notes if note in again.notes or note not in board.notes]
    notes += [note for note in again.notes if note not in board.notes]
    return replace(solved, board=again, notes=notes)


def _renamed_headings(
    solved: Solved, arrangement: Arrangement, still: Plate
) -> dict[str, list[Words]]:
    """A probe's figure is named after what it points at."""
    before, figures = still.solved.board.figures, solved.board.figures.items()
    keys = [k for k, figure in figures if k in before and figure.title != before[k].title]
    return still.headings | {
        k: heading_of(solved, arrangement, k) for k in keys if k in still.headings
    }


def _composed(
    solved: Solved, arrangement: Arrangement, panels: Panels, still: Plate | None, appended: int = 0
) -> Plate:
    page, placements = arrangement.page, arrangement.placements
    boxes, further = panels.ways()[arrangement.panels], _further_sheets(solved, panels, page)
    count = 1 + len(further) + appended
    if still:
        headings, fixtures = _renamed_headings(solved, arrangement, still), still.fixtures
    else:
        headings = {key: heading_of(solved, arrangement, key) for key in placements}
        bars = Group("scale-bars", list(panels.bar_items(boxes[1], arrangement.scales)))
        fixtures = [] if page.slide else [bars, _frame(panels, page, 1, count)]
    inked = _inked(solved, arrangement, headings, still)
    anchors = {key: anchor for figure in inked.values() for key, anchor in figure.anchors.items()}
    labeller = Labeller(solved.notation, solved.problem.hide, page.frame)
    if still:
        spots = still.spots | labeller.guess(
            anchors[key] for key in anchors.keys() - still.anchors.keys()
        )
    else:
        back_if_crossed(chain(*headings.values()), inked.values())
        drawn = chain(*(figure.items for figure in inked.values()), *headings.values())
        cells = {key: placement.cell for key, placement in placements.items()}
        spots = labeller.place(anchors.values(), drawn, boxes, cells, solved.problem.layout.labels)
    groups = [
        Group(
            key, [*figure.items, *labeller.items(figure.anchors.values(), spots)], placements[key]
        )
        for key, figure in inked.items()
    ]
    groups.append(_check_group(list(panels.check_items(boxes[2])), still))
    # A figure that a drag has made needless, or a fault left empty, takes its heading with it.
    headed = [key for key, figure in inked.items() if figure.items or not solved.error]
    groups.append(Group("headings", [words for key in headed for words in headings[key]]))
    title = solved.notation.plain(solved.title)
    sheets = [Sheet(*page.size, title, groups + fixtures)] + [
        Sheet(*page.size, title, [group, _frame(panels, page, number, count)])
        for number, group in enumerate(further, 2)
    ]
    return Plate(solved, sheets, arrangement, anchors, spots, headings, fixtures, boxes[0], inked)


def _check_group(items: list[Item], still: Plate | None) -> Group:
    """What is as it was stays the same object, which spares the screen from painting it anew."""
    old = (
        next(group for group in still.sheets[0].groups if group.key == "check").items
        if still
        else []
    )
    for number, (a, b) in enumerate(zip(old, items, strict=False)):
        same_words = type(a) is Words and type(b) is Words and a.at == b.at and a.runs == b.runs
        items[number] = a if same_words or (type(a) is not Words and a == b) else b
    return Group("check", items)


def _inked(
    solved: Solved, arrangement: Arrangement, headings: dict[str, list[Words]], still: Plate | None
) -> dict[str, Inked]:
    """A figure that appears in mid-drag has no place yet, and waits for the release."""
    inked, frame = {}, arrangement.page.frame
    hidden, notation = solved.problem.hide, solved.notation
    stacked = [
        (other, (other.cell if solved.progress else other.box, _box_of(headings[name])))
        for name, other in arrangement.placements.items()
        if other.figure.under and name in solved.board.figures
    ]
    for key, marks in marks_by_figure(solved.board).items():
        if placement := arrangement.placements.get(key):
            window = placement.cell if key in arrangement.cropped else frame
            below = [boxes for other, boxes in stacked if _stands_under(other, placement)]
            windows = windows_of(window, placement.cell, still is not None)
            quill = Quill(placement, windows, hidden, below, notation)
            inked[key] = Inked(quill, marks, still.inked.get(key) if still else None)
    return inked


def _box_of(heading: list[Words]) -> Box:
    return heading[0].box.union(heading[-1].box)


def _stands_under(other: Placement, placement: Placement) -> bool:
    above = placement.figure
    if above.under is None:
        return other.figure.under == above.key
    return other.figure.under == above.under and other.box.y0 > placement.box.y0


def with_figure_moved(plate: Plate, key: str, by: complex) -> Plate:
    """The layout of a plate with one figure, and those that stand under it, moved."""
    placements, headings = dict(plate.arrangement.placements), dict(plate.headings)
    for name, old in placements.items():
        if key in (name, old.figure.under):
            placements[name] = replace(
                old, paper=old.paper + by, box=old.box.moved(by), cell=old.cell.moved(by)
            )
            headings[name] = [replace(words, at=words.at + by) for words in headings[name]]
    arrangement = replace(plate.arrangement, placements=placements)
    return replace(plate, arrangement=arrangement, headings=headings)


def _frame(panels: Panels, page: Page, sheet: int, sheets: int) -> Group:
    return Group("frame", [outline(page.frame, "frame"), *panels.title_items(sheet, sheets)])


def _further_sheets(solved: Solved, panels: Panels, page: Page) -> list[Group]:
    tables = table_sheets(panels.further_rows, panels.table, solved.notation, page)
    is_shown = panels.working_spills and "results" not in solved.problem.hide
    working = working_sheets(solved.board, solved.notation, page) if is_shown else []
    notes = note_sheets(say("Notes"), panels.further_notes, solved.notation, page)
    givens = note_sheets(say("Given"), _givens(solved), solved.notation, page)
    return tables + working + notes + givens


def _givens(solved: Solved) -> list[Text]:
    """An exercise states them in its own way."""
    problem, topic = solved.problem, solved.topic
    if not problem.sheet.givens or problem.sheet.slide or problem.exercise:
        return []
    if solved.hint or (solved.error and solved.error.code == "invalid"):
        return []
    return [*topic.measures(problem), *topic.givens(problem)]
