"""Plate girders, concrete beams and rolled profiles, against the books' recomputed examples."""

import math
import random

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._topics.beam.compute.concrete import borders
from graphostatik._topics.beam.construct.concrete import strips
from graphostatik._topics.beam.edits.sizing import SIZERS, lightest_profile
from graphostatik._topics.beam.members import ConcreteBeam, PlateGirder, RolledBeam
from support import SI, assert_both, example, plate_of, solved

OLD = g.Units("cm", "kgf")
PG_1 = PlateGirder(
    depth=74,
    web=1,
    leg=10,
    angle=1.2,
    plates=3,
    width=31.7,
    thickness=1,
    rivet=2.5,
    pitch=15,
    stress=900,
    shear=700,
    bearing=1400,
)
WEB = ConcreteBeam(width=35, depth=64, bar=2.6, stirrup=1, stress=1000, left=4, most=14)


def line(start, end, q):
    return g.LineLoad(id=f"q{start}", start=start, end=end, q=(-q, -q))


def point(x, size):
    return g.PointLoad(id=f"P{x}", x=x, f=(0, -size))


def span(length, member, *loads, **more):
    supports = g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=length, type="roller")
    fields = {"id": "p", "units": OLD, "supports": supports, "loads": loads, "member": member}
    return g.Beam(length=length, **fields | more)


def cantilever(length, member, *loads):
    return span(length, member, *loads, supports=(g.Support(id="A", x=0, type="fixed"),))


def barkhausen(**changes):
    return span(1000, replace(PG_1, **changes), line(0, 1000, 5), point(500, 30000))


def solution(beam):
    return g.solve(g.Document((beam,)))


def assert_near(beam, expected, rel):
    results = solution(beam).results
    for key, value in expected.items():
        assert results[key].computed == pytest.approx(value, rel=rel), key
        assert results[key].drawn in (None, pytest.approx(value, rel=rel)), key


def notes(beam):
    result = solved(beam)
    return " ".join(map(result.notation.plain, result.notes))


def test_the_net_sections_of_pg_1():
    assert_near(barkhausen(width=29), {"girder.W.3": 8423.6, "girder.W.0": 121884 / 37}, 1e-5)
    assert_near(barkhausen(), {"member.bending": 900.4 / 900}, 1e-4)
    assert "Overloaded: Bending" in notes(barkhausen())
    assert "(1901). This is a historical rule" in notes(barkhausen())


def test_the_plates_of_pg_3_end_where_the_moments_reach_each_level():
    for k, x in enumerate((173.7, 279.8, 387.6), 1):
        ends = {f"girder.plate.{k}.end.1": x, f"girder.plate.{k}.end.2": 1000 - x}
        assert_near(barkhausen(), ends, 3e-4)
        length = 1000 - 2 * x + 2 * (2 * 15 + 1.5 * 2.5)
        assert_near(barkhausen(rows=2), {f"girder.plate.{k}.length.1": length}, 5e-4)
    assert solution(barkhausen()).results["girder.plate.3.end.1"].drawn


def test_the_pitch_is_what_one_rivet_takes_of_the_shear_flow():
    inertia = 139292 + 2 * (31.7 * 3**3 / 12 + 31.7 * 3 * 38.5**2)
    static = 31.7 * 3 * 38.5 + 2 * (12 * 36.4 + 10.56 * 31.4)
    assert_near(barkhausen(), {"girder.pitch": 3500 * inertia / (17500 * static)}, 1e-5)
    assert "Overloaded: Bending, Rivets" in notes(barkhausen(pitch=20))


def test_a_travelling_load_cuts_plates_off_on_its_parabola():
    beam = span(1000, PG_1, axles=(g.Axle(id="T", offset=0, fy=-30000),))
    x = 500 - math.sqrt(500**2 - 900 * 121884 / 37 * 1000 / 30000)
    assert_near(beam, {"member.M": 7.5e6, "girder.plate.1.end.1": x}, 2e-4)


def test_hogging_needs_plates_too_and_they_stop_at_the_beams_end():
    results = solution(cantilever(300, PG_1, point(300, 15000))).results
    x = 300 - 900 * 121884 / 37 / 15000
    assert results["girder.plate.1.end.1"].drawn == pytest.approx(x, rel=2e-4)
    assert results["girder.plate.1.length.1"].computed == pytest.approx(x + 18.75, rel=1e-4)
    assert "From plate 2 outwards" in notes(cantilever(300, PG_1, point(300, 15000)))


def test_foersters_bars_take_all_the_shear_of_their_zone():
    """S14: the stress falls from 12.5 to 4 over 325 cm."""
    member = replace(WEB, rule="foerster", width=40, stress=1200)
    q = 8.5 / 325 * 40 * 56
    beam = span(2 * 12.5 * 40 * 56 / q, member)
    beam = replace(beam, loads=(line(0, beam.length, q),))
    expected = {"concrete.tau": 12.5, "concrete.zone.1.force": 75837, "concrete.zone.2.bends": 12}
    assert_near(beam, expected, 1e-5)


def test_pilgrims_bars_take_the_excess():
    """PIL-10 g: the stress rises from 6.8 to 9.5 over 100 cm, and falls to 4 over 414 cm."""
    web = 35 * 56
    loads = line(0, 100, -2.7 / 100 * web), line(100, 514, 5.5 / 414 * web), point(514, 4 * web)
    assert_near(cantilever(514, WEB, *loads), {"concrete.zone.1.force": 38447}, 2e-5)


def test_both_routes_cut_pilgrims_area_for_his_groups_of_bars():
    shares = [area / 46.36 for area in (14.20, 16.08, 16.08)]
    graph = Graph([Piece(0, 414, 0, 5.5), Piece(414, 514, 5.5, -2.7)])
    drawn = [corner.real for corner, _ in strips(graph.outline(), shares)]
    for cuts in (borders(graph, shares)[1:3], drawn[:2]):
        assert [x / math.sqrt(2) for x in cuts] == pytest.approx([189.3, 276.4], abs=0.1)


def test_bars_stand_at_the_centroids_of_a_triangles_equal_strips():
    beam = span(800, WEB, line(0, 800, 10 * 35 * 56 / 400))
    count = math.ceil(35 * 6 * 240 / 2 / math.sqrt(2) / (math.pi * 1.3**2 * 1000))
    expected = {}
    for n in range(1, count + 1):
        x = 240 - 160 * (n**1.5 - (n - 1) ** 1.5) / math.sqrt(count)
        expected |= {f"concrete.bend.{count + 1 - n}.x": x, f"concrete.bend.{count + n}.x": 800 - x}
    assert_both(solution(beam), expected, 1e-7)


def test_a_bar_rises_towards_its_support():
    marks = solved(g.load(example("bent-up-bars"))).board.marks
    assert marks["concrete.bend.3.x:bar"].span.real > 0 > marks["concrete.bend.6.x:bar"].span.real
    assert marks["concrete.bend.3.x:bar"].span.imag < 0 > marks["concrete.bend.6.x:bar"].span.imag


@pytest.mark.parametrize(("stress", "spacing"), [(6, math.pi * 500 / (4 * 35)), (0.1, 56)])
def test_stirrups_keep_pilgrims_spacing_and_never_exceed_the_lever_arm(stress, spacing):
    beam = cantilever(20 * spacing, WEB, point(20 * spacing, stress * 35 * 56))
    beam = replace(beam, loads=(replace(beam.loads[0], id="P"),))
    marks = solved(beam).board.marks
    places = [mark.at.real for key, mark in marks.items() if key.startswith("concrete:stirrup:")]
    assert places == pytest.approx([(n + 0.5) * spacing for n in range(20)])


def test_too_many_bends_get_a_sentence_and_no_places():
    beam = span(800, replace(WEB, bar=0.5), line(0, 800, 50))
    assert "Over 20 bends" in notes(beam)
    assert "concrete.bend.1.x" not in solution(beam).results


def test_the_lightest_profile_is_barkhausens_number_32():
    beam = span(800, None, line(0, 800, 3.5), point(250, 1200), point(510, 1800))
    member = lightest_profile(beam)
    assert member.profile == "IPN 320"
    assert_near(replace(beam, member=member), {"rolled.needed": 702.001}, 1e-6)
    assert "Overloaded" in notes(replace(beam, member=replace(member, profile="IPN 300")))
    assert "No profile of the series IPN" in notes(replace(beam, member=replace(member, stress=9)))


@pytest.mark.parametrize(
    "member",
    [
        *(
            replace(PG_1, **{name: size})
            for name, size in {
                "depth": 15,
                "width": 20,
                "rivet": 9,
                "pitch": 0,
                "plates": 7,
                "stress": -1,
            }.items()
        ),
        replace(WEB, arm=1.1),
        replace(WEB, bars=20),
        RolledBeam(profile="L 100x10", stress=1000),
        RolledBeam(profile="", stress=1000),
    ],
)
def test_an_impossible_member_gets_a_sentence(member):
    assert plate_of(span(800, member, point(400, 1000))).solved.error.code == "invalid"


@pytest.mark.parametrize("kind", SIZERS)
@pytest.mark.parametrize("seed", range(8))
def test_first_sizes_pass_and_both_routes_agree_on_any_beam(kind, seed):
    dice = random.Random(seed)
    xs = sorted(dice.sample(range(0, 19, 2), dice.randint(2, 4)))
    supports = tuple(g.Support(id=f"S{x}", x=x, type="pin") for x in xs)
    loads = line(0, 18, dice.uniform(0, 8) * (seed > 0)), point(dice.randint(0, 18), 9 * seed)
    axles = (g.Axle(id="T", offset=0, fy=-20), g.Axle(id="U", offset=2, fy=-30))[: seed % 3]
    beam = span(18, None, *loads, supports=supports, units=SI, live=-2.0 * (seed % 2), axles=axles)
    plate = plate_of(replace(beam, member=SIZERS[kind](beam)))
    rows = [row for row in plate.solved.rows if row.computed.construction == "member"]
    assert rows
    assert [row.key for row in rows if not row.agrees] == []
    assert not plate.arrangement.troubled
    assert kind == "rolled" or "Overloaded" not in notes(plate.solved.problem)


def test_a_joist_with_a_short_tail_is_said_to_need_holding_down():
    supports = g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=100, type="roller")
    joist = RolledBeam(profile="IPN 200", stress=1000)
    balcony = replace(span(300, joist, point(300, 500)), supports=supports)
    assert "A must be held down, with up to 1000 kgf." in g.solve(balcony).notes
    assert "held down" not in " ".join(g.solve(span(300, joist, point(150, 500))).notes)


@pytest.mark.parametrize(("inertia", "is_told"), [(20000, True), (8356, False)])
def test_a_profile_says_when_the_deflections_are_not_its_own(inertia, is_told):
    """The tables give an IPE 300 8356 cm⁴."""
    segments = (g.Segment(id="s", start=0, end=600, E=2.1e6, I=inertia),)
    joist = span(600, RolledBeam(profile="IPE 300", stress=1000), line(0, 600, 5))
    notes = " ".join(solution(replace(joist, segments=segments)).notes)
    assert ("not with that of IPE 300" in notes) == is_told


def test_a_rolled_web_is_checked_in_shear():
    """The tables give the IPN 300 a web of 1.08 cm and a lever of 25.7 cm."""
    short = span(400, RolledBeam(profile="IPN 300", stress=1000), point(15, 40000))
    assert_near(short, {"rolled.web": 38500 / (1.08 * 25.7 * 800)}, 5e-3)
    assert "Overloaded: Web" in notes(short)
    assert lightest_profile(short).profile == "IPN 400"


def test_a_train_shears_a_cantilever_by_no_more_than_its_weight():
    axles = tuple(g.Axle(id=f"T{n}", offset=400 * n, fy=-10000) for n in range(2))
    beam = replace(cantilever(1000, WEB), axles=axles)
    assert_near(beam, {"concrete.tau": 20000 / (35 * 56)}, 1e-6)
    excess = (20000 / 56 - 4 * 35) * 600 + (10000 / 56 - 4 * 35) * 400
    assert_near(beam, {"concrete.zone.1.force": excess / math.sqrt(2)}, 1e-5)


def test_bends_that_a_crack_could_pass_between_get_a_warning():
    def warns(bars):
        member = replace(WEB, rule="foerster", bars=bars)
        return "miss every bend" in notes(span(1000, member, point(500, 19000)))

    assert (warns(1), warns(4)) == (False, True)


@pytest.mark.parametrize(("zone", "warns"), [(165, False), (171, True)])
def test_one_bend_guards_a_zone_of_three_lever_arms(zone, warns):
    member = replace(WEB, rule="foerster", bars=8)
    beam = span(1000, member, point(zone, 9000), point(1000 - zone, 9000))
    assert g.solve(beam).results["concrete.zone.1.bends"].computed == 1
    assert ("miss every bend" in notes(beam)) == warns


def test_a_crowded_zone_does_not_hide_the_next():
    beam = span(1400, replace(WEB, bar=2), point(800, 45000))
    assert "in zone 1, 2" in notes(beam)
    pull = (45000 * 8 / 14 / 56 - 4 * 35) * 600 / math.sqrt(2)
    assert_near(beam, {"concrete.zone.2.force": pull}, 1e-6)


@pytest.mark.parametrize(("name", "length"), [("flange-plates", 10), ("bent-up-bars", 8)])
def test_a_chain_of_dimensions_adds_up(name, length):
    chains = {}
    for key, mark in solved(g.load(example(name))).board.marks.items():
        if key.rpartition(":")[0].endswith(":chain"):
            chains.setdefault(mark.figure, []).append(mark.label.text.value)
    (links,) = chains.values()
    assert sum(links) == pytest.approx(length)


def test_axles_as_far_apart_as_an_overhang_is_long_shear_it_singly():
    axles = tuple(g.Axle(id=f"T{n}", offset=200 * n, fy=-10000) for n in range(2))
    supports = g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=600, type="roller")
    results = solution(span(800, WEB, supports=supports, axles=axles)).results
    last = max(key for key in results if key.startswith("concrete.zone.") and "force" in key)
    pull = (10000 / 56 - 4 * 35) * 200 / math.sqrt(2)
    assert results[last].computed == pytest.approx(pull, rel=1e-4)


def test_a_support_that_no_load_lifts_is_not_held_down_for_rounding():
    """A load anywhere on two spans presses on the middle support."""
    problem = g.Beam(
        units=g.Units("m", "kN"),
        length=12,
        supports=tuple(
            g.Support(id=name, x=x, type=kind)
            for name, x, kind in (("A", 0, "fixed"), ("B", 6, "pin"), ("C", 12, "pin"))
        ),
        segments=(
            g.Segment(start=0, end=1, E=2e8, I=(1e-4, 3e-4)),
            g.Segment(start=1, end=12, E=2e8, I=1e-4),
        ),
        train=g.Train(),
        axles=(g.Axle(offset=0, fy=-20),),
        member=g.RolledBeam(profile="IPN 200", stress=1e5),
    )
    assert [note[0] for note in g.solve(problem).notes if "held down" in note] == ["A", "C"]


def test_a_girders_web_and_angles_can_govern():
    """Two flanges of 2 × 8 × 1 and 2 × 7 × 1 on a web of 100 × 2.5, summed by their rectangles."""
    girder = replace(PG_1, depth=100, web=2.5, leg=8, angle=1, plates=0, shear=900)
    parts = ((16, 1, 49.5), (2, 7, 45.5), (2.5, 50, 25))
    S = sum(b * h * y for b, h, y in parts)
    J = 2 * sum(b * h * (y**2 + h**2 / 12) for b, h, y in parts)
    found = solution(span(100, girder, point(50, 400_000))).results
    assert found["girder.web"].computed == pytest.approx(200_000 * S / (J * 2.5 * 720))
    assert found["girder.rivet"].computed == pytest.approx(2.5 * 2 * 1400)
    assert found["girder.pitch"].drawn == pytest.approx(found["girder.pitch"].computed)


def test_a_member_takes_the_moment_at_which_an_axle_leaves_the_overhang():
    """The envelope has a cusp there, which its own search finds."""
    train = ((0, 11), (150, 11), (310, 6), (470, 25), (770, 17), (920, 11), (1080, 11), (1230, 17))
    axles = tuple(g.Axle(id=f"T{x}", offset=x, fy=-1000 * P) for x, P in train)
    beam = span(600, RolledBeam(profile="IPN 500", stress=1550), line(0, 760, 5), axles=axles)
    beam = replace(beam, length=760, train=g.Train(both_ways=False))
    assert_near(beam, {"member.M": solution(beam).results["envelope.M.max"].computed}, 1e-4)
