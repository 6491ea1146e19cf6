"""A borrower is told when its lender has a worse value than the one that it takes."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing.links import offers, with_links_following
from graphostatik._model.problem import Source
from support import SI, example

BLOCK = g.Rectangle(id="P", at=(0, 0), b=0.2, h=0.3)
PIN_AND_ROLLER = (
    g.FrameSupport(id="RA", node="A", type="pin"),
    g.FrameSupport(id="RB", node="B", type="roller"),
)


def first(name):
    return g.load(example(name)).problems[0]


def solved(problem, *lenders):
    solution = g.solve(g.Document((problem, *lenders)), problem.id)
    assert solution.error is None
    return solution


def said(problem, *lenders):
    return " ".join(solved(problem, *lenders).notes)


def links(lender, keys):
    return {f"{field}_from": Source(lender.id, key) for field, key in keys.items()}


def section(lender, **keys):
    return g.Section(id="to", units=SI, parts=(BLOCK,), load=g.SectionLoad(**links(lender, keys)))


def column(lender, **keys):
    return replace(first("steel-column"), id="to", **links(lender, keys))


def beam(length, places, **fields):
    supports = (g.Support(id=name, x=x, type="pin") for name, x in zip("ABC", places, strict=False))
    return g.Beam(id="b", units=SI, length=length, supports=tuple(supports), **fields)


def joist(start, end, at):
    """4 m long, under 3 kN/m and a case of 6 more."""
    return g.Frame(
        id="f",
        units=SI,
        nodes=(g.Node(id="A", at=(0, 0)), g.Node(id="B", at=(4, 0))),
        members=(g.Member(id="s", start=start, end=end, E=1e8, I=1e-4),),
        supports=PIN_AND_ROLLER,
        cases=(g.LoadCase(id="Q"), g.LoadCase(id="W")),
        loads=(
            g.MemberLineLoad(id="g", member="s", q=(-3, -3)),
            g.MemberLineLoad(id="q", member="s", q=(-6, -6), case="Q"),
        ),
        cuts=(g.FrameCut(id="c", member="s", at=at),),
    )


def test_an_envelope_of_a_member_drawn_leftwards_is_lent_reversed():
    frame, key = joist("B", "A", 0.5), "envelope.cut.c.M.min"
    wrong, right = section(frame, Mx=key), section(frame, Mx="-" + key)
    assert "upside down" in said(wrong, frame) and "⚠" not in said(right, frame)
    offered = offers(g.Document((wrong, frame)), wrong, wrong.load)
    assert "-" + key in [source.result for _, source, _ in offered]
    stress = solved(right, frame).results["stress.max"].computed
    assert stress == pytest.approx(9 * 4**2 / 8 / (0.2 * 0.3**2 / 6))


@pytest.mark.parametrize(("at", "is_warned"), [(0.25, True), (0.5, False)])
def test_an_envelope_is_lent_with_word_of_a_worse_place(at, is_warned):
    frame = joist("A", "B", at)
    assert ("bent more" in said(section(frame, Mx="envelope.cut.c.M.max"), frame)) == is_warned


@pytest.mark.parametrize(("case", "is_warned"), [("W", True), ("Q", False), (None, False)])
def test_a_frames_moment_is_lent_with_word_of_worse_loads(case, is_warned):
    frame = replace(joist("A", "B", 0.5), case=case)
    assert ("cases are worse" in said(section(frame, Mx="cut.c.M"), frame)) == is_warned


@pytest.mark.parametrize(("x", "is_warned"), [(0.8, False), (0.2, True)])
def test_a_frames_cut_at_a_load_has_two_shears(x, is_warned):
    load = g.MemberLoad(id="P", member="s", at=x, f=(0, -10))
    frame = replace(joist("A", "B", x), loads=(load,))
    assert ("other side" in said(section(frame, Vy="cut.c.V"), frame)) == is_warned


@pytest.mark.parametrize(("places", "x", "is_warned"), [((0, 3), 3, True), ((1, 4), 1, False)])
def test_a_cut_over_a_support_has_two_shears(places, x, is_warned):
    """8 kN towards the overhang, and 13.3 towards the span."""
    cuts, loads = (g.Cut(id="c", x=x),), (g.LineLoad(start=0, end=4, q=(-8, -8)),)
    standing, moving = beam(4, places, cuts=cuts, loads=loads), beam(4, places, cuts=cuts, live=-8)
    assert ("other side" in said(section(standing, Vy="cut.c.V"), standing)) == is_warned
    assert ("other side" in said(section(moving, Vy="envelope.cut.c.V.max"), moving)) == is_warned
    assert "other side" not in said(section(standing, Mx="cut.c.M"), standing)
    assert "other side" not in said(section(moving, Mx="envelope.cut.c.M.min"), moving)


def test_a_cut_at_a_hinge_has_no_moment_on_either_side():
    gerber = beam(10, (0, 4, 10), hinges=(g.Hinge(x=5),), cuts=(g.Cut(id="c", x=5),), live=-8)
    assert "other side" not in said(section(gerber, Mx="envelope.cut.c.M.min"), gerber)


@pytest.mark.parametrize(("key", "is_warned"), [("M.max", True), ("M.min", False)])
def test_two_spans_hog_more_than_they_sag(key, is_warned):
    spans = beam(10, (0, 5, 10), loads=(g.LineLoad(start=0, end=10, q=(-12, -12)),))
    assert ("is the greater" in said(section(spans, Mx=key), spans)) == is_warned
    assert ("opposite sign" in said(section(spans, Mx=key), spans)) != is_warned


def test_a_reactions_envelope_says_what_it_leaves_out():
    cantilever = replace(
        beam(3, (), live=-10, cases=(g.LoadCase(id="S"),), case="S"),
        supports=(g.Support(id="A", x=0, type="fixed"),),
        loads=(g.PointLoad(x=3, f=(8, -5), case="S"),),
    )
    post = column(cantilever, N="-envelope.reaction.A.fy.max")
    notes = said(post, cantilever)
    assert "under the loads 1 · S" in notes and "leaves out the train" not in notes
    assert "clamp's moment" in notes and "horizontal part" in notes
    assert post.N_from in [s for _, s, _ in offers(g.Document((post, cantilever)), post, post)]


def test_a_joints_force_is_lent_with_word_of_its_place():
    wall = first("retaining-wall")
    post = column(wall, N=f"joint.{len(wall.joints) - 1}.N")
    assert "off centre" in said(post, wall) and "not stand" not in said(post, wall)
    assert "does not stand" in said(post, replace(wall, unit_weight=wall.unit_weight / 50))
    joints = tuple(g.Joint(p0=(0, y), p1=(1, y)) for y in (2, 0))
    plumb = g.Pier(id="p", units=SI, joints=joints, unit_weight=20)
    assert "off centre" not in said(column(plumb, N="joint.1.N"), plumb)


def test_a_trusss_reaction_is_lent_with_word_of_a_case_that_relieves_it():
    """The suction takes half of the loads away."""
    truss = first("king-post")
    lift = (replace(p, id=f"W{p.id}", f=(0, -p.f[1] / 2), case="W") for p in truss.loads)
    lifted = replace(truss, loads=(*truss.loads, *lift), cases=(g.LoadCase(id="W"),))
    key = f"reaction.{truss.supports[0].node}.fy"
    shown, worst = column(truss, N=f"-{key}"), column(truss, N=f"-envelope.{key}.max")
    assert "cases are worse" in said(shown, lifted)
    assert "worse" not in said(worst, lifted) + said(shown, truss)
    found, unlifted = solved(worst, lifted).results, solved(shown, truss).results
    assert found["utilisation"].computed == pytest.approx(unlifted["utilisation"].computed)


def tied_rafters(lift, **fields):
    """The tie is pressed with the lift. It is a rod of 10 cm², 8 m long: Euler gives 2.58 kN."""
    bent = {"E": 2.1e8, "I": 1e-4}
    return g.Frame(
        id="f",
        units=SI,
        nodes=(g.Node(id="A", at=(0, 0)), g.Node(id="C", at=(4, 2)), g.Node(id="B", at=(8, 0))),
        members=(
            g.Member(id="l", start="A", end="C", hinges=("to",), **bent),
            g.Member(id="r", start="C", end="B", **bent),
            g.Member(id="T", start="A", end="B", E=2.1e8, I=1e-4, A=1e-3, hinges=("from", "to")),
        ),
        supports=PIN_AND_ROLLER,
        loads=(g.NodeLoad(node="C", f=(0, lift), case="W"),),
        cases=(g.LoadCase(id="W"), g.LoadCase(id="S")),
        **fields,
    )


@pytest.mark.parametrize(("lift", "is_warned"), [(-50, False), (2.5, False), (2.7, True)])
def test_a_tie_that_cannot_push_so_hard_is_named(lift, is_warned):
    assert ("stay straight: T." in said(tied_rafters(lift))) == is_warned
    assert "of the envelope: T" not in said(tied_rafters(lift))
    assert ("of the envelope: T." in said(tied_rafters(lift, case="S"))) == is_warned


def check(name, lender, **keys):
    detail = first(name)
    return replace(detail, id="to", check=replace(detail.check, **links(lender, keys)))


def post(*loads):
    """A cantilever 3 m high, with the loads on its top."""
    return g.Frame(
        id="f",
        units=SI,
        nodes=(g.Node(id="A", at=(0, 0)), g.Node(id="B", at=(0, 3))),
        members=(g.Member(id="s", start="A", end="B", E=1e8, I=1e-4),),
        supports=(g.FrameSupport(id="RA", node="A", type="fixed"),),
        cases=tuple(g.LoadCase(id=case) for *_, case in loads if case),
        loads=tuple(g.NodeLoad(node="B", f=(fx, fy), case=case) for fx, fy, case in loads),
        cuts=(g.FrameCut(id="c", member="s", at=0),),
    )


@pytest.mark.parametrize("key", ["cut.c.N", "-reaction.A.fy"])
def test_a_frames_force_is_lent_with_word_of_a_case_that_relieves_it(key):
    frame, plain = post((0, -20, None), (0, -30, "S"), (0, 35, "W")), post((0, -50, None))
    assert "cases are worse" in said(column(frame, N=key), frame)
    worst = column(
        frame, N="envelope.cut.c.N.min" if "cut" in key else "-envelope.reaction.A.fy.max"
    )
    assert "opposite sign" in said(worst, frame) and "cases are worse" not in said(worst, frame)
    found, expected = solved(worst, frame).results, solved(column(plain, N=key), plain).results
    assert found["utilisation"].computed == pytest.approx(expected["utilisation"].computed)


@pytest.mark.parametrize(("snow", "is_warned"), [(-30, True), (-0.5, False)])
def test_a_base_is_told_that_less_weight_may_hold_it_down(snow, is_warned):
    frame = post((0, -20, None), (0, snow, "S"), (5, 0, "W"))
    base = check("base-plate", frame, force="cut.c.N", moment="cut.c.M")
    assert ("less weight" in said(base, frame)) == is_warned


def test_winds_that_cancel_still_push_an_envelopes_reaction_sideways():
    frame = post((0, -20, None), (8, 0, "L"), (-8, 0, "R"))
    assert "horizontal part" in said(column(frame, N="-envelope.reaction.A.fy.max"), frame)


@pytest.mark.parametrize(("support", "is_warned"), [("A", True), ("B", False)])
def test_a_loaded_overhang_relieves_the_far_support(support, is_warned):
    loads = g.LineLoad(start=0, end=4, q=(-8, -8)), g.PointLoad(x=4, f=(0, -9), case="Q")
    lender = beam(4, (0, 3), loads=loads, cases=(g.LoadCase(id="Q"),))
    notes = said(column(lender, N=f"-reaction.{support}.fy"), lender)
    assert ("cases are worse" in notes) == is_warned


def test_a_free_end_has_no_other_side():
    lender = beam(4, (0, 3), live=-5, cuts=(g.Cut(id="c", x=4),))
    assert "other side" not in said(section(lender, Vy="envelope.cut.c.V.max"), lender)


def rivets(lender, **keys):
    group = first("bracket")
    return replace(group, id="to", load=replace(group.load, **links(lender, keys)))


@pytest.mark.parametrize(("m", "is_warned"), [("reaction.A.m", True), ("-reaction.A.m", False)])
def test_a_clamps_force_and_moment_are_reversed_together(m, is_warned):
    frame = post((5, -20, None))
    assert ("only one is reversed" in said(rivets(frame, f="-reaction.A", m=m), frame)) == is_warned


def test_a_resultant_is_lent_to_rivets_without_its_place():
    forces = first("101-resultant")
    assert "line of action" in said(rivets(forces, f="resultant"), forces)


def test_an_arch_hands_down_the_reverse_of_what_holds_it():
    arch = first("109-arch")
    group = rivets(arch)
    offered = [s.result for _, s, _ in offers(g.Document((group, arch)), group, group.load)]
    assert offered.index("-through.end") + 1 == offered.index("through.end")
    assert "force lifts" not in said(check("stepped-footing", arch, force="through.end.fy"), arch)


@pytest.mark.parametrize(("support", "is_warned"), [("A", True), ("B", False)])
def test_a_cantilever_in_a_wall_is_told_of_a_force_that_lifts(support, is_warned):
    lender = beam(5, (0, 3), loads=(g.PointLoad(x=5, f=(0, -30)),))
    tail = check("cantilever-in-wall", lender, force=f"-reaction.{support}.fy")
    assert ("force lifts" in said(tail, lender)) == is_warned


def test_a_frames_extreme_forces_carry_the_warnings_of_its_plain_ones():
    frame = post((0, -20, None), (5, 0, "W"))
    crane = g.MemberLoad(id="K", member="s", at=0.5, f=(0, -60))
    frame = replace(frame, loads=(*frame.loads, crane), cuts=(replace(frame.cuts[0], at=0.75),))
    notes = said(column(frame, N="envelope.cut.c.N.min"), frame)
    assert all(words in notes for words in ("without the moment", "bent more", "pressed more"))
    assert "clamp's moment" in said(column(frame, N="-envelope.reaction.A.fy.max"), frame)


@pytest.mark.parametrize(("word", "is_warned"), [("min", True), ("max", False)])
def test_a_base_that_takes_the_least_weight_is_not_warned(word, is_warned):
    frame = replace(post((0, -20, None), (0, -30, "S"), (5, 0, "W")), case="W")
    keys = {"force": f"envelope.cut.c.N.{word}", "moment": "envelope.cut.c.M.min"}
    assert ("less weight" in said(check("base-plate", frame, **keys), frame)) == is_warned


@pytest.mark.parametrize(
    ("wind", "case", "is_warned"), [(4, None, True), (-4, None, False), (-4, "S", True)]
)
def test_a_beams_greatest_moment_is_lent_with_word_of_worse_cases(wind, case, is_warned):
    loads = (g.LineLoad(start=0, end=6, q=(q, q), case=c) for q, c in ((-6, "S"), (wind, "W")))
    cases = g.LoadCase(id="S"), g.LoadCase(id="W")
    lender = beam(6, (0, 6), loads=tuple(loads), cases=cases, case=case)
    assert ("cases are worse" in said(section(lender, Mx="M.max"), lender)) == is_warned


def test_a_latticed_strut_is_no_rod():
    frame = tied_rafters(100)
    strut = replace(frame.members[2], A=19.2e-4, I=6600e-8)
    assert "Euler" not in said(replace(frame, members=(*frame.members[:2], strut)))


def test_a_link_to_an_extreme_reaction_follows_its_support():
    before = post((0, -20, "S"))
    after = replace(before, supports=(replace(before.supports[0], node="B"),))
    document = g.Document((column(before, N="-envelope.reaction.A.fy.max"), after))
    moved = with_links_following(document, before, after).problems[0]
    assert moved.N_from.result == "-envelope.reaction.B.fy.max"


@pytest.mark.parametrize(("word", "is_warned"), [("max", True), ("min", False)])
def test_a_base_with_a_typed_moment_is_told_that_it_takes_the_greatest_weight(word, is_warned):
    frame = post((0, -20, None), (0, -30, "S"))
    base = check("base-plate", frame, force=f"envelope.reaction.A.fy.{word}")
    assert ("anchors pull harder" in said(base, frame)) == is_warned


def test_each_value_for_which_other_cases_are_worse_is_named():
    frame = replace(post((0, -20, None), (5, -30, "S"), (0, -1, "W")), case="W")
    notes = said(column(frame, N="cut.c.N", M="cut.c.M"), frame)
    assert "worse for N_c." in notes and "worse for M_c." in notes
