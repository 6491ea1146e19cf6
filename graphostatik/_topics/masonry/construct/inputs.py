"""The blocks to scale, with their middle third and their loads."""

from graphostatik._drafting.dimensions import draw_link, draw_origin
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.loads import force_label
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.units import LENGTH
from graphostatik._model.items import address, name_of
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.givens import MOST_VALUES
from graphostatik._topics.masonry.model import Masonry


def draw_masonry(pencil: Pencil, masonry: Masonry, side: int, probe: int) -> None:
    """The joints are numbered at this end, 0 or 1."""
    body, count = body_of(masonry), len(masonry.joints)
    if not count:
        draw_origin(pencil)
    if body.blocks:
        inner, outer = ([body.point(n, t) for n in range(count)] for t in (1 / 3, 2 / 3))
        pencil.area("blocks:area", "block-area", body.outline, weight=-1)
        third = pencil.area("third:area", "kern-area", (*inner, *reversed(outer)))
        pencil.path("third", "third", third.points)
        pencil.path("blocks", "contour", (*body.outline, body.outline[0]))
    for number, (joint, (a, b)) in enumerate(zip(masonry.joints, body.joints, strict=True)):
        owner, way = address("joints", joint), unit(b - a)
        mark = pencil.mark(f"joint:{number}", "bed", Shape.SEGMENT, (a, b), way, owner=owner)
        if is_numbered(number, count):
            number_joint(mark, number, side)
    if body.blocks:
        _draw_probe(pencil, *body.joints[probe][:: 1 if side else -1])
    _draw_loads(pencil, masonry)


def number_joint(joint: Mark, number: int, side: int, rank: int = 1) -> None:
    joint.label = Label(number, rank=rank, along=side, side=joint.direction * (1 if side else -1))


def _draw_probe(pencil: Pencil, near: complex, far: complex) -> None:
    """A stub on the side that has no numbers, by which the probe is dragged."""
    way = unit(near - far)
    pencil.mark("probe", "cut", Shape.SEGMENT, (near, near), way, overshoot=(-1.5, 9.0))


def _draw_loads(pencil: Pencil, masonry: Masonry) -> None:
    count = len(masonry.loads)
    for number, load in enumerate(masonry.loads):
        f, at, name = complex(*load.f), complex(*load.at), name_of(load)
        mark = pencil.mark(f"load:{load.id}", "load", Shape.LOAD, (at,), unit(f), vector=f)
        mark.owner = mark.link = address("loads", load)
        mark.arriving = True
        if is_numbered(number, count):
            mark.label = force_label(name, f, 0.1, sized=count <= MOST_VALUES)


def draw_footing(pencil: Pencil, key: str, a: complex, b: complex) -> None:
    """What bears the joint from a to b, on its right-hand side."""
    over, down = (b - a) * 0.12, -1j * unit(b - a) * 0.022 * pencil.board.gauge.length
    corners = (a - over, b + over, b + over + down, a - over + down)
    pencil.area(f"{key}:area", "iron-area", corners, weight=-1)
    pencil.mark(key, "outline", Shape.SEGMENT, corners[:2], unit(b - a))


def draw_size(pencil: Pencil, key: str, a: complex, b: complex, aside: complex) -> None:
    if pencil.board.gauge.clean(abs(b - a), LENGTH):
        draw_link(pencil, key, a, b, aside, unit(aside) or 1)
