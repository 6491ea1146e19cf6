"""Whether a frame is a single chain or ring, once its cantilevers are set aside."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from graphostatik._topics.frame.model import Frame, FrameSupport, Member
from graphostatik._topics.frame.structure import Structure, is_hinged, structure_of, ways_of


class Leg(NamedTuple):
    """A member, as it is walked."""

    member: Member
    forward: bool

    @property
    def tail(self) -> str:
        return self.member.start if self.forward else self.member.end

    @property
    def head(self) -> str:
        return self.member.end if self.forward else self.member.start


class Chain(NamedTuple):
    first: str
    legs: list[Leg]
    """From the left support to the right one, or round a ring; none for a cantilever."""
    branches: dict[str, list[Leg]]
    """The legs of cantilevers, from their tips, by the node at which they arrive."""
    hinges: list[tuple[Leg, str]]
    """On the legs, one for each node."""
    ends: tuple[FrameSupport, ...]
    """The two outer supports of an open chain."""
    inner: tuple[FrameSupport, ...] = ()
    """Those between them, which only a determinate chain may have."""

    @property
    def is_ring(self) -> bool:
        return bool(self.legs) and not self.ends

    @property
    def redundancy(self) -> int:
        held = sum(map(_restraints, self.ends + self.inner)) - 3 if self.ends else 3
        return held - len(self.hinges) if self.legs else 0


def _restraints(support: FrameSupport) -> int:
    return len(ways_of(support)) + (support.type == "fixed")


def chain_of(frame: Frame) -> Chain | None:
    return _chain(structure_of(frame))


@lru_cache(maxsize=8)
def _chain(structure: Structure) -> Chain | None:
    left, branches = _pruned(structure)
    supports = sorted(structure.supports.values(), key=lambda s: structure.nodes[s.node].at)
    if len(left) == 1:
        return Chain(next(iter(left)), [], branches, [], ())
    ends = tuple(support for support in supports if len(left[support.node]) == 1)
    if not left or sum(len(members) != 2 for members in left.values()) != len(ends):
        return None
    first = (
        (ends or supports)[0].node if supports else min(left, key=lambda n: structure.nodes[n].at)
    )
    legs = _walked(structure, left, first)
    if len(left) != len(legs) + bool(ends) or 2 * len(legs) != sum(map(len, left.values())):
        return None
    inner = tuple(support for support in supports if ends and support not in ends)
    chain = Chain(first, legs, branches, _hinges(legs, ends), ends, inner)
    return chain if _is_constructible(chain, supports) else None


def _hinges(legs: list[Leg], ends: tuple[FrameSupport, ...]) -> list[tuple[Leg, str]]:
    free = {support.node for support in ends if support.type != "fixed"}
    found = {
        node: (leg, node)
        for leg in legs
        for node in (leg.tail, leg.head)
        if is_hinged(leg.member, node) and node not in free
    }
    return list(found.values())


def _is_constructible(chain: Chain, supports: list[FrameSupport]) -> bool:
    if chain.inner:
        return chain.redundancy == 0 and all(support.type != "fixed" for support in chain.inner)
    return chain.redundancy >= 0 and (
        not chain.is_ring or sum(map(_restraints, supports)) in (0, 3)
    )


def _pruned(structure: Structure) -> tuple[dict[str, list[Member]], dict[str, list[Leg]]]:
    left = {node: list(structure.meeting[node]) for node in structure.places}
    branches, waiting = defaultdict[str, list[Leg]](list), list(left)
    while waiting:
        node = waiting.pop()
        if len(left.get(node, ())) == 1 and node not in structure.supports:
            (member,) = left.pop(node)
            leg = Leg(member, member.start == node)
            left[leg.head].remove(member)
            branches[leg.head].append(leg)
            waiting.append(leg.head)
    return left, dict(branches)


def _walked(structure: Structure, left: dict[str, list[Member]], first: str) -> list[Leg]:
    """A ring is walked over its top first."""
    member = max(left[first], key=lambda m: structure.leaving(m, first).imag)
    legs = [Leg(member, member.start == first)]
    while (node := legs[-1].head) != first and len(left[node]) == 2:
        member = next(m for m in left[node] if m is not legs[-1].member)
        legs.append(Leg(member, member.start == node))
    return legs
