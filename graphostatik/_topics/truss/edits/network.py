"""Joints and what runs between them, as a table adds them to a truss or a frame."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from string import ascii_uppercase
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import LENGTH, METRES
from graphostatik._model.items import address, free_id, free_letter, name_of, names_in, with_item
from graphostatik._model.problem import Item
from graphostatik._topics.controls import Field, Table, round_shown, tidy_pair
from graphostatik._topics.field_makers import NAME, option_field, place_fields
from graphostatik._topics.truss.model import Node

_FIT_FOR_AN_ID = re.compile(r"[\w-]{1,40}", re.ASCII)


def _new_joint(problem: Any) -> Node:
    """To the right of all others, level with the last."""
    key, places = free_letter(problem, ascii_uppercase), [complex(*n.at) for n in problem.nodes]
    if not places:
        return Node(id=key, at=(0.0, 0.0))
    box = Box.around(places)
    gap = max(box.width, box.height) / (len(places) - 1 or 1) or 3 / METRES[problem.units.length]
    at = complex(box.x1 + round_shown(problem, gap, LENGTH), places[-1].imag)
    return Node(id=key, at=tidy_pair(at))


def with_named(problem: Any, field: str, item: Item) -> Any:
    """A new input takes its name as its id, by which results and later bars are called."""
    items = getattr(problem, field)
    if item.name and all(old.id != item.id for old in items):
        if any(item.name == (old.name or old.id) for old in items):
            raise GraphostatikError(say("“{name}” is in this table already.", name=item.name))
        if _FIT_FOR_AN_ID.fullmatch(item.name) and all(old.id != item.name for old in items):
            item = replace(item, id=item.name, name="")
    return with_item(problem, field, item)


def _namer(problem: Any) -> Callable[[Any], str]:
    names = {node.id: node.name or node.id for node in problem.nodes}
    return lambda link: "-".join(names.get(end, "") for end in (link.start, link.end))


def _with_joint(links: str, problem: Any, field: str, joint: Node) -> Any:
    """What is called after a joint follows its name."""
    new = with_named(problem, field, joint)
    before, after = _namer(problem), _namer(new)

    def following(link: Any) -> Any:
        if (link.name or link.id) == before(link) != (name := after(link)):
            return replace(link, name="" if name == link.id else name)
        return link

    return replace(new, **{links: tuple(map(following, getattr(new, links)))})


def with_link(problem: Any, field: str, link: Any) -> Any:
    """Unless it is given a name, it is called after its ends, by which the drawing shows it."""
    called = _namer(problem)
    links = getattr(problem, field)
    old = next((each for each in links if each.id == link.id), None)
    if old is None:
        is_free = all(called(link) != (each.name or each.id) for each in links)
        name = link.name or called(link) * is_free
        link = replace(link, id=free_id(link.stem, {*names_in(problem), name}), name=name)
    elif link.name == old.name and (old.name or old.id) == called(old) != called(link):
        link = replace(link, name=called(link))
    return with_named(problem, field, link)


def needed(field: Field) -> Field:
    return replace(field, needed=True)


_PLACE = tuple(map(needed, place_fields(Node, "at")))


def joints_table(links: str) -> Table:
    """`links` is the list of what runs between them."""
    put = partial(_with_joint, links)
    return Table("nodes", say("Joints"), (NAME, *_PLACE), _new_joint, put=put)


def joint_fields(problem: Any) -> list[Field]:
    """For the joint that an input stands on, and for a link's two ends."""
    joints = tuple((node.id, name_of(node)) for node in problem.nodes) or (("", ""),)
    titles = {"node": say("joint"), "start": say("from"), "end": say("to")}
    return [needed(option_field(title, name, joints)) for name, title in titles.items()]


def next_link(problem: Any, links: Sequence[Any], like: Any) -> Any:
    """From the first joint with fewest links to the nearest free one. `with_link` names it."""
    places = {node.id: complex(*node.at) for node in problem.nodes}
    counts = Counter(end for link in links for end in (link.start, link.end))
    for start in sorted(places, key=counts.__getitem__):
        own = ((link.start, link.end) for link in links if start in (link.start, link.end))
        if free := places.keys() - {start}.union(*own):
            end = min(sorted(free), key=lambda joint: abs(places[joint] - places[start]))
            return replace(like, id="", name="", start=start, end=end)
    raise GraphostatikError(say("No two joints are left to join: add a joint first."))


def next_support(problem: Any, model: Any) -> Any:
    """A pin at the lower left, and then rollers from the lower right."""
    held, side = {support.node for support in problem.supports}, -1 if problem.supports else 1
    free = (node for node in problem.nodes if node.id not in held)
    if (node := min(free, key=lambda n: (n.at[1], side * n.at[0]), default=None)) is None:
        raise GraphostatikError(say("No joint is left to support: add a joint first."))
    key = free_id(model.stem, names_in(problem))
    return model(id=key, node=node.id, type="roller" if held else "pin")


def next_joint_to_load(problem: Any) -> str:
    if not problem.nodes:
        raise GraphostatikError(say("Add a joint first."))
    taken = {getattr(item, "node", None) for item in (*problem.loads, *problem.supports)}
    joint: Node = next((node for node in problem.nodes if node.id not in taken), problem.nodes[0])
    return joint.id


def joints_left_bare(field: str, problem: Any, places: Collection[str]) -> Iterator[str]:
    """Those whose last link goes with these inputs. One that has had none yet stays."""
    kept, lost = set[str](), set[str]()
    for link in getattr(problem, field):
        ends = f"nodes/{link.start}", f"nodes/{link.end}"
        goes = any(place in places for place in (address(field, link), *ends))
        (lost if goes else kept).update(ends)
    yield from lost - kept


def reactions_moved(before: Any, after: Any) -> dict[str, str]:
    """A reaction is called after its joint, but goes with its support to one that had none."""
    was, now = ({support.id: support.node for support in p.supports} for p in (before, after))
    left, reached = {*was.values()} - {*now.values()}, {*now.values()} - {*was.values()}
    return {
        f"reaction.{joint}": f"reaction.{now[key]}"
        for key, joint in was.items()
        if joint in left and now.get(key) in reached
    }
