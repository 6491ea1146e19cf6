"""The `column` topic, put together."""

from collections.abc import Iterator

from graphostatik._drafting.working import WORKING
from graphostatik._language.message import Quantity, Text, joined, say
from graphostatik._language.units import FORCE, NUMBER, Units
from graphostatik._topics.checking.inputs import from_old, stated, varied
from graphostatik._topics.column import checks
from graphostatik._topics.column.compute import compute
from graphostatik._topics.column.construct.chart import CHART
from graphostatik._topics.column.construct.elevation import FOUR_CASES, draw_inputs
from graphostatik._topics.column.edits import EDITOR
from graphostatik._topics.column.model import Column
from graphostatik._topics.column.profiles import with_profile
from graphostatik._topics.column.rules import RULES, stuff_of, used_inputs, with_customary
from graphostatik._topics.section.profiles import library
from graphostatik._topics.section.series import properties_of
from graphostatik._topics.topic import Topic


def _blank(units: Units) -> Column:
    force = -float(f"{from_old(4e4, FORCE, units):.1g}")
    column = Column(
        units=units, length=0, ends="pinned-pinned", N=force, A=0, rule="omega", material="St37"
    )
    return with_profile(column, properties_of(library()["heb200"], units))


def _givens(column: Column) -> Iterator[Text]:
    rule = RULES[column.rule]
    yield joined(", ", (rule, stuff_of(column).title)) if column.rule == "omega" else rule
    yield from stated(with_customary(column), used_inputs(column))
    if column.rule == "omega":
        rows = (joined(": ", (Quantity(x, NUMBER) for x in row)) for row in stuff_of(column).table)
        yield say("$ω$ by $λ$ – {rows}", rows=joined(", ", rows))
    if column.built_up:
        yield from stated(column.built_up, ("own", "least", "bays"))


TOPIC: Topic[Column] = Topic(
    model=Column,
    convention=lambda _: say("Pressure is negative. A utilisation above 1 fails."),
    blank=_blank,
    gauge=checks.gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(FOUR_CASES, WORKING, CHART),
    compute=compute,
    editor=EDITOR,
    paper=lambda _: "A3",
    givens=_givens,
    from_file=lambda data: {name: 0.0 for name in ("N", "A") if data.get(f"{name}_from")} | data,
    vary=lambda column, dice: varied(column, dice, ("length",)),
)
