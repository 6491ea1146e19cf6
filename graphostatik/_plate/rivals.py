"""The other lines of a figure, to which a label might be taken to belong."""

from collections import defaultdict
from collections.abc import Iterable

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import nearest_on_segment
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.styles import is_faint

_KINDS = {
    "ray": "ray",
    "closing": "ray",
    "member": "bar",
    "bar-force": "bar",
    "ordinate": "ordinate",
}
"""Roles whose lines crowd together and look alike."""
_NEARER, _CLEAR = 0.5, 0.15
"""Millimetres by which a label must be nearer its own line, or off the others if it is on it."""


class Rivals:
    def __init__(self, anchors: Iterable[Anchor]) -> None:
        self._lines = defaultdict[tuple[str, str | None], list[Anchor]](list)
        for anchor in anchors:
            mark = anchor.mark
            if mark.role in _KINDS and not is_faint((mark.role, mark.tone, 0)):
                self._lines[_kind(anchor)].append(anchor)

    def has_any(self, anchor: Anchor) -> bool:
        return len(self._lines.get(_kind(anchor), ())) > 1

    def claim(self, anchor: Anchor, box: Box) -> bool:
        """Whether another line is about as near to a label there as its own."""
        if not self.has_any(anchor):
            return False
        own = _distance(box, anchor)
        reach = own + _NEARER if own else _CLEAR
        near = box.grown(reach)
        return any(
            _distance(box, other) < reach
            for other in self._lines[_kind(anchor)]
            if near.clip(other.a, other.b - other.a) and not _coincide(anchor, other)
        )


def _coincide(line: Anchor, other: Anchor) -> bool:
    return abs(line.a - other.a) + abs(line.b - other.b) < _CLEAR


def _kind(anchor: Anchor) -> tuple[str, str | None]:
    return anchor.mark.figure, _KINDS.get(anchor.mark.role)


def _distance(box: Box, line: Anchor) -> float:
    if box.clip(line.a, line.b - line.a):
        return 0.0
    corners = (abs(at - nearest_on_segment(at, line.a, line.b)) for at in box.corners)
    return min(*corners, *(abs(end - box.nearest(end)) for end in (line.a, line.b)))
