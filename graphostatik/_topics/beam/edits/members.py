"""Building a beam as a girder, in concrete or as a rolled profile, and changing it afterwards."""

import math
from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import Any, cast

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Mark
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE, LENGTH, METRES
from graphostatik._model.fields import Pair
from graphostatik._model.items import with_item
from graphostatik._topics.beam import names
from graphostatik._topics.beam.checks import about_member
from graphostatik._topics.beam.edits import sizing
from graphostatik._topics.beam.members import ConcreteBeam, PlateGirder, RolledBeam
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.controls import Aim, Command, Field, Grip, Handle
from graphostatik._topics.field_makers import input_fields, option_field, within
from graphostatik._topics.section.profiles import Rolled, library
from graphostatik._topics.section.series import properties_of, series_names

_KINDS = (
    (None, say("not chosen")),
    ("girder", say("plate girder")),
    ("concrete", say("concrete beam")),
    ("rolled", say("rolled profile")),
)


def _built_as(known: Beam, beam: Beam, kind: str | None) -> Beam:
    """`known` has the values that the beam borrows filled in."""
    shown = {key: on for key, on in beam.show.items() if key != "member"}
    return replace(beam, member=sizing.SIZERS[kind](known) if kind else None, show=shown)


def _build(kind: str, beam: Beam, board: Board, _selection: Collection[str]) -> Beam:
    return _built_as(cast(Beam, board.problem), beam, kind)


COMMANDS = (
    Command(
        "girder",
        say("Girder"),
        say("Build it as a plate girder, and cut off its plates"),
        partial(_build, "girder"),
    ),
    Command(
        "concrete",
        say("Concrete"),
        say("Build it in concrete, and lay out bent-up bars and stirrups"),
        partial(_build, "concrete"),
    ),
    Command(
        "lightest",
        say("Lightest"),
        say("Find the lightest profile that passes"),
        partial(_build, "rolled"),
    ),
)


def _kind_of(beam: Beam) -> Any:
    return beam.member and beam.member.__struct_config__.tag


def settings(beam: Beam) -> Iterator[Field]:
    yield Field(say("Built as"), _kind_of, partial(_built_as, beam), options=_KINDS)
    if isinstance(member := beam.member, RolledBeam):
        series = tuple((name, name) for name in series_names() if name != "L")
        put = partial(_with_series, beam)
        yield Field(say("Lightest of"), lambda _: sizing.series_of(member), put, options=series)
    yield from (within("member", field) for field in details(beam, member))


def _with_series(known: Beam, beam: Beam, series: str) -> Beam:
    return replace(beam, member=sizing.lightest_profile(known, series))


def _series(member: RolledBeam) -> list[Rolled]:
    return [p for p in library().values() if p.name.split()[0] == sizing.series_of(member)]


def details(_beam: Beam, member: Any) -> Iterator[Field]:
    if isinstance(member, RolledBeam):
        yield option_field(
            say("Profile"), "profile", tuple((p.name, p.name) for p in _series(member))
        )
    if isinstance(member, ConcreteBeam):
        yield option_field(say("Rule"), "rule", tuple(names.RULES.items()))
    if isinstance(member, PlateGirder | ConcreteBeam | RolledBeam):
        yield from map(_checked, input_fields(type(member)))


def _checked(field: Field) -> Field:
    """A value that contradicts the others is refused, so that the drawing stays."""

    def put(member: Any, value: Any) -> Any:
        changed = field.put(member, value)
        if (
            isinstance(changed, PlateGirder)
            and not changed.plates
            and changed.width == member.width
        ):
            changed = replace(changed, width=max(changed.width, _least_sizes(changed)[1]))
        if (fault := next(about_member(changed), None)) and not next(about_member(member), None):
            raise GraphostatikError(fault)
        return changed

    return replace(field, put=put)


_TYPED = {
    "member:depth": "depth",
    "member:width": "width",
    "girder:pitch": "pitch",
    "concrete:left": "left",
}


def typed_over(beam: Beam, mark: Mark) -> Field | None:
    name = _TYPED.get(mark.key, "")
    return _member_field(beam.member, name) if hasattr(beam.member, name) else None


def _member_field(member: Any, name: str) -> Field:
    return within("member", _checked(next(input_fields(type(member), (name,)))))


def handles(beam: Beam, board: Board) -> Iterator[Handle]:
    member = beam.member
    if member is None or "member:depth:grip" not in board.marks:
        return
    if isinstance(member, RolledBeam):
        yield from _profile_handles(beam, member, board)
        return
    low, narrow = _least_sizes(member)
    yield _size_handle(member, "depth", board.marks["member:depth:grip"], _SIZE, low)
    if width := board.marks.get("member:width:grip"):
        move, limits = _mover(lambda to: {"width": tidy(to.real)}), (narrow, math.inf)
        yield Handle(width.key, Grip.END, width.at, move, _SIZE, Aim.ALONG, None, limits)
    if line := board.marks.get("concrete:left"):
        hint = say("Drag to change the stress that needs no bent bars, or type it while dragging.")
        yield _size_handle(member, "left", line, hint, tidy(line.at.imag / 10))
    if isinstance(member, PlateGirder):
        yield from _girder_handles(beam, member, board)


_SIZE = say("Drag to change this size, or type it while dragging.")


def _least_sizes(member: PlateGirder | ConcreteBeam) -> Pair:
    """The depth and the width at which a drag stops."""
    if isinstance(member, PlateGirder):
        return 2 * member.leg, tidy(2 * member.leg + member.web)
    return tidy(6 * member.bar), tidy((member.bars + 2) * member.bar)


def _mover(fields: Callable[[complex], dict[str, Any]]) -> Callable[[Any, complex], Any]:
    return lambda beam, to: with_item(beam, "member", replace(beam.member, **fields(to)))


def _rise(mark: Mark, hint: Text, fields: Callable[[float], dict[str, Any]]) -> Handle:
    at, move = (mark.at + mark.end) / 2, _mover(lambda to: fields(tidy(to.imag)))
    return Handle(mark.key, Grip.MIDDLE, at, move, hint, Aim.RISE, at)


def _size_handle(member: Any, name: str, mark: Mark, hint: Text, least: float) -> Handle:
    """A drag stops at `least`, but a typed value is taken or refused."""

    def exact(beam: Beam, to: complex) -> Any:
        return _member_field(member, name).put(beam, tidy(to.imag))

    return replace(_rise(mark, hint, lambda y: {name: max(y, least)}), exact=exact)


def _profile_handles(beam: Beam, member: RolledBeam, board: Board) -> Iterator[Handle]:
    millimetre = 0.001 / METRES[beam.units.length]
    depth, level = board.marks["member:depth:grip"], board.marks["rolled:level"]
    yield _series_handle(member, depth, lambda p: p.h * millimetre)
    yield _series_handle(member, level, lambda p: member.stress * properties_of(p, beam.units).Wx)


def _series_handle(member: RolledBeam, mark: Mark, size: Callable[[Rolled], float]) -> Handle:
    """A drag takes the nearest profile, and a typed value the least that reaches it."""

    def nearest(y: float) -> dict[str, Any]:
        return {"profile": min(_series(member), key=lambda p: abs(size(p) - abs(y))).name}

    def reaching(to: complex) -> dict[str, Any]:
        enough = [p for p in _series(member) if size(p) >= abs(to.imag) * (1 - 1e-3)]
        if not enough:
            last = max(_series(member), key=size).name
            raise GraphostatikError(say("This series ends at {profile}.", profile=last))
        return {"profile": min(enough, key=size).name}

    handle = _rise(mark, say("Drag through the profiles of this series."), nearest)
    return replace(handle, exact=_mover(reaching))


def _pitch_handle(girder: PlateGirder, line: Mark, step: float) -> Handle:
    flow, fewest = girder.pitch * line.at.imag, math.ceil(2.5 * girder.rivet / step - 1e-6)

    least, most = line.at.imag / 10, flow / (step * fewest)

    def pitch(shear: float) -> dict[str, Any]:
        steps = math.floor(flow / max(shear, least) / step + 1e-6)
        return {"pitch": tidy(step * max(steps, fewest))}

    def exact(beam: Beam, to: complex) -> Any:
        if not least <= to.imag <= most * (1 + 1e-6):
            sentence = say("These rivets can be spaced for a shear between {low} and {high}.")
            low, high = Quantity(least, FORCE), Quantity(most, FORCE)
            raise GraphostatikError(sentence.filled(low=low, high=high))
        return handle.move(beam, to)

    hint = say("Drag to change the pitch, or type the shear that the rivets must carry.")
    handle = _rise(line, hint, pitch)
    return replace(handle, exact=exact)


def _girder_handles(beam: Beam, girder: PlateGirder, board: Board) -> Iterator[Handle]:
    if line := board.marks.get("girder:rivets"):
        yield _pitch_handle(girder, line, sizing.pitch_step(beam))
    for key, mark in board.marks.items():
        if key.startswith("girder:overrun:") and 0 < mark.at.real < beam.length:
            yield _overrun_handle(girder, mark, beam.length)


def _overrun_handle(girder: PlateGirder, mark: Mark, length: float) -> Handle:
    """It stops short of the beam's end, where the plate would have no handle to go back by."""
    start, is_right = mark.at.real, mark.key.endswith("right")
    step = girder.pitch if is_right else -girder.pitch
    room = math.ceil(((length if is_right else 0) - start) / step - 1e-6) - 1
    fewest, most = 1 - girder.rows, min(room, 100 - girder.rows)

    def more(to: complex) -> int:
        return round((to.real - start) / step)

    def exact(beam: Beam, to: complex) -> Any:
        if not fewest <= more(to) <= most:
            sentence = say("This plate can end between {low} and {high}.")
            low, high = (
                Quantity(x, LENGTH) for x in sorted(start + n * step for n in (fewest, most))
            )
            raise GraphostatikError(sentence.filled(low=low, high=high))
        return move(beam, to)

    hint = say("Drag to let the plates run on by more rows of rivets.")
    move = _mover(lambda to: {"rows": girder.rows + max(min(more(to), most), fewest)})
    return Handle(mark.key, Grip.END, mark.at, move, hint, Aim.ALONG, snaps=False, exact=exact)
