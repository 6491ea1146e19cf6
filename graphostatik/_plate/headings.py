"""The title and the scales over each figure."""

from collections.abc import Iterable

from graphostatik._drafting.marks import Shape
from graphostatik._geometry.box import Box
from graphostatik._language.message import Text, joined, say
from graphostatik._plate import fonts
from graphostatik._plate.arranging import Arrangement
from graphostatik._plate.display import Placement, Stroke, Words, nib
from graphostatik._plate.inking import Inked
from graphostatik._plate.scales import describe
from graphostatik._plate.strays import strays
from graphostatik._solving.solution import Solved

_FARTHEST_HEADING = 14.0


def heading_of(solved: Solved, arrangement: Arrangement, key: str) -> list[Words]:
    placement = arrangement.placements[key]
    figure, notation, cell = placement.figure, solved.notation, placement.cell
    scales: list[Text] = [describe(placement.y, figure.y.dimension, notation)]
    x, y, marks = figure.x, figure.y, solved.board.marks.values()
    if x != y and x.dimension == y.dimension and y.title != figure.title:  # Else it means both.
        scales = [joined(": ", (y.title, scales[0]))]
    if figure.arrows and any(
        m.shape is Shape.LOAD and not m.spread and m.figure == figure.key for m in marks
    ):
        arrows = describe(placement.arrows, figure.arrows.dimension, notation)
        scales.append(say("loads {scale}", scale=arrows))
    if figure.spreads and any(m.spread and m.figure == figure.key for m in marks):
        spreads = describe(placement.spreads, figure.spreads.dimension, notation)
        # Its unit tells what a scale is for, unless two have the same.
        is_twin = figure.arrows and figure.arrows.dimension == figure.spreads.dimension
        scales.append(say("other arrows {scale}", scale=spreads) if is_twin else spreads)
    if any(m.shape is Shape.TEXT and m.figure == figure.key for m in marks):
        scales, cell = [], cell._replace(x0=placement.box.x0 + 3, y0=placement.box.y0 - 2)
    if key in arrangement.cropped:
        scales.append(say("⚠ cut off: needs larger paper"))
    elif any(mark.figure == key for mark in strays(solved.board, arrangement)):
        scales.append(say("⚠ something drawn is cut off"))
    at = _corner_for_heading(arrangement, placement, cell) + 4 + 6.5j
    name = solved.board.figures.get(
        key, figure
    ).title  # The placement's may date from before a drag.
    title = Words(at, notation.runs(name), fonts.HEADING, nib("text"), bold=True)
    remark = Words(
        at + title.box.width + 3, notation.runs(joined(",  ", scales)), fonts.BODY, nib("remark")
    )
    if remark.box.x1 > cell.x1 - 1:
        remark.at = at + 4.2j
    return [title, remark]


def _corner_for_heading(arrangement: Arrangement, placement: Placement, cell: Box) -> complex:
    """In a cell much larger than its figure it comes up to it, in line with its stack."""
    root, laid = placement.figure.under or placement.figure.key, arrangement.placements.values()
    left = min(p.box.x0 for p in laid if root in (p.figure.key, p.figure.under))
    top = placement.box.y0
    return complex(
        cell.x0 if left - cell.x0 < _FARTHEST_HEADING else left - 6,
        cell.y0 if top - cell.y0 < _FARTHEST_HEADING else top - 4,
    )


def back_if_crossed(headings: Iterable[Words], figures: Iterable[Inked]) -> None:
    """A line without ends runs on as far as its cell, and so may reach a heading."""
    lines = [
        item.points
        for figure in figures
        for item in figure.items
        if type(item) is Stroke and item.mark and item.mark.shape is Shape.LINE
    ]
    for words in headings:
        box = words.box
        words.backed = any(box.clip(a, b - a) for a, *_, b in lines)
