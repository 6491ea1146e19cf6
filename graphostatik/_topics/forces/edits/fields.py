"""What can be typed in a `forces` problem."""

import math
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import Pair
from graphostatik._model.items import (
    address,
    item_at,
    name_of,
)
from graphostatik._topics.controls import Field, Table, changed, round_shown, tidy_pair
from graphostatik._topics.field_makers import (
    NAME,
    number_field,
    pair_fields,
    place_fields,
    polar_fields,
    within,
)
from graphostatik._topics.forces import model
from graphostatik._topics.forces.compute import compute
from graphostatik._topics.forces.edits.tools import new_couple, new_force, new_line, new_point
from graphostatik._topics.forces.model import (
    BalanceLine,
    Couple,
    Force,
    Forces,
    MomentPoint,
    Through,
)

_MOST_OPTIONS = 200
_MOST_POINT_SETTINGS = 6
_ROUNDS = 4


TABLES = (
    Table(
        "forces",
        say("Forces"),
        (NAME, *place_fields(Force, "at"), *polar_fields(Force, "f")),
        new_force,
    ),
    Table(
        "couples",
        say("Couples"),
        (NAME, number_field(say("$M$"), Couple, "m"), *place_fields(Couple, "at")),
        new_couple,
    ),
    Table("moment_about", say("Points"), (NAME, *place_fields(MomentPoint, "at")), new_point),
    Table(
        "balance_along",
        say("Lines"),
        (
            NAME,
            *place_fields(BalanceLine, "through"),
            number_field(say("angle"), BalanceLine, "angle"),
        ),
        new_line,
    ),
)


def _condition(through: Through) -> str:
    return "H" if through.H is not None else "sag" if through.sag is not None else "via"


def _with_condition(problem: Forces, condition: str) -> Forces:
    """Fix the same funicular another way."""
    old = problem.through
    assert old is not None
    middle = (complex(*old.start) + complex(*old.end)) / 2
    sag, pull = _sag_and_pull(problem, old) or _guessed(problem, old)
    value = {"via": tidy_pair(middle - 1j * sag), "sag": tidy(sag), "H": tidy(pull)}[condition]
    bare = Through(start=old.start, end=old.end)
    return replace(problem, through=replace(bare, **{condition: value}))


def _sag_and_pull(problem: Forces, through: Through) -> Pair | None:
    """The sag is where the forces on one side of the middle have no moment."""
    try:
        model.validate(problem)
        compute(out := Computation(model.gauge(problem)), problem)
    except Unsolvable:
        return None
    found = {value.key: float(value.value) for value in out.values if "through.start" in value.key}
    start, end = complex(*through.start), complex(*through.end)
    first, sag = complex(found["through.start.fx"], found["through.start.fy"]), through.sag or 0.0
    for _ in range(_ROUNDS):  # Which inclined loads come before the middle depends on the sag.
        trial = Through(start=through.start, end=through.end, sag=sag)
        passed = model.forces_before_via(replace(problem, through=trial), trial)
        acting = [(start, first), *((complex(*p.at), complex(*p.f)) for p in passed)]
        if not (level := sum(f.real for _, f in acting)):
            return None
        sag = sum(cross(at - (start + end) / 2, f) for at, f in acting) / level
    return (sag, -first.real * math.copysign(1.0, (end - start).real)) if sag else None


def _guessed(problem: Forces, through: Through) -> Pair:
    start, end, via = complex(*through.start), complex(*through.end), model.via_point(through)
    usual = math.copysign(abs((end - start).real) / 5, through.H or 1)
    sag = usual if via is None else ((start + end) / 2 - via).imag
    return sag, math.copysign(round_shown(problem, model.gauge(problem).force * 0.6, FORCE), sag)


def settings(problem: Forces) -> Iterator[Field]:
    if problem.balance_along:
        ways = ((False, say("balancing forces")), (True, say("components")))
        yield Field(
            say("Along the lines"),
            lambda p: p.resolve,
            lambda p, v: replace(p, resolve=v),
            None,
            ways,
        )
    forces: list[tuple[str | None, Text]] = [
        (f.id, name_of(f)) for f in problem.forces[:_MOST_OPTIONS]
    ]
    if problem.through:
        yield from _through_settings(problem.through, forces)
    for point in problem.moment_about[:_MOST_POINT_SETTINGS]:
        yield _moment_of(point, forces)


def _moment_of(point: MomentPoint, forces: Sequence[tuple[str | None, Text]]) -> Field:
    place = address("moment_about", point)
    return Field(
        say("Moment about {point}", point=name_of(point)),
        lambda problem: item_at(problem, place).of,
        lambda problem, of: changed(problem, place, of=of),
        options=(
            (None, say("of everything")),
            *((id, say("of {force}", force=name)) for id, name in forces),
        ),
    )


def _through_settings(
    through: Through, forces: Sequence[tuple[str | None, Text]]
) -> Iterator[Field]:
    ways = (("via", say("a third point")), ("sag", say("its sag")), ("H", say("its pull")))
    yield Field(say("Cable fixed by"), lambda p: _condition(p.through), _with_condition, None, ways)
    fields = [
        *pair_fields((say("Point $A$, $x$"), say("Point $A$, $y$")), Through, "start"),
        *pair_fields((say("Point $B$, $x$"), say("Point $B$, $y$")), Through, "end"),
    ]
    match _condition(through):
        case "H":
            fields.append(number_field(say("Pull $H$"), Through, "H"))
        case "sag":
            fields.append(number_field(say("Sag"), Through, "sag"))
        case _:
            fields += pair_fields((say("Point $C$, $x$"), say("Point $C$, $y$")), Through, "via")
    yield from (within("through", field) for field in fields)
    if _condition(through) == "via":
        options = ((None, say("as it lies")), *forces)
        yield Field(say("Point $C$ after"), lambda p: p.through.after, _with_after, None, options)


def _with_after(problem: Forces, after: str | None) -> Forces:
    """From now on the table gives the order, so it starts as the one that is drawn."""
    assert problem.through is not None
    through = replace(problem.through, after=after)
    return replace(problem, forces=tuple(model.in_order(problem)), through=through)
