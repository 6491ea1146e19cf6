"""Reporting a value whose working is one sentence."""

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Text, equals, say
from graphostatik._language.units import Dimension

_STIFFNESS = say("By the stiffness method, from the equilibrium of every node:")


def report(
    out: Computation,
    key: str,
    name: Text,
    value: float,
    kind: Dimension,
    drawn: str | None,
    *,
    how: Text = _STIFFNESS,
    minor: bool = False,
    family: str = "",
) -> None:
    gauge = out.gauge

    def working() -> list[Text]:
        return [how, equals(name, gauge.quantity(value, kind))]

    out.report(key, name, value, kind, working, drawn, minor=minor, family=family)
