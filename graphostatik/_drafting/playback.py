"""What a step uses, and what has served its turn."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark, Shape

_GUIDES = ("guide", "extension", "action", "projector", "locus", "strip", "ray")


def spent_by(board: Board, step: int) -> frozenset[str]:
    """The keys of the guide lines that neither this step nor a later one draws from."""
    marks = board.marks
    needed = {key for mark in marks.values() if mark.step >= step for key in mark.parents}
    # A line that is not inked is seen in its source's stub, and plumbs tie figures to the end.
    unseen = (marks[key] for key in needed if key in marks and marks[key].shape is Shape.UNINKED)
    sources = {mark.parents[0] for mark in unseen if mark.direction and mark.parents}
    return frozenset(
        mark.key
        for mark in marks.values()
        if mark.step < step and mark.role in _GUIDES and mark.shape is not Shape.PLUMB
        if mark.key not in needed and sources.isdisjoint(mark.parents[:1])
    )


def transfers(board: Board, step: int) -> list[tuple[Mark, Mark]]:
    """What a step carries from one place to another: each source, and the mark it becomes."""
    found = []
    for mark in (mark for mark in board.marks.values() if mark.step == step and mark.parents):
        source = mark.parents[0] if mark.operation in ("parallel", "carry") else ""
        # A side of a force polygon joins two corners, of which the second was carried.
        tip = board.marks.get(mark.parents[-1])
        if mark.operation == "join" and tip and tip.operation == "carry" and tip.step == step:
            source = tip.parents[-1]
        if source in board.marks and mark.direction and board.marks[source].direction:
            found.append((board.marks[source], mark))
    return found


def sources_of(board: Board, step: int) -> frozenset[str]:
    """The keys of the marks that a step draws a parallel to, or lays off."""
    return frozenset(source.key for source, _ in transfers(board, step))
