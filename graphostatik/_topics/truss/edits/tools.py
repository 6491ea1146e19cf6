"""Adding bars, supports, loads and a cut to a truss."""

from collections.abc import Sequence
from functools import partial, reduce
from itertools import pairwise
from typing import Literal

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import ANGLE
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._model.problem import Layout
from graphostatik._topics.controls import Aim, Stage, Tool, tidy_pair
from graphostatik._topics.truss.edits.changes import (
    bar_between,
    joined_at,
    joint_at,
    joints_between,
    like_the_last,
    typed_joint,
    with_joint,
    with_pattern,
)
from graphostatik._topics.truss.framework import factor_of, framework_of
from graphostatik._topics.truss.model import (
    Form,
    Pattern,
    Truss,
    TrussCut,
    TrussLoad,
    TrussSupport,
)
from graphostatik._topics.truss.patterns import FORMS

_Values = Sequence[complex]


def _place_bar(truss: Truss, values: _Values, _amount: float | None) -> Truss:
    """Like the last one in E and A, and divided at the joints that it passes."""
    grown, start = with_joint(truss, values[0])
    grown, end = with_joint(grown, values[1])
    if start == end:
        return truss
    passed = joints_between(grown, start, end)
    frame = framework_of(grown := reduce(joined_at, passed, grown))
    missing = [(a, b) for a, b in pairwise(passed) if b not in frame.neighbours[a]]
    if not missing and grown is truss:
        sentence = say("A bar joins {a} and {b} already.", a=frame.name(start), b=frame.name(end))
        raise GraphostatikError(sentence)
    like = like_the_last(truss)
    for a, b in missing:
        grown = with_item(grown, "bars", bar_between(grown, like, a, b))
    return grown


def _place_support(
    kind: Literal["pin", "roller"], truss: Truss, values: _Values, amount: float | None
) -> Truss:
    """In place of any that the joint has."""
    joint = joint_at(truss, values[0])
    new = TrussSupport(id=free_id("R", names_in(truss)), node=joint, type=kind)
    support = next((s for s in truss.supports if s.node == joint), new)
    usual = support.angle if support.type == kind else 90.0
    angle = usual if amount is None else amount
    return with_item(truss, "supports", replace(support, type=kind, angle=angle))


def _place_load(truss: Truss, values: _Values, _amount: float | None) -> Truss:
    key, joint = free_id("F", names_in(truss)), joint_at(truss, values[0])
    load = TrussLoad(id=key, node=joint, f=(0.0, 0.0), case=truss.case)
    f = values[1] / (factor_of(truss, load) or 1.0)  # What is drawn is factored.
    return with_item(truss, "loads", replace(load, f=tidy_pair(f)))


def _place_cut(truss: Truss, values: _Values, _amount: float | None) -> Truss:
    return replace(truss, cut=TrussCut(start=tidy_pair(values[0]), end=tidy_pair(values[1])))


def _place_pattern(form: Form, truss: Truss, values: _Values, _amount: float | None) -> Truss:
    box = Box.around(values)
    span, depth = tidy(round(box.width, 8)), tidy(round(box.height, 8))
    if not (span and depth):
        return truss
    panels = 4 if form in ("king-post", "fink", "warren") else 6
    pattern = Pattern(form=form, at=tidy_pair(box.low), span=span, depth=depth, panels=panels)
    return replace(with_pattern(truss, pattern), cut=None, held=Layout())


_BAR = (
    Stage(Aim.PLACE, say("Drag from joint to joint, or type the first one's x; y.")),
    Stage(Aim.PLACE, say("Click at the bar's other end, or type x; y.")),
)
_PIN = (Stage(Aim.PLACE, say("Click on a joint, or type x; y."), vet=typed_joint),)
_ROLLER = (
    Stage(
        Aim.PLACE,
        say("Click on a joint. To incline the reaction, point at it and type the angle."),
        ANGLE,
        vet=typed_joint,
    ),
)
_LOAD = (
    Stage(Aim.PLACE, say("Press on a joint and drag the load out, or type x; y."), vet=typed_joint),
    Stage(Aim.ARROW, say("Click at the tip, or type the size, or size; angle.")),
)
_CUT = (
    Stage(Aim.PLACE, say("Drag a line through three bars, or type x; y.")),
    Stage(Aim.PLACE, say("Click at the cut's other end, or type x; y.")),
)
_CORNERS = (
    Stage(Aim.PLACE, say("Drag from corner to corner, or type the first one's x; y.")),
    Stage(Aim.CORNER, say("Click at the opposite corner, or type span; depth.")),
)
_TEMPLATES = tuple(
    Tool("truss", title, "", "truss", _CORNERS, partial(_place_pattern, form))
    for form, title in FORMS.items()
)

TOOLS = (
    Tool("member", say("Member"), "B", "truss", _BAR, _place_bar),
    Tool(
        "truss",
        say("Template"),
        "T",
        "truss",
        (),
        lambda truss, _values, _amount: truss,
        variants=lambda _: _TEMPLATES,
    ),
    Tool("pin", say("Pin"), "P", "truss", _PIN, partial(_place_support, "pin")),
    Tool("roller", say("Roller"), "R", "truss", _ROLLER, partial(_place_support, "roller")),
    Tool("force", say("Load"), "F", "truss", _LOAD, _place_load),
    Tool("probe", say("Ritter cut"), "C", "truss", _CUT, _place_cut),
)
