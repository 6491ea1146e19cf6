"""The checks of what a beam is built as, from its computed moments and shear."""

from collections.abc import Iterator

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._language.message import say
from graphostatik._language.units import AREA, FORCE, MODULUS, MOMENT, STRESS, Units
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.compute.concrete import report_concrete
from graphostatik._topics.beam.compute.girder import reckoned, report_girder
from graphostatik._topics.beam.compute.influence import lines_of
from graphostatik._topics.beam.compute.internal import Field
from graphostatik._topics.beam.compute.stiffness import note_given_inertia, note_other_inertia
from graphostatik._topics.beam.demand import Sides, sides_of
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.members import IN_SHEAR, ConcreteBeam, PlateGirder, RolledBeam
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.section.profiles import rolled
from graphostatik._topics.section.series import Properties, lightest, properties_of

_MORE = 1.01
_SAMPLES = (0.001, *(n / 8 for n in range(1, 8)), 0.999)


def demand(problem: Beam, fields: list[Field], quantity: str) -> Sides:
    def pieces() -> Iterator[Piece]:
        for f in fields:
            w = f.x1 - f.x0
            cubic = f.cubic() if quantity == "M" else (f.V, f.q * w, f.rate * w * w / 2)
            yield Piece(f.x0, f.x1, *cubic)

    envelope = lines_of(problem)[1] if choices.has_moving_loads(problem) else None
    return sides_of(Graph(list(pieces())), quantity, envelope, loaded(problem).hinges)


def greatest(problem: Beam, fields: list[Field], quantity: str) -> float:
    return demand(problem, fields, quantity).size().extremes()[1][0]


def asks_more(problem: Beam, others: list[Field], checked: list[Field]) -> bool:
    """At the peaks; or wherever plates or bent bars are needed, since those follow the diagram."""
    if any(greatest(problem, others, q) > _MORE * greatest(problem, checked, q) for q in "MV"):
        return True
    match member := problem.member:
        case PlateGirder():
            theirs, ours = (demand(problem, fields, "M").size() for fields in (others, checked))
            return _exceeds(theirs, ours, member.stress * reckoned(member, 0.0, 0.0).values["W_0"])
        case ConcreteBeam():  # Bars are bent for one sign of the shear.
            bare = member.left * member.width * member.arm * member.depth
            sides = zip(demand(problem, others, "V"), demand(problem, checked, "V"), strict=True)
            return any(_exceeds(theirs, ours, bare) for theirs, ours in sides)
    return False


def _exceeds(theirs: Graph, ours: Graph, bare: float) -> bool:
    places = ((p, p.x0 + (p.x1 - p.x0) * t) for p in theirs.pieces for t in _SAMPLES)
    return any(p.height(x) > _MORE * max(bare, ours.at(x).height(x)) for p, x in places)


def report_member(out: Computation, problem: Beam, fields: list[Field]) -> None:
    first = len(out.values)
    if problem.member and choices.shows_collapse(problem):
        out.notes.append(say("⚠ Collapse and yield follow the given strength, not the member."))
    match member := problem.member:
        case PlateGirder():
            moments = demand(problem, fields, "M").size()
            report_girder(out, member, moments, greatest(problem, fields, "V"))
        case ConcreteBeam():
            report_concrete(out, member, demand(problem, fields, "V"))
        case RolledBeam():
            _report_rolled(out, problem, member, *(greatest(problem, fields, q) for q in "MV"))
    out.values[first:] = sorted(out.values[first:], key=lambda value: value.minor)
    if isinstance(member, PlateGirder | ConcreteBeam):
        note_given_inertia(out, loaded(problem))
    if member and any(out.gauge.clean(field.N, FORCE) for field in fields):
        out.notes.append(say("⚠ The check leaves out the normal force."))
    if member and problem.case and any(load.case != problem.case for load in problem.loads):
        out.notes.append(say("⚠ The check is for one load case alone."))


def lightest_for(series: str, units: Units, M: float, V: float, stress: float) -> Properties | None:
    return lightest(series, units, lambda p: p.Wx * stress >= M and p.web * IN_SHEAR * stress >= V)


def _report_rolled(out: Computation, problem: Beam, member: RolledBeam, M: float, V: float) -> None:
    profile, sums, units = rolled(member.profile), Reckoning(member), problem.units
    assert profile is not None
    sums.take("member.M", names.GREATEST_M, "M", M, MOMENT, names.FROM_DIAGRAM, "member")
    sums.find("rolled.needed", say("Modulus needed"), "W_n = M / σ", MODULUS, "member")
    properties = properties_of(profile, units)
    source = say("from the outline of {name}", name=profile.name)
    sums.take("rolled.W", say("Modulus of the profile"), "W", properties.Wx, MODULUS, source)
    sums.find("rolled.stress", say("Edge stress"), "σ_r = M / W", STRESS)
    sums.limit("member.bending", say("Bending"), "σ_r / σ")
    sums.know("V", V, FORCE)
    title = say("Web thickness times $I$ / $S$")
    sums.take("rolled.web.area", title, "A_w", properties.web, AREA, source)
    sums.limit("rolled.web", say("Web"), f"V / (A_w * {IN_SHEAR} * σ)")
    sums.report(out, names.BARKHAUSEN, ("member.M", "rolled.needed"))
    series = profile.name.split()[0]
    if best := lightest_for(series, units, M, V, member.stress):
        out.notes.append(say("The lightest of its series that passes is {name}.", name=best.name))
    else:
        out.notes.append(say("⚠ No profile of the series {series} passes.", series=series))
    note_other_inertia(out, loaded(problem), profile.name, properties.Ix)
