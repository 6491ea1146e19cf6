"""What lies under the cursor, and what lights up with it."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import pairwise
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from graphostatik._drafting.marks import Mark, Shape
from graphostatik._editing.sketch_edits import sketch_handles
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import encloses
from graphostatik._geometry.plane import nearest_on_segment
from graphostatik._language.message import say
from graphostatik._model.problem import Problem
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.display import SHEET_GAP, Sheet, Words
from graphostatik._plate.extents import LINE_REACH
from graphostatik._plate.plate import Plate
from graphostatik._plate.underlay import underlay_points
from graphostatik._solving.rows import Row
from graphostatik._topics.controls import Aim, Grip, Handle, tidy_pair


class Hit(Struct, frozen=True):
    kind: Literal["handle", "label", "mark", "heading", "row", "title", "underlay"]
    key: str
    """Of the mark, the figure or the result; or the number of the picture's point."""
    mark: Mark | None = None
    handle: Handle | None = None


def with_point(problem: Problem, key: str, at: complex) -> Problem:
    """The problem with a free point set by the user."""
    points = problem.layout.points | {key: tidy_pair(at)}
    return replace(problem, layout=replace(problem.layout, points=points))


def offered(plate: Plate, handles: Iterable[Handle], selection: Collection[str]) -> list[Handle]:
    """A region's own handles appear once it is selected."""
    return [h for h in handles if h.at is None or plate.anchors[h.mark].mark.owner in selection]


def handles_of(plate: Plate) -> list[Handle]:
    """The topic's handles, and one for each free point of the constructions."""
    solved = plate.solved
    handles = (
        [] if solved.progress else list(solved.topic.editor.handles(solved.problem, solved.board))
    )
    handles += sketch_handles(solved.board)
    for key, choice in solved.board.choices.items():
        hint = say(
            "{point}: drag it anywhere. The drawing changes, the results do not.",
            point=choice.title,
        )
        handles.append(Handle(key, Grip.START, choice.mark.at, _point_mover(key), hint))
    return [handle for handle in handles if handle.mark in plate.anchors]


def _point_mover(key: str) -> Callable[[Problem, complex], Problem]:
    return lambda problem, at: with_point(problem, key, at)


def grip_of(plate: Plate, handle: Handle) -> complex:
    """Where on the paper a handle is."""
    anchor = plate.anchors[handle.mark]
    if handle.at is not None:
        return plate.arrangement.placements[anchor.mark.figure].to_paper(handle.at)
    if handle.aim is Aim.DIRECTION:
        at = plate.arrangement.placements[anchor.mark.figure].to_paper(anchor.mark.at)
        return at + anchor.mark.direction.conjugate() * LINE_REACH
    if handle.grip is Grip.MIDDLE:
        return (anchor.a + anchor.b) / 2
    return anchor.b if handle.grip is Grip.END else anchor.a


def pick(
    plate: Plate, handles: Iterable[Handle], at: complex, reach: float, step: int
) -> Hit | None:
    """Handles come first, then inputs, then labels, then anything else that is drawn by now."""
    sheet, y = divmod(at.imag, plate.sheets[0].height + SHEET_GAP)
    if 0 < sheet < len(plate.sheets):  # It holds no figure, but perhaps the rest of the table.
        cells = _words_shown(plate.sheets[int(sheet)], step)
        return _row_or_title(plate, cells, complex(at.real, y))
    shown = [h for h in handles if plate.anchors[h.mark].mark.step <= step]
    places = ((_catch_of(plate, handle, reach), n) for n, handle in enumerate(shown))
    grips = [(abs(place - at), n) for place, n in places if place is not None]
    if grips and (nearest := min(grips))[0] <= reach * 1.2:
        handle = shown[nearest[1]]
        return Hit("handle", handle.mark, plate.anchors[handle.mark].mark, handle)
    # A wider reach, so that they can be taken by the rim where an input's handle lies on them.
    for number, place in enumerate(underlay_points(plate.solved)):
        if abs(plate.first_placement.to_paper(place) - at) <= reach * 1.8:
            return Hit("underlay", str(number))
    bodies = {handle.mark: handle for handle in shown if handle.grip is Grip.BODY}
    near = sorted(_marks_near(plate, at, reach, step), key=lambda both: both[0])
    for distance, mark in near:
        if mark.key in bodies and distance <= reach * 0.7:
            return Hit("handle", mark.key, mark, bodies[mark.key])
    if words := _words_at(plate, at, step):
        return words
    if not near:
        return None
    mark = next((mark for _, mark in near if mark.owner), near[0][1])
    return Hit("handle" if mark.key in bodies else "mark", mark.key, mark, bodies.get(mark.key))


def _catch_of(plate: Plate, handle: Handle, reach: float) -> complex | None:
    """A load so short that the grips at its ends would cover it is caught by its middle."""
    if handle.grip is not Grip.BODY:
        return grip_of(plate, handle)
    anchor = plate.anchors[handle.mark]
    is_short = anchor.mark.shape is Shape.LOAD and 0 < abs(anchor.b - anchor.a) < 3.5 * reach
    return (anchor.a + anchor.b) / 2 if is_short and not anchor.mark.spread else None


def _marks_near(plate: Plate, at: complex, reach: float, step: int) -> Iterator[tuple[float, Mark]]:
    for anchor in reversed(plate.anchors.values()):
        distance = _distance(anchor, at, reach)
        if distance <= reach and anchor.mark.step <= step:
            yield distance, anchor.mark


def _distance(anchor: Anchor, at: complex, reach: float) -> float:
    """Inside a region a line wins only if it is close; of two regions, the later one does."""
    if not (outline := anchor.outline):
        return abs(nearest_on_segment(at, anchor.a, anchor.b) - at) - anchor.radius
    if not Box.around(outline).grown(reach + anchor.radius).holds(at):
        return math.inf
    if len(outline) > 3 and outline[0] == outline[-1]:
        if encloses(outline, at):
            return 0.4 * reach
        return 0.5 * reach + _off(anchor, at)
    return _off(anchor, at) - 0.5 * reach


def _off(anchor: Anchor, at: complex) -> float:
    return min(abs(nearest_on_segment(at, a, b) - at) for a, b in pairwise(anchor.path))


def _words_at(plate: Plate, at: complex, step: int) -> Hit | None:
    for figure, heading in plate.headings.items():
        if any(words.box.grown(1).holds(at) for words in heading):
            return Hit("heading", figure)
    shown = _words_shown(plate.sheets[0], step)
    for words in shown:
        if words.mark and not words.row and words.mark.key in plate.spots and words.box.holds(at):
            return Hit("label", words.mark.key, words.mark)
    return _row_or_title(plate, shown, at)


def _words_shown(sheet: Sheet, step: int) -> list[Words]:
    words = (item for item in sheet.items() if isinstance(item, Words))
    return [each for each in words if each.mark is None or each.mark.step <= step]


def _row_or_title(plate: Plate, shown: list[Words], at: complex) -> Hit | None:
    for words in shown:
        if words.row and words.box.grown(0.8).holds(at):
            return Hit("row", words.row)
    return Hit("title", "") if plate.title_block.holds(at) else None


def owners_in(plate: Plate, box: Box) -> list[str]:
    """The inputs that a rubber band touches."""
    touched = (
        anchor
        for anchor in plate.anchors.values()
        if any(box.clip(a, b - a) for a, b in pairwise(anchor.path))
    )
    return list(dict.fromkeys(anchor.mark.owner for anchor in touched if anchor.mark.owner))


def partners_of_mark(mark: Mark, rows: Iterable[Row]) -> frozenset[str]:
    """The keys and links to light: the mark, its partners, and the rows read from it."""
    read = (row.key for row in rows if any(m.mark.key == mark.key for m in row.measures))
    return frozenset((mark.key, mark.link or mark.key, *mark.lights, *read))


def partners_of_row(row: Row) -> frozenset[str]:
    return frozenset((row.key, *(measure.mark.key for measure in row.measures)))
