"""What can be typed for a section."""

import math
from collections.abc import Iterator
from functools import reduce
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import DEFLECTION, LENGTH, NUMBER
from graphostatik._model.items import with_item
from graphostatik._topics.controls import Field, Table, tidy_pair
from graphostatik._topics.field_makers import (
    NAME,
    number_field,
    option_field,
    pair_fields,
    place_fields,
    whole_number,
)
from graphostatik._topics.section import profiles
from graphostatik._topics.section.choices import MATERIALS, is_loaded, shows
from graphostatik._topics.section.construct.cutting import is_by_parts
from graphostatik._topics.section.edits import load_fields, tools
from graphostatik._topics.section.edits.changes import anchor_of, moved, with_corners
from graphostatik._topics.section.model import (
    MOST_STRIPS,
    Axis,
    Bar,
    Circle,
    Ellipse,
    Line,
    Part,
    Polygon,
    Profile,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.region import region_of
from graphostatik._topics.section.shapes import corners_of

_MOST_LISTED = 16
"""An outline with more vertices has no fields for them."""
_MATERIALS = ((None, "–"), *MATERIALS.items())
_SHAPES: tuple[tuple[type, Text], ...] = (
    (Polygon, say("polygon")),
    (Rectangle, say("rectangle")),
    (Circle, say("circle")),
    (Ellipse, say("ellipse")),
    (Profile, say("profile")),
    (Template, say("form")),
    (Bar, say("bars")),
    (Line, say("polyline")),
)
_NO_YES = ((False, say("no")), (True, say("yes")))
_SIZES = {
    "b": say("$b$"),
    "h": say("$h$"),
    "d": say("$d$"),
    "tw": say("$t_w$"),
    "tf": say("$t_f$"),
    "t": say("$t$"),
    "leg": say("leg"),
    "ta": say("$t_a$"),
    "rivet": say("rivet ⌀"),
    "area": say("$A$"),
    "angle": say("angle"),
}


def _renamed(part: Part, name: str) -> Part:
    """A profile's name says which it is."""
    if not isinstance(part, Profile):
        return replace(part, name=name)
    if (found := profiles.rolled(name)) is None:
        raise GraphostatikError(say("“{name}” is not in the library of profiles.", name=name))
    return replace(part, name=found.name)


def _with_hole(part: Part, hole: bool) -> Part:
    if isinstance(part, Bar | Line) and hole:
        raise GraphostatikError(say("Bars and lines cannot be holes."))
    return part if isinstance(part, Bar | Line) else replace(part, hole=hole)


def tables(section: Section) -> tuple[Table, ...]:
    parts = (
        replace(NAME, put=_renamed),
        Field(say("shape"), type, lambda part, _: part, options=_SHAPES, fixed=True),
        Field(
            say("material"),
            lambda p: p.material,
            lambda p, v: replace(p, material=v, n=None),
            options=_MATERIALS,
        ),
        Field(say("hole"), lambda p: getattr(p, "hole", False), _with_hole, options=_NO_YES),
        Field(say("$n$"), region_of(section).ratio_of, lambda p, v: replace(p, n=v), NUMBER),
    )
    axes = (
        NAME,
        *place_fields(Axis, "through"),
        number_field(say("angle"), Axis, "angle"),
        option_field(say("Guldin"), "revolve", _NO_YES),
    )
    return (
        Table("parts", say("Parts"), parts, tools.new_part),
        Table("axes", say("Axes"), axes, tools.new_axis),
        *load_fields.load_tables(section),
    )


_PLACE = (
    Field(
        say("$x$"),
        lambda p: anchor_of(p).real,
        lambda p, x: moved(p, complex(x, anchor_of(p).imag)),
        LENGTH,
    ),
    Field(
        say("$y$"),
        lambda p: anchor_of(p).imag,
        lambda p, y: moved(p, complex(anchor_of(p).real, y)),
        LENGTH,
    ),
)


def details(_section: Section, part: Any) -> Iterator[Field]:
    if not isinstance(part, Part):
        return
    if isinstance(part, Polygon | Line) and len(part.points) <= _MOST_LISTED:
        yield from _vertex_fields(part)
    else:
        yield from _PLACE
    for name in _sizes_of(part):
        yield number_field(_SIZES[name], type(part), name)
    if isinstance(part, Profile | Template):
        yield option_field(say("mirror"), "mirror", _NO_YES)
    if isinstance(part, Bar):
        yield from _bar_fields(part)


def _sizes_of(part: Part) -> list[str]:
    names = [name for name in _SIZES if hasattr(part, name)]
    unused = {"girder": (), "tube": ("b", "tf", "leg", "ta", "rivet", "angle")}
    left_out = unused.get(part.form, ("leg", "ta", "rivet")) if isinstance(part, Template) else ()
    return [name for name in names if name not in left_out]


def _bar_fields(bar: Bar) -> Iterator[Field]:
    # Bars are known by their diameter in millimetres or inches.
    yield Field(
        "⌀",
        lambda b: math.sqrt(4 * max(b.area, 0) / math.pi),
        lambda b, d: replace(b, area=math.pi * d * d / 4),
        DEFLECTION,
    )
    if bar.to:
        yield Field(
            say("bars"),
            lambda b: str(b.count),
            lambda b, typed: replace(b, count=whole_number(typed, 200) or 1),
        )
        yield from pair_fields((say("to $x$"), say("to $y$")), Bar, "to")


def _vertex_fields(part: Polygon | Line) -> Iterator[Field]:
    def coordinate(letter: str, index: int, way: complex) -> Field:
        def put(outline: Any, value: float) -> Any:
            corners = corners_of(outline)
            at, bulge = corners[index]
            corners[index] = at + way * (value - (at / way).real), bulge
            return with_corners(outline, corners)

        return Field(
            Symbol(letter, str(index + 1)),
            lambda p: (corners_of(p)[index][0] / way).real,
            put,
            LENGTH,
        )

    for index in range(len(part.points)):
        yield from (coordinate("x", index, 1), coordinate("y", index, 1j))


def _with_directions(section: Section, ways: tuple[bool, bool]) -> Section:
    """Whatever needs a direction that is no longer shown goes with it."""
    needs = {"Ix": (0,), "Iy": (1,), "product": (0,), "circle": (0, 1), "ellipse": (0, 1)}
    show = {
        key: on
        for key, on in section.show.items()
        if not on or all(ways[n] for n in needs.get(key, ()))
    }
    return replace(section, show=show | {"level": ways[0], "upright": ways[1]})


def settings(section: Section) -> Iterator[Field]:
    """What the plate is about comes first."""
    groups = _cutting_settings(section), load_fields.load_settings(section)
    yield from load_fields.yield_slider(section)
    for group in reversed(groups) if is_loaded(section) else groups:
        yield from group


def _cutting_settings(section: Section) -> Iterator[Field]:
    divisions = (("strips", say("strips")), ("parts", say("parts")))
    by_parts = region_of(section).weight > 0 and is_by_parts(section)
    yield Field(
        say("Forces are"),
        lambda p: p.division or ("parts" if by_parts else "strips"),
        lambda p, v: replace(p, division=v),
        options=divisions,
    )
    neither = not (shows(section, "level") or shows(section, "upright"))
    ways = (
        ((True, True), say("both ways")),
        ((True, False), say("level")),
        ((False, True), say("upright")),
        *([((False, False), say("not shown"))] if is_loaded(section) or neither else []),
    )
    yield Field(
        say("Direction"),
        lambda p: (shows(p, "level"), shows(p, "upright")),
        _with_directions,
        options=ways,
    )
    if not by_parts:
        yield Field(
            say("Strips"),
            lambda p: str(p.strips or ""),
            lambda p, typed: replace(p, strips=whole_number(typed, MOST_STRIPS)),
            placeholder=say("auto"),
        )
        methods = (
            ("mohr", say("Mohr")),
            ("polygon", say("bare polygon")),
            ("culmann", say("Culmann")),
        )
        yield option_field(say("Second moments"), "method", methods)


def typed_over(section: Section, mark: Mark) -> Field | None:
    """The normal force, or an overall dimension that is the width or height of some parts."""
    if mark.key == "load":
        return load_fields.NORMAL_FORCE
    if not mark.key.startswith("overall:"):
        return None
    sizes = ((part, _size_name(part, mark.key[-1])) for part in section.parts)
    spanning = [
        (part, name)
        for part, name in sizes
        if not getattr(part, "angle", 0) and math.isclose(getattr(part, name, 0), abs(mark.span))
    ]

    def put(section: Section, size: float) -> Section:
        for part, name in spanning:
            section = with_item(section, "parts", _resized(section, part, name, size))
        return section

    return Field(say("Dimension"), lambda _: abs(mark.span), put, LENGTH) if spanning else None


def _resized(section: Section, part: Any, name: str, size: float) -> Any:
    """A rectangle grows from its corner, unless it is a flange that is centred on its web."""
    resized, way = replace(part, **{name: size}), 1 if name == "b" else 1j
    if not isinstance(part, Rectangle):
        return resized
    region, old = region_of(section), getattr(part, name)
    boxes = [shape.box for other, shape in region.parts if not isinstance(other, Bar)]
    webs = [box for box in boxes if dot(box.high - box.low, way) < old - region.tolerance]
    middle = complex(*part.at) + way * old / 2
    if not webs or abs(dot(reduce(Box.union, webs).centre - middle, way)) > region.tolerance:
        return resized
    return replace(resized, at=tidy_pair(middle - way * size / 2))


def _size_name(part: Any, side: str) -> str:
    if isinstance(part, Template) and part.form == "tube":
        return "h"
    return "d" if isinstance(part, Circle) else side
