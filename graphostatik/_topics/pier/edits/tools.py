"""Making a pier, and putting loads, soil and water against it."""

from collections.abc import Collection, Sequence
from functools import partial

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LENGTH
from graphostatik._model.problem import Layout
from graphostatik._topics.controls import Aim, Command, Stage, Tool, round_shown, tidy_pair
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.edits.changes import need_blocks, usual_unit_weight
from graphostatik._topics.masonry.edits.controls import load_tool, probe_tool
from graphostatik._topics.masonry.model import Side
from graphostatik._topics.pier.edits.changes import block_at, moved_to, with_joint, with_pattern
from graphostatik._topics.pier.model import Form, Pattern, Pier, Soil, Water
from graphostatik._topics.pier.patterns import FORMS

_Values = Sequence[complex]


def _place_pattern(form: Form, pier: Pier, values: _Values, _amount: float | None) -> Pier:
    box = Box.around(values)
    base, height = tidy(round(box.width, 8)), tidy(round(box.height, 8))
    if not (base and height):
        return pier
    top = base if form == "pier" else round_shown(pier, 0.4 * base, LENGTH)
    courses = 4 if form == "stepped" else 6
    pattern = Pattern(
        form=form, at=tidy_pair(box.low), base=base, top=top, height=height, courses=courses
    )
    return replace(with_pattern(moved_to(pier, box.low), pattern), held=Layout())


def _place_joint(pier: Pier, values: _Values, _amount: float | None) -> Pier:
    return with_joint(pier, (values[0], values[1])) if values[0] != values[1] else pier


def _place_water(pier: Pier, values: _Values, _amount: float | None) -> Pier:
    need_blocks(pier)
    body, at = body_of(pier), values[0]
    side: Side = "right" if at.real >= body.point(body.joint_near(at), 0.5).real else "left"
    weight = pier.water.unit_weight if pier.water else usual_unit_weight(9.81, pier.units)
    return replace(pier, water=Water(level=tidy(at.imag), unit_weight=weight, side=side))


def _switch_soil(pier: Pier, _board: Board, _selection: Collection[str]) -> Pier:
    need_blocks(pier)
    usual = Soil(unit_weight=usual_unit_weight(18, pier.units), friction_angle=30.0)
    return replace(pier, soil=None if pier.soil else usual)


_CORNERS = (
    Stage(Aim.PLACE, say("Drag from corner to corner, or type the first one's x; y.")),
    Stage(Aim.CORNER, say("Click at the opposite corner, or type width; height.")),
)
_JOINT = (
    Stage(
        Aim.PLACE,
        say("Drag a joint from face to face, or type x; y. Two at one height make a step."),
    ),
    Stage(Aim.PLACE, say("Click at the joint's other end, or type x; y.")),
)
_WATER = (Stage(Aim.PLACE, say("Click at the water's surface, on either side, or type x; y.")),)
_TEMPLATES = tuple(
    Tool("pier", title, "", "pier", _CORNERS, partial(_place_pattern, form))
    for form, title in FORMS.items()
)

TOOLS = (
    replace(_TEMPLATES[0], title=say("Template"), shortcut="T", variants=lambda _: _TEMPLATES),
    Tool("bed", say("Bed joint"), "J", "pier", _JOINT, _place_joint),
    load_tool("pier", block_at),
    Tool("water", say("Water"), "W", "pier", _WATER, _place_water),
    probe_tool("pier"),
)
SOIL = Command(
    "soil",
    say("Soil"),
    say("Fill soil in behind the right-hand face, or take it away"),
    _switch_soil,
)
