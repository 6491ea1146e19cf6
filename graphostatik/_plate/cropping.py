"""One figure by itself, for a slide or a paper."""

from collections.abc import Iterator
from functools import reduce

from msgspec.structs import replace

from graphostatik._drafting.marks import Shape
from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._plate.display import Disc, Group, Item, Sheet, Stroke, Words, bounds
from graphostatik._plate.plate import Plate

_BORDER, _LINE = 1.5, 4.5j


def cropped(plate: Plate, figure: str) -> Sheet:
    """A sheet just large enough for one figure and the note of its scale, which is still true."""
    figures = {group.key: group for group in plate.sheets[0].groups if group.placement}
    if figure not in figures and (lines := _further_working(plate, figure)):
        return _sheet_around(plate, Group(figure, lines))
    if figure not in figures:
        sentence = "There is no figure “{figure}”: use one of {figures}."
        raise GraphostatikError(say(sentence, figure=figure, figures=", ".join(figures)))
    group = figures[figure]
    # Plumb lines lead to figures that are not there.
    kept = [item for item in group.items if not (item.mark and item.mark.shape is Shape.PLUMB)]
    for label in [item for item in kept if isinstance(item, Words) and item.backed]:
        kept = [part for item in kept for part in _outside(item, label.box)]
    box = reduce(Box.union, [*map(bounds, kept)] or [Box(0, 0, 1, 1)])
    notes = _notes(plate, figure, complex(box.x0, box.y1))
    return _sheet_around(plate, replace(group, items=[*kept, *notes]))


def _notes(plate: Plate, figure: str, under: complex) -> Iterator[Words]:
    scale = replace(plate.headings[figure][-1], at=under + _LINE)
    yield scale
    if caption := plate.solved.board.captions.get(figure):
        yield replace(scale, at=scale.at + _LINE, runs=plate.solved.notation.runs(caption))


def _further_working(plate: Plate, figure: str) -> list[Item]:
    """One below another, however many sheets it takes."""
    groups = [group for sheet in plate.sheets[1:] for group in sheet.groups if group.key == figure]
    lines = (item for group in groups for item in group.items if isinstance(item, Words))
    return [
        replace(line, at=line.mark.aside.conjugate())
        for line in lines
        if line.mark and line.mark.figure == figure
    ]


def _sheet_around(plate: Plate, group: Group) -> Sheet:
    box = reduce(Box.union, map(bounds, group.items)).grown(_BORDER)
    items = [_moved(item, -box.low) for item in group.items]
    return Sheet(box.width, box.height, plate.sheets[0].title, [replace(group, items=items)])


def _outside(item: Item, box: Box) -> list[Item]:
    """On a transparent ground no patch of paper can hide the lines under a label."""
    if not isinstance(item, Stroke) or len(item.points) > 2:
        return [item]
    a, b = item.points[0], item.points[-1]
    if (hidden := box.clip(a, b - a)) is None:
        return [item]
    parts = replace(item, points=(a, hidden[0]), short=0.0), replace(item, points=(hidden[1], b))
    return [
        replace(part, main=False)
        for part in parts
        if abs(part.points[1] - part.points[0]) > part.short + 0.1
    ]


def _moved(item: Item, by: complex) -> Item:
    if isinstance(item, Words | Disc):
        return replace(item, at=item.at + by)
    return replace(item, points=tuple(point + by for point in item.points))
