"""Trusses against closed forms, and against the equilibrium of their joints."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Exercise
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.truss.edits.changes import reformed, with_pattern
from graphostatik._topics.truss.model import Pattern
from graphostatik._topics.truss.patterns import FORMS
from support import SI, assert_both, example, solved


def pattern(form, panels, span=12, depth=2):
    made = Pattern(form=form, at=(0, 0), span=span, depth=depth, panels=panels)
    return with_pattern(g.Truss(id="p", units=SI), made)


def truss(places, bars, supports, loads, **fields):
    return g.Truss(
        id="p",
        units=SI,
        nodes=tuple(g.Node(id=str(key), at=at) for key, at in places.items()),
        bars=tuple(g.TrussBar(id=f"{a}-{b}", start=str(a), end=str(b), **fields) for a, b in bars),
        supports=tuple(
            g.TrussSupport(id=f"R{key}", node=str(key), type=kind) for key, kind in supports.items()
        ),
        loads=tuple(g.TrussLoad(id=f"F{key}", node=str(key), f=f) for key, f in loads.items()),
    )


def assert_balanced(problem, way):
    results = g.solve(problem).results
    at = {node.id: complex(*node.at) for node in problem.nodes}
    left = dict.fromkeys(at, 0j)
    for load in problem.loads:
        left[load.node] += complex(*load.f)
    for support in problem.supports:
        parts = (getattr(results[f"reaction.{support.node}.{k}"], way) for k in ("fx", "fy"))
        left[support.node] += complex(*parts)
    forces = [getattr(results[f"bar.{bar.id}.N"], way) for bar in problem.bars]
    for bar, N in zip(problem.bars, forces, strict=True):
        span = at[bar.end] - at[bar.start]
        left[bar.start] += N * span / abs(span)
        left[bar.end] -= N * span / abs(span)
    assert max(map(abs, left.values())) <= 1e-6 * (1 + max(map(abs, forces)))


@st.composite
def grown(draw):
    """Henneberg's two steps: a joint on two bars, or on three in place of one."""
    count, chance = draw(st.integers(3, 9)), draw(st.randoms(use_true_random=True))
    places = {n: (chance.uniform(0, 10), chance.uniform(0, 6)) for n in range(count)}
    bars = [(0, 1), (1, 2), (0, 2)]
    for joint in range(3, count):
        ends = chance.sample(range(joint), 2)
        if chance.random() < 0.4:
            ends = list(bars.pop(chance.randrange(len(bars))))
            ends.append(chance.choice([n for n in range(joint) if n not in ends]))
        bars += [(end, joint) for end in ends]
    pin, roller = chance.sample(range(count), 2)
    loaded = chance.sample(range(count), 3)
    loads = {n: (chance.uniform(-9, 9), chance.uniform(-20, -1)) for n in loaded}
    return truss(places, bars, {pin: "pin", roller: "roller"}, loads, E=2e8, A=1e-3)


@given(grown())
def test_every_joint_of_a_grown_truss_is_in_balance_and_both_routes_agree(problem):
    results = g.solve(problem).results
    assume(results and max(abs(result.computed) for result in results.values()) < 2e3)
    for way in ("computed", "drawn"):
        assert_balanced(problem, way)
    moves = [result for key, result in results.items() if key.startswith("node.")]
    slack = 1e-6 * max(abs(move.computed) for move in moves) + 1e-12
    assert [move.drawn for move in moves] == pytest.approx([m.computed for m in moves], abs=slack)


@pytest.mark.parametrize("panels", [2, 5, 8])
@pytest.mark.parametrize("form", FORMS)
def test_every_template_stands(form, panels):
    problem = pattern(form, panels)
    assert g.solve(problem).results["indeterminacy"].computed == (form == "lattice")
    assert_balanced(problem, "computed" if form == "lattice" else "drawn")


@pytest.mark.parametrize("pin", ["L0", "L6"])
def test_chords_and_a_cut_of_a_pratt_girder(pin):
    """Five loads of 10 kN at 2 m: M is 80 kNm under the second, and 90 kNm under the third."""
    problem = pattern("pratt", 6)
    supports = (replace(s, type="pin" if s.node == pin else "roller") for s in problem.supports)
    cut = g.TrussCut(start=(5, -1), end=(5, 3))
    problem = replace(problem, supports=tuple(supports), cut=cut, show={"chords": True})
    chords = {"L2-L3": 40, "U2-U3": -45}
    wanted = {
        f"{way}.{bar}.N": N for bar, N in chords.items() for way in ("chord", "cut", "ritter")
    }
    assert_both(g.solve(problem), wanted | {"cut.U2-L3.N": 5 * math.sqrt(2)})


def test_a_chord_is_named_by_its_place_under_lifting_loads_too():
    problem = pattern("pratt", 6)
    loads = tuple(replace(load, f=(0, 10)) for load in problem.loads)
    rows = {r.key: r for r in solved(replace(problem, loads=loads, show={"chords": True})).rows}
    assert [rows[f"chord.{bar}.N"].computed.name.letter for bar in ("U2-U3", "L2-L3")] == ["O", "U"]


def test_a_cut_where_the_shear_vanishes():
    problem = replace(pattern("pratt", 3, 6), cut=g.TrussCut(start=(3, -1), end=(3, 3)))
    assert_both(g.solve(problem), {"cut.L1-L2.N": 10, "cut.U1-U2.N": -10, "cut.U1-L2.N": 0})


def test_a_cut_under_inclined_loads():
    problem = pattern("pratt", 4, 8)
    loads = (g.TrussLoad(id="a", node="U1", f=(8, -8)), g.TrussLoad(id="b", node="L3", f=(0, -16)))
    problem = replace(problem, loads=loads, cut=g.TrussCut(start=(3, -1), end=(3, 3)))
    # The roller takes 16 kN: about L2 that leaves 32 kNm, and about U1 also 32 kNm.
    assert_both(g.solve(problem), {"cut.U1-U2.N": -16, "cut.L1-L2.N": 16})


def test_a_bracket_sinks_by_the_closed_form():
    places = {"A": (0, 0), "B": (0, 3), "C": (4, 0)}
    problem = truss(places, ["AC", "BC"], {"A": "pin", "B": "pin"}, {"C": (0, -30)}, E=2e8, A=1e-3)
    sink = (40**2 * 4 + 50**2 * 5) / 30 / 2e5
    assert_both(g.solve(problem), {"bar.B-C.N": 50, "node.C.dy": -sink, "node.C.dx": -160 / 2e5})


def test_a_gerber_truss_finds_its_reactions_in_the_diagram():
    places = {"A": (0, 0), "B": (4, 0), "T": (4, 2), "G": (6, 0), "U": (8, 2), "C": (10, 0)}
    bars = ["AB", "AT", "BT", "BG", "TG", "GU", "UC", "GC"]
    problem = truss(places, bars, {"A": "pin", "B": "roller", "C": "roller"}, {"U": (0, -20)})
    wanted = {"reaction.C.fy": 10, "reaction.B.fy": 15, "reaction.A.fy": -5}
    assert_both(g.solve(problem), wanted)


def test_the_table_takes_each_case_only_where_it_does_harm():
    problem = pattern("pratt", 4, 8)
    loads = tuple(replace(load, case=load.id) for load in problem.loads)
    problem = replace(problem, loads=loads, cases=tuple(g.LoadCase(id=p.id) for p in loads))
    rows = solve_problem(g.Document((problem,)), "p").ledger().rows
    diagonal = next(values for name, values in rows if name.letter + name.index == "U1-L2")
    assert diagonal == pytest.approx([math.sqrt(2) * value for value in (2, 5, -2.5, 7.5)])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda t: {"bars": (*t.bars, g.TrussBar(id="x", start="L0", end="Z"))}, "“Z”"),
        (lambda t: {"bars": (*t.bars, g.TrussBar(id="x", start="L0", end="L0"))}, "no length"),
        (lambda t: {"bars": (replace(t.bars[0], E=-1), *t.bars[1:])}, "greater than zero"),
        (lambda t: {"supports": (*t.supports, replace(t.supports[0], id="x"))}, "two supports"),
        (lambda t: {"case": "snow"}, "“snow”"),
    ],
)
def test_a_contradiction_is_named(change, cause):
    problem = pattern("warren", 3)
    error = g.solve(replace(problem, **change(problem))).error
    assert error.code == "invalid" and cause in error.message


def test_an_exercise_gives_the_letters_and_a_start_but_no_forces():
    problem = replace(pattern("pratt", 4), exercise=Exercise())
    marks = solve_problem(g.Document((problem,)), "p").board.marks.values()
    assert not any(mark.tone or (mark.label and mark.label.result) for mark in marks)
    assert sum(mark.role == "bow" for mark in marks) == 11
    assert [mark.at for mark in marks if mark.figure == "cremona"] == [0]


def moved(problem, joint, at):
    nodes = (replace(node, at=at) if node.id == joint else node for node in problem.nodes)
    return replace(problem, nodes=tuple(nodes))


def test_a_chord_that_its_moment_point_overhangs_is_not_read_from_the_funicular():
    problem = replace(moved(pattern("pratt", 2), "U1", (9, 1)), show={"chords": True})
    solution = g.solve(problem)
    assert "chord.L0-L1.N" not in solution.results
    assert_both(solution, {"chord.L1-L2.N": 15})


@pytest.mark.parametrize("x", [5, 9, 11, 13])
def test_a_joint_slid_along_its_chord_past_others_leaves_the_diagram_whole(x):
    assert_balanced(moved(pattern("pratt", 6), "U1", (x, 2)), "drawn")


def test_a_notional_bar_may_shut_in_another_loaded_joint():
    places = dict(enumerate([(8, 2), (0, 6), (2, 4), (6, 0), (0, 2), (8, 0), (2, 2)]))
    bars = [(0, 1), (1, 2), (0, 2), (1, 3), (0, 3), (3, 4), (2, 4), (2, 5), (3, 5), (4, 6), (5, 6)]
    loads = {6: (0, -10), 4: (0, -10), 1: (3, -4)}
    assert_balanced(truss(places, bars, {2: "pin", 4: "roller"}, loads), "drawn")


def test_a_load_on_a_missing_joint_is_still_named_in_another_form():
    problem = pattern("pratt", 6)
    problem = replace(problem, loads=(replace(problem.loads[0], node="gone"),))
    changed = reformed(problem, replace(problem.pattern, form="warren"))
    assert "gone" in g.solve(changed).error.message


def test_an_exercise_gives_the_joints_with_their_unit_and_in_single_brackets():
    problem = truss(
        {"A": (-4.8, 0.2), "B": (4, 0.2), "C": (0, 3)},
        ("AB", "BC", "CA"),
        {"A": "pin", "B": "roller"},
        {"C": (0, -10)},
    )
    posed = solved(replace(problem, exercise=Exercise()))
    assert "A (−4.8 m; 0.2 m)" in " ".join(" ".join(map(posed.notation.plain, posed.notes)).split())


def test_a_plate_with_displacements_states_the_stiffness():
    truss = g.load(example("williot")).problems[0]
    stated = "E = 210\u202f000 MPa, A = 20 cm²."
    assert stated in g.solve(truss).notes
    assert stated not in g.solve(replace(truss, show={"williot": False})).notes


@pytest.mark.parametrize("top", ["BC", "CB"])
def test_a_cut_next_to_a_wall_serves_whichever_way_a_bar_runs(top):
    places = {"A": (0, 0), "B": (0, 2), "C": (3, 2), "D": (3, 0), "E": (6, 2)}
    bars = (top, "CE", "AD", "DE", "CD", "AC")
    crane = truss(places, bars, {"A": "pin", "B": "pin"}, {"E": (0, -20)})
    solution = g.solve(replace(crane, cut=g.TrussCut(start=(1.2, -1), end=(1.2, 3))))
    assert_both(solution, {f"ritter.{top[0]}-{top[1]}.N": 20 * 6 / 2})


@pytest.mark.parametrize(("pin", "roller"), [("L0", "L4"), ("L4", "L0")])
def test_loads_on_the_supports_leave_the_chords_as_they_are(pin, roller):
    supports = g.TrussSupport(node=pin, type="pin"), g.TrussSupport(node=roller, type="roller")
    sizes = {"L0": 10, "L2": 60, "L4": 10}
    loads = tuple(g.TrussLoad(node=node, f=(0, -size)) for node, size in sizes.items())
    girder = replace(pattern("pratt", 4), supports=supports, loads=loads, show={"chords": True})
    assert_both(g.solve(girder), {"chord.L0-L1.N": 30 * 3 / 2, "chord.L3-L4.N": 30 * 3 / 2})
