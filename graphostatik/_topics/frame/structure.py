"""The geometry of a frame. What names a missing node is left out; `checks` tells the user."""

import math
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import heading
from graphostatik._language.message import Symbol
from graphostatik._model.items import name_of
from graphostatik._topics.frame.axis import Axis
from graphostatik._topics.frame.model import Frame, FrameSupport, Member
from graphostatik._topics.truss.model import Node

TOUCHING = 1e-3
"""By this share of a frame's size, a node may miss a member and still seem to lie on it."""


class Structure:
    def __init__(
        self,
        nodes: tuple[Node, ...],
        members: tuple[Member, ...],
        supports: tuple[FrameSupport, ...],
    ) -> None:
        self.nodes = {node.id: node for node in nodes}
        self.places = places = {node.id: complex(*node.at) for node in nodes}
        self.members = {m.id: m for m in members if m.start in places and m.end in places}
        self.axes = {
            key: Axis(places[m.start], places[m.end], m.bulge) for key, m in self.members.items()
        }
        self.supports = {support.node: support for support in supports if support.node in places}
        self.meeting: defaultdict[str, list[Member]] = defaultdict(list)
        for member in self.members.values():
            self.meeting[member.start].append(member)
            self.meeting[member.end].append(member)
        summits = (axis.point(s) for axis in self.axes.values() for s in axis.summits())
        self.box = Box.around((*places.values(), *summits))

    def name(self, node: str) -> Symbol:
        return name_of(self.nodes[node])

    def is_loose(self, node: str) -> bool:
        """Every member is hinged to it, so it has no rotation of its own."""
        return all(is_hinged(member, node) for member in self.meeting[node])

    def is_built_in(self) -> bool:
        """Members without hinges lead from fixed supports to every node, so it is no mechanism."""
        waiting = [node for node, support in self.supports.items() if support.type == "fixed"]
        held = set(waiting)
        while waiting:
            for member in self.meeting[waiting.pop()]:
                for node in () if member.hinges else (member.start, member.end):
                    if node not in held:
                        held.add(node)
                        waiting.append(node)
        return len(held) == len(self.places)

    def runs(self, keys: Iterable[str], turn: float = math.inf) -> list[list[str]]:
        """Some members, grouped where one goes on from the last and turns by less than this."""
        runs, axes = list[list[str]](), self.axes
        for key in keys:
            last, axis = axes[runs[-1][-1]] if runs else None, axes[key]
            if last and last.end == axis.start and abs(last.tangent(1) - axis.tangent(0)) < turn:
                runs[-1].append(key)
            else:
                runs.append([key])
        return runs

    @cached_property
    def outlines(self) -> dict[str, tuple[complex, ...]]:
        """The whole frame in few strokes, each by its first member."""
        return {
            run[0]: (self.axes[run[0]].start, *(p for m in run for p in self.axes[m].outline()[1:]))
            for run in self.runs(self.axes)
        }

    def leaving(self, member: Member, node: str) -> complex:
        axis = self.axes[member.id]
        return axis.tangent(0) if member.start == node else -axis.tangent(1)


def is_hinged(member: Member, node: str) -> bool:
    return ("from" if member.start == node else "to") in member.hinges


def is_tie(member: Member) -> bool:
    return len(set(member.hinges)) == 2 and not member.bulge


def ways_of(support: FrameSupport) -> tuple[complex, ...]:
    """The directions in which it holds."""
    return (heading(support.angle),) if support.type == "roller" else (1 + 0j, 1j)


_structure = lru_cache(maxsize=8)(Structure)


def structure_of(frame: Frame) -> Structure:
    return _structure(frame.nodes, frame.members, frame.supports)
