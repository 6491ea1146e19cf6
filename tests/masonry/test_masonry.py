"""Arches and piers against closed forms, and what must hold for any of them."""

import cmath
import math
import random
from itertools import pairwise

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._geometry.plane import heading, pair
from graphostatik._language.notation import plain
from graphostatik._model.problem import Attempt
from graphostatik._topics.arch.edits import changes
from graphostatik._topics.arch.model import Pattern
from graphostatik._topics.arch.patterns import FORMS
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.edits.changes import joints_from
from graphostatik._topics.pier.edits import changes as pier_changes
from graphostatik._topics.pier.model import Pattern as PierPattern
from support import SI, assert_both, example, plate_of, solved


def arch(form, span, rise, thickness, blocks, step=0, **fields):
    pattern = Pattern(
        form=form, at=(0, 0), span=span, rise=rise, thickness=thickness, blocks=blocks, step=step
    )
    return replace(
        changes.with_pattern(g.Arch(id="a", units=SI, unit_weight=20), pattern), **fields
    )


def pier(form, base, top, height, courses, **fields):
    pattern = PierPattern(form=form, at=(0, 0), base=base, top=top, height=height, courses=courses)
    return replace(
        pier_changes.with_pattern(g.Pier(id="p", units=SI, unit_weight=20), pattern), **fields
    )


def through(*points):
    return tuple(g.JointPoint(id=f"T{n}", joint=joint, t=t) for n, (joint, t) in enumerate(points))


def disagreeing(problem):
    rows = solved(problem, everything=True).rows
    return [(row.key, row.drawn, row.computed.value) for row in rows if not row.agrees]


def notes_of(problem):
    return " ".join(g.solve(problem).notes)


def test_a_semicircles_least_thickness_converges_on_milankovitchs():
    def least(blocks):
        share = 0.11
        for _ in range(4):  # The weight moves outwards with the thickness.
            ring = arch("semicircular", 2 - share, 1, share, blocks)
            share /= g.solve(ring).results["safety.geometric"].drawn
        return share

    coarse, fine = least(10), least(120)
    assert fine == pytest.approx(0.1075, abs=5e-5)
    assert abs(coarse - 0.1075) > 5 * abs(fine - 0.1075)


def test_a_weightless_parabola_under_a_uniform_load_has_the_thrust_of_the_books():
    load = g.RoadLoad(id="q", start=0, end=8, q=-5)
    joints = tuple(
        g.Joint(p0=(x, x * (8 - x) / 8 - 0.2), p1=(x, x * (8 - x) / 8 + 0.2)) for x in range(9)
    )
    problem = g.Arch(
        units=SI,
        unit_weight=0,
        joints=joints,
        line_loads=(load,),
        through=through((0, 0.5), (4, 0.5), (8, 0.5)),
    )
    expected = {
        "reaction.left.fx": 20,
        "joint.3.t": 0.5,
        "thrust.min": 40 / 2.4,
        "thrust.max": 40 / 1.6,
    }
    assert_both(g.solve(problem), expected, 1e-7)


def test_fill_weighs_what_lies_between_extrados_and_road():
    fill = g.Fill(start=(0, 1.4), end=(1, 1.4), unit_weight=10)
    lintel = arch("flat", 2, 0, 0.4, 4, fill=fill, depth=2, through=through((0, 0), (2, 1), (4, 0)))
    top = 2 + 0.8 / math.sqrt(3)
    assert_both(
        g.solve(lintel),
        {"weight": 8 * (2 + top), "reaction.left.fy": 4 * (2 + top) + 10 * top},
        1e-7,
    )


def any_arch(seed):
    dice = random.Random(seed)
    problem = arch(
        dice.choice(list(FORMS)),
        8,
        dice.uniform(1, 5),
        dice.uniform(0.3, 2),
        dice.randint(3, 25),
        dice.uniform(-2, 2),
    )
    body, count = body_of(problem), len(problem.joints)
    places = (
        (block, body.point(block, 1)) for block in dice.sample(range(1, count), dice.randint(0, 2))
    )
    loads = tuple(
        g.BlockLoad(
            id=f"P{block}",
            block=block,
            at=(at.real, at.imag),
            f=(dice.uniform(-20, 20), dice.uniform(-60, 10)),
        )
        for block, at in places
    )
    fill = g.Fill(start=(0, dice.uniform(1, 7)), end=(8, dice.uniform(3, 7)), unit_weight=15)
    points = ((joint, dice.random()) for joint in dice.sample(range(count), 3))
    return replace(
        problem,
        loads=loads,
        fill=dice.choice((None, fill)),
        line_loads=(g.RoadLoad(id="q", start=dice.uniform(-2, 3), end=5, q=-8),)
        * dice.randint(0, 1),
        through=through(*points),
        moving=g.MovingLoad(x=dice.uniform(0, 8)),
    )


@pytest.mark.parametrize("seed", range(60))
def test_drawn_and_computed_agree_on_any_arch(seed):
    assert disagreeing(any_arch(seed)) == []


@pytest.mark.parametrize("seed", [502, 552, 621, 850, 1911])
def test_they_agree_on_the_safety_of_an_arch_with_joints_that_carry_nothing(seed):
    safety = g.solve(replace(any_arch(seed), unit_weight=0)).results["safety.geometric"]
    assert safety.computed == pytest.approx(safety.drawn, rel=1e-3)


@pytest.mark.parametrize("x", [1.5, 2.6, 5.0])
def test_the_collapse_load_leaves_a_geometric_safety_of_one(x):
    bridge = replace(g.load(example("four-hinges")).problems[0], moving=g.MovingLoad(x=x))
    results = g.solve(bridge).results
    P = results["collapse.load"].drawn
    assert results["collapse.least"].drawn * (1 - 1e-9) <= P
    load = g.BlockLoad(block=changes.block_at(bridge, complex(x, 9)), at=(x, 9), f=(0, -P))
    assert_both(g.solve(replace(bridge, loads=(load,), moving=None)), {"safety.geometric": 1}, 1e-4)


@pytest.mark.parametrize("form", FORMS)
def test_every_template_has_its_span_and_rise_and_stands(form):
    rise = {"semicircular": 3, "flat": 0, "pointed": 4}.get(form, 2)
    problem = changes.with_safest_line(arch(form, 6, rise, 0.8, 12))
    (left, crown, right) = (body_of(problem).joints[n] for n in (0, 6, 12))
    assert (left[0], crown[0], right[0]) == pytest.approx((0, complex(3, rise), 6), abs=1e-7)
    assert g.solve(problem).results["stands"].drawn is True
    assert "leaves" not in notes_of(problem)


def test_the_chain_is_the_thrust_line_upside_down():
    marks = solved(g.load(example("hanging-chain"))).board.marks
    for block in range(1, 11):
        standing, hanging = (marks[f"{key}.vertex:block:{block}"].at for key in ("thrust", "chain"))
        assert hanging == pytest.approx(standing.conjugate())
        assert marks[f"chain.string:block:{block}"].tone == "tension"


def any_pier(seed):
    dice = random.Random(seed)
    phi = dice.uniform(15, 40)
    soil = g.Soil(
        unit_weight=18,
        friction_angle=phi,
        wall_friction=dice.uniform(0, phi),
        slope=dice.choice((0, phi, dice.uniform(-phi, phi))),
        surcharge=seed % 3 * 12,
    )
    water = g.Water(level=dice.uniform(-1, 7), unit_weight=10, side=dice.choice(("left", "right")))
    load = g.BlockLoad(id="P", block=1, at=(1, 5), f=(dice.choice((0, 30)), dice.uniform(-50, 50)))
    form = dice.choice(("pier", "buttress", "wall", "stepped"))
    return pier(
        form,
        dice.uniform(1, 5),
        dice.uniform(0.5, 3),
        5,
        dice.randint(1, 8),
        soil=dice.choice((None, soil, soil)),
        water=dice.choice((None, water)),
        loads=(load,) * dice.randint(0, 1),
    )


@pytest.mark.parametrize("seed", range(60))
def test_drawn_and_computed_agree_on_any_pier(seed):
    assert disagreeing(any_pier(seed)) == []


def test_a_dam_of_one_width():
    dam = pier("pier", 2, 2, 3, 3, water=g.Water(level=3, unit_weight=10), friction=45)
    expected = {
        "reaction.base.fx": 45,
        "joint.3.e": -45 / 120,
        "joint.3.stress": -2 * 120 / (3 * 0.625),
        "joint.3.angle": -math.degrees(math.atan(45 / 120)),
        "safety.overturning": 120 / 45,
        "safety.sliding": 120 / 45,
    }
    assert_both(g.solve(dam), expected)


def test_culmanns_slip_line_is_rankines():
    wall = pier("wall", 2, 1, 4, 2, soil=g.Soil(unit_weight=18, friction_angle=26))
    slip = solved(wall).board.marks["wedge:worst"]
    assert math.degrees(cmath.phase(slip.span)) == pytest.approx(45 + 13, abs=0.02)
    assert_both(g.solve(wall), {"earth.force": 144 * math.tan(math.radians(32)) ** 2}, 1e-6)


@pytest.mark.parametrize("base", [3, 4, 5, 6, 7])
def test_culmann_finds_coulombs_thrust_on_a_flat_rough_back(base):
    soil = g.Soil(unit_weight=18, friction_angle=38, wall_friction=25, slope=-10)
    wall = replace(pier("pier", 1, 1, 4, 1), joints=joints_from([(4j, 1 + 4j), (0j, base + 0j)]))
    thrust = g.solve(replace(wall, soil=soil)).results["earth.force"]
    assert thrust.drawn == pytest.approx(thrust.computed)


@pytest.mark.parametrize("unit_weight", [18, 0])
def test_a_surcharge_adds_rankines_even_pressure(unit_weight):
    soil = g.Soil(unit_weight=unit_weight, friction_angle=30, surcharge=15)
    own, added = unit_weight * 4**2 / 6, 15 * 4 / 3
    expected = {"earth.force": own + added, "safety.overturning": 160 / (own * 4 / 3 + added * 2)}
    assert_both(g.solve(pier("pier", 2, 2, 4, 3, soil=soil)), expected, 1e-6)


def test_a_surcharge_on_sloping_ground_behind_a_battered_back():
    """Against the greatest thrust of many wedges, each weighed with the load on it."""
    soil = g.Soil(unit_weight=18, friction_angle=32, wall_friction=20, slope=12, surcharge=25)
    wall = replace(pier("pier", 1, 1, 4, 1), joints=joints_from([(4j, 1 + 4j), (0j, 2 + 0j)]))
    push = cmath.rect(1, math.radians(20) + math.atan(1 / 4))

    def thrust(width):
        ground = cmath.rect(width, math.radians(12))
        weight = 18 * abs(((-1 + 4j).conjugate() * ground).imag) / 2 + 25 * ground.real
        reaction = (-1 + 4j + ground) * cmath.rect(1, math.radians(90 - 32))
        return weight * reaction.real / (push * reaction.conjugate()).imag

    greatest = max(thrust(n / 500) for n in range(1, 5000))
    assert_both(g.solve(replace(wall, soil=soil)), {"earth.force": greatest}, 1e-5)


def test_a_step_carries_the_surcharge_above_it():
    soil = g.Soil(unit_weight=18, friction_angle=30, surcharge=9)
    expected = {"reaction.base.fx": 48 + 12, "reaction.base.fy": 120 + 36 + 9}
    assert_both(g.solve(pier("stepped", 2, 1, 4, 2, soil=soil)), expected, 1e-6)


def test_a_point_load_on_the_soil_is_said_to_miss_the_wedges():
    wall = pier("wall", 2, 1, 4, 2, soil=g.Soil(unit_weight=18, friction_angle=30))
    for x, count in ((3.5, 1), (1.5, 0), (-1, 0)):
        notes = g.solve(loaded_at(wall, 1, (x, 4))).notes
        assert sum("does not enter the wedges" in note for note in notes) == count


def test_soil_stands_on_a_step():
    wall = pier("stepped", 2, 1, 4, 2, soil=g.Soil(unit_weight=18, friction_angle=30))
    assert_both(g.solve(wall), {"reaction.base.fx": 48, "reaction.base.fy": 120 + 36}, 1e-6)


def test_a_vault_pushes_its_buttress_outwards():
    document = g.load(example("buttress"))
    vault, buttress = (g.solve(document, name).results for name in ("vault", "buttress"))
    assert buttress["reaction.base.fx"].drawn == pytest.approx(vault["reaction.right.fx"].computed)
    assert buttress["reaction.base.fx"].drawn < 0


@pytest.mark.parametrize(
    ("f", "fields", "words"),
    [
        ((0, -5), {}, "keeps to the middle third"),
        ((8, 0), {}, "Gaping, with the line outside the middle third: joint 1–2."),
        ((12, 0), {}, "leaves the masonry at joint 1–2"),
        ((3, 0), {"friction": 5}, "friction cone at joint 1."),
        ((0, 30), {}, "Pulled apart: joint 1."),
        ((0, -5), {"allowable": 40}, "exceeded at joint 2."),
    ],
)
def test_a_failing_joint_is_flagged_in_words(f, fields, words):
    load = g.BlockLoad(id="P", block=1, at=(0.5, 2), f=f)
    assert words in notes_of(pier("pier", 1, 1, 2, 2, loads=(load,), **fields))


RING = arch("semicircular", 4, 2, 0.5, 4)


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (replace(RING, joints=RING.joints[::-1]), "inside out"),
        (replace(RING, joints=RING.joints[:1]), "from 2 to"),
        (
            replace(RING, joints=(g.Joint(p0=(-0.5, 0), p1=(0, 0)), *RING.joints[1:])),
            "crosses itself",
        ),
        (replace(RING, joints=(g.Joint(p0=(0, 0), p1=(0, 0)), *RING.joints[1:])), "no length"),
        (replace(RING, loads=(g.BlockLoad(block=5, at=(0, 0), f=(1, 1)),)), "block 5"),
        (replace(RING, through=through((0, 0), (9, 1), (4, 0))), "joint 9"),
        (replace(RING, through=through((0, 0))), "exactly three"),
        (replace(RING, depth=0), "depth"),
        (
            pier("pier", 1, 1, 2, 2, soil=g.Soil(unit_weight=1, friction_angle=20, slope=25)),
            "steeper",
        ),
    ],
)
def test_what_contradicts_itself_says_why(problem, words):
    error = g.solve(problem).error
    assert error.code == "invalid"
    assert words in error.message


def test_only_a_blocks_own_weight_is_called_g():
    load = g.RoadLoad(id="q", start=-1, end=2, q=-5)
    drawn = solved(replace(RING, line_loads=(load,)))
    labels = (drawn.board.marks[f"side:block:{n}"].label for n in range(1, 5))
    assert [drawn.notation.plain(label.text)[0] for label in labels] == list("QQGG")


def test_the_road_grows_with_the_span_and_keeps_its_slope_and_cover():
    bridge = replace(RING, fill=g.Fill(start=(-0.5, 4), end=(4.5, 5), unit_weight=18))
    wider = changes.with_pattern(bridge, replace(bridge.pattern, span=9))
    assert (wider.fill.start, wider.fill.end) == ((-0.5, 6.5), (9.5, 8.5))


@pytest.mark.parametrize(("height", "ys"), [(9, [9, 2, 5]), (4, [4, 2, 4])])
def test_a_load_on_top_of_a_pier_goes_with_it_and_none_is_left_in_the_air(height, ys):
    pattern = PierPattern(form="pier", at=(0, 0), base=2, top=1, height=6, courses=3)
    pier = pier_changes.with_pattern(g.Pier(id="p", units=SI, unit_weight=20), pattern)
    loads = (g.BlockLoad(id=f"P{y}", block=1, at=(1.25, y), f=(0, -1)) for y in (6, 2, 5))
    pier = replace(pier, loads=tuple(loads))
    changed = pier_changes.with_pattern(pier, replace(pattern, height=height, top=2))
    assert [load.at for load in changed.loads] == list(zip([1.5, 1.25, 1.25], ys, strict=True))


def test_an_allowable_pressure_that_cannot_be_checked_is_not_passed_over():
    assert "not checked" in notes_of(replace(RING, through=(), allowable=400))
    assert "not checked" not in notes_of(replace(RING, through=()))


def test_a_plate_states_its_materials_and_its_greatest_pressure():
    notes = notes_of(pier("pier", 1, 1, 2, 2, allowable=500))
    assert "20 kN/m³, depth b = 1 m, joint friction ρ = 35°, allowable pressure 0.5 MPa" in notes
    assert "The greatest edge pressure is 0.04 MPa, at joint 2." in notes


@pytest.mark.parametrize("x", [1.5, 2.5, 7.5])
def test_the_mechanism_gives_way_under_its_load(x):
    problem = g.load(example("four-hinges")).problems[0]
    box = body_of(problem).box
    x = box.x0 + box.width * x / 10
    board = solved(replace(problem, moving=replace(problem.moving, x=x))).board
    joints, moved = body_of(problem).joints, [board.marks[f"moved:{n}"] for n in range(3)]
    tops = [outer for _, outer in joints]
    hinges = [at for a, b in pairwise(moved) for at in a.points if _is_on(at, b.points)]
    under = min(hinges, key=lambda at: abs(at.real - x))
    assert under.imag < min(tops, key=lambda top: abs(top - under)).imag


def _is_on(at, points):
    return any(abs(at - other) < 1e-9 for other in points)


@pytest.mark.parametrize(
    ("wind", "safety"), [(2, None), (60, 132 * 1.65 / 240), (-10, -132 * 0.15 / 40)]
)
def test_a_pier_that_leans_on_the_wind_is_warned_of(wind, safety):
    """It weighs 132 kN, 0.15 m beyond its heel and 1.65 m from its toe."""
    joints = joints_from([(complex(-0.45 * y, y), complex(1.5 - 0.45 * y, y)) for y in (4, 2, 0)])
    load = g.BlockLoad(id="W", block=1, at=(-1.8, 4), f=(wind, 0))
    solution = g.solve(g.Pier(id="p", units=SI, joints=joints, unit_weight=22, loads=(load,)))
    assert any("upright forces alone" in note for note in solution.notes)
    if safety:
        assert_both(solution, {"safety.overturning": safety})
    else:
        assert "safety.overturning" not in solution.results


def test_a_line_that_pulls_is_not_inked_as_a_pressure():
    load = g.BlockLoad(id="P", block=1, at=(0.75, 4), f=(0, 500))
    joints = joints_from([(complex(0, y), complex(1.5, y)) for y in (4, 2, 0)])
    marks = solved(
        g.Pier(id="p", units=SI, joints=joints, unit_weight=22, loads=(load,))
    ).board.marks
    assert marks["pressure-line"].tone == marks["detail:force"].tone == "tension"


def test_variants_of_a_wall_keep_materials_that_exist(tmp_path):
    wall = g.load(example("retaining-wall")).problems[0]
    g.export(
        replace(wall, attempt=Attempt(readings={"weight": 1})), tmp_path / "w.gstat", variants=12
    )
    for path in tmp_path.glob("w-*.gstat"):
        (variant,) = g.load(path).problems
        assert variant.unit_weight == pytest.approx(wall.unit_weight, rel=0.15)
        assert variant.soil.unit_weight == pytest.approx(wall.soil.unit_weight, rel=0.15)
        assert variant.attempt is None
    assert len(list(tmp_path.glob("w-*.gstat"))) == 12


def loaded_at(masonry, block, *places, f=(0, -10)):
    loads = (g.BlockLoad(id=f"P{n}", block=block, at=at, f=f) for n, at in enumerate(places, 1))
    return replace(masonry, loads=tuple(loads))


def test_a_load_that_misses_its_block_is_named_and_still_acts():
    post, ring = pier("pier", 2, 2, 6, 6), arch("semicircular", 8, 4, 1, 12)
    beside = loaded_at(post, 1, (5, 6))
    assert "⚠ The line of P1 misses block 1, on which it is taken to act." in notes_of(beside)
    assert_both(g.solve(beside), {"joint.6.e": 10 * 4 / (10 + 20 * 2 * 6)})
    assert "P1 misses block 12" in notes_of(loaded_at(ring, 12, (10, 1)))
    assert "misses" not in notes_of(loaded_at(post, 1, (1, 9), (2, 6), (0, 6)))
    assert "misses" not in notes_of(loaded_at(post, 1, (5, 5.5), f=(-10, 0)))
    many = notes_of(loaded_at(post, 1, *((3 + n, 6) for n in range(8))))
    assert many.count("misses") == 3
    assert "5 more" in many


def test_an_arch_with_fill_gives_its_whole_load_and_numbers_the_joints_that_notes_name():
    bare = arch("semicircular", 8, 4, 1, 12, through=through((0, 0.74), (6, 0.74), (12, 0.74)))
    filled = replace(bare, fill=g.Fill(start=(-1, 6), end=(9, 6), unit_weight=18))
    outer, inner = (6 * r * r * math.sin(math.pi / 12) for r in (5, 4))
    total = 20 * (outer - inner) + 18 * (10 * 6 - outer)
    assert_both(g.solve(filled), {"load.total": total, "reaction.left.fy": total / 2})
    assert "joint 0, 2, 6, 10, 12." in notes_of(filled)
    assert {"total", *(f"joint:{n}" for n in (0, 2, 6, 10, 12))} <= plate_of(filled).spots.keys()
    assert "load.total" not in g.solve(bare).results


def test_a_wall_with_soil_and_water_names_its_forces_and_sums_the_water():
    soil = g.Soil(unit_weight=18, friction_angle=30)
    water = g.Water(level=4, unit_weight=10, side="right")
    wall = pier("pier", 2, 2, 6, 6, soil=soil, water=water)
    assert_both(g.solve(wall), {"water.force": 10 * 4**2 / 2})
    plate = plate_of(wall)
    marks = (plate.solved.board.marks[key] for key in plate.spots)
    named = {plain(mark.label.text) for mark in marks if mark.figure == "polygon"}
    assert {*(f"G{n}" for n in range(1, 7)), "E4", "E5", "E6", "W4", "W5", "W6"} <= named
    assert "water.force" in plate.spots


def test_the_least_collapse_load_of_many_blocks_misses_no_joint():
    rays = [cmath.rect(1, math.pi * (1 - n / 60)) for n in range(61)]
    joints = joints_from([(5 * ray, 5.6 * ray) for ray in rays])
    ring = g.Arch(id="p", units=SI, joints=joints, unit_weight=22, moving=g.MovingLoad(id="P", x=0))
    least = g.solve(ring).results["collapse.least"]
    for ray in rays[24:37]:
        there = g.solve(replace(ring, moving=replace(ring.moving, x=5.6 * ray.real)))
        assert max(least.drawn, least.computed) <= 1.001 * there.results["collapse.load"].computed


def test_a_flat_back_takes_rankines_thrust_and_the_soil_above_it():
    joints = joints_from([(3j, 0.5 + 3j), (0j, 6.5 + 0j)])
    soil = g.Soil(unit_weight=18, friction_angle=30)
    wall = g.Pier(id="p", units=SI, joints=joints, unit_weight=20, soil=soil)
    expected = {"reaction.base.fx": 18 * 9 / 6, "reaction.base.fy": 20 * 10.5 + 18 * 9}
    assert_both(g.solve(wall), expected, 1e-6)


def wall_of(widths_and_heights, **soil):
    joints = tuple(g.Joint(p0=(0, y), p1=(width, y)) for width, y in widths_and_heights)
    earth = g.Soil(unit_weight=18, friction_angle=30, **soil)
    return g.Pier(units=SI, unit_weight=24, joints=joints, soil=earth)


@pytest.mark.parametrize("surcharge", [0, 10])
@pytest.mark.parametrize("shelf", [0.5, 1.0, 1.5])
def test_soil_over_a_shelf_does_not_weigh_on_the_heel_as_well(shelf, surcharge):
    """A stem of 0.6 by 5, a shelf 0.4 thick at 2 below the top, and a heel of 1 by 0.5."""
    stem, tip = 0.6, 0.6 + shelf
    rows = (
        (stem, 5),
        (stem, 3),
        (tip, 3),
        (tip, 2.6),
        (stem, 2.6),
        (stem, 0.5),
        (1.6, 0.5),
        (1.6, 0),
    )
    covered = min(shelf, 1)
    weights = [
        (24 * 3, 0.3),
        ((24 * 0.4 + 18 * 2 + surcharge) * shelf, stem + shelf / 2),
        (24 * 0.5, 1.1),
        (18 * 2.1 * covered, stem + covered / 2),
        ((18 * 4.5 + surcharge) * (1 - covered), stem + (1 + covered) / 2),
    ]
    tipping = (18 * 5**3 / 6 + surcharge * 5**2 / 2) / 3
    expected = {
        "reaction.base.fy": sum(weight for weight, _ in weights),
        "safety.overturning": sum(weight * x for weight, x in weights) / tipping,
    }
    assert_both(g.solve(wall_of(rows, surcharge=surcharge)), expected, 1e-4)


@pytest.mark.parametrize(
    "back",
    [
        ((2, 6), (1, 0.5), (2, 0.5), (2, 0)),
        ((1, 6), (1, 4), (3, 4), (3, 3.7), (1, 3.7), (1, 1.7), (3, 0.5), (3, 0)),
    ],
)
def test_soil_without_friction_weighs_on_a_sheltered_heel_as_water_does(back):
    wall = wall_of(back)
    wet = g.solve(replace(wall, soil=None, water=g.Water(level=6, unit_weight=18))).results
    dry = g.solve(replace(wall, soil=replace(wall.soil, friction_angle=0))).results
    for key in ("reaction.base.fx", "reaction.base.fy", f"joint.{len(back) - 1}.t"):
        assert dry[key].computed == pytest.approx(wet[key].computed)


def with_keystone(**fields):
    def joint(degrees, thickness):
        way = heading(180 - degrees)
        return g.Joint(p0=pair(2 * way), p1=pair((2 + thickness) * way))

    left = (10, 0.3), (30, 0.3), (54, 0.3), (78, 0.3), (78, 0.8)
    joints = tuple(joint(*each) for each in (*left, *((180 - a, t) for a, t in reversed(left))))
    return g.Arch(units=SI, unit_weight=20, joints=joints, **fields)


def test_a_projecting_keystone_takes_a_line_load_from_its_neighbours():
    found = g.solve(with_keystone(line_loads=(g.RoadLoad(start=-1, end=1, q=-50),))).results
    assert found["load.total"].drawn - found["weight"].drawn == pytest.approx(100)


def test_the_moving_load_is_tried_at_both_ends_of_a_keystone():
    def least(slope):
        fill = g.Fill(start=(0, 3), end=(1, 3 + slope), unit_weight=18)
        arch = with_keystone(fill=fill, moving=g.MovingLoad(x=1), show={"along": True})
        return g.solve(arch).results["collapse.least"]

    rising, falling = least(0.15), least(-0.15)
    assert (falling.drawn, falling.computed) == pytest.approx((rising.computed,) * 2, rel=1e-5)


def test_the_free_top_of_a_shelf_does_not_gape():
    rows = (1.5, 6), (1.5, 3.5), (2.5, 3.5), (2.5, 3), (1.5, 3), (1.5, 0)
    notes = g.solve(replace(wall_of(rows), soil=None)).notes
    assert not any("Gaping" in note for note in notes)


@pytest.mark.parametrize("slope", [25, 10])
def test_steps_under_rising_ground_take_rankines_thrust_on_the_heels_upright(slope):
    rows = (1.2, 6), (1.2, 4), (2.4, 4), (2.4, 2), (3.6, 2), (3.6, 0)
    way, natural = heading(slope), heading(30)
    root, rise = math.sqrt(way.real**2 - natural.real**2), 2.4 * way.imag / way.real
    thrust = 18 * (6 + rise) ** 2 / 2 * way.real * (way.real - root) / (way.real + root)
    weight = 24 * 2 * 7.2 + 18 * (1.2 * 2 + 1.2 * 4 + 2.4 * rise / 2)
    held = thrust * way + 1j * weight
    expected = {"reaction.base.fx": held.real, "reaction.base.fy": held.imag}
    assert_both(g.solve(wall_of(rows, slope=slope, wall_friction=slope)), expected, 1e-4)


@pytest.mark.parametrize(("at", "is_said"), [((2.5, 6), True), ((1, 6), False), ((2, 3), False)])
def test_a_load_above_a_battered_back_stands_on_the_soil(at, is_said):
    wall = loaded_at(wall_of(((1, 6), (3, 0))), 1, at)
    assert ("does not enter the wedges" in notes_of(wall)) == is_said


def test_a_surcharge_is_drawn_alike_in_any_unit_of_force():
    wall = wall_of(((1, 6), (3, 0)), surcharge=10)
    soil = replace(wall.soil, unit_weight=18e3, surcharge=1e4)
    in_newtons = replace(wall, units=g.Units("m", "N"), unit_weight=24e3, soil=soil)
    one, other = (plate_of(each).arrangement.scales["length"] for each in (wall, in_newtons))
    assert one == other


@pytest.mark.parametrize(
    "back",
    [
        ((2, 6), (2, 3), (1, 3), (1, 2.999), (2, 2.999), (2, 0)),
        ((1, 6), (1, 3), (2, 3), (2, 2.999), (1, 2.999), (1, 0.5), (2, 0.5), (2, 0)),
    ],
)
@pytest.mark.parametrize("slope", [25, 0, -20])
def test_a_slot_or_a_thin_shelf_leaves_the_thrust_as_it_is(back, slope):
    def thrust(rows):
        return g.solve(wall_of(rows, slope=slope)).results["reaction.base.fx"].computed

    plain = (back[0], (back[0][0], 0.5), (2, 0.5), (2, 0))
    assert thrust(back) == pytest.approx(thrust(plain), rel=1e-3)


@pytest.mark.parametrize("slope", [25, 0])
def test_a_recess_under_a_sloping_soffit_takes_the_thrust_of_a_solid_wall(slope):
    recessed = (3, 6), (3, 4), (1, 3), (1, 0.5), (3, 0.5), (3, 0)
    walls = (wall_of(rows, slope=slope) for rows in (recessed, ((3, 6), (3, 0))))
    one, other = (g.solve(wall).results["reaction.base.fx"].computed for wall in walls)
    assert one == pytest.approx(other)


def test_a_tapered_heel_under_falling_ground_takes_the_thrust_of_its_steps():
    steps = [
        at
        for n in range(9)
        for at in ((0.8 + 0.3 * n, 1.2 - n / 10), (0.8 + 0.3 * n, 1.1 - n / 10))
    ]
    backs = (((0.5, 4), (0.5, 1.2), *between, (3.2, 0)) for between in (steps, [(3.2, 0.3)]))
    one, other = (
        g.solve(wall_of(back, slope=-20)).results["reaction.base.fx"].computed for back in backs
    )
    assert one == pytest.approx(other, rel=0.02)


def test_a_heel_under_falling_ground_does_not_pull():
    stem = (1.5, 3), (0.7, 0.4)
    alone, heeled = (wall_of(rows, slope=-30) for rows in (stem, (*stem, (4.5, 0.4), (4.5, 0))))
    thrusts = [g.solve(wall).results["reaction.base.fx"].computed for wall in (alone, heeled)]
    assert 0 < thrusts[0] <= thrusts[1]


def test_an_archs_enlarged_joint_names_its_two_ends():
    plate = plate_of(g.load(example("thrust-line")))
    assert plate.spots["detail:face:0"].offset.real < 0 < plate.spots["detail:face:1"].offset.real


def test_a_weightless_wall_does_not_stand_against_water():
    wall = replace(
        wall_of(((1, 2), (1, 0))), soil=None, unit_weight=0, water=g.Water(level=2, unit_weight=10)
    )
    stands = g.solve(wall).results["stands"]
    assert (stands.drawn, stands.computed) == (False, False)


def offset_wall(overhang, sense=1, **more):
    """0.6 m of wall, 1.5 m high, juts out in front of its base and leaves a ledge behind."""
    rows = [(0, 0.6, 3.5), (0, 0.6, 2), (overhang, 1.6, 2), (overhang, 1.6, 0)]
    ends = ((sorted((sense * a, sense * b)), y) for a, b, y in rows)
    joints = tuple(g.Joint(p0=(a, y), p1=(b, y)) for (a, b), y in ends)
    return g.solve(g.Pier(units=g.Units("m", "kN"), unit_weight=22, joints=joints, **more))


def test_soil_on_a_ledge_does_not_hold_up_the_wall_above_it():
    soil = g.Soil(unit_weight=18, friction_angle=30)
    weight, thrust = 22 * 0.6 * 1.5, 18 * 1.5**2 / 6
    x = 0.3 - thrust * 0.5 / weight
    falls, stands = offset_wall(0.2, soil=soil), offset_wall(0.1, soil=soil)
    assert 0.1 < x < 0.2
    assert (falls.results["stands"].drawn, falls.results["stands"].computed) == (False, False)
    assert "⚠ The line leaves the masonry at joint 1." in falls.notes
    pressure = 2 * weight / (3 * (x - 0.1)) / 1000
    assert f"The greatest edge pressure is {pressure:.4f} MPa, at joint 1." in stands.notes


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("hung", "stands"), [(9, True), (11, False)])
def test_a_load_under_an_overhang_counts_for_the_contact(sense, hung, stands):
    """About the contact's edge, 19.8 kN at 0.1 m hold 9.9 kN at 0.2 m."""
    loads = (
        g.BlockLoad(block=2, at=(sense * 1.2, 2), f=(0, -50)),
        g.BlockLoad(block=2, at=(0, 2), f=(0, -hung)),
    )
    verdict = offset_wall(0.2, sense, loads=loads).results["stands"]
    assert (verdict.drawn, verdict.computed) == (stands, stands)


@pytest.mark.parametrize("sense", [1, -1])
def test_the_least_collapse_load_of_a_half_arch_may_be_at_its_head(sense):
    ways = [cmath.rect(1, math.radians(180 - 10 * n)) for n in range(9)][::sense]
    ends = ([(sense * r * way.real, r * way.imag) for r in (3, 3.65)] for way in ways)
    joints = tuple(g.Joint(p0=p0, p1=p1) for p0, p1 in ends)
    moving = g.MovingLoad(x=sense * (3.65 * math.cos(math.radians(100)) - 0.02))
    arch = g.Arch(units=g.Units("m", "kN"), joints=joints, unit_weight=22, moving=moving)
    results = g.solve(arch).results
    assert results["collapse.least"].computed < results["collapse.load"].computed
    assert results["collapse.least"].drawn == pytest.approx(results["collapse.least"].computed)


@pytest.mark.parametrize("overhang", [0.6, 0.7])
def test_a_course_that_misses_the_next_is_refused(overhang):
    assert "have no length in common" in offset_wall(overhang).error.message


def test_a_third_joint_at_an_offset_does_not_hide_it():
    rows = [(0, 0.6, 3.5), (0, 0.6, 2), (0.1, 1, 2), (0.2, 1.6, 2), (0.2, 1.6, 0)]
    joints = tuple(g.Joint(p0=(a, y), p1=(b, y)) for a, b, y in rows)
    soil = g.Soil(unit_weight=18, friction_angle=30)
    wall = g.Pier(units=g.Units("m", "kN"), unit_weight=22, joints=joints, soil=soil)
    verdict = g.solve(wall).results["stands"]
    assert (verdict.drawn, verdict.computed) == (False, False)
