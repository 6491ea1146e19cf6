"""What a result leaves out is said on its plate, and on that of whoever takes it over."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._plate.display import Words
from graphostatik._topics.frame.measures import measures
from support import SI, example, forces, plate_of

BLOCK = g.Rectangle(id="P", at=(0, 0), b=0.2, h=0.3)


def first(name):
    return g.load(example(name)).problems[0]


def says(words, problem, *lenders):
    solution = g.solve(g.Document((problem, *lenders)), problem.id)
    assert solution.error is None
    return any(words in note for note in solution.notes)


def section_under(lender):
    load = g.SectionLoad(Mx_from=Source(lender.id, "cut.c.M"))
    return g.Section(id="borrower", units=SI, parts=(BLOCK,), load=load)


def pier_under(lender, result):
    load = g.BlockLoad(id="P", block=1, at=(0.5, 1), f_from=Source(lender.id, result))
    return replace(first("pinnacle"), id="borrower", loads=(load,))


@pytest.mark.parametrize("live", [0, -8])
def test_a_cut_is_lent_without_the_live_load(live):
    beam = replace(first("simple-beam"), cuts=(g.Cut(id="c", x=3),), live=live)
    assert says("leaves out the train", section_under(beam), beam) == bool(live)


def test_a_borrower_names_the_load_case_of_its_lender():
    beam, cases = first("simple-beam"), (g.LoadCase(id="G", factor=1.5), g.LoadCase(id="Q"))
    loads = tuple(replace(load, case="G") for load in beam.loads)
    beam = replace(beam, cuts=(g.Cut(id="c", x=3),), cases=cases, case="G", loads=loads)
    assert says("under the loads 1.5 · G.", section_under(beam), beam)


def test_a_truss_names_its_load_cases():
    truss = replace(first("king-post"), cases=(g.LoadCase(id="snow", factor=1.5),))
    assert says("Loads shown: 1.5 · snow + those of no case.", truss)


@pytest.mark.parametrize("foot", ["pin", "fixed"])
def test_a_reaction_is_lent_without_its_moment(foot):
    portal = first("portal-collapse")
    portal = replace(portal, supports=tuple(replace(s, type=foot) for s in portal.supports))
    pier = pier_under(portal, f"-reaction.{portal.supports[-1].node}")
    assert says("clamp's moment", pier, portal) == (foot == "fixed")


def test_a_line_outside_its_arch_lends_a_warning():
    arch = first("thrust-line")
    left, crown, right = arch.through
    outside = replace(arch, through=(left, replace(crown, t=1.2), right))
    said = [says("cannot exert", pier_under(each, "push.right"), each) for each in (arch, outside)]
    assert said == [False, True]


def test_a_hidden_line_still_warns_of_a_failing_joint():
    hidden = replace(first("retaining-wall"), show={"pressure": False})
    assert not says("A joint opens", hidden)
    assert says("A joint opens", replace(hidden, friction=5))
    assert says("A joint opens", replace(hidden, allowable=1))


@pytest.mark.parametrize("tension", [True, False])
def test_a_plastic_modulus_is_that_of_the_uncracked_section(tension):
    beam, section = g.load(example("yield-zones")).problems
    assert says("yield in tension", beam, replace(section, tension=tension)) != tension


def test_shear_that_cannot_be_found_is_not_passed():
    angle = replace(first("angle"), load=g.SectionLoad(Vy=10), allowable=g.Allowable(shear=1))
    assert says("shear is not checked", angle)
    assert not says("shear is not checked", replace(angle, parts=(BLOCK,)))


def test_a_frames_collapse_names_what_it_leaves_out():
    portal = first("portal-collapse")
    assert not says("⚠", portal)
    loads = tuple(replace(load, case="G") for load in portal.loads)
    assert says("others may be worse", replace(portal, cases=(g.LoadCase(id="G"),), loads=loads))
    places = {node.id: node.at for node in portal.nodes}
    beam = next(m for m in portal.members if places[m.start][1] == places[m.end][1])
    loose = replace(beam, hinges=("from", "to"), Mp=None)
    members = tuple(loose if member is beam else member for member in portal.members)
    loads = (*portal.loads, g.MemberLineLoad(id="roof", member=beam.id, q=(-5, -5)))
    clamps = tuple(replace(support, type="fixed") for support in portal.supports)
    portal = replace(portal, members=members, loads=loads, supports=clamps)
    assert says(f"for want of M_p: {beam.id}", portal)


def test_a_free_frame_has_no_envelope_of_loads_that_do_not_balance():
    ring = first("shaft-ring")
    loads = (replace(ring.loads[0], case="G"), *ring.loads[1:])
    assert says("no envelope", replace(ring, cases=(g.LoadCase(id="G"),), loads=loads))


def test_whoever_takes_the_clamps_moment_too_is_not_warned():
    beam, group = first("timber-cantilever"), replace(first("bracket"), id="borrower")
    key = f"reaction.{beam.supports[0].id}"
    force = replace(group.load, f_from=Source(beam.id, key))
    both = replace(force, m_from=Source(beam.id, f"{key}.m"))
    said = [says("clamp's moment", replace(group, load=load), beam) for load in (force, both)]
    assert said == [True, False]


def test_a_member_checked_for_one_of_several_cases_says_so():
    beam = first("lightest-profile")
    loads = (replace(beam.loads[0], case="G"), *beam.loads[1:])
    beam = replace(beam, cases=(g.LoadCase(id="G"),), loads=loads)
    assert [says("case alone", replace(beam, case=case)) for case in (None, "G")] == [False, True]


def test_notes_without_room_go_on_to_a_further_sheet():
    notes = tuple(f"Remark {n}." for n in range(60))
    sheets = plate_of(replace(first("simple-beam"), notes=notes)).sheets
    words = [item for sheet in sheets for item in sheet.items() if isinstance(item, Words)]
    printed = ["".join(run.text for run in each.runs) for each in words]
    assert [line for line in printed if line.startswith("Remark")] == list(notes)
    assert all(each.box.y1 < sheets[0].height for each in words)


def test_a_case_in_no_combination_is_named():
    (frame,) = g.load(example("load-cases")).problems
    load = g.NodeLoad(id="K", node=frame.nodes[1].id, f=(0, -100), case="crane")
    more = replace(frame, cases=(*frame.cases, g.LoadCase(id="crane")), loads=(*frame.loads, load))
    warning = "⚠ In no combination, and so not in the envelope: crane."
    assert warning in g.solve(more).notes
    assert not any("no combination" in note for note in g.solve(frame).notes)


@pytest.mark.parametrize(("move", "is_idle"), [({"dx": 0.01}, True), ({"dy": 0.01}, False)])
def test_a_roller_moved_along_its_track_is_said_to_do_nothing(move, is_idle):
    (frame,) = g.load(example("load-cases")).problems
    left, right = frame.supports
    supports = replace(left, type="fixed"), replace(right, type="roller", **move)
    notes = g.solve(replace(frame, supports=supports)).notes
    assert any("along its track" in note for note in notes) == is_idle


def test_a_case_shown_alone_says_that_a_settlement_acts_too():
    (beam,) = g.load(example("209-settlement")).problems
    notes = g.solve(replace(beam, cases=(g.LoadCase(id="wind"),), case="wind")).notes
    assert any("movements act too" in note for note in notes)


def said(problem):
    return " ".join(" ".join(g.solve(problem).notes).split())


def test_a_girder_on_settling_supports_says_whose_stiffness_counts():
    beam = replace(first("three-shoulders"), member=first("flange-plates").member, live=-0.1)
    assert "I = 5120 cm⁴, not with the member's own" in said(beam)
    assert "I = 5120 cm⁴." in said(replace(beam, member=None))


def test_tension_and_shear_without_an_allowable_stress_are_said_to_go_unchecked():
    def block(**load):
        allowable, load = g.Allowable(compression=700), g.SectionLoad(**load)
        return g.Section(units=SI, parts=(BLOCK,), load=load, allowable=allowable)

    assert "tension is carried, but not checked" in said(block(N=-10, Mx=1))
    assert "not checked" not in said(block(N=-10, Mx=0.5))  # At the kern's edge, h / 6 away.
    assert "shear is not checked" in said(block(N=-10, Vy=1))


@pytest.mark.parametrize("change", [{}, {"end": 2.5}, {"per_row": 21}, {"spacing": 2.1}])
def test_a_splice_keeps_the_rule_for_distances(change):
    detail = first("web-splice")
    assert ("2.5 d apart" in said(replace(detail, check=replace(detail.check, **change)))) == bool(
        change
    )


def test_a_plate_states_what_its_results_rest_on():
    bridge = first("pilgrim-bridge")
    axles = tuple(g.Axle(id=f"T{n}", offset=1.5 * n, fy=-n) for n in range(1, 14))
    assert "both ways: 1 tf at 1.5 m, 2 tf at 3 m." in said(replace(bridge, axles=axles[1::-1]))
    long = replace(bridge, axles=axles, train=g.Train(both_ways=False))
    assert "one way: 13 axles over 18 m, 91 tf in all." in said(long)
    assert "Bars s: 4 × 6.16 cm²." in said(first("cracked-tee"))
    truss = first("williot")
    pinned = tuple(replace(support, type="pin") for support in truss.supports)
    assert "E = " in said(replace(truss, supports=pinned))


def test_a_frame_states_its_stiffness_strength_and_combinations():
    frame = first("portal-collapse")
    weak = replace(frame, members=tuple(replace(m, Mp=m.Mp / 10) for m in frame.members))
    assert "collapses before" in said(weak) and "collapses before" not in said(frame)
    assert "I = " in said(frame) and "M_p = " in said(frame)
    assert "1.5 · snow + 0.9 · wind" in said(first("load-cases"))


def column_on(lender, **links):
    links = {f"{field}_from": Source(lender.id, key) for field, key in links.items()}
    column = replace(first("steel-column"), id="column", **links)
    return said(g.Document((column, lender)))


def test_a_normal_force_without_its_moment_is_warned_of():
    shed = first("engine-shed")
    N, M = (f"cut.{shed.cuts[0].id}.{part}" for part in "NM")
    assert "without the moment" in column_on(shed, N=N)
    assert "without the moment" not in column_on(shed, N=N, M=M)


def test_a_piers_force_is_said_to_be_off_centre():
    wall, key = first("retaining-wall"), "-reaction.base.fy"
    assert "off centre or inclined" in column_on(wall, N=key)
    assert "does not stand" in column_on(replace(wall, unit_weight=wall.unit_weight / 50), N=key)


def test_a_spiral_beyond_the_rules_is_warned_of():
    column = first("spiral-column")
    assert "1932" not in said(column)
    assert "8 cm apart" in said(replace(column, pitch=2 * column.pitch))
    assert "twice the section" in said(replace(column, wire=2 * column.wire))


def test_close_rivets_are_warned_of():
    bracket = first("bracket")
    close = (g.Rivet(at=(0, 0)), g.Rivet(at=(0, 2 * bracket.d)))
    assert "2.5 d apart" in said(replace(bracket, rivets=close))
    assert "2.5 d apart" not in said(bracket)


def test_loads_too_many_to_letter_are_listed():
    pier = first("pinnacle")
    loads = tuple(replace(pier.loads[0], id=f"K{n}", name="", f=(0, -n)) for n in range(1, 8))
    assert "K7 = 7 " in said(replace(pier, loads=loads)).replace("_", "")


def test_a_couple_counts_among_the_loads_that_are_too_many_to_letter():
    frame = first("three-hinged-frame")
    member = frame.members[0].id
    forces = (g.MemberLoad(id=f"K{n}", member=member, at=n / 11, f=(n, 0)) for n in range(1, 10))
    couple = g.MemberLoad(id="Z", member=member, at=0.95, m=4)
    stated = said(replace(frame, loads=(*forces, couple))).replace("_", "")
    assert "K9 = 9 " in stated and "Z = 4 " in stated


@pytest.mark.parametrize(("count", "where"), [(1, "T only"), (5, "5 members only")])
def test_among_many_stiffnesses_an_area_is_said_to_hold_for_some(count, where):
    frame = first("tunnel")
    members = [replace(m, A=0.5 if n < count else None) for n, m in enumerate(frame.members)]
    members[0] = replace(members[0], name="T")
    assert f"A = 5000 cm² in {where}." in said(replace(frame, members=tuple(members)))


def test_a_section_says_where_its_load_acts_or_that_it_would_bend_askew():
    block = g.Section(id="s", units=SI, parts=(BLOCK,), load=g.SectionLoad(N=-600, at=(0.18, 0.15)))
    assert says("N = −600 kN acts 0.18 m from the left edge and 0.15 m above", block)
    assert not any(says("inclined", first(name)) for name in ("301-centroid", "307-guldin"))
    assert says("axes are inclined", first("303-angle"))
    assert not says("axes are inclined", replace(block, load=None))


def test_a_negative_force_on_a_line_is_explained():
    line = g.BalanceLine(id="a", through=(0, 0), angle=90)
    assert says("against its line: a at 90°", forces((0, 0, 0, 5), balance_along=(line,)))
    assert not says("against its line", forces((0, 0, 0, -5), balance_along=(line,)))


@pytest.mark.parametrize(
    ("name", "field"),
    [("101-resultant", "forces"), ("201-simple-beam", "loads"), ("501-king-post", "loads")],
)
def test_loads_too_many_for_their_values_in_the_figure_are_listed(name, field):
    problem = first(name)
    load = next(load for load in getattr(problem, field) if hasattr(load, "f"))
    loads = tuple(replace(load, id=f"G{n}", name="", f=(0, -n)) for n in range(1, 14))
    assert says("G12 = 12 kN, G13 = 13 kN.", replace(problem, **{field: loads}))
    assert not says("G1 = ", replace(problem, **{field: loads[:3]}))


def test_an_unloaded_tie_has_no_second_moment_stated():
    assert says("tie: E = 210\u202f000 MPa, A = 7 cm²", first("tied-arch"))


def test_bases_say_what_they_leave_out():
    assert says("own weight is left out", first("stepped-footing"))
    assert says("thickness is only indicated", first("915-base-plate"))


def column_under(lender, **results):
    links = {f"{name}_from": Source(lender.id, result) for name, result in results.items()}
    return replace(first("steel-column"), id="borrower", **links)


def test_a_bar_is_lent_with_a_warning_if_a_case_relieves_it():
    """The suction takes half of the loads away."""
    truss = first("king-post")
    lift = (replace(p, id=f"W{p.id}", f=(0, -p.f[1] / 2), case="W") for p in truss.loads)
    lifted = replace(truss, loads=(*truss.loads, *lift), cases=(g.LoadCase(id="W"),))
    assert says("Other load cases are worse", column_under(truss, N="bar.L0-U1.N"), lifted)
    worst = column_under(truss, N="envelope.bar.L0-U1.N.min")
    assert not says("Other load cases", worst, lifted)
    base = replace(first("base-plate"), id="base")
    tie = replace(base.check, force_from=Source(truss.id, "envelope.bar.L0-L1.N.max"))
    assert says("The borrowed force lifts", replace(base, check=tie), lifted)
    unlifted = g.solve(g.Document((column_under(truss, N="bar.L0-U1.N"), truss))).results
    found = g.solve(g.Document((worst, lifted))).results
    assert found["utilisation"].computed == pytest.approx(unlifted["utilisation"].computed)


@pytest.mark.parametrize(("at", "is_warned"), [(0, True), (0.5, False)])
def test_a_cut_at_a_pin_does_not_hide_its_members_moment(at, is_warned):
    nodes = g.Node(id="A", at=(0, 0)), g.Node(id="B", at=(4, 3))
    rafter = g.Frame(
        id="rafter",
        units=SI,
        nodes=nodes,
        members=(g.Member(id="m", start="A", end="B", E=1e7, I=1e-4, A=0.02),),
        supports=tuple(g.FrameSupport(id=f"R{n.id}", node=n.id, type="pin") for n in nodes),
        loads=(g.MemberLineLoad(id="q", member="m", q=(-2, -2)),),
        cuts=(g.FrameCut(id="c", member="m", at=at),),
    )
    column = column_under(rafter, N="cut.c.N", M="cut.c.M")
    assert says("bent more in another place", column, rafter) == is_warned
    assert says("bent more in", column_under(rafter, M="cut.c.M"), rafter) == is_warned
    base = replace(first("base-plate"), id="base")
    check = replace(base.check, moment_from=Source("rafter", "cut.c.M"))
    assert not says("bent more in", replace(base, check=check), rafter)
    rafter = replace(rafter, cuts=(*rafter.cuts, g.FrameCut(id="d", member="m", at=0.5)))
    assert not says("bent more", column_under(rafter, N="cut.c.N", M="cut.d.M"), rafter)


def test_a_reactions_upright_part_is_not_lent_silently_without_its_thrust():
    for name, is_warned in (("three-hinged-frame", True), ("king-post", False)):
        lender = first(name)
        column = column_under(lender, N=f"-reaction.{lender.supports[0].node}.fy")
        assert says("without its horizontal part", column, lender) == is_warned


def test_an_extreme_moment_stands_in_for_the_cuts_own():
    frame = first("load-cases")
    column = column_under(frame, N="cut.c.N", M="envelope.cut.c.M.min")
    assert says("may belong to other loads", column, frame)
    assert not says("other extreme", column, frame)
    assert not says("without the moment", column, frame)
    milder = column_under(frame, N="cut.c.N", M="envelope.cut.c.M.max")
    assert says("other extreme is the greater", milder, frame)


def test_a_collapse_says_that_ties_are_unbreakable():
    arch = first("tied-arch")
    members = tuple(replace(m, Mp=None if len(m.hinges) == 2 else 100) for m in arch.members)
    assert says("taken as unbreakable", replace(arch, members=members))


def test_the_givens_of_an_envelope_state_the_loads_that_are_not_shown():
    frame = first("load-cases")
    crane = g.NodeLoad(id="K", node=frame.nodes[1].id, f=(0, -140), case="crane")
    frame = replace(
        frame, loads=(*frame.loads, crane), cases=(*frame.cases, g.LoadCase(id="crane"))
    )
    frame = replace(frame, case=frame.cases[0].id)
    plain = plate_of(frame).solved.notation.plain
    stated = " ".join(" ".join(map(plain, measures(frame))).split())
    assert "Case crane, without its factor: K" in stated
    assert "140 kN" in stated and "y per plan" in stated
    uncombined = map(plain, measures(replace(frame, combinations=())))
    assert any(text.startswith("Case crane, 1") for text in uncombined)


def balcony(**fields):
    loads = ((0, 11, -4, "G"), (0, 8, -8, "Q1"), (8, 11, -12, "Q2"))
    return g.Beam(
        id="b",
        units=SI,
        length=11,
        supports=(g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=8, type="roller")),
        loads=tuple(g.LineLoad(start=a, end=b, q=(q, q), case=case) for a, b, q, case in loads),
        cases=tuple(g.LoadCase(id=case) for *_, case in loads),
        **fields,
    )


def test_a_case_that_eases_a_member_is_named():
    """All cases give 72 kNm over the support; with the balcony empty, the span has 87.2."""
    beam = balcony(member=g.RolledBeam(profile="IPN 280", stress=140000))
    assert [says(f"Without the case {c.id}", beam) for c in beam.cases] == [False, False, True]


def test_a_beams_collapse_factor_is_said_to_be_that_of_its_combination():
    assert says(
        "others may be worse", balcony(segments=(g.Segment(start=0, end=11, E=2e8, I=1e-4, Mp=80),))
    )


@pytest.mark.parametrize(("dy", "is_warned"), [(-0.03, False), (-0.035, True)])
def test_a_settlement_alone_can_make_a_beam_yield(dy, is_warned):
    """M = 3 E I dy / l² reaches 130 kNm at 33 mm."""
    supports = tuple(g.Support(x=x, type="pin", dy=dy * (x == 4)) for x in (0, 4, 8))
    segment = g.Segment(start=0, end=8, E=2.1e8, I=1e-4, Mp=150, Me=130)
    beam = g.Beam(id="b", units=SI, length=8, supports=supports, segments=(segment,))
    assert says("movements alone make", beam) == is_warned


def test_an_overhang_that_sags_more_for_its_length_is_named():
    """Its tip drops 14.91 mm in 1.5 m, and the span 46.6 mm in 12 m."""
    bays = (0, 1.5, 1e-5), (1.5, 13.5, 2e-4)
    beam = g.Beam(
        id="b",
        units=SI,
        length=13.5,
        supports=(g.Support(x=1.5, type="pin"), g.Support(x=13.5, type="roller")),
        segments=tuple(g.Segment(start=a, end=b, E=2.1e8, I=inertia) for a, b, inertia in bays),
        loads=(g.LineLoad(start=0, end=13.5, q=(-10, -10)), g.PointLoad(x=0, f=(0, -48))),
    )
    assert says("is greater: 1/101", beam)
    assert not says("is greater", replace(beam, loads=beam.loads[:1]))


def test_a_safety_below_one_is_warned_of():
    column = replace(first("steel-column"), rule="euler", E=2.1e6, allowable=1200, safety=0.9)
    assert says("below 1", column) and not says("below 1", replace(column, safety=1))
