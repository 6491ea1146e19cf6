"""Frames against closed forms, and what must hold for any of them."""

import cmath
import itertools
import math
import random

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._topics.frame.chain import chain_of
from support import SI, assert_both, example, plate_of, solved

STEEL = {"E": 2e8, "I": 1e-4}


def frame(points, *feet, bulges=(), closed=False, **fields):
    """A chain through some points, which are named A, B, C and so on."""
    nodes = tuple(g.Node(id="ABCDEFGHIJ"[n], at=at) for n, at in enumerate(points))
    pairs = zip(nodes, (*nodes[1:], nodes[0]) if closed else nodes[1:], strict=False)
    members = tuple(
        g.Member(
            id=a.id + b.id, start=a.id, end=b.id, bulge=dict(enumerate(bulges)).get(n, 0), **STEEL
        )
        for n, (a, b) in enumerate(pairs)
    )
    supports = tuple(
        g.FrameSupport(id=f"R{node.id}", node=node.id, type=kind)
        for node, kind in zip((nodes[0], nodes[-1]), feet, strict=False)
    )
    return g.Frame(id="f", units=SI, nodes=nodes, members=members, supports=supports, **fields)


def each_member(problem, **fields):
    return replace(problem, members=tuple(replace(member, **fields) for member in problem.members))


PORTAL = ((0, 0), (0, 4), (6, 4), (6, 0))
ROOF = g.MemberLineLoad(id="q", member="BC", q=(-10, -10))


def test_a_portal_has_the_thrusts_of_the_tables():
    k = 4 / 6
    assert_both(
        g.solve(frame(PORTAL, "pin", "pin", loads=(ROOF,))),
        {"reaction.A.fx": 360 / (16 * (2 * k + 3))},
    )
    expected = {
        "reaction.A.fx": 360 / (16 * (k + 2)),
        "reaction.A.m": -30 / (k + 2),
        "elastic_centre.y": 40 / 14,
    }
    assert_both(g.solve(frame(PORTAL, "fixed", "fixed", loads=(ROOF,))), expected)


def test_a_two_hinged_semicircle_has_the_influence_line_of_the_books():
    cuts = tuple(g.FrameCut(id=f"c{n}", member="AB", at=n / 10) for n in (5, 2, 7))
    arch = frame(((0, 0), (10, 0)), "pin", "pin", bulges=(-1,), cuts=cuts, show={"influence": True})
    expected = {
        f"influence.reaction.A.fx@{cut.id}": math.sin(math.pi * cut.at) ** 2 / math.pi
        for cut in cuts
    }
    expected["influence.cut.c5.M@c5"] = 2.5 - 5 / math.pi
    expected["influence.kern.c5.upper@c5"] = 2.5 - 5.1 / math.pi
    results = g.solve(each_member(arch, A=1e4, W=1e3)).results
    for key, value in expected.items():
        assert (results[key].drawn, results[key].computed) == pytest.approx(
            (value, value), rel=1e-4
        )


def test_the_upper_kern_point_stays_above_a_member_drawn_from_the_right():
    """Its M counts the other way round, as the walker's right is the top."""
    cuts = (g.FrameCut(id="c", member="AB", at=0.5),)
    arch = frame(((10, 0), (0, 0)), "pin", "pin", bulges=(1,), cuts=cuts, show={"influence": True})
    expected = {
        "influence.kern.c.upper@c": 5.1 / math.pi - 2.5,
        "influence.kern.c.lower@c": 4.9 / math.pi - 2.5,
    }
    results = g.solve(each_member(arch, A=1e4, W=1e3)).results
    for key, value in expected.items():
        assert (results[key].drawn, results[key].computed) == pytest.approx([value] * 2, rel=1e-4)


def test_a_string_round_a_corner_is_coloured_by_the_member_that_it_pulls():
    """The foot on the loaded side is pulled, and that string holds on the girder too."""
    loads = (g.NodeLoad(id="W", node="C", f=(20, 0)),)
    board = solved(frame(((0, 0), (0, 4), (1, 4), (1, 0)), "pin", "pin", loads=loads)).board
    assert [board.marks[f"pressure:-1:{n}"].tone for n in (0, 1)] == ["tension", "compression"]


def test_the_thrust_of_a_clamped_semicircle_is_read_from_the_funicular_itself():
    cuts = (g.FrameCut(id="c", member="AB", at=0.5),)
    arch = frame(((0, 0), (10, 0)), "fixed", "fixed", bulges=(-1,), cuts=cuts)
    marks = solved(replace(arch, show={"influence": True})).board.marks
    funicular, ordinate = marks["influence:X"], marks["influence.reaction.A.fx@c"]
    assert (funicular.role, ordinate.parents) == ("curve", (funicular.key,))
    assert ordinate.span == pytest.approx(1j * (4 - math.pi) / (math.pi**2 - 8), rel=1e-5)
    assert max(point.imag for point in funicular.points) == pytest.approx(ordinate.end.imag)


@pytest.mark.parametrize("lean", [0, 1e-6, 1e-3, 1])
@pytest.mark.parametrize("feet", [("pin", "fixed"), ("fixed", "pin")])
def test_influence_lines_close_between_two_hinges_over_one_another(lean, feet):
    cuts = tuple(g.FrameCut(id=m, member=m, at=0.4) for m in ("AB", "BC", "CD"))
    points = (lean, 0), (0, 4), (6, 4), (6 + lean, 0)
    portal = frame(points, *feet, bulges=(-0.3, 0, -0.3), cuts=cuts, show={"influence": True})
    rows = solved(hinged(portal, "AB" if feet[0] == "pin" else "BC")).rows
    assert {row.agrees for row in rows if row.key.startswith("influence.")} == {True}


def test_each_string_is_the_parallel_to_its_ray_through_a_crossing():
    portal = frame(PORTAL, "pin", "pin", loads=(ROOF,))
    marks = solved(portal).board.marks
    strings = [mark for mark in marks.values() if mark.role == "string"]
    for last, string in itertools.pairwise(strings):
        ray, vertex = (marks[key] for key in string.parents)
        assert (vertex.operation, vertex.parents[0]) == ("meet", last.key)
        assert (string.at, string.direction) == (last.end, ray.direction)
    assert len(strings) == 6
    assert "lever rule" not in sentences(portal)


def test_strings_that_never_meet_their_loads_are_placed_by_the_lever_rule():
    beam = frame(((0, 0), (6, 0)), "fixed", "fixed", loads=(replace(ROOF, member="AB"),))
    assert_both(g.solve(beam), {"reaction.A.m": 30, "reaction.B.m": -30})
    marks = solved(beam).board.marks
    strings = (m for m in marks.values() if m.role == "string" and m.figure == "frame")
    assert {marks[string.parents[1]].operation for string in strings} == {"lever"}
    assert "lever rule" in sentences(beam)


def test_a_straight_clamped_bar_shares_a_push_by_its_lengths():
    load = g.MemberLoad(id="P", member="AB", at=0.25, f=(8 * 0.8, 8 * 0.6))
    assert_both(
        g.solve(frame(((0, 0), (4, 3)), "fixed", "fixed", loads=(load,))),
        {"reaction.A.fx": -4.8, "reaction.B.fy": -1.2},
    )


def test_a_cantilever_under_a_couple_bends_into_a_circle():
    load, cut = g.NodeLoad(id="M", node="B", m=10), g.FrameCut(id="c", member="AB", at=0.3)
    solution = g.solve(frame(((0, 0), (4, 0)), "fixed", loads=(load,), cuts=(cut,)))
    assert_both(solution, {"cut.c.M": 10, "reaction.A.m": -10, "cut.c.V": 0})
    assert solution.results["node.B.dy"].computed == pytest.approx(10 * 16 / 2 / 2e4)


def test_a_pinched_ring_collapses_with_four_hinges():
    loads = g.NodeLoad(id="P", node="A", f=(0, -1)), g.NodeLoad(id="Q", node="B", f=(0, 1))
    ring = each_member(frame(((0, 2), (0, -2)), bulges=(1, 1), closed=True, loads=loads), Mp=3)
    assert g.solve(ring).results["collapse.factor"].computed == pytest.approx(4 * 3 / 2)
    assert sum(mark.role == "plastic-hinge" for mark in solved(ring).board.marks.values()) == 4


def test_envelopes_of_cases_and_of_combinations():
    loads = (
        replace(ROOF, member="AB", case="g"),
        g.MemberLoad(id="P", member="AB", at=0.5, f=(0, 8), case="w"),
    )
    cases = g.LoadCase(id="g"), g.LoadCase(id="w", factor=2)
    beam = frame(
        ((0, 0), (4, 0)),
        "pin",
        "roller",
        loads=loads,
        cases=cases,
        cuts=(g.FrameCut(id="c", member="AB", at=0.5),),
    )
    combinations = (
        g.Combination(id="C1", factors={"g": 1.5}),
        g.Combination(id="C2", factors={"g": 1, "w": 1.5}),
    )
    for problem, shown, extremes in (
        (beam, 4, (-16, 20)),
        (replace(beam, combinations=combinations, case="C2"), 8, (8, 30)),
    ):
        solution = g.solve(problem)
        assert_both(solution, {"cut.c.M": shown})
        assert [
            solution.results[f"envelope.cut.c.M.{word}"].computed for word in ("min", "max")
        ] == pytest.approx(extremes)


def any_frame(seed):
    """A chain or a ring, with a cantilever now and then."""
    dice = random.Random(seed)
    while True:
        count, closed = dice.randint(2, 6), dice.random() < 0.3
        turn = 2 * math.pi / count if closed else math.pi / (count - 1)
        points = [cmath.rect(dice.uniform(3, 6), math.pi - n * turn) for n in range(count)]
        feet = (
            ("pin", "roller") if closed else dice.choices(("pin", "roller", "fixed", "fixed"), k=2)
        )
        bulges = [dice.choice((0, 0, -0.3, 0.15)) for _ in points]
        problem = frame([(p.real, p.imag) for p in points], *feet, bulges=bulges, closed=closed)
        nodes, members = problem.nodes, problem.members
        if dice.random() < 0.3:
            nodes += (g.Node(id="X", at=(dice.uniform(-8, 8), 7)),)
            members += (g.Member(id="arm", start="X", end=dice.choice(problem.nodes).id, **STEEL),)
        members = tuple(
            replace(
                m,
                I=dice.uniform(1e-4, 5e-4),
                A=dice.choice((None, 0.01, 0.002)),
                W=1e-3,
                hinges=dice.choice(((),) * 6 + (("from",), ("to",))),
            )
            for m in members
        )
        supports = tuple(
            replace(s, angle=dice.uniform(40, 140), dy=dice.choice((0, 0, -0.01)))
            for s in problem.supports
        )
        ids, places = [m.id for m in members], (0, 0.25, 0.5, 0.8, 1)
        loads = (
            g.NodeLoad(
                id="F",
                node=dice.choice(nodes).id,
                f=(dice.uniform(-9, 9), -10),
                m=dice.choice((0, 7)),
            ),
            g.MemberLoad(
                id="P",
                member=dice.choice(ids),
                at=dice.choice(places),
                f=dice.choice(((0, 0), (3, -20))),
                m=dice.choice((0, -9)),
            ),
            g.MemberLineLoad(
                id="q",
                member=dice.choice(ids),
                q=(dice.uniform(-5, 5), -4),
                direction=dice.choice(("x", "y", "normal")),
                per=dice.choice(("length", "projection")),
                start=dice.choice((0, 0.25)),
                end=dice.choice((0.7, 1)),
            ),
            g.Temperature(id="T", member=dice.choice(ids), strain=dice.choice((0, 3e-4))),
        )
        cuts = tuple(
            g.FrameCut(id=f"c{n}", member=dice.choice(ids), at=dice.choice(places))
            for n in range(4)
        )
        problem = replace(
            problem, nodes=nodes, members=members, supports=supports, loads=loads, cuts=cuts
        )
        if g.solve(problem).error is None:
            return problem, dice


def computed(problem):
    return {key: result.computed for key, result in g.solve(problem).results.items()}


@pytest.mark.parametrize("seed", range(80))
def test_drawn_and_computed_agree_on_any_chain_or_ring(seed):
    problem, _ = any_frame(seed)
    rows = solved(replace(problem, show={"influence": True}), everything=True).rows
    assert [
        (r.key, r.drawn, r.computed.value)
        for r in rows
        if not (r.agrees or r.key.startswith("node."))
    ] == []


@pytest.mark.parametrize("seed", range(25))
def test_turning_the_whole_problem_changes_nothing(seed):
    problem, dice = any_frame(seed)
    loads = tuple(replace(p, direction="normal") if p.id == "q" else p for p in problem.loads)
    problem, degrees = replace(problem, loads=loads), dice.uniform(0, 360)

    def turned(pair):
        point = complex(*pair) * cmath.rect(1, math.radians(degrees))
        return point.real, point.imag

    moved = (dict(zip(("dx", "dy"), turned((s.dx, s.dy)), strict=True)) for s in problem.supports)
    other = replace(
        problem,
        nodes=tuple(replace(node, at=turned(node.at)) for node in problem.nodes),
        supports=tuple(
            replace(s, angle=s.angle + degrees, **next(moved)) for s in problem.supports
        ),
        loads=tuple(replace(p, f=turned(p.f)) if hasattr(p, "f") else p for p in loads),
    )
    before, after = computed(problem), g.solve(other).results
    size = max(abs(value) for key, value in before.items() if key.startswith(("cut.", "reaction.")))
    for key in (key for key in before if key.startswith("cut.")):
        assert after[key].computed == pytest.approx(before[key], abs=1e-6 * size)
        assert after[key].drawn == pytest.approx(before[key], abs=1e-3 * size)


def reversed_load(load):
    if isinstance(load, g.MemberLineLoad):
        sign = -1 if load.direction == "normal" else 1
        return replace(
            load, start=1 - load.end, end=1 - load.start, q=(sign * load.q[1], sign * load.q[0])
        )
    return replace(load, at=1 - load.at) if isinstance(load, g.MemberLoad) else load


@pytest.mark.parametrize("seed", range(25))
def test_reversing_a_member_changes_only_the_sign_of_its_moment(seed):
    problem, dice = any_frame(seed)
    member = dice.choice(problem.members)
    problem = replace(problem, cuts=(g.FrameCut(id="c", member=member.id, at=0.4),))
    hinges = tuple({"from": "to", "to": "from"}[end] for end in member.hinges)
    backwards = replace(
        member, start=member.end, end=member.start, bulge=-member.bulge, hinges=hinges
    )
    other = replace(
        problem,
        members=tuple(backwards if m is member else m for m in problem.members),
        loads=tuple(
            reversed_load(p) if getattr(p, "member", "") == member.id else p for p in problem.loads
        ),
        cuts=(g.FrameCut(id="c", member=member.id, at=0.6),),
    )
    before, after = computed(problem), g.solve(other).results
    before["cut.c.M"] *= -1
    size = max(map(abs, before.values()))
    for key, value in before.items():
        assert after[key].computed == pytest.approx(value, abs=1e-6 * size), key
        assert after[key].drawn is None or after[key].drawn == pytest.approx(value, abs=1e-3 * size)


def standing_on(problem, **kinds):
    supports = (g.FrameSupport(id=f"R{node}", node=node, type=kind) for node, kind in kinds.items())
    return replace(problem, supports=tuple(supports))


def hinged(problem, *members):
    """At their ends."""
    each = (replace(m, hinges=("to",) * (m.id in members)) for m in problem.members)
    return replace(problem, members=tuple(each))


def test_a_suspended_span_hangs_half_its_load_on_the_overhang():
    loads, cuts = (replace(ROOF, member="CD"),), (g.FrameCut(id="c", member="AB", at=1),)
    beam = hinged(frame(((0, 0), (6, 0), (8, 0), (14, 0)), loads=loads, cuts=cuts), "BC")
    assert_both(
        g.solve(standing_on(beam, A="pin", B="roller", D="roller")),
        {"reaction.A.fy": -10, "reaction.B.fy": 40, "reaction.D.fy": 30, "cut.c.M": -60},
    )


def sentences(problem):
    found = solved(problem)
    return " ".join(found.notation.plain(step.sentence) for step in found.board.steps)


def test_a_gerber_beam_is_closed_by_drawing_and_other_supports_own_up_to_equations():
    points, loads = ((0, 0), (6, 0), (8, 0), (14, 0)), (replace(ROOF, member="CD"),)
    beam = standing_on(hinged(frame(points, loads=loads), "BC"), A="pin", B="roller", D="roller")
    marks = solved(beam).board.marks
    assert marks["closing:side:B:cut"].at - marks["closing:side:A:cut"].at == pytest.approx(-40j)
    assert "equations" not in sentences(beam)
    leaning = (*beam.supports[:2], replace(beam.supports[2], angle=60))
    assert "solved from equations" in sentences(replace(beam, supports=leaning))


@pytest.mark.parametrize("seed", range(30))
def test_the_closing_line_serves_any_chain_on_a_pin_and_parallel_rollers(seed):
    dice = random.Random(seed)
    angle, loads = dice.choice((90, 90, 70, 270)), (ROOF, g.NodeLoad(node="D", f=(7, -9), m=4))
    while True:
        chain = frame([(3 * n, dice.uniform(-1, 1)) for n in range(8)], loads=loads)
        nodes = ["A", "H", *dice.sample("BCDEFG", count := dice.randint(1, 3))]
        chain = standing_on(chain, **dict.fromkeys(nodes, "roller") | {dice.choice(nodes): "pin"})
        chain = hinged(chain, *dice.sample([member.id for member in chain.members[:-1]], count))
        chain = replace(chain, supports=tuple(replace(s, angle=angle) for s in chain.supports))
        if (found := solved(chain, everything=True)).error is None:
            break
    assert "closing" in found.board.figures
    assert [r.key for r in found.rows if not (r.agrees or r.key.startswith("node."))] == []


def test_a_three_hinged_ring_on_supports_is_a_triangle_of_bars():
    load, cut = g.NodeLoad(id="P", node="B", f=(0, -12)), g.FrameCut(id="c", member="CA", at=0.5)
    ring = frame(((0, 0), (4, 3), (8, 0)), "pin", "roller", closed=True, loads=(load,), cuts=(cut,))
    assert_both(g.solve(hinged(ring, "AB", "BC", "CA")), {"cut.c.N": 6 * 4 / 3, "cut.c.M": 0})


def test_a_ring_on_one_clamp_reads_its_moment_from_a_funicular():
    loads = ROOF, g.NodeLoad(id="W", node="B", f=(9, 0))
    ring = standing_on(frame(PORTAL, closed=True, loads=loads), A="fixed")
    assert_both(g.solve(ring), {"reaction.A.m": 60 * 3 + 9 * 4, "reaction.A.fx": -9})


def test_a_ring_on_three_rollers_is_constructed():
    loads = ROOF, g.NodeLoad(id="W", node="B", f=(9, 0))
    ring = standing_on(frame(PORTAL, closed=True, loads=loads), D="roller", A="roller", B="roller")
    sideways = replace(ring.supports[0], angle=0)
    upright = g.FrameSupport(id="RC", node="C", type="roller")
    assert_both(
        g.solve(replace(ring, supports=(sideways, ring.supports[1], upright))),
        {"reaction.D.fx": -9, "reaction.A.fy": 30 - 6, "reaction.C.fy": 30 + 6},
    )


def determinate_on_inner_supports(seed):
    attempts = itertools.count(1000 * seed)
    while True:
        problem, dice = any_frame(next(attempts))
        nodes = [node.id for node in problem.nodes if node.id != "X"]
        if len(nodes) < 4 or problem.members[len(nodes) - 2].end != nodes[-1]:
            continue
        inner = g.FrameSupport(
            node=dice.choice(nodes[1:-1]), type=dice.choice(("pin", "roller")), id="S", angle=70
        )
        for _ in range(8):
            some = dice.sample([member.id for member in problem.members], dice.randint(1, 3))
            tried = hinged(replace(problem, supports=(*problem.supports, inner)), *some)
            if (chain := chain_of(tried)) and chain.inner and g.solve(tried).error is None:
                return tried


@pytest.mark.parametrize("seed", range(25))
def test_drawn_and_computed_agree_on_determinate_chains_with_inner_supports(seed):
    rows = solved(determinate_on_inner_supports(seed), everything=True).rows
    assert [row.key for row in rows if not (row.agrees or row.key.startswith("node."))] == []


@pytest.mark.parametrize("diagonals", [0, 1])
def test_the_reactions_are_drawn_at_their_supports(diagonals):
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    brace = g.Member(id="AC", start="A", end="C", **STEEL)
    problem = replace(portal, members=portal.members + (brace,) * diagonals)
    marks, values = solved(problem).board.marks, computed(problem)
    force = complex(values["reaction.D.fx"], values["reaction.D.fy"])
    assert marks["reaction.D:arrow"].at == 6
    assert marks["reaction.D:arrow"].direction == pytest.approx(force / abs(force))
    assert marks["reaction.D:couple"].glyph == "half-anticlockwise"


@pytest.mark.parametrize("wind", [18, 60, 96, 120])
def test_wind_drives_the_plastic_hinge_of_a_portal_to_its_corner(wind):
    loads = replace(ROOF, q=(-12, -12)), g.NodeLoad(id="W", node="B", f=(wind, 0))
    portal = frame(((0, 0), (0, 4), (8, 4), (8, 0)), "pin", "pin", loads=loads)
    x = max(4 - wind * 4 / (12 * 8), 0)
    factor = 2 * 148 * 8 / (8 - x) / (wind * 4 + 12 * 8 * x / 2)
    assert computed(each_member(portal, Mp=148))["collapse.factor"] == pytest.approx(factor, 1e-4)


def test_a_section_lends_its_stiffness_and_another_takes_a_cut():
    cm, plank = g.Units("cm", "kN"), (g.Rectangle(id="r", at=(0, 0), b=10, h=30),)
    load, cut = g.NodeLoad(id="P", node="B", f=(-30, -6)), g.FrameCut(id="c", member="AB", at=0)
    arm = frame(((0, 0), (2, 0)), "fixed", loads=(load,), cuts=(cut,))
    arm = each_member(arm, E=1e7, I_from=Source(problem="plank", result="Ix"))
    N, M = (Source(problem="f", result=f"cut.c.{part}") for part in "NM")
    root = g.Section(id="root", units=cm, parts=plank, load=g.SectionLoad(N_from=N, Mx_from=M))
    document = g.Document((arm, g.Section(id="plank", units=cm, parts=plank), root))
    sag = g.solve(document, "f").results["node.B.dy"].computed
    assert sag == pytest.approx(-6 * 2**3 / (3 * 1e7 * 0.1 * 0.3**3 / 12))
    assert_both(g.solve(document, "root"), {"stress.min": -30 / 300 - 1200 / 1500})


def test_an_unbalanced_ring_shows_no_empty_figure():
    found = solved(frame(PORTAL, closed=True, loads=(ROOF,)))
    assert (found.error.code, list(found.board.figures)) == ("no-equilibrium", ["frame"])


def test_a_frame_of_two_cells_says_that_it_has_no_construction():
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    solution = g.solve(
        replace(portal, members=(*portal.members, g.Member(id="AC", start="A", end="C", **STEEL)))
    )
    assert {result.drawn for result in solution.results.values()} == {None}
    assert any("stiffness method stands alone" in note for note in solution.notes)


def test_a_mechanism_is_shown_moving_though_its_load_would_not_move_it():
    portal = frame(PORTAL, "pin", "pin", loads=(ROOF,))
    members = tuple(replace(m, hinges=("from", "to") * (m.id == "BC")) for m in portal.members)
    found = solved(replace(portal, members=members))
    beam = found.board.marks["motion:1"]
    assert found.error.code == "mechanism"
    assert [abs((a - b).real) > 0.1 for a, b in zip(beam.points, beam.rest, strict=True)] == [
        True,
        True,
    ]


BAR = frame(((0, 0), (4, 0)), "pin", "pin")


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (replace(BAR, loads=(g.Temperature(member="AB", strain=1e-3),)), "give it an area"),
        (replace(BAR, loads=(g.MemberLoad(member="AB", at=1.5, f=(0, 1)),)), "off its member"),
        (replace(BAR, loads=(g.MemberLineLoad(member="XY", q=(1, 1)),)), "“XY”"),
        (
            replace(BAR, loads=(g.MemberLineLoad(member="AB", q=(1, 1), start=0.6, end=0.5),)),
            "after its start",
        ),
        (
            replace(each_member(BAR, hinges=("to",)), loads=(g.NodeLoad(node="B", m=1),)),
            "on a hinge",
        ),
        (each_member(BAR, I=0), "greater than zero"),
        (each_member(BAR, end="A"), "no length"),
        (replace(BAR, case="none"), "no load case"),
    ],
)
def test_what_contradicts_itself_says_why(problem, words):
    error = g.solve(problem).error
    assert error.code == "invalid"
    assert words in error.message


@pytest.mark.parametrize("bulge", [-0.005, -0.02])
def test_a_flat_clamped_arch_carries_a_triangular_load_like_a_parabolic_one(bulge):
    """The mean load makes thrust alone. The rest bends it as a clamped beam, by q·l²/120."""
    wedge = g.MemberLineLoad(id="q", member="AB", q=(0, -12), per="projection")
    flat = frame(((0, 0), (10, 0)), "fixed", "fixed", bulges=(bulge,), loads=(wedge,))
    results = g.solve(flat).results
    expected = {"reaction.A.fx": 6 * 100 / (8 * 5 * -bulge), "reaction.A.m": -10}
    for key, value in expected.items():
        assert results[key].drawn == pytest.approx(value, rel=2e-3)
        assert results[key].computed == pytest.approx(value, rel=2e-3)


def test_a_short_member_under_a_triangular_load_is_weighed_as_truly_as_a_long_one():
    wedge = g.MemberLineLoad(id="q", member="AB", q=(0, -12))
    a, length = 1, 12
    beam = frame(((0, 0), (a, 0), (length, 0)), "fixed", "fixed", loads=(wedge,))
    far = 12 * a**3 * (5 * length - 4 * a) / (20 * length**2)
    assert_both(g.solve(beam), {"reaction.C.m": -far})


def test_a_clamped_circle_under_even_pressure_has_no_moment_at_all():
    water = g.MemberLineLoad(id="q", member="AB", q=(-3, -3), direction="normal")
    arc = frame(((0, 0), (4, 2)), "fixed", "pin", bulges=(-0.32,), loads=(water,))
    moment = g.solve(arc).results["reaction.A.m"]
    assert moment.drawn == moment.computed == 0


def test_a_member_that_hides_another_is_named():
    portal = frame(PORTAL, "pin", "pin", loads=(ROOF,))
    twin = replace(portal.members[0], id="twin", start="B", end="A")
    notes = g.solve(replace(portal, members=(*portal.members, twin))).notes
    assert any("lies on member" in note for note in notes)


def test_every_member_of_a_fork_has_its_end_moment_written_and_its_side_dashed():
    two_bays = frame(((0, 0), (0, 4), (6, 4), (12, 4), (12, 0)), "fixed", "fixed")
    problem = replace(
        two_bays,
        nodes=(*two_bays.nodes, g.Node(id="F", at=(6, 0))),
        members=(*two_bays.members, g.Member(id="CF", start="C", end="F", **STEEL)),
        supports=(*two_bays.supports, g.FrameSupport(id="RF", node="F", type="fixed")),
        loads=(g.NodeLoad(id="W", node="B", f=(36, 0)),),
    )
    plate = plate_of(problem)
    marks, ends = plate.solved.board.marks, ("BC:value:1", "CD:value:0", "CF:value:0")
    assert {f"moments:{end}" for end in ends} <= plate.spots.keys()
    written = dict(marks[f"moments:{end}"].label.text.parts for end in ends)
    left, right, post = (written[member].value for member in ("BC", "CD", "CF"))
    # By antisymmetry, each girder takes half of the post's moment.
    assert (left, right) == pytest.approx((post / 2, -post / 2), rel=1e-4)
    assert {"moments:fibre:BC", "moments:fibre:CD"} <= marks.keys()


def test_a_plate_with_the_deflected_frame_states_the_stiffness():
    frame = g.load(example("engine-shed")).problems[0]
    members = [replace(m, I=n * 1e-4, A=None) for n, m in enumerate(frame.members, 1)]
    frame = replace(frame, members=tuple(members), show={"deflected": True})
    stated = "E = 210\u202f000 kgf/cm², I = 10\u202f000 cm⁴ … 40\u202f000 cm⁴."
    assert stated in g.solve(frame).notes


@pytest.mark.parametrize("hinged", ["AB", "BC", "CD"])
def test_a_hinge_anywhere_in_a_cantilever_makes_a_mechanism(hinged):
    gallows = frame(PORTAL, "fixed", loads=(ROOF,))
    assert solved(gallows).error is None
    members = tuple(replace(m, hinges=("from",) * (m.id == hinged)) for m in gallows.members)
    assert solved(replace(gallows, members=members)).error.code == "mechanism"


@pytest.mark.parametrize(
    ("head", "notes"),
    [
        ((3, 3.5), []),
        ((3, 4), ["⚠ F lies loose on BC: draw that again to join them."]),
        (
            (0, 4),
            ["⚠ The nodes B and F coincide: delete one, and redraw its members."],
        ),
        ((3, 6), ["The members BC and EF cross without a joint."]),
    ],
)
def test_a_post_that_only_looks_joined_to_the_beam_is_named(head, notes):
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    propped = replace(
        portal,
        nodes=(*portal.nodes, g.Node(id="E", at=(3, 0)), g.Node(id="F", at=head)),
        members=(*portal.members, g.Member(id="EF", start="E", end="F", **STEEL)),
        supports=(*portal.supports, g.FrameSupport(id="RE", node="E", type="fixed")),
    )
    assert [n for n in g.solve(propped).notes if "join" in n or "coincide" in n] == notes


@pytest.mark.parametrize(
    ("head", "bulge", "crosses"),
    [
        ((3, 6.5), 0, False),
        ((3, 7.5), 0, True),
        ((3, 7.5), 0.2, True),
        ((3, 6.5), -0.2, False),
    ],
)
def test_a_post_through_an_arched_roof_is_named(head, bulge, crosses):
    """The roof is a half circle of radius 3, with its crown at (3, 7)."""
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    members = (replace(m, bulge=-1.0 * (m.id == "BC")) for m in portal.members)
    propped = replace(
        portal,
        nodes=(*portal.nodes, g.Node(id="E", at=(3, 0)), g.Node(id="F", at=head)),
        members=(*members, g.Member(id="EF", start="E", end="F", bulge=bulge, **STEEL)),
        supports=(*portal.supports, g.FrameSupport(id="RE", node="E", type="fixed")),
    )
    notes = [note for note in g.solve(propped).notes if "cross" in note]
    assert notes == ["The members BC and EF cross without a joint."] * crosses


def test_a_pressure_line_with_one_sharp_apex_does_not_double_back():
    load = g.MemberLoad(id="P", member="BC", at=0.4, f=(0, -20))
    found = solved(frame(PORTAL, "fixed", "pin", loads=(load,)))
    assert not any("doubles back" in found.notation.plain(note) for note in found.notes)
    labels = (mark.label for mark in found.board.marks.values() if mark.label)
    assert "pressure line" in [found.notation.plain(label.text) for label in labels]


def test_a_pressure_line_that_doubles_back_has_its_strings_numbered():
    found = solved(g.load(example("805-tied-arch")))
    assert any("doubles back" in found.notation.plain(note) for note in found.notes)
    labels = (mark.label for mark in found.board.marks.values() if mark.label)
    assert "1′" in [found.notation.plain(label.text) for label in labels]


@pytest.mark.parametrize(
    ("feet", "load", "times_stiffness"),
    [
        (("fixed", "fixed"), g.MemberLineLoad(id="q", member="AB", q=(-1, -1)), 6**4 / 384),
        (("fixed", "pin"), g.MemberLineLoad(id="q", member="AB", q=(-1, -1)), 6**4 / 184.634),
        (
            ("pin", "pin"),
            g.MemberLoad(id="P", member="AB", at=0.25, f=(0, -1)),
            1.5 * (36 - 1.5**2) ** 1.5 / (9 * 3**0.5 * 6),
        ),
    ],
)
def test_the_greatest_deflection_between_nodes_is_that_of_the_tables(feet, load, times_stiffness):
    beam = frame(((0, 0), (6, 0)), *feet, loads=(load,), show={"deflected": True})
    (line,) = solved(beam).board.handed_over["deflected"]()
    greatest = max(abs(move) for _, move in line)
    assert greatest * STEEL["E"] * STEEL["I"] == pytest.approx(times_stiffness, rel=5e-4)


def test_of_a_mechanism_only_what_moves_is_marked():
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    flap = g.Member(id="CE", start="C", end="E", hinges=("from",), **STEEL)
    nodes = (*portal.nodes, g.Node(id="E", at=(8, 4)))
    marks = solved(replace(portal, nodes=nodes, members=(*portal.members, flap))).board.marks
    (moving,) = (mark for mark in marks.values() if mark.role == "motion")
    assert moving.label and moving.rest == (6 + 4j, 8 + 4j)


def written(problem, figure):
    """The values on a diagram."""
    marks = solved(replace(problem, show={figure: True})).board.marks.items()
    labels = (m.label for key, m in marks if key.startswith(figure) and ":value:" in key)
    return [label.text.value for label in labels]


SPAN = frame(((0, 0), (10, 0)), "pin", "roller")


def line_load(name, q, **fields):
    return g.MemberLineLoad(id=name, member="AB", q=q, **fields)


@pytest.mark.parametrize(
    ("loads", "figure", "greatest"),
    [
        (  # Level between two loads, where A = 6.
            [
                g.MemberLoad(id=f"P{f}", member="AB", at=s, f=(0, f))
                for s, f in ((0.3, -30), (0.5, 30))
            ],
            "shear",
            24,
        ),
        (  # A kink at the end of a partial load: A = 0, and 2 kN/m over 4 m.
            [line_load("q", (-10, -10), start=0.4, end=0.6), line_load("u", (2, 2))],
            "shear",
            8,
        ),
        ([line_load("q", (0, -10))], "moments", 1000 / (9 * 3**0.5)),
        (  # A triangle over 2 m: A = 26 / 3, and the shear vanishes at √(A / 2.5).
            [line_load("q", (0, -10), end=0.2)],
            "moments",
            2 / 3 * 26 / 3 * (26 / 3 / 2.5) ** 0.5,
        ),
    ],
)
def test_the_greatest_value_of_a_diagram_is_written(loads, figure, greatest):
    values = written(replace(SPAN, loads=tuple(loads)), figure)
    assert max(map(abs, values)) == pytest.approx(greatest, rel=1e-4)


@pytest.mark.parametrize("span", [6, 8, 10, 12])
@pytest.mark.parametrize("bulge", [-0.25, -0.4, -0.5, -0.8])
def test_the_shear_of_an_arch_is_half_the_load_at_its_crown(span, bulge):
    load = g.MemberLoad(id="P", member="AB", at=0.5, f=(0, -30))
    arch = frame(((0, 0), (span, 0)), "fixed", "fixed", bulges=(bulge,), loads=(load,))
    assert max(map(abs, written(arch, "shear"))) == pytest.approx(15, rel=1e-3)


def test_a_loose_node_is_named_though_it_makes_a_mechanism():
    portal = frame(PORTAL, "fixed", "fixed", loads=(ROOF,))
    propped = replace(
        portal,
        nodes=(*portal.nodes, g.Node(id="E", at=(3, 0)), g.Node(id="F", at=(3, 4))),
        members=(*portal.members, g.Member(id="EF", start="E", end="F", **STEEL)),
        supports=(*portal.supports, g.FrameSupport(id="RE", node="E", type="pin")),
    )
    found = solved(propped)
    assert found.error.code == "mechanism"
    assert "F lies loose on BC" in found.notation.plain(found.notes[0])


def test_the_greatest_moment_is_written_though_it_lies_just_beyond_a_node():
    """On the overhang, M is that of the loads beyond the place: greatest where they cancel."""
    bar = frame(((0, 0), (12, 0), (14, 0)), "pin")
    roller = g.FrameSupport(id="RB", node="B", type="roller")
    loads = (
        g.MemberLineLoad(id="q", member="BC", q=(-20, 20)),
        g.MemberLineLoad(id="r", member="BC", q=(-10, 0), end=0.5),
    )
    rest = (n / 1000 for n in range(1001))
    greatest = max(10 * (1 + u) ** 2 - 10 / 3 * (1 + u) ** 3 - 10 / 6 * u**3 for u in rest)
    values = written(replace(bar, supports=(*bar.supports, roller), loads=loads), "moments")
    assert max(values) == pytest.approx(greatest, rel=1e-4)


def test_a_plastic_hinge_has_its_value_beside_a_greater_one():
    """The post is the stronger, and has its greatest moment close under the knee."""
    loads = (g.MemberLoad(id="P", member="CD", at=0.1, f=(10, 0)),)
    portal = each_member(frame(PORTAL, "pin", "pin", loads=loads), Mp=300)
    post, beam, other = portal.members
    portal = replace(portal, members=(post, replace(beam, Mp=100), other))
    values = sorted(map(abs, written(portal, "collapse")))
    # The hinges at both knees leave 200 / 3.6 for the load, of which the far post takes 25.
    assert values == pytest.approx([100, 100, (200 / 3.6 - 25) * 3.6], rel=1e-3)


@pytest.mark.parametrize("backwards", [False, True])
def test_a_kern_moment_jumps_at_its_section(backwards):
    """By the kern's reach times the part of the unit load that runs along the axis."""
    arch = frame(((0, 0), (10, 0)), "pin", "pin", bulges=(-1,), show={"influence": True})
    member = replace(arch.members[0], A=1e4, W=1e3)
    member = replace(member, start="B", end="A", bulge=1) if backwards else member
    cuts = (g.FrameCut(id="c", member="AB", at=2 / 3 if backwards else 1 / 3),)
    curve = solved(replace(arch, members=(member,), cuts=cuts)).board.marks[
        "influence.kern.c.upper"
    ]
    before, after = (p.imag for p in curve.points if abs(p.real - 2.5) < 1e-9)
    assert abs(after - before) == pytest.approx(0.1 * math.cos(math.pi / 3))


def test_a_load_on_a_springing_has_no_noise_for_ordinates():
    cuts = (g.FrameCut(id="c", member="AB", at=0),)
    arch = frame(((0, 0), (24, 4)), "fixed", "fixed", bulges=(-0.4,), cuts=cuts)
    moment = g.solve(replace(arch, show={"influence": True})).results["influence.cut.c.M@c"]
    assert (moment.drawn, moment.computed) == (0, 0)


def test_the_shear_of_a_short_member_is_written_on_both_sides_of_its_load():
    load = g.MemberLoad(id="P", member="BC", at=0.5, f=(0, -10))
    tall = frame(((0, 0), (0, 12), (1, 12), (1, 0)), "pin", "roller", loads=(load,))
    assert sorted(written(tall, "shear")) == pytest.approx([-5, 5])


def test_both_sides_of_a_couple_are_written():
    couple = g.MemberLoad(id="M", member="AB", at=0.6, m=-120)
    problem = frame(((0, 0), (10, 0)), "pin", "roller", loads=(couple,))
    assert sorted(written(problem, "moments")) == pytest.approx([-72, 48])


@pytest.mark.parametrize("inertia", [1e4, 1e6])
def test_a_rigid_girder_that_settles_does_not_hide_the_posts_collapse(inertia):
    portal = frame(PORTAL, "fixed", "fixed", loads=(g.NodeLoad(id="W", node="B", f=(120, 0)),))
    left, girder, right = each_member(portal, Mp=100).members
    members = left, replace(girder, I=inertia, Mp=1000), right
    supports = portal.supports[0], replace(portal.supports[1], dy=-0.02)
    results = g.solve(replace(portal, members=members, supports=supports)).results
    assert results["collapse.factor"].computed == pytest.approx(4 * 100 / (120 * 4))


def test_a_rigid_girder_that_settles_freely_leaves_no_reaction():
    portal = frame(PORTAL, "pin", "roller")
    left, girder, right = portal.members
    supports = portal.supports[0], replace(portal.supports[1], dy=-0.02)
    problem = replace(portal, members=(left, replace(girder, I=1e6), right), supports=supports)
    assert g.solve(problem).results["reaction.A.fy"].computed == 0


def test_a_rafter_is_pushed_below_and_pulled_above_and_stands_on_its_roller():
    weight = g.MemberLineLoad(id="q", member="AB", q=(-8, -8))
    rafter = frame(((0, 0), (4, 3)), "pin", "roller", loads=(weight,), show={"axial": True})
    marks = solved(rafter).board.marks
    bands = {m.role: m.points for m in marks.values() if m.role in ("pulled", "pushed")}
    assert (bands["pushed"][0], bands["pulled"][-1]) == (0, 4 + 3j)
    assert bands["pushed"][-1] == pytest.approx(2 + 1.5j)
    assert marks["support:B"].direction == pytest.approx(1j)


def test_an_influence_line_has_a_value_on_either_lobe_and_says_which_way_is_positive():
    plate = plate_of(g.load(example("arch-influence")))
    peaks = [m for key, m in plate.solved.board.marks.items() if key.endswith(":peak:other")]
    assert len(peaks) == 2 and all(mark.label.text.value < 0 for mark in peaks)
    assert "drawn above" in plate.solved.notation.plain(
        plate.solved.topic.convention(plate.solved.board)
    )


def test_no_band_hides_the_outline_of_another():
    plate = plate_of(frame(PORTAL, "pin", "roller", loads=(g.NodeLoad(node="B", f=(10, 0)),)))
    items = (item for group in plate.sheets[0].groups for item in group.items)
    bands = [
        i for i in items if i.mark and i.mark.figure == "moments" and i.mark.glyph == "ordinates"
    ]
    tinted = [item.nib[0].endswith("-area") for item in bands]
    assert tinted == sorted(tinted, reverse=True) and sum(tinted) == 2


def test_a_line_load_of_zero_cuts_no_strips():
    portal = g.load(example("portal-collapse")).problems[0]
    nil = g.MemberLineLoad(id="z", member="D-B", q=(0, 0))
    assert g.solve(replace(portal, loads=(*portal.loads, nil))).notes == g.solve(portal).notes
