"""What holds for an arch whichever line is chosen: its thrusts, its safety, its collapse load."""

from functools import cache, lru_cache, partial

from graphostatik._computing.computation import Computation
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH, NUMBER
from graphostatik._model.remembering import remembering
from graphostatik._topics.arch import names
from graphostatik._topics.arch.compute.programmes import Ring
from graphostatik._topics.arch.loading import (
    gauge,
    loads_of,
    places_beside,
    surface_at,
    trial_places,
)
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.compute.joints import report_stands, sums_of


class Limits:
    """Each is found once, since none changes while a line or the moving load is dragged."""

    def __init__(self, arch: Arch) -> None:
        sizes = gauge(arch)
        ring = Ring(body_of(arch).joints, sums_of(arch, loads_of(arch)), sizes.length, sizes.force)
        self.thrust, self.thinnest = cache(ring.thrust), cache(ring.thinnest)
        self.collapse = lru_cache(maxsize=200)(ring.collapse)


limits_of = remembering(Limits, lambda a, b: a.joints == b.joints and loads_of(a) == loads_of(b))


def report_limits(out: Computation, arch: Arch) -> None:
    limits = limits_of(arch)
    stands = limits.thrust(1) is not None
    why = say("A linear programme finds whether any reaction keeps the line inside every joint.")
    report_stands(out, stands, why, "limits")
    for key, sense in (("min", 1), ("max", -1)) if stands else ():
        thrust, hinges = limits.thrust(sense) or (0.0, [])
        name = names.THRUSTS[key]
        if hinges:
            working = partial(_at_hinges, out, name, thrust, hinges)
            out.report(f"thrust.{key}", name, thrust, FORCE, working, "limits")
        else:
            out.notes.append(
                say(
                    "A straight line fits inside the arch, so there is no {name}: only crushing "
                    "or the abutments limit the thrust.",
                    name=name,
                )
            )
    if not stands:
        out.notes.append(say("⚠ No thrust line stays inside every joint: the arch falls."))
    _report_safety(out, arch, limits)
    if arch.moving and stands:
        _report_collapse(out, arch, limits, arch.moving.x)


def _at_hinges(out: Computation, name: Text, value: float, hinges: list[int]) -> list[Text]:
    sentence = say(
        "By a linear programme; the line touches the edge at the joints {joints}.",
        joints=joined(", ", hinges),
    )
    return [sentence, equals(name, out.gauge.quantity(value, FORCE))]


def _report_safety(out: Computation, arch: Arch, limits: Limits) -> None:
    thinnest = limits.thinnest()
    if thinnest is None:
        out.notes.append(say("No thickness would let these joints hold a line."))
        return
    if not thinnest.share:
        out.notes.append(
            say(
                "A line passes through the middle of every joint, so the geometric safety has no "
                "bound."
            )
        )
        return
    safety = out.gauge.quantity(1 / thinnest.share, NUMBER)

    def working() -> list[Text]:
        sentence = say(
            "The least share of every joint that holds a line, by repeated linear programmes:"
        )
        return [
            sentence,
            equals(
                names.SAFETY, say("1 / {share}", share=out.bare(thinnest.share, NUMBER)), safety
            ),
        ]

    out.report("safety.geometric", names.SAFETY, safety.value, NUMBER, working, "safety")
    if not arch.show.get("safety"):
        out.notes.append(say("The geometric factor of safety is computed as {n}.", n=safety))


def _report_collapse(out: Computation, arch: Arch, limits: Limits, x: float) -> None:
    under = surface_at(arch, x)
    if found := under and limits.collapse(under[0], x):
        working = partial(_at_hinges, out, names.COLLAPSE, *found)
        out.report(
            "collapse.load", names.COLLAPSE, found[0], FORCE, working, "collapse", family="collapse"
        )
    elif under:
        out.notes.append(
            say(
                "No load at this place makes a mechanism: straight lines carry it to the abutments."
            )
        )
    else:
        out.notes.append(say("The moving load stands beside the arch."))
    if not (out.complete or arch.show.get("along", True)):
        return
    values = [
        (found, at) for block, at in trial_places(arch) if (found := limits.collapse(block, at))
    ]
    finer = places_beside(arch, [(at, found[0]) for found, at in values])
    values += [(found, at) for block, at in finer if (found := limits.collapse(block, at))]
    if values:
        least, at = min(values)

        def worst() -> list[Text]:
            place = say("The worst place is $x$ = {x}.", x=out.gauge.quantity(at, LENGTH))
            return [place, *_at_hinges(out, names.LEAST_COLLAPSE, *least)]

        out.report(
            "collapse.least",
            names.LEAST_COLLAPSE,
            least[0],
            FORCE,
            worst,
            "along",
            family="collapse",
        )
