"""What can be dragged on a section."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import crown
from graphostatik._geometry.plane import cross, degrees_of, dot, heading
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._model.items import address, with_item
from graphostatik._topics.controls import Aim, Grip, Handle, changed, point_setter, tidy_pair
from graphostatik._topics.section.edits.changes import (
    anchor_of,
    moved,
    pivot_of,
    sides_of,
    turned,
    with_corners,
)
from graphostatik._topics.section.edits.loads import load_handles
from graphostatik._topics.section.model import (
    Axis,
    Bar,
    Circle,
    Ellipse,
    Line,
    Part,
    Polygon,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.region import region_of
from graphostatik._topics.section.shapes import corners_of

_MOVE = say("Drag to move the part, or type x; y while dragging. Selected, it shows its handles.")
_SIZE = say("Drag to change the size, or type width; height while dragging.")
_EDGE = say("Drag this edge, or type x; y while dragging.")
_VERTEX = say("Drag the vertex, or type x; y while dragging.")
_BEND = say("Drag to bend this side into a circular arc.")
_RADIUS = say("Drag to change the radius, or type it while dragging.")
_TURN = say("Drag to turn the part, or type the angle while dragging.")
_MOST_VERTICES = 600
_STRAIGHT = 0.02
"""A side dragged to a smaller bulge is straight again."""


def handles(section: Section, _board: Board) -> Iterator[Handle]:
    region = region_of(section)
    for part, shape in region.parts:
        yield Handle(
            f"part:{part.id}",
            Grip.BODY,
            anchor_of(part),
            _putting(lambda to, p=part: moved(p, to)),
            _MOVE,
        )
        yield from _shaping(part)
        if not isinstance(part, Circle | Bar):
            yield _turner(part, shape.box, region.size)
    for axis in section.axes:
        yield from _axis_handles(axis)
    yield from load_handles(section)


def _putting(change: Callable[..., Any]) -> Callable[[Section, complex], Section]:
    return lambda section, to: with_item(section, "parts", change(to))


def _handle(
    part: Part,
    at: complex,
    change: Callable[..., Any],
    hint: Text,
    grip: Grip = Grip.END,
    aim: Aim = Aim.PLACE,
    pivot: complex | None = None,
) -> Handle:
    return Handle(f"part:{part.id}", grip, at, _putting(change), hint, aim, pivot, None, at)


def _shaping(part: Part) -> Iterator[Handle]:
    if isinstance(part, Polygon | Line) and len(part.points) <= _MOST_VERTICES:
        yield from _vertices(part)
    elif isinstance(part, Rectangle):
        yield from _rectangle(part)
    elif isinstance(part, Circle | Ellipse):
        yield from _radii(part)
    elif isinstance(part, Template):
        yield from _template(part)
    elif isinstance(part, Bar) and part.to:
        for end in ("at", "to"):
            at = complex(*getattr(part, end))
            yield _handle(
                part, at, lambda to, end=end: replace(part, **{end: tidy_pair(to)}), _VERTEX
            )


def _vertices(part: Polygon | Line) -> Iterator[Handle]:
    corners = corners_of(part)

    def put(index: int, at: complex, bulge: float) -> Any:
        return with_corners(part, [*corners[:index], (at, bulge), *corners[index + 1 :]])

    def bent(to: complex, index: int, start: complex, end: complex, least: float) -> Any:
        bulge = 2 * cross(to - start, end - start) / abs(end - start) ** 2
        return put(index, start, bulge if abs(bulge) > least else 0.0)

    for n, (at, bulge) in enumerate(corners):
        yield _handle(part, at, lambda to, n=n, bulge=bulge: put(n, to, bulge), _VERTEX)
    for n, ((start, bulge), (end, _)) in enumerate(sides_of(part) if len(corners) <= 60 else ()):
        if start != end:
            bend = partial(bent, index=n, start=start, end=end)
            dragged, typed = (partial(bend, least=least) for least in (_STRAIGHT, 1e-6))
            handle = _handle(part, crown(start, end, bulge), dragged, _BEND, Grip.MIDDLE)
            yield replace(handle, exact=_putting(typed))


def _rectangle(part: Rectangle) -> Iterator[Handle]:
    at, turn, box = complex(*part.at), heading(part.angle), Box(0, 0, part.b, part.h)

    def stretched(to: complex, fixed: complex, held: complex, axes: complex) -> Rectangle:
        """From a fixed corner to the one held, which follows along the `axes` that are 1."""
        local = (to - at) / turn
        far = complex(
            local.real if axes.real else held.real, local.imag if axes.imag else held.imag
        )
        new = Box.around((fixed, far))
        return replace(
            part, at=tidy_pair(at + new.low * turn), b=_size(new.width), h=_size(new.height)
        )

    for n, corner in enumerate(box.corners):
        opposite, middle = box.corners[n - 2], (corner + box.corners[n - 3]) / 2
        aim, pivot = (Aim.PLACE, None) if part.angle else (Aim.CORNER, at + opposite)
        change = partial(stretched, fixed=opposite, held=corner)
        yield _handle(
            part, at + corner * turn, partial(change, axes=1 + 1j), _SIZE, aim=aim, pivot=pivot
        )
        yield _handle(
            part, at + middle * turn, partial(change, axes=1 if n % 2 else 1j), _EDGE, Grip.MIDDLE
        )


def _size(value: float) -> float:
    """A difference of far coordinates has fewer good digits than they have."""
    return tidy(round(abs(value), 8))


def _radii(part: Circle | Ellipse) -> Iterator[Handle]:
    centre = complex(*part.at)

    def sized(to: complex, name: str) -> Any:
        return replace(part, **{name: _size(2 * abs(to - centre))})

    ways = (
        {"d": 1 + 0j}
        if isinstance(part, Circle)
        else {"b": heading(part.angle), "h": heading(part.angle + 90)}
    )
    for name, way in ways.items():
        at = centre + way * getattr(part, name) / 2
        yield _handle(part, at, partial(sized, name=name), _RADIUS, pivot=centre)


def _template(part: Template) -> Iterator[Handle]:
    centre, turn, x, y = complex(*part.at), heading(part.angle), part.b / 2, part.h / 2

    def flipped(point: complex) -> complex:
        return -point.conjugate() if part.mirror else point

    def handle(at: complex, sizes: Callable[[complex], dict[str, float]], grip: Grip) -> Handle:
        def change(to: complex) -> Template:
            found = sizes(flipped((to - centre) / turn))
            return replace(part, **{name: _size(value) for name, value in found.items()})

        return _handle(part, centre + flipped(at) * turn, change, _EDGE, grip)

    def stretched(to: complex) -> Template:
        """The heel stays, since it usually lies against another part."""
        heel = centre - flipped(complex(x, y)) * turn
        size = flipped((to - heel) / turn)
        return replace(part, at=tidy_pair((heel + to) / 2), b=_size(size.real), h=_size(size.imag))

    if part.form == "tube":
        yield handle(complex(y), lambda to: {"h": 2 * abs(to), "b": 2 * abs(to)}, Grip.END)
        yield handle(1j * (y - part.tw), lambda to: {"tw": y - abs(to)}, Grip.MIDDLE)
        return
    if part.form in ("L", "channel"):
        yield _handle(part, centre + flipped(complex(x, y)) * turn, stretched, _EDGE, Grip.END)
    else:
        yield handle(complex(x, y), lambda to: {"b": 2 * to.real, "h": 2 * to.imag}, Grip.END)
    if part.form in ("L", "channel", "box"):
        yield handle(part.tw - x, lambda to: {"tw": to.real + x}, Grip.MIDDLE)
    else:
        yield handle(part.tw / 2, lambda to: {"tw": 2 * to.real}, Grip.MIDDLE)
    side = 1 if part.form == "T" else -1
    yield handle(
        complex(0.6 * x, side * (y - part.tf)), lambda to: {"tf": y - side * to.imag}, Grip.MIDDLE
    )


def _turner(part: Part, box: Box, size: float) -> Handle:
    """It stands where the part's own x axis points, or for an outline to its right."""
    angle = getattr(part, "angle", 0.0)
    way, centre = heading(angle), pivot_of(part, box.centre)
    reach = max(dot(corner - centre, way) for corner in box.corners) + 0.07 * size
    turn = _putting(lambda to: turned(part, centre, degrees_of(to) - angle))
    return Handle(
        f"part:{part.id}",
        Grip.END,
        way,
        turn,
        _TURN,
        Aim.DIRECTION,
        centre,
        None,
        centre + way * reach,
    )


def _axis_handles(axis: Axis) -> Iterator[Handle]:
    place, key = address("axes", axis), f"axis:{axis.id}"

    def turn(section: Section, direction: complex) -> Any:
        return changed(section, place, angle=round(degrees_of(direction), 10))

    hint = say("Drag to move the axis, or type x; y while dragging.")
    yield Handle(key, Grip.BODY, complex(*axis.through), point_setter(place, "through"), hint)
    hint = say("Drag to turn the axis, or type its angle while dragging.")
    yield Handle(key, Grip.END, heading(axis.angle), turn, hint, Aim.DIRECTION)
