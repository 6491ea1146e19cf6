"""The ways in which a column can contradict itself, and its typical sizes."""

from graphostatik._language.message import Text, say
from graphostatik._language.units import AREA, FORCE, INERTIA, LENGTH, MODULUS, STRESS
from graphostatik._model.gauge import Gauge
from graphostatik._topics.checking.inputs import check_signs, from_old, need, refuse
from graphostatik._topics.column.model import Column
from graphostatik._topics.column.rules import is_concrete


def hint(column: Column) -> Text | None:
    return None if column.length else say("Draw the column from its foot to its head.")


def gauge(column: Column) -> Gauge:
    length = abs(column.length) or from_old(400, LENGTH, column.units)
    force, area = abs(column.N) or from_old(2e4, FORCE, column.units), abs(column.A) or length**2
    small = {AREA: area, INERTIA: area**2, MODULUS: area**1.5, STRESS: force / area}
    return Gauge(length, force, others=small)


def validate(column: Column) -> None:
    check_signs(column)
    if column.N > 0:
        refuse(say("The force pulls, so nothing buckles: a column's $N$ is negative."))
    if column.rule == "omega" and column.material is None:
        refuse(say("The ω method needs a material."))
    if column.rule == "euler":
        need(column, "E", "safety", "allowable")
    if column.M:
        need(column, "W")
    if is_concrete(column):
        need(column, "thickness", "steel", *("wire", "pitch") * (column.material == "spiral"))
    else:
        need(column, "I")
    if column.built_up:
        check_signs(column.built_up)
        if column.rule != "omega" or is_concrete(column):
            refuse(say("Built-up members are checked by the ω method, in steel or timber."))
