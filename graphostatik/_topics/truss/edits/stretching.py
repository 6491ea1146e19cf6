"""Typing over a dimension between joints, of a truss or a frame."""

from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._geometry.plane import dot
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH
from graphostatik._topics.controls import Field, tidy_pair

_ABREAST = 1e-5
"""As a share of the dimension."""


def joint_dimension(problem: Any, mark: Mark) -> Field | None:
    """None for one that ends on an arc, where there is no joint to move."""
    if not mark.key.startswith("overall:"):
        return None
    shares = [_share(mark, complex(*node.at)) for node in problem.nodes]
    if not all(any(abs(share - end) < _ABREAST for share in shares) for end in (0, 1)):
        return None
    return Field(say("Dimension"), lambda _: abs(mark.span), lambda p, v: _put(p, mark, v), LENGTH)


def stretched(mark: Mark, size: float, at: tuple[float, float]) -> tuple[float, float]:
    """A point within the dimension keeps its share of it, and one beyond goes with its end."""
    share = min(max(_share(mark, point := complex(*at)), 0.0), 1.0)
    return tidy_pair(point + share * (size * mark.direction - mark.span)) if share else at


def _share(mark: Mark, at: complex) -> float:
    return dot(at - mark.at, mark.direction) / abs(mark.span)


def _put(problem: Any, mark: Mark, size: float | None) -> Any:
    if not size or size < 0:
        raise GraphostatikError(say("A length must be greater than zero."))
    nodes = (replace(node, at=stretched(mark, size, node.at)) for node in problem.nodes)
    return replace(problem, nodes=tuple(nodes))
