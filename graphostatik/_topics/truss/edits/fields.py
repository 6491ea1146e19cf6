"""What can be typed for a truss."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.marks import Mark
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LENGTH
from graphostatik._model.fields import Pair, dimensions
from graphostatik._model.items import free_id, name_of, names_in
from graphostatik._topics.beam.model import LoadCase
from graphostatik._topics.controls import Field, Table, tidy_pair
from graphostatik._topics.field_makers import (
    NAME,
    number_field,
    option_field,
    polar_fields,
    roller_angle,
    whole_number,
)
from graphostatik._topics.truss.edits.changes import like_the_last, reformed, usual_load
from graphostatik._topics.truss.edits.network import (
    joint_fields,
    joints_table,
    next_joint_to_load,
    next_link,
    next_support,
    with_link,
)
from graphostatik._topics.truss.edits.stretching import joint_dimension, stretched
from graphostatik._topics.truss.framework import framework_of
from graphostatik._topics.truss.model import (
    MOST_PANELS,
    Pattern,
    Truss,
    TrussBar,
    TrussLoad,
    TrussSupport,
)
from graphostatik._topics.truss.patterns import FORMS, members_of, possible_panels

_NO_YES = ((False, say("no")), (True, say("yes")))
_TYPES = (("pin", say("pin")), ("roller", say("roller")))
_OVERALL = {"overall:b": "span", "overall:h": "depth"}
_STIFFNESS = {"E": (say("$E$"), say("$E$ of all bars")), "A": (say("$A$"), say("$A$ of all bars"))}


def _new_load(truss: Truss) -> TrussLoad:
    key, joint = free_id("F", names_in(truss)), next_joint_to_load(truss)
    return TrussLoad(id=key, node=joint, f=(0.0, -usual_load(truss)), case=truss.case)


def _cases_or(otherwise: Text, truss: Truss) -> tuple[tuple[str | None, Text], ...]:
    return ((None, otherwise), *((case.id, name_of(case)) for case in truss.cases))


def _new_bar(truss: Truss) -> Any:
    return next_link(truss, truss.bars, like_the_last(truss))


def tables(truss: Truss) -> tuple[Table, ...]:
    joint, *ends = joint_fields(truss)
    case = (option_field(say("case"), "case", _cases_or(say("none"), truss)),) * bool(truss.cases)
    stiffness = (number_field(title, TrussBar, name) for name, (title, _) in _STIFFNESS.items())
    return (
        Table(
            "loads", say("Loads"), (NAME, joint, *polar_fields(TrussLoad, "f"), *case), _new_load
        ),
        joints_table("bars"),
        Table("bars", say("Bars"), (NAME, *ends, *stiffness), _new_bar, put=with_link),
        Table(
            "supports",
            say("Supports"),
            (joint, option_field(say("type"), "type", _TYPES), roller_angle(TrussSupport)),
            partial(next_support, model=TrussSupport),
        ),
        Table(
            "cases",
            say("Cases"),
            (NAME, number_field(say("factor"), LoadCase, "factor")),
            lambda truss: LoadCase(id=free_id(LoadCase.stem, names_in(truss))),
        ),
    )


def _of_all_bars(title: Text, name: str) -> Field:
    def get(truss: Truss) -> Any:
        values = {getattr(bar, name) for bar in truss.bars}
        return values.pop() if len(values) == 1 else None

    def put(truss: Truss, value: Any) -> Truss:
        return replace(
            truss, bars=tuple(replace(bar, **{name: value or None}) for bar in truss.bars)
        )

    return Field(title, get, put, dimensions(TrussBar)[name])


def _resized(truss: Truss, pattern: Pattern) -> Truss:
    """Only the joints and the cut move: bars that the user has added or deleted stay so."""
    pairs = zip(truss.nodes, members_of(pattern)[0], strict=True)
    new = replace(truss, nodes=tuple(replace(a, at=b.at) for a, b in pairs), pattern=pattern)
    if (cut := truss.cut) is None:
        return new
    old, box = framework_of(truss).box, framework_of(new).box

    def carried(at: Pair) -> Pair:
        by = complex(*at) - old.low
        return tidy_pair(
            box.low + complex(by.real * box.width / old.width, by.imag * box.height / old.height)
        )

    return replace(new, cut=replace(cut, start=carried(cut.start), end=carried(cut.end)))


def _reformed_if_whole(truss: Truss, pattern: Pattern) -> Truss:
    assert truss.pattern is not None
    own, usual = (
        {frozenset((bar.start, bar.end)) for bar in bars}
        for bars in (truss.bars, members_of(truss.pattern)[1])
    )
    if own != usual:
        sentence = "That would undo the bars that you added or deleted: place the template anew."
        raise GraphostatikError(say(sentence))
    return reformed(truss, pattern)


def _pattern_fields(pattern: Pattern) -> Iterator[Field]:
    def field(title: Text, name: str, **more: Any) -> Field:
        def put(truss: Truss, value: Any) -> Truss:
            if value in (None, 0):
                raise GraphostatikError(say("A template needs a span, a depth and panels."))
            if value == getattr(pattern, name):
                return truss
            if name == "panels" and (possible := possible_panels(pattern.form, value)) != value:
                sentence = say(
                    "The number of panels cannot be {wanted} in this template, but {possible}."
                )
                raise GraphostatikError(sentence.filled(wanted=value, possible=possible))
            change = _resized if name in _OVERALL.values() else _reformed_if_whole
            return change(truss, replace(pattern, **{name: value}))

        return Field(title, lambda _: getattr(pattern, name), put, **more)

    yield field(say("Template"), "form", options=tuple(FORMS.items()))
    yield from (
        field(say("Span"), "span", dimension=LENGTH),
        field(say("Depth"), "depth", dimension=LENGTH),
    )
    panels = field(say("Panels"), "panels")
    yield replace(
        panels,
        get=lambda _: str(pattern.panels),
        put=lambda truss, typed: panels.put(truss, whole_number(typed, MOST_PANELS)),
    )


def _unchanged_pattern(truss: Truss) -> Pattern | None:
    nodes = tuple(replace(node, name="") for node in truss.nodes)
    return truss.pattern if truss.pattern and members_of(truss.pattern)[0] == nodes else None


def settings(truss: Truss) -> Iterator[Field]:
    """A template's fields go once a joint is moved, since they would undo that."""
    if pattern := _unchanged_pattern(truss):
        yield from _pattern_fields(pattern)
    if truss.cases:
        yield option_field(say("Load case"), "case", _cases_or(say("all combined"), truss))
    if truss.bars:
        yield from (_of_all_bars(title, name) for name, (_, title) in _STIFFNESS.items())
    yield option_field(say("Widths by force"), "widths", _NO_YES)


def typed_over(truss: Truss, mark: Mark) -> Field | None:
    """The cut goes with the joints, and a template's span or depth leaves it a template."""
    if (field := joint_dimension(truss, mark)) is None:
        return None

    def put(old: Truss, size: float) -> Truss:
        new: Truss = field.put(old, size)  # First, since it refuses a size that is none.
        if (pattern := _unchanged_pattern(old)) and (name := _OVERALL.get(mark.key)):
            scaled = tidy(getattr(pattern, name) * size / abs(mark.span))
            return _resized(old, replace(pattern, **{name: scaled}))
        if cut := old.cut:
            start, end = (stretched(mark, size, at) for at in (cut.start, cut.end))
            new = replace(new, cut=replace(cut, start=start, end=end))
        return new

    return replace(field, put=put)
