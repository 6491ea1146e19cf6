"""Bent-up bars and stirrups, by integrating the shear stress."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial
from itertools import accumulate, pairwise

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import clipped, scaled
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._language.units import COUNT, FORCE, LENGTH, LINE_LOAD, SIZE, STRESS
from graphostatik._topics.beam import names
from graphostatik._topics.beam.demand import Sides, zones_of
from graphostatik._topics.beam.members import MOST_BENDS, ConcreteBeam

_MOST_LISTED, _MOST_WORKED = 12, 4


def report_concrete(out: Computation, member: ConcreteBeam, shear: Sides) -> None:
    sums, size = Reckoning(member), shear.size()
    sums.know("V", size.extremes()[1][0], FORCE)
    z = sums.find("concrete.arm", say("Lever arm"), "z = ζ * h", SIZE)
    sums.find("concrete.tau", say("Greatest shear stress"), "τ_0 = V / (b * z)", STRESS, "member")
    sums.limit("concrete.web", say("Web"), "τ_0 / τ_u")
    sums.find("concrete.bend", say("One bend"), "R = m * pi * d**2 * σ_e / 4", FORCE)
    stresses, places = shear.times(1 / (member.width * z)), list[float]()
    crowded, sparse = list[int](), list[int]()
    for n, (_, excess) in enumerate(zones_of(member, stresses), 1):
        if (count := _bends(sums, n, excess)) > MOST_BENDS:
            crowded.append(n)
            continue
        places += (own := list(centroids(excess, [1 / count] * count)))
        # Under Pilgrim's rule, every crack meets a stirrup.
        sparse += [n] * (member.rule == "foerster" and _lets_a_crack_pass(excess, own, z))
    out.notes += _warnings(crowded, sparse)
    if member.rule == "pilgrim":
        _stirrups(sums, member, scaled(size, 1 / (member.width * z)))
    drawn = [line.key for line in sums.lines if line.construction]
    sums.report(out, names.RULES[member.rule], drawn)
    _abridge(out, sums)
    _report_places(out, places)
    out.notes.append(say("Only the shear is checked: the moments need bars of their own."))


def _lets_a_crack_pass(zone: Graph, bends: list[float], z: float) -> bool:
    """A bend meets cracks within z of it; those wholly in the zone keep z/2 from its ends."""
    places = (zone.pieces[0].x0 - z / 2, *bends, zone.pieces[-1].x1 + z / 2)
    return any(b - a > 2 * z for a, b in pairwise(places))


def _warnings(crowded: list[int], sparse: list[int]) -> Iterator[Text]:
    if crowded:
        sentence = "⚠ Over {most} bends are needed in zone {n}: take thicker or more bars."
        yield say(sentence, n=joined(", ", crowded), most=MOST_BENDS)
    if sparse:
        sentence = "⚠ A crack could miss every bend in zone {n}: take thinner or fewer bars."
        yield say(sentence, n=joined(", ", sparse))


def _abridge(out: Computation, sums: Reckoning) -> None:
    """The sheet has no room for the working of many zones."""
    zones = [n for n, line in enumerate(sums.lines) if line.key.startswith("concrete.zone.")]
    if spare := zones[2 * _MOST_WORKED :]:
        rest = [say("The further zones are worked out in the same way.")]
        out.handed_over["working"][spare[0] : spare[-1] + 1] = [rest]


def _area(graph: Graph, x0: float, x1: float) -> tuple[float, float]:
    """And its moment about x = 0."""
    parts = [(piece.x0, *piece.area()) for piece in graph.between(x0, x1)]
    return sum([A for _, A, _ in parts]), sum([x * A + S for x, A, S in parts])


def _bends(sums: Reckoning, n: int, excess: Graph) -> int:
    sums.know(f"A_{n}", excess.area_between(excess.pieces[0].x0, excess.pieces[-1].x1), LINE_LOAD)
    title, key = say("Pull in zone {n}", n=n), f"concrete.zone.{n}"
    sums.find(f"{key}.force", title, f"Z_{n} = b * A_{n} / sqrt(2)", FORCE, "member")
    return int(sums.find(f"{key}.bends", say("Bends"), f"n_{n} = ceil(Z_{n} / R)", COUNT))


def borders(graph: Graph, shares: list[float]) -> list[float]:
    """Where the area under a graph is cut into these shares, from left to right."""
    pieces = graph.pieces
    sums = list(accumulate((piece.area()[0] for piece in pieces), initial=0.0))

    def cut(share: float) -> float:
        n = bisect_left(sums, share * sums[-1]) - 1
        piece, wanted = pieces[n], share * sums[-1] - sums[n]

        def surplus(x: float) -> float:
            return piece.part(piece.x0, x).area()[0] - wanted

        return root_between(surplus, piece.x0, piece.x1, -wanted, sums[n + 1] - share * sums[-1])

    return [pieces[0].x0, *map(cut, accumulate(shares[:-1])), pieces[-1].x1]


def centroids(graph: Graph, shares: list[float]) -> Iterator[float]:
    for a, b in pairwise(borders(graph, shares)):
        area, moment = _area(graph, a, b)
        yield moment / area


def _stirrups(sums: Reckoning, member: ConcreteBeam, stresses: Graph) -> None:
    R = sums.find("concrete.stirrup", say("One stirrup"), "R_s = pi * d_s**2 * σ_e / 2", FORCE)
    band = clipped(stresses, R / (member.width * sums.values["z"]), member.left)
    sums.know("A_s", band.area_between(0.0, band.pieces[-1].x1), LINE_LOAD)
    sums.find(
        "concrete.stirrups.force", say("Pull in the stirrups"), "Z_s = b * A_s", FORCE, "member"
    )
    sums.find("concrete.stirrups.count", say("Stirrups"), "n_s = ceil(Z_s / R_s)", COUNT)


def _report_places(out: Computation, places: list[float]) -> None:
    def working(name: Text, x: float) -> list[Text]:
        rule = say("The centroid of its strip of the zone: ∫ $τ$ · $x$ d$x$ / ∫ $τ$ d$x$")
        return [rule, equals(name, out.gauge.quantity(x, LENGTH))]

    minor = len(places) > _MOST_LISTED
    for n, x in enumerate(places, 1):
        key, name = names.of_bend(n)
        lines = partial(working, name, x)
        out.report(key, name, x, LENGTH, lines, "member", family="member", minor=minor)
