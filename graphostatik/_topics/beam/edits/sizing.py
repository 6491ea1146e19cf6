"""First sizes for a member, so that it suits the beam's loads. They follow the books' examples."""

import math
from collections.abc import Callable, Iterator

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.numbers import tidy
from graphostatik._language.units import FORCE, LENGTH, MOMENT, SIZE, Units, convert, is_us
from graphostatik._model.faults import Unsolvable
from graphostatik._model.fields import S
from graphostatik._topics.beam import checks
from graphostatik._topics.beam.compute.clapeyron import reactions_of
from graphostatik._topics.beam.compute.girder import reckoned
from graphostatik._topics.beam.compute.internal import find_fields
from graphostatik._topics.beam.compute.members import greatest, lightest_for
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.members import BeamMember, ConcreteBeam, PlateGirder, RolledBeam
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.checking.inputs import OLD_UNITS, from_old, usual
from graphostatik._topics.section.profiles import library, rolled

_DEEPEST = 300
_OF_THE_RULE = ("rule", "arm", "stress", "shear", "bearing", "left", "most")
_FLANGES = (
    (45, 6.5, 0.8, 16, 1.6),
    (70, 8, 1, 22, 2),
    (150, 10, 1.2, 30, 2.5),
    (_DEEPEST, 12, 1.4, 40, 2.5),
)
"""Up to a depth: the angle's leg and thickness, the plates' width, and the rivet."""


def _greatest(beam: Beam) -> tuple[float, float]:
    """M and V, in the books' units."""
    try:
        checks.validate(replace(beam, member=None))
        fields = find_fields(loaded(beam), reactions_of(loaded(beam)))
    except Unsolvable as fault:
        raise GraphostatikError(fault.sentence) from None
    M, V = greatest(beam, fields, "M"), greatest(beam, fields, "V")
    return convert(M, MOMENT, beam.units, OLD_UNITS), convert(V, FORCE, beam.units, OLD_UNITS)


def _in_units(beam: Beam, member: S) -> S:
    return usual(member, beam.units, beam.display)


def _by_own_rule(beam: Beam, member: S) -> S:
    """A member that is sized again keeps its rule and its allowable stresses."""
    if type(old := beam.member) is not type(member):
        return member
    return replace(
        member, **{name: getattr(old, name) for name in _OF_THE_RULE if hasattr(old, name)}
    )


def _girders() -> Iterator[PlateGirder]:
    for depth in range(25, _DEEPEST + 1, 5):
        _, leg, angle, width, d = next(each for each in _FLANGES if depth <= each[0])
        for plates in range(4):
            yield PlateGirder(
                depth=depth,
                web=1,
                leg=leg,
                angle=angle,
                plates=plates,
                width=width,
                thickness=1,
                rivet=d,
                pitch=3 * d,
                stress=900,
                shear=700,
                bearing=1400,
            )


def _girder(beam: Beam) -> PlateGirder:
    """The shallowest that passes; failing that, the deepest, whose plate says what is wrong."""
    M, V = _greatest(beam)
    M, V = from_old(M, MOMENT, beam.units), from_old(V, FORCE, beam.units)
    for girder in (_by_own_rule(beam, _in_units(beam, each)) for each in _girders()):
        if (sums := reckoned(girder, M, V)).passes:
            break
    widest, step = min(sums.values.get("e_max", math.inf), 6 * girder.rivet), pitch_step(beam)
    return replace(girder, pitch=max(tidy(step * math.floor(widest / step + 1e-9)), girder.pitch))


def pitch_step(beam: Beam) -> float:
    step, unit = (
        (0.25, Units("in", "lbf")) if is_us(beam.display or beam.units) else (0.5, OLD_UNITS)
    )
    return convert(step, SIZE, unit, beam.units)


def _concrete(beam: Beam) -> ConcreteBeam:
    """Deep enough for a shear stress of 9 kgf/cm², and for the span."""
    _, V = _greatest(beam)
    span = convert(max(b - a for a, b in loaded(beam).bays), LENGTH, beam.units, OLD_UNITS)
    width = 5 * max(round(math.sqrt(V / 16) / 5), 4)
    depth = 5 * math.ceil(max(V / (width * 0.875 * 9), span / 18, 20) / 5)
    bar = 1.4 if width <= 20 else 2.0 if width <= 30 else 2.6
    sized = _in_units(
        beam,
        ConcreteBeam(
            width=width,
            depth=depth,
            bar=bar,
            bars=1 + width // 45,
            stirrup=0.8 if width <= 25 else 1.0 if width <= 35 else 1.2,
            stress=1000,
            left=4,
            most=14,
        ),
    )
    return _by_own_rule(beam, sized)


def series_of(member: BeamMember | None) -> str:
    profile = rolled(member.profile) if isinstance(member, RolledBeam) else None
    return profile.name.split()[0] if profile else "IPN"


def lightest_profile(beam: Beam, series: str = "") -> RolledBeam:
    """Series and stress stay as they are, if the beam is a rolled one already."""
    member, series = beam.member, series or series_of(beam.member)
    if not isinstance(member, RolledBeam):
        member = _in_units(beam, RolledBeam(profile="", stress=1000))
    M, V = _greatest(beam)
    M, V = from_old(M, MOMENT, beam.units), from_old(V, FORCE, beam.units)
    if found := lightest_for(series, beam.units, M, V, member.stress):
        return replace(member, profile=found.name)
    # The heaviest fails, and says so, but leaves the way open to another series or stress.
    last = [p.name for p in library().values() if p.name.split()[0] == series][-1]
    return replace(member, profile=last)


SIZERS: dict[str, Callable[[Beam], BeamMember]] = {
    "girder": _girder,
    "concrete": _concrete,
    "rolled": lightest_profile,
}
