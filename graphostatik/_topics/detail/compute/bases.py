"""Bases, bearings and built-in ends."""

from collections.abc import Callable

from graphostatik._computing.reckoning import Reckoning
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import say, symbol
from graphostatik._language.units import FORCE, LENGTH, MOMENT, STRESS
from graphostatik._topics.checking.inputs import from_old
from graphostatik._topics.detail.checks import THREAD_LOSS
from graphostatik._topics.detail.model import BasePlate, BearingPlate, BuiltIn, Detail, Footing

_PRESSURE, _GREATEST = say("Bearing pressure"), say("Greatest pressure")
_BEARS = say("Length that bears")


def _least(excess: Callable[[float], float], low: float) -> float:
    """The size, from `low` on, at which a falling `excess` ends."""
    if excess(low) <= 0:
        return low
    while excess(2 * low) > 0:
        low *= 2
    return root_between(excess, low, 2 * low, excess(low), excess(2 * low))


def base(r: Reckoning, plate: BasePlate, detail: Detail) -> None:
    def excess(side: float) -> float:
        trial = Reckoning(plate)
        trial.know("b", side, LENGTH)
        return _base_pressure(trial) / plate.pressure - 1

    _base_pressure(r)
    side, source = _least(excess, 2 * plate.edge), say("found by trial, for $σ$ = $σ_m$")
    if side == 2 * plate.edge:
        source = say("2 · $r$, as the anchors need more room than the pressure does")
    r.take("side.needed", say("Side needed"), "b_n", side, LENGTH, source)
    r.limit("utilisation.pressure", _PRESSURE, "σ / σ_m")
    if "Z" in r.values:
        loss, source = from_old(THREAD_LOSS, LENGTH, detail.units), say("by the rule")
        r.take("anchor.loss", say("Taken off the core"), "δ", loss, LENGTH, source)
        r.limit("utilisation.anchors", say("Anchors"), "Z / (n * pi / 4 * (d - δ)**2 * σ_a)")


def _base_pressure(r: Reckoning) -> float:
    """The anchors begin to pull when the joint has opened as far as their line."""
    e, b = r.find("eccentricity", say("Eccentricity"), "e = abs(M) / P", LENGTH), r.values["b"]
    if e <= b / 6:
        r.find("pressure.min", say("Least pressure"), "σ_2 = P / b**2 * (1 - 6 * e / b)", STRESS)
        return r.find("pressure", _GREATEST, "σ = P / b**2 * (1 + 6 * e / b)", STRESS)
    if e <= b / 6 + r.values["r"] / 3:
        r.find("contact", _BEARS, "x = 3 * (b / 2 - e)", LENGTH)
        return r.find("pressure", _GREATEST, "σ = 2 * P / (b * x)", STRESS)
    r.find("contact", _BEARS, "x = b - r", LENGTH)
    formula = "D = 3 * P * (e + b / 2 - r) / (2 * x)"
    r.find("thrust", say("Thrust, from moments about the anchors"), formula, FORCE)
    r.find("anchors", say("Pull of the anchors"), "Z = D - P", FORCE)
    return r.find("pressure", _GREATEST, "σ = 2 * D / (b * x)", STRESS)


def bearing(r: Reckoning, plate: BearingPlate, _detail: Detail) -> None:
    area = r.values["P"] / plate.pressure
    width = _least(lambda b: 0.66 - b**3 * (b - plate.girder) / area**2, plate.girder)
    source = say("from $b$³ · ($b$ − $g$) = 0.66 · ($P$ / $σ_m$)²")
    r.take("width.best", say("Width that needs least iron"), "b_0", width, LENGTH, source)
    r.find("length.best", say("Length to go with it"), "a_0 = P / (σ_m * b_0)", LENGTH)
    r.find("pressure", _PRESSURE, "σ = P / (a * b)", STRESS)
    formula = "t_n = sqrt(0.75 * P * a / (b * σ_a))"
    r.find("thickness.needed", say("Crown needed, for bending along the girder"), formula, LENGTH)
    formula = "t_m = sqrt(0.75 * P * (b - g) / (a * σ_a))"
    r.find("mean.needed", say("Mean thickness needed, for bending across it"), formula, LENGTH)
    r.limit("utilisation.pressure", _PRESSURE, "σ / σ_m")
    r.limit("utilisation.along", say("Lengthwise"), "(t_n / t)**2")
    r.limit("utilisation.across", say("Crosswise"), "(2 * t_m / (t + t_e))**2")


def footing(r: Reckoning, _footing: Footing, detail: Detail) -> None:
    """The load spreads at 60°. The footing's own weight is left out."""
    numbers = range(1, len(detail.courses) + 1)
    for n, course in zip(numbers, detail.courses, strict=True):
        r.know(f"a_{n}", course.side, LENGTH)
        r.know(f"h_{n}", course.height, LENGTH)
        r.know(f"σ_{n}", course.pressure, STRESS)
    for n, under in enumerate((*numbers, "s")):
        title = say("Side needed for {side}", side=symbol(f"a_{n}"))
        r.find(f"side.{n}.needed", title, f"b_{n} = sqrt(P / σ_{under})", LENGTH)
    for n in numbers:
        title = say("Height needed for {height}", height=symbol(f"h_{n}"))
        r.find(f"height.{n}.needed", title, f"k_{n} = sqrt(3) / 2 * (a_{n} - a_{n - 1})", LENGTH)
    sides = ", ".join(f"b_{n} / a_{n}" for n in (0, *numbers))
    r.limit("utilisation.pressure", _PRESSURE, f"max({sides})**2")
    heights = ", ".join(f"k_{n} / h_{n}" for n in numbers)
    r.limit("utilisation.spread", say("Spread"), f"max({heights})" if len(numbers) > 1 else heights)


def built_in(r: Reckoning, _beam: BuiltIn, _detail: Detail) -> None:
    r.find("moment", say("Moment at the wall"), "M = P * c", MOMENT)
    formula = "l_n = (2 * P + sqrt(6 * M * σ_m * b + 4 * P**2)) / (σ_m * b)"
    r.find("length.needed", say("Length needed"), formula, LENGTH)
    r.find("pressure", _GREATEST, "σ = 2 * (2 * P * l + 3 * M) / (b * l**2)", STRESS)
    formula = "a = l * (2 * P * l + 3 * M) / (3 * P * l + 6 * M)"
    r.find("contact", say("Where the pressure changes sides"), formula, LENGTH)
    formula = "D = σ * b * (l - a)**2 / (2 * a)"
    r.find("holding", say("Weight that the wall must put on the tail"), formula, FORCE)
    r.find(
        "peak", say("Place of the greatest moment"), "y = P * l**2 / (3 * P * l + 6 * M)", LENGTH
    )
    formula = "M_max = M + P * y * (3 * a - 2 * y) / (6 * a - 3 * y)"
    r.find("moment.max", say("Greatest moment"), formula, MOMENT)
    r.limit("utilisation.pressure", _PRESSURE, "σ / σ_m")
    r.limit("utilisation.bending", say("Bending"), "M_max / (W * σ_a)")
