"""Changes that touch several lists of a truss at once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from statistics import mode
from string import ascii_uppercase
from typing import TypeVar

from msgspec.structs import replace

from graphostatik._geometry.plane import dot, nearest_on_segment
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import FORCE
from graphostatik._model.items import free_id, free_letter, names_in, with_ids, with_item
from graphostatik._topics.controls import round_shown, tidy_pair
from graphostatik._topics.dividing import with_sketch_on_parts
from graphostatik._topics.truss.framework import framework_of, gauge
from graphostatik._topics.truss.model import Node, Pattern, Truss, TrussBar, TrussLoad, TrussSupport
from graphostatik._topics.truss.patterns import members_of, possible_panels

_AtJoint = TypeVar("_AtJoint", TrussLoad, TrussSupport)
_NEAR = 0.05
"""A click this near a joint means it, as a share of the truss's size."""
_ROUNDED = 0.005
"""And a typed place, which has only so many digits."""
_ON = 1e-6
"""A point this near a joint or a bar lies on it."""


def nearest_joint(truss: Truss, at: complex, within: float = float("inf")) -> str | None:
    places = framework_of(truss).places
    joint = min(places, key=lambda joint: abs(places[joint] - at), default=None)
    return joint if joint and abs(places[joint] - at) <= within * gauge(truss).length else None


def typed_joint(truss: Truss, at: complex) -> str:
    return joint_at(truss, at, _ROUNDED)


def joint_at(truss: Truss, at: complex, within: float = _NEAR) -> str:
    if (joint := nearest_joint(truss, at, within)) is None:
        raise GraphostatikError(say("Supports and loads stand on joints: click on one."))
    return joint


def with_joint(truss: Truss, at: complex) -> tuple[Truss, str]:
    """The joint that is there, or a new one, which divides the bars that it lies on."""
    if joint := nearest_joint(truss, at, _ON):
        return truss, joint
    node = Node(id=free_letter(truss, ascii_uppercase), at=tidy_pair(at))
    return joined_at(with_item(truss, "nodes", node), node.id), node.id


def joined_at(truss: Truss, joint: str) -> Truss:
    """The bars on which a joint lies, divided there."""
    for bar in _bars_through(truss, framework_of(truss).places[joint]):
        truss = _divided(truss, bar, joint)
    return truss


def _bars_through(truss: Truss, at: complex) -> Iterator[TrussBar]:
    frame, slack = framework_of(truss), _ON * gauge(truss).length
    for bar in frame.bars:
        ends = frame.places[bar.start], frame.places[bar.end]
        if abs(nearest_on_segment(at, *ends) - at) <= slack < min(abs(at - end) for end in ends):
            yield bar


def joints_between(truss: Truss, start: str, end: str) -> list[str]:
    """Those on the line from one to the other, in their order and with both."""
    places, slack = framework_of(truss).places, _ON * gauge(truss).length
    a, b = places[start], places[end]
    inner = [
        joint
        for joint, at in places.items()
        if abs(nearest_on_segment(at, a, b) - at) <= slack < min(abs(at - a), abs(at - b))
    ]
    return [start, *sorted(inner, key=lambda joint: abs(places[joint] - a)), end]


def _divided(truss: Truss, bar: TrussBar, joint: str) -> Truss:
    first, second = replace(bar, end=joint), bar_between(truss, bar, joint, bar.end)
    if (bar.name or bar.id) == _called(truss, bar.start, bar.end):
        first = bar_between(truss, bar, bar.start, joint)
    elif bar.id == f"{bar.start}-{bar.end}":
        first = replace(bar_between(truss, bar, bar.start, joint), name=bar.name)
    place = truss.bars.index(bar)
    a, middle, b = (framework_of(truss).places[key] for key in (bar.start, joint, bar.end))
    return with_sketch_on_parts(
        replace(truss, bars=(*truss.bars[:place], first, second, *truss.bars[place + 1 :])),
        f"bar:{bar.id}",
        (a, b),
        lambda at: f"bar:{(first if dot(at - middle, b - a) < 0 else second).id}",
    )


def _called(truss: Truss, *ends: str) -> str:
    nodes = framework_of(truss).nodes
    return "-".join(nodes[end].name or end for end in ends)


def bar_between(truss: Truss, like: TrussBar, start: str, end: str) -> TrussBar:
    """A new one, called after its ends."""
    taken, plain, called = names_in(truss), f"{start}-{end}", _called(truss, start, end)
    key = free_id(plain[:90], taken) if plain[:90] in taken else plain[:90]
    return replace(like, id=key, name=called * (called != plain), start=start, end=end)


def like_the_last(truss: Truss) -> TrussBar:
    return truss.bars[-1] if truss.bars else TrussBar(start="", end="")


def usual_load(truss: Truss) -> float:
    return round_shown(truss, gauge(truss).force / (len(truss.loads) or 5), FORCE)


def with_pattern(truss: Truss, pattern: Pattern) -> Truss:
    """In place of all there was, loaded along the roof or the roadway."""
    pattern = replace(pattern, panels=possible_panels(pattern.form, pattern.panels))
    (nodes, bars), last = members_of(pattern), f"L{pattern.panels}"
    if truss.bars:
        bars = tuple(_like_their_sort(bars, truss.bars))
    chord, size = "U" if pattern.form in ("king-post", "fink") else "L", usual_load(truss)
    loads = (
        TrussLoad(id=f"F{k}", node=f"{chord}{k}", f=(0.0, -size)) for k in range(1, pattern.panels)
    )
    supports = (
        TrussSupport(id="R1", node="L0", type="pin"),
        TrussSupport(id="R2", node=last, type="roller"),
    )
    return replace(
        truss, nodes=nodes, bars=bars, supports=supports, loads=tuple(loads), pattern=pattern
    )


def _like_their_sort(bars: Iterable[TrussBar], old: Sequence[TrussBar]) -> Iterator[TrussBar]:
    """A new piece of a chord is like the old pieces, and not like the web."""
    sorts = {_sort_of(bar) for bar in old}
    usual = {sort: mode((b.E, b.A) for b in old if _sort_of(b) == sort) for sort in sorts}
    otherwise = mode((bar.E, bar.A) for bar in old)
    for bar in bars:
        E, A = usual.get(_sort_of(bar), otherwise)
        yield replace(bar, E=E, A=A)


def _sort_of(bar: TrussBar) -> tuple[frozenset[str], bool]:
    """A template names a joint by its chord and its number."""
    return frozenset((bar.start[:1], bar.end[:1])), bar.start[1:] == bar.end[1:]


def reformed(truss: Truss, pattern: Pattern) -> Truss:
    """In another form. Supports, and loads other than a template's, go to the nearest joints."""
    new, places = with_pattern(truss, pattern), framework_of(truss).places

    def moved(item: _AtJoint) -> _AtJoint:
        at = places.get(item.node)
        return item if at is None else replace(item, node=nearest_joint(new, at))

    own, sets = {bar.id: bar for bar in truss.bars}, _even_sets(truss)
    others = [moved(load) for load in truss.loads if not any(load in each for each in sets)]
    joints = [load.node for load in _usual_loads(new)]
    spread = [
        replace(each[n] if n < len(each) else replace(each[0], id="", name=""), node=joint)
        for each in sets
        for n, joint in enumerate(joints)
    ]
    names = {node.id: node.name for node in truss.nodes}
    named = tuple(replace(node, name=names.get(node.id, "")) for node in new.nodes)
    bare = replace(new, nodes=named, bars=())
    return replace(
        bare,
        bars=tuple(own.get(b.id) or bar_between(bare, b, b.start, b.end) for b in new.bars),
        supports=tuple({support.node: support for support in map(moved, truss.supports)}.values()),
        loads=with_ids((*spread, *others)),
    )


def _usual_loads(truss: Truss) -> tuple[TrussLoad, ...]:
    assert truss.pattern is not None
    return with_pattern(replace(truss, bars=()), truss.pattern).loads


def _even_sets(truss: Truss) -> list[list[TrussLoad]]:
    """Upright loads that are alike, and stand on the joints that the template loads."""
    usual, alike = sorted(load.node for load in _usual_loads(truss)), defaultdict(list)
    for load in (load for load in truss.loads if not load.f[0]):
        alike[load.f, load.case].append(load)
    return [each for each in alike.values() if sorted(p.node for p in each) == usual]


def mend(truss: Truss) -> Truss:
    """A joint takes its bars, its support and its loads with it."""
    joints, cases = {node.id for node in truss.nodes}, {case.id for case in truss.cases}
    bars = tuple(bar for bar in truss.bars if {bar.start, bar.end} <= joints)
    loads = (load for load in truss.loads if load.node in joints)
    return replace(
        truss,
        bars=bars,
        supports=tuple(support for support in truss.supports if support.node in joints),
        loads=tuple(load if load.case in cases else replace(load, case=None) for load in loads),
        case=truss.case if truss.case in cases else None,
    )
