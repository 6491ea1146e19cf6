"""Fitting rectangles into a frame among others that are already there."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from graphostatik._geometry.box import Box


def free_boxes(spaces: Iterable[Box], obstacles: Iterable[Box]) -> list[Box]:
    """The largest empty rectangles that remain. They may overlap one another."""
    free = list(spaces)
    for taken in obstacles:
        free = _around(free, taken, 0.0, 0.0)
    return free


def _around(free: Sequence[Box], taken: Box, width: float, height: float) -> list[Box]:
    """What is left of the spaces, without the parts that are narrower or lower than a size."""
    left, top, right, bottom = taken
    kept, parts = [], set[tuple[float, ...]]()
    for space in free:
        x0, y0, x1, y1 = space
        if x0 < right and left < x1 and y0 < bottom and top < y1:
            parts |= {
                (x0, y0, left, y1),
                (right, y0, x1, y1),
                (x0, y0, x1, top),
                (x0, bottom, x1, y1),
            }
        else:
            kept.append(space)
    cut = [Box(*p) for p in parts if 0 < p[2] - p[0] >= width and 0 < p[3] - p[1] >= height]
    rivals = {*kept, *cut}
    largest = [a for a in cut if not any(b.encloses(a) for b in rivals if b != a)]
    return sorted({*kept, *largest})


def pack(sizes: Sequence[complex], free: Sequence[Box], first: bool = True) -> list[Box] | None:
    """A place for each size: the first to the top left, the others to the right if they can."""
    if not sizes:
        return []
    rooms = [(x1 - x0, y1 - y0) for x0, y0, x1, y1 in free]
    if not all(any(w >= size.real and h >= size.imag for w, h in rooms) for size in sizes):
        return None
    width, height, rest = sizes[0].real, sizes[0].imag, sizes[1:]
    least = min((s.real for s in rest), default=0.0), min((s.imag for s in rest), default=0.0)
    roomy = [space for space, (w, h) in zip(free, rooms, strict=True) if w >= width and h >= height]
    roomy.sort(key=lambda s: (s.x0, s.y0) if first else (s.y0, -s.x1))
    for corner in dict.fromkeys(complex(s.x0 if first else s.x1 - width, s.y0) for s in roomy):
        box = Box.at(corner, width, height)
        if (others := pack(rest, _around(free, box, *least) if rest else (), False)) is not None:
            return [box, *others]
    return None


def cells_around(boxes: Sequence[Box], frame: Box, obstacles: Sequence[Box]) -> list[Box]:
    """Share the frame out: each box gets all the room up to halfway to its neighbours."""
    spaces = free_boxes([frame], obstacles) or [frame]
    cells = [max(spaces, key=lambda s: (round(_shared(s, box)), s.area)) for box in boxes]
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
