"""Adding parts and axes to a section."""

import math
from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import degrees_of
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import format_number, tidy
from graphostatik._language.units import LENGTH, METRES, NUMBER
from graphostatik._model.items import free_id, free_letter, names_in, with_item
from graphostatik._topics.controls import Aim, Stage, Tool, round_shown, tidy_pair
from graphostatik._topics.section import profiles
from graphostatik._topics.section.edits.changes import with_vertex_toggled
from graphostatik._topics.section.edits.loads import LOAD_TOOLS
from graphostatik._topics.section.model import (
    Axis,
    Bar,
    Circle,
    Ellipse,
    Form,
    Line,
    Polygon,
    Profile,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.region import region_of

_Values = Sequence[complex]
_Maker = Callable[[Section, _Values, float | None], Any]

FORMS: dict[Form, Text] = {
    "I": say("I section"),
    "T": say("T section"),
    "L": say("Angle"),
    "channel": say("Channel"),
    "Z": say("Z section"),
    "box": say("Box"),
    "tube": say("Tube"),
    "girder": say("Riveted plate girder"),
}
_MOST_BARS = 200


def new_part(section: Section) -> Rectangle:
    """On top of what is there."""
    region = region_of(section)
    box = (
        region.box if section.parts else Box(0, 0, round_shown(section, region.size / 2, LENGTH), 0)
    )
    b = tidy(box.width) or round_shown(section, region.size / 2, LENGTH)
    h = round_shown(section, region.size / (12 if section.parts else 1.2), LENGTH)
    return Rectangle(
        id=free_id("P", names_in(section)), at=tidy_pair(complex(box.x0, box.y1)), b=b, h=h
    )


def new_axis(section: Section) -> Axis:
    return Axis(
        id=free_letter(section, "abcdef"), through=tidy_pair(region_of(section).box.low), angle=0.0
    )


def _adding(make: _Maker, **fields: Any) -> _Maker:
    """While what is dragged out has no size yet, nothing is added."""

    def place(section: Section, values: _Values, amount: float | None) -> Section:
        if (part := make(section, values, amount)) is None:
            return section
        return with_item(
            section, "parts", replace(part, id=free_id(part.stem, names_in(section)), **fields)
        )

    return place


def _spanned(values: _Values) -> tuple[Box, float, float]:
    box = Box.around(values)
    return box, tidy(round(box.width, 8)), tidy(round(box.height, 8))


def _rectangle(_section: Section, values: _Values, _amount: float | None) -> Rectangle | None:
    box, b, h = _spanned(values)
    return Rectangle(at=tidy_pair(box.low), b=b, h=h) if b and h else None


def _ellipse(_section: Section, values: _Values, _amount: float | None) -> Ellipse | None:
    box, b, h = _spanned(values)
    return Ellipse(at=tidy_pair(box.centre), b=b, h=h) if b and h else None


def _circle(_section: Section, values: _Values, amount: float | None) -> Circle | None:
    d = 2 * abs(values[1] - values[0]) if amount is None else abs(amount)
    return (
        Circle(at=tidy_pair(values[0]), d=float(f"{d:.3g}") if amount is None else d) if d else None
    )


def _polygon(_section: Section, values: _Values, _amount: float | None) -> Polygon:
    return Polygon(points=tuple(map(tidy_pair, values)))


def _line(_section: Section, values: _Values, _amount: float | None) -> Line:
    return Line(points=tuple(map(tidy_pair, values)))


def _profile(name: str, _section: Section, values: _Values, _amount: float | None) -> Profile:
    return Profile(name=name, at=tidy_pair(values[0]), material="steel")


def _template(
    form: Form, section: Section, values: _Values, _amount: float | None
) -> Template | None:
    box, b, h = _spanned(values)
    if not (b and h):
        return None

    def wall(size: float) -> float:
        return tidy(round_shown(section, size, LENGTH))

    least = min(b, h)
    part = Template(
        form=form, at=tidy_pair(box.centre), b=b, h=h, tw=wall(least / 12), tf=wall(least / 10)
    )
    if form == "girder":
        leg = wall(least / 3.3)
        return replace(
            part,
            tw=wall(least / 25),
            tf=wall(least / 20),
            leg=leg,
            ta=tidy(leg / 8),
            rivet=tidy(leg / 5),
        )
    return replace(part, b=least, h=least) if form == "tube" else part


def _bars(section: Section, values: _Values, amount: float | None) -> Bar:
    """Like the last ones; or else 20 mm of steel."""
    if amount is not None and not (amount.is_integer() and 1 <= amount <= _MOST_BARS):
        raise GraphostatikError(say("A row has from 1 to {most} bars.", most=_MOST_BARS))
    area = tidy(math.pi * (0.01 / METRES[section.units.length]) ** 2)
    usual = Bar(at=(0, 0), area=area, material="steel")
    like = next((part for part in reversed(section.parts) if isinstance(part, Bar)), usual)
    to = tidy_pair(values[-1]) if values[-1] != values[0] else None
    return replace(
        like, name="", at=tidy_pair(values[0]), to=to, count=int(amount or 4) if to else 1
    )


def _place_axis(revolve: bool, section: Section, values: _Values, _amount: float | None) -> Section:
    axis = replace(
        new_axis(section), through=tidy_pair(values[0]), angle=round(degrees_of(values[1]), 10)
    )
    return with_item(section, "axes", replace(axis, revolve=revolve))


_CORNERS = (
    Stage(Aim.PLACE, say("Drag from corner to corner, or type the first one's x; y.")),
    Stage(Aim.CORNER, say("Click at the opposite corner, or type width; height.")),
)
_ROUND = (
    Stage(Aim.PLACE, say("Drag from the centre to the rim, or type the centre's x; y.")),
    Stage(Aim.PLACE, say("Click on the rim, or type the diameter."), LENGTH),
)
_OUTLINE = (
    Stage(Aim.PLACE, say("Click the first corner, or type x; y.")),
    Stage(Aim.PLACE, say("Click the next corner, or type x; y. Enter ends, Backspace takes back.")),
)
_CENTROID = (Stage(Aim.PLACE, say("Click where the profile's centroid lies, or type x; y.")),)
_BAR = (Stage(Aim.PLACE, say("Click where the bar lies, or type x; y.")),)
_ROW = (
    Stage(Aim.PLACE, say("Drag from the first bar to the last, or type the first one's x; y.")),
    Stage(
        Aim.PLACE, say("Type the number of bars and click the last one, or type its x; y."), NUMBER
    ),
)
_VERTEX = (
    Stage(Aim.PLACE, say("Click on a side to insert a vertex, or on a vertex to delete it.")),
)
_AXIS = (
    Stage(Aim.PLACE, say("Drag out the axis, or type x; y.")),
    Stage(Aim.DIRECTION, say("Click to give the line's direction, or type its angle.")),
)

_HOLES = (
    Tool("hole", say("Round hole"), "", "section", _ROUND, _adding(_circle, hole=True)),
    Tool("hole", say("Rectangular hole"), "", "section", _CORNERS, _adding(_rectangle, hole=True)),
    Tool(
        "hole",
        say("Polygonal hole"),
        "",
        "section",
        _OUTLINE,
        _adding(_polygon, hole=True),
        least=3,
    ),
)
_AXES = (
    Tool("line", say("For moments"), "", "section", _AXIS, partial(_place_axis, False)),
    Tool(
        "line", say("To revolve about (Guldin)"), "", "section", _AXIS, partial(_place_axis, True)
    ),
)
_TEMPLATES = tuple(
    Tool("form", title, "", "section", _CORNERS, _adding(partial(_template, form)))
    for form, title in FORMS.items()
)


def _rolled(query: str) -> list[Tool]:
    return [
        Tool(
            "profile",
            p.name,
            "",
            "section",
            _CENTROID,
            _adding(partial(_profile, p.name)),
            live=True,
            remark=" × ".join(map(format_number, (p.h, p.b, p.tw))) + " mm",
        )
        for p in profiles.search(query)
    ]


def _unplaced(section: Section, _values: _Values, _amount: float | None) -> Section:
    return section


def _vertex_tool(selection: Collection[str]) -> Tool:
    def place(section: Section, values: Sequence[complex], _amount: float | None) -> Section:
        return with_vertex_toggled(section, values[0], selection)

    return Tool("vertex", say("Vertex"), "N", "section", _VERTEX, place, preferring=_vertex_tool)


TOOLS = (
    Tool("rectangle", say("Rectangle"), "R", "section", _CORNERS, _adding(_rectangle)),
    Tool("polygon", say("Polygon"), "P", "section", _OUTLINE, _adding(_polygon), least=3),
    Tool("circle", say("Circle"), "C", "section", _ROUND, _adding(_circle)),
    Tool("ellipse", say("Ellipse"), "E", "section", _CORNERS, _adding(_ellipse)),
    Tool("hole", say("Hole"), "H", "section", (), _unplaced, variants=lambda _: _HOLES),
    Tool(
        "profile",
        say("Profile"),
        "I",
        "section",
        (),
        _unplaced,
        variants=_rolled,
        remark=say("Search, as in ipe200, heb or L 80x8"),
    ),
    Tool("form", say("Form"), "F", "section", (), _unplaced, variants=lambda _: _TEMPLATES),
    Tool("bar", say("Bar"), "B", "section", _BAR, _adding(_bars)),
    Tool("row", say("Bar row"), "W", "section", _ROW, _adding(_bars)),
    Tool("wire", say("Polyline"), "L", "section", _OUTLINE, _adding(_line), least=2),
    _vertex_tool(()),
    Tool("line", say("Axis"), "A", "section", (), _unplaced, variants=lambda _: _AXES),
    Tool("force", say("Load"), "Q", "section", (), _unplaced, variants=lambda _: LOAD_TOOLS),
)
