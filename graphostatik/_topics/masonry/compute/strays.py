"""Saying which loads act on a block that they do not meet."""

from graphostatik._computing.computation import Computation
from graphostatik._geometry.plane import cross
from graphostatik._language.message import say
from graphostatik._model.items import name_of
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.model import BlockLoad, Masonry

_MOST_NAMED = 3
_GRAZING = 1e-4
"""A line this near a corner, as a share of the masonry's size, still meets the block."""


def note_strays(out: Computation, masonry: Masonry) -> None:
    blocks, slack = body_of(masonry).blocks, _GRAZING * out.gauge.length
    strays = [load for load in masonry.loads if _misses(load, blocks[load.block - 1], slack)]
    for load in strays[:_MOST_NAMED]:
        sentence = say("⚠ The line of {name} misses block {block}, on which it is taken to act.")
        out.notes.append(sentence.filled(name=name_of(load), block=load.block))
    if others := strays[_MOST_NAMED:]:
        out.notes.append(say("⚠ The same holds for {count} more of the loads.", count=len(others)))


def _misses(load: BlockLoad, block: tuple[complex, ...], slack: float) -> bool:
    """All corners lie on one side of its line of action."""
    at, f = complex(*load.at), complex(*load.f)
    moments = [cross(corner - at, f) for corner in block]
    return max(min(moments), -max(moments)) > slack * abs(f)
