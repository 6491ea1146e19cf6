"""Fitting rectangles into a frame among others that are already there."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from graphostatik._geometry.box import Box


def free_boxes(spaces: Iterable[Box], obstacles: Iterable[Box]) -> list[Box]:
    """The largest empty rectangles that remain. They may overlap one another."""
    free = list(spaces)
    for taken in obstacles:
        parts = {part for space in free for part in _beside(space, taken)}
        free = [a for a in sorted(parts) if not any(a != b and b.encloses(a) for b in parts)]
    return free


def _beside(space: Box, taken: Box) -> list[Box]:
    if not space.overlaps(taken):
        return [space]
    parts = (
        space._replace(x1=taken.x0),
        space._replace(x0=taken.x1),
        space._replace(y1=taken.y0),
        space._replace(y0=taken.y1),
    )
    return [part for part in parts if part.width > 0 and part.height > 0]


def pack(sizes: Sequence[complex], free: Sequence[Box], first: bool = True) -> list[Box] | None:
    """A place for each size: the first to the top left, the others to the right if they can."""
    if not sizes:
        return []
    width, height = sizes[0].real, sizes[0].imag
    roomy = [space for space in free if space.width >= width and space.height >= height]
    for space in sorted(roomy, key=lambda s: (s.x0, s.y0) if first else (s.y0, -s.x1)):
        box = Box.at(complex(space.x0 if first else space.x1 - width, space.y0), width, height)
        if (others := pack(sizes[1:], free_boxes(free, [box]), False)) is not None:
            return [box, *others]
    return None


def cells_around(boxes: Sequence[Box], frame: Box, obstacles: Sequence[Box]) -> list[Box]:
    """Share the frame out: each box gets all the room up to halfway to its neighbours."""
    cells = [frame] * len(boxes)
    for index, box in enumerate(boxes):
        spaces = free_boxes([frame], obstacles) or [frame]
        cells[index] = max(spaces, key=lambda space: (round(_shared(space, box)), space.area))
    for i, j in combinations(range(len(boxes)), 2):
        if cells[i].overlaps(cells[j]):
            cells[i], cells[j] = _parted(boxes[i], boxes[j], cells[i], cells[j])
    return cells


def rooms_around(boxes: Sequence[Box], frame: Box, obstacles: Sequence[Box]) -> list[Box]:
    """Their cells, each reaching down into what no other has taken."""
    cells = cells_around(boxes, frame, obstacles)
    for index, box in enumerate(boxes):
        others = [*obstacles, *cells[:index], *cells[index + 1 :]]
        column = cells[index]._replace(y1=frame.y1)
        roomier = (
            s
            for s in free_boxes([column], others)
            if s.encloses(box.grown(-0.5)) and s.low == column.low
        )
        cells[index] = max((cells[index], *roomier), key=lambda space: space.area)
    return cells


def _shared(a: Box, b: Box) -> float:
    width, height = min(a.x1, b.x1) - max(a.x0, b.x0), min(a.y1, b.y1) - max(a.y0, b.y0)
    return max(width, 0) * max(height, 0)


def _parted(a: Box, b: Box, cell_a: Box, cell_b: Box) -> tuple[Box, Box]:
    across, down = max(b.x0 - a.x1, a.x0 - b.x1), max(b.y0 - a.y1, a.y0 - b.y1)
    if max(across, down) < -1:
        return cell_a, cell_b
    side_by_side = across >= -1
    if (a.x0 > b.x0) if side_by_side else (a.y0 > b.y0):
        cell_b, cell_a = _parted(b, a, cell_b, cell_a)
    elif side_by_side:
        border = min(max((a.x1 + b.x0) / 2, cell_b.x0), cell_a.x1)
        cell_a, cell_b = cell_a._replace(x1=border), cell_b._replace(x0=border)
    else:
        border = min(max((a.y1 + b.y0) / 2, cell_b.y0), cell_a.y1)
        cell_a, cell_b = cell_a._replace(y1=border), cell_b._replace(y0=border)
    return cell_a, cell_b
