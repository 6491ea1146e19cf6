"""Influence lines and trains: their tools, handles and tables."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.graph import Graph
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE, LENGTH, LINE_LOAD, Units, convert
from graphostatik._model.fields import Pair
from graphostatik._model.items import address, free_id, names_in, with_item
from graphostatik._topics.beam import moving, names
from graphostatik._topics.beam.construct.influence import INFLUENCE_LINES
from graphostatik._topics.beam.edits.changes import on_beam
from graphostatik._topics.beam.edits.tools import fresh, new_cut, on_the_beam
from graphostatik._topics.beam.loaded import gauge, loaded
from graphostatik._topics.beam.model import Axle, Beam, InfluenceLine
from graphostatik._topics.controls import Aim, Field, Grip, Handle, Table, Tool, round_shown
from graphostatik._topics.field_makers import NAME, number_field


class _Preset(NamedTuple):
    title: Text
    remark: Text
    axles: tuple[Pair, ...]
    """In metres and kilonewtons."""


_PRESETS = (
    _Preset(say("One axle"), say("100 kN"), ((0, 100),)),
    _Preset(say("Lorry"), say("60 and 120 kN, 3 m apart"), ((0, 60), (3, 120))),
    _Preset(say("Tandem, EN 1991-2"), say("2 × 300 kN, 1.2 m apart"), ((0, 300), (1.2, 300))),
    _Preset(
        say("Axles of LM 71"),
        say("4 × 250 kN, 1.6 m apart"),
        tuple((1.6 * n, 250) for n in range(4)),
    ),
    _Preset(
        say("HL-93 truck"),
        say("35, 145 and 145 kN, 4.3 m apart"),
        ((0, 35), (4.3, 145), (8.6, 145)),
    ),
)


def _place_train(
    preset: _Preset, beam: Beam, values: Sequence[complex], _amount: float | None
) -> Beam:
    beam, si = replace(beam, axles=()), Units("m", "kN")
    for offset, weight in preset.axles:
        at, fy = convert(offset, LENGTH, si, beam.units), convert(-weight, FORCE, si, beam.units)
        beam = with_item(beam, "axles", Axle(id=fresh(beam, Axle), offset=tidy(at), fy=tidy(fy)))
    return _standing_at(beam, on_beam(beam, values[0].real), False)


def _trains(_search: str) -> list[Tool]:
    stages = (on_the_beam(say("Click where the first axle stands, or type its x.")),)
    return [
        Tool("train", p.title, "", "beam", stages, partial(_place_train, p), remark=p.remark)
        for p in _PRESETS
    ]


def _with_line(beam: Beam, result: str) -> Beam:
    if any(line.result == result for line in beam.influence):
        return beam
    return with_item(beam, "influence", InfluenceLine(id=fresh(beam, InfluenceLine), result=result))


def _place_line(part: str, beam: Beam, values: Sequence[complex], _amount: float | None) -> Beam:
    x = on_beam(beam, values[0].real)
    if part in "MV":
        cut = next((cut for cut in beam.cuts if cut.x == x), None) or replace(new_cut(beam), x=x)
        return _with_line(with_item(beam, "cuts", cut), f"cut.{cut.id}.{part}")
    supports = [support for support in beam.supports if part == "fy" or support.type == "fixed"]
    if not supports:
        raise GraphostatikError(say("The beam has no such support yet."))
    return _with_line(beam, f"reaction.{min(supports, key=lambda s: abs(s.x - x)).id}.{part}")


def _lines(_search: str) -> list[Tool]:
    cut = (on_the_beam(say("Click where the cut is, or type its x.")),)
    support = (on_the_beam(say("Click at the support, or type its x.")),)
    kinds = (
        ("M", say("Moment at a cut"), cut),
        ("V", say("Shear at a cut"), cut),
        ("fy", say("Reaction"), support),
        ("m", say("Moment of a clamp"), support),
    )
    return [
        Tool("influence", title, "", "beam", stages, partial(_place_line, part))
        for part, title, stages in kinds
    ]


TOOLS = (
    replace(_lines("")[0], title=say("Influence"), shortcut="I", variants=_lines),
    replace(_trains("")[0], title=say("Train"), shortcut="T", variants=_trains, remark=""),
)


def _standing_at(beam: Beam, at: float, mirrored: bool) -> Beam:
    return replace(beam, train=replace(beam.train, at=at, mirrored=mirrored))


def in_worst_place(beam: Beam, board: Board, selection: Collection[str]) -> Beam:
    """For the selected line or cut, or else the last line. If it is there, for the other sign."""
    lines: dict[str, Graph] | None = board.outcomes.get(INFLUENCE_LINES.key)
    if not (beam.axles and beam.influence and isinstance(lines, dict)):
        raise GraphostatikError(
            say("This needs a train and an influence line: add them with their tools.")
        )
    cuts = tuple(f"cut.{cut.id}." for cut in beam.cuts if address("cuts", cut) in selection)
    chosen = [e for e in beam.influence if address("influence", e) in selection]
    entry = (chosen or [e for e in beam.influence if e.result.startswith(cuts)] or beam.influence)[
        -1
    ]
    line, loads = lines[entry.result], moving.moving_loads(beam)._replace(live=0.0)
    now = moving.standing(beam).on(line, loads)
    placings = sorted(
        (p for p in moving.worst(line, loads) if p.at is not None), key=lambda p: -abs(p.value)
    )
    best = next((p for p in placings if abs(p.value - now) > 1e-5 * abs(p.value)), None)
    if best is None or best.at is None:
        return beam
    # Where the line jumps, the axle must stand a hair to the worse side.
    tries = (best._replace(at=tidy(best.at + step * beam.length)) for step in (0.0, 1e-8, -1e-8))
    found = min(tries, key=lambda p: round(abs(p.on(line, loads) / best.value - 1), 5))
    return _standing_at(beam, found.at or 0.0, found.mirrored)


def handles(beam: Beam) -> Iterator[Handle]:
    train, hint = (
        moving.standing(beam),
        say("Drag the train along the beam, or type this axle's x while dragging."),
    )
    for axle, (x, _) in zip(beam.axles, train.axles(moving.moving_loads(beam)), strict=True):

        def roll(beam: Beam, to: complex, behind: float = x - (train.at or 0.0)) -> Beam:
            return _standing_at(beam, tidy(to.real - behind), train.mirrored)

        def load(beam: Beam, f: complex, axle: Axle = axle) -> Beam:
            return with_item(beam, "axles", replace(axle, fy=tidy(f.imag)))

        key = f"axle:{axle.id}"
        for mark in (
            key,
            f"{key}:wheel",
            *(f"influence:{e.id}:{key}:arrow" for e in beam.influence),
        ):
            yield Handle(mark, Grip.BODY, x, roll, hint, Aim.ALONG, None, (0.0, beam.length))
        weigh = say("Drag to change the axle's load.")
        yield Handle(key, Grip.START, 1j * axle.fy, load, weigh, Aim.ARROW, way=-1j)


def _new_axle(beam: Beam) -> Axle:
    name = fresh(beam, Axle)
    if not beam.axles:
        return Axle(id=name, offset=0.0, fy=-round_shown(beam, gauge(beam).force / 5, FORCE))
    *_, before, last = sorted(
        (-round_shown(beam, beam.length / 10, LENGTH), *(axle.offset for axle in beam.axles))
    )
    return Axle(id=name, offset=tidy(2 * last - before), fy=beam.axles[-1].fy)


def _new_line(beam: Beam) -> InfluenceLine:
    taken = {line.result for line in beam.influence}
    result = next((key for key in moving.subjects(loaded(beam)) if key not in taken), None)
    if result is None:
        raise GraphostatikError(say("Add a cut or a support first."))
    return InfluenceLine(id=free_id(InfluenceLine.stem, names_in(beam)), result=result)


_WEIGHT = Field(
    say("$P$ ↓"), lambda axle: 0.0 - axle.fy, lambda axle, v: replace(axle, fy=0.0 - v), FORCE
)
_AXLES = Table(
    "axles", say("Train"), (NAME, number_field(say("offset"), Axle, "offset"), _WEIGHT), _new_axle
)


def tables(beam: Beam) -> tuple[Table, ...]:
    options = tuple(
        (key, names.of_subject(subject)) for key, subject in moving.subjects(loaded(beam)).items()
    )
    of = Field(
        say("line of"),
        lambda line: line.result,
        lambda line, v: replace(line, result=v),
        options=options,
    )
    return _AXLES, Table("influence", say("Influence"), (of,), _new_line)


LIVE_LOAD = Field(
    say("Live load ↓"), lambda p: 0.0 - p.live, lambda p, v: replace(p, live=0.0 - v), LINE_LOAD
)


def settings(beam: Beam) -> Iterator[Field]:
    yield LIVE_LOAD
    if beam.axles:
        yield Field(say("Train at"), _first_axle, _with_first_axle, LENGTH)
        ways = (
            ("one", say("one way")),
            ("both", say("both ways")),
            ("turned", say("both ways, shown turned round")),
        )
        yield Field(say("Train runs"), _way, _with_way, options=ways)


def _first_axle(beam: Beam) -> float:
    return moving.standing(beam).first_axle(moving.moving_loads(beam))


def _with_first_axle(beam: Beam, x: float) -> Beam:
    at = (moving.standing(beam).at or 0.0) + x - _first_axle(beam)
    return _standing_at(beam, tidy(at), beam.train.mirrored)


def _way(beam: Beam) -> str:
    return "one" if not beam.train.both_ways else "turned" if beam.train.mirrored else "both"


def _with_way(beam: Beam, way: str) -> Beam:
    """It turns round on the spot."""
    at, mirrored, offsets = beam.train.at, way == "turned", [axle.offset for axle in beam.axles]
    if at is not None and mirrored != (_way(beam) == "turned"):
        at = tidy(at + (1 if mirrored else -1) * (min(offsets) + max(offsets)))
    return replace(
        beam, train=replace(beam.train, at=at, both_ways=way != "one", mirrored=mirrored)
    )


def fitted(beam: Beam, copies: Beam) -> tuple[Beam, Beam]:
    """Copied axles join the train at its end, if they would hide any."""
    taken, offsets = {axle.offset for axle in beam.axles}, [axle.offset for axle in copies.axles]
    if taken.isdisjoint(offsets):
        return beam, copies
    by = max(taken) - min(offsets) + round_shown(beam, beam.length / 10 or 1.0, LENGTH)
    axles = tuple(replace(axle, offset=tidy(axle.offset + by)) for axle in copies.axles)
    return beam, replace(copies, axles=axles)
