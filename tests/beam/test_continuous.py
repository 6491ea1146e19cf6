"""Continuous beams against closed forms, and what must hold for any of them."""

import math
import random
from itertools import pairwise

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._language.notation import plain
from graphostatik._plate.worksheet import as_exercise
from graphostatik._topics.beam.compute.influence import lines_of
from graphostatik._topics.beam.construct.figures import SHEARS
from graphostatik._topics.beam.edits import changes, tools
from support import SI, assert_both, example, solved


def beam(length, *supports, **fields):
    made = (g.Support(id="ABCDEFG"[n], x=x, type=kind) for n, (x, kind) in enumerate(supports))
    return g.Beam(id="b", units=SI, length=length, supports=tuple(made), **fields)


def uniform(length, q):
    return (g.LineLoad(id="q", start=0, end=length, q=(-q, -q)),)


def any_beam(seed):
    """On a grid of half metres, so that things often stand on one another."""
    dice = random.Random(seed)
    while True:
        grid = [n / 2 for n in range(25)]
        xs = sorted(dice.sample(grid + [0, 12] * 8, dice.randint(1, 5)))
        kinds = dice.choices(("pin", "roller", "fixed"), (2, 2, 1), k=len(xs))
        borders = [0, *sorted(dice.sample(grid[1:-1], dice.randint(0, 2))), 12]
        segments = [
            g.Segment(
                id=f"s{n}",
                start=a,
                end=b,
                E=2e8,
                taper=3,
                I=dice.choice((1e-4, 3e-4, 5e-5, (1e-4, 4e-4))),
                Mp=(Mp := dice.uniform(50, 150)),
                Me=0.8 * Mp,
            )
            for n, (a, b) in enumerate(pairwise(borders))
        ]
        a, b = sorted(dice.sample(grid, 2))
        loads = (
            g.PointLoad(id="P", x=dice.choice(grid), f=(0, dice.uniform(-30, 10))),
            g.LineLoad(id="q", start=a, end=b, q=(dice.uniform(-9, 3), dice.uniform(-9, 0))),
            g.CoupleLoad(id="M", x=dice.choice(grid), m=dice.choice((0, 0, 15, -8))),
        )
        problem = beam(
            12,
            *zip(xs, kinds, strict=True),
            loads=loads,
            segments=tuple(segments),
            hinges=tuple(
                g.Hinge(id=f"G{n}", x=dice.choice(grid)) for n in range(dice.randint(0, 3))
            ),
            cuts=tuple(g.Cut(id=name, x=dice.choice(grid + xs * 3)) for name in "cd"),
        )
        if g.solve(problem).error is None:
            return problem, dice


def with_train(problem, dice):
    axles = (
        g.Axle(id=f"T{n}", offset=n * dice.choice((1, 1.3, 2.5)), fy=-dice.uniform(5, 40))
        for n in range(3)
    )
    return replace(
        problem,
        axles=tuple(axles),
        live=-dice.choice((0, 4)),
        train=g.Train(both_ways=dice.random() < 0.7),
    )


def only(problem, *loads):
    return g.solve(replace(problem, loads=loads, axles=(), live=0, influence=())).results


def unit_at(x):
    return g.PointLoad(id="P", x=x, f=(0, -1))


KEYS = ("cut.c.M", "cut.c.V", "reaction.A.fy")


@pytest.mark.parametrize("seed", range(60))
def test_drawn_and_computed_agree_on_any_beam(seed):
    problem, dice = any_beam(seed)
    moved = tuple(replace(s, dy=dice.choice((0, 0, -0.004))) for s in problem.supports)
    lines = [*KEYS, *(f"reaction.{s.id}.m" for s in moved if s.type == "fixed")]
    influence = tuple(g.InfluenceLine(id=f"i{n}", result=key) for n, key in enumerate(lines))
    found = solved(
        replace(with_train(problem, dice), supports=moved, influence=influence), everything=True
    )
    assert [(r.key, r.drawn, r.computed.value) for r in found.rows if not r.agrees] == []


@pytest.mark.parametrize("seed", range(20))
def test_the_elastic_line_meets_every_support(seed):
    problem, _ = any_beam(seed)
    cuts = tuple(g.Cut(id=s.id.lower(), x=s.x) for s in problem.supports)
    results = g.solve(replace(problem, cuts=cuts)).results
    assert [results[f"cut.{cut.id}.dy"].computed for cut in cuts] == pytest.approx(
        [0] * len(cuts), abs=1e-9
    )


@pytest.mark.parametrize("seed", range(20))
def test_maxwells_reciprocity(seed):
    problem, _ = any_beam(seed)
    c, d = problem.cuts
    there, back = only(problem, unit_at(c.x))["cut.d.dy"], only(problem, unit_at(d.x))["cut.c.dy"]
    assert there.computed == pytest.approx(back.computed, rel=1e-7, abs=1e-13)
    assert there.drawn == pytest.approx(back.drawn, rel=5e-3, abs=1e-8)


@pytest.mark.parametrize("seed", range(20))
def test_an_influence_ordinate_is_what_a_unit_load_there_gives(seed):
    problem, dice = any_beam(seed)
    x = dice.uniform(0, 12)
    lines = tuple(g.InfluenceLine(id=f"i{n}", result=key) for n, key in enumerate(KEYS))
    results = g.solve(
        replace(problem, cuts=(*problem.cuts, g.Cut(id="e", x=x)), influence=lines)
    ).results
    for key, loaded in ((key, only(problem, unit_at(x))[key].computed) for key in KEYS):
        assert results[f"influence.{key}@e"].computed == pytest.approx(loaded, abs=2e-6)


@pytest.mark.parametrize("seed", range(12))
def test_no_load_position_exceeds_the_envelope(seed):
    problem, dice = any_beam(seed)
    problem = with_train(
        replace(problem, segments=tuple(replace(s, Mp=None) for s in problem.segments)), dice
    )
    envelope = {key: result.computed for key, result in g.solve(problem).results.items()}
    for _ in range(25):
        at, way = dice.uniform(-5, 17), dice.choice((1, -1)) if problem.train.both_ways else 1
        axles = (g.PointLoad(id=a.id, x=at + way * a.offset, f=(0, a.fy)) for a in problem.axles)
        a, b = sorted(dice.uniform(0, 12) for _ in "ab")
        live = g.LineLoad(id="p", start=a, end=b, q=(problem.live,) * 2)
        now = only(problem, *problem.loads, live, *(axle for axle in axles if 0 <= axle.x <= 12))
        for key in KEYS:
            assert (
                envelope[f"envelope.{key}.min"] - 1e-4
                <= now[key].computed
                <= envelope[f"envelope.{key}.max"] + 1e-4
            )
        assert envelope["envelope.M.min"] - 1e-4 <= now["M.min"].computed
        assert now["M.max"].computed <= envelope["envelope.M.max"] + 1e-4


def test_the_greatest_moment_under_two_axles_is_exact_and_says_where():
    axles = (g.Axle(id="T1", offset=0, fy=-50), g.Axle(id="T2", offset=1.7, fy=-50))
    problem = beam(9, (0, "pin"), (9, "roller"), axles=axles, train=g.Train(both_ways=False))
    solution = g.solve(problem)
    assert_both(solution, {"envelope.M.max": 50 * (9 - 0.85) ** 2 / 18}, 1e-5)
    assert any(
        ("4.075" in note and "45.28" in note) or ("4.925" in note and "4.722" in note)
        for note in solution.notes
    )


def test_an_axle_on_the_very_tip_counts():
    axles = (g.Axle(id="T1", offset=0, fy=-10), g.Axle(id="T2", offset=2, fy=-10))
    problem = beam(5, (0, "fixed"), axles=axles, cuts=(g.Cut(id="c", x=3), g.Cut(id="t", x=5)))
    assert_both(g.solve(problem), {"envelope.cut.c.V.max": 20, "envelope.cut.t.V.max": 10}, 1e-6)


def test_fixed_points_of_many_equal_spans_tend_to_0_2113():
    problem = beam(6, *((n, "pin") for n in range(7)), loads=uniform(6, 1))
    expected = {
        "fixed_point.2.left": 1.2,
        "fixed_point.3.left": 2 + 4 / 19,
        "fixed_point.6.left": 5 + 209 / 989,
    }
    assert_both(g.solve(problem), expected)


def test_yield_zones_of_a_rectangle():
    """Under a point load the zone is a third of the span, and the core is a parabola."""
    document = g.load(example("yield-zones"))
    simple = beam(
        4,
        (0, "pin"),
        (4, "roller"),
        loads=(g.PointLoad(id="P", x=2, f=(0, -48)),),
        segments=document.problems[0].segments,
    )
    document = g.Document((simple, document.problems[1]))
    assert_both(
        g.solve(document, "b"),
        {"collapse.factor": 3, "yield.factor": 2, "yield.length": 4 / 3},
        1e-6,
    )
    for point in solved(document).board.marks["flow:0.0"].points:
        assert point.imag == pytest.approx(
            0.1 * math.sqrt(max(3 * (1 - point.real / 2), 0)), abs=2e-5
        )


def test_the_yield_zone_of_an_overhang_reaches_into_the_span():
    """The moment falls straight to both sides, so a fifth of either length yields."""
    segments = (g.Segment(id="s", start=0, end=8, E=2e8, I=1e-4, Mp=100, Me=80),)
    loads = (g.PointLoad(id="P", x=8, f=(0, -10)),)
    overhang = beam(8, (0, "pin"), (6, "roller"), loads=loads, segments=segments)
    assert_both(g.solve(overhang), {"yield.length": 8 / 5}, 1e-6)


def test_a_tee_ends_with_its_axis_where_the_area_is_halved():
    document = g.load(example("yield-zones"))
    parts = (
        g.Rectangle(id="w", at=(-1, 0), b=2, h=10),
        g.Rectangle(id="f", at=(-5, 10), b=10, h=2),
    )
    document = g.Document((document.problems[0], replace(document.problems[1], parts=parts)))
    (segment,) = solved(document).problem.segments
    assert segment.Wpl == pytest.approx(120e-6)
    assert segment.Wpl_table[0][0] * 120 == pytest.approx(1600 / 3 / 8)
    assert segment.Wpl_table[-1][1] * math.cbrt(120) == pytest.approx(2)


@pytest.mark.parametrize(
    ("fields", "code", "words"),
    [
        (
            {
                "supports": (
                    g.Support(id="A", x=0, type="fixed"),
                    g.Support(id="B", x=0, type="pin"),
                )
            },
            "indeterminate",
            "one place",
        ),
        (
            {
                "supports": (
                    g.Support(id="A", x=0, type="fixed"),
                    g.Support(id="B", x=4, type="pin", dy=0.1),
                )
            },
            "indeterminate",
            "give E and I",
        ),
        ({"influence": (g.InfluenceLine(id="i", result="cut.x.M"),)}, "invalid", "cut.x.M"),
        (
            {"segments": (g.Segment(id="s", start=0, end=4, E=1, I=1, Mp=0),)},
            "invalid",
            "must be positive",
        ),
    ],
)
def test_what_cannot_be_solved_says_why(fields, code, words):
    error = g.solve(replace(beam(4, (0, "fixed"), loads=uniform(4, 1)), **fields)).error
    assert error.code == code
    assert words in error.message


def test_a_train_and_influence_lines_are_saved_as_the_format_has_them(tmp_path):
    document = g.load(example("influence-line"))
    g.save(document, tmp_path / "a.gstat")
    assert '"influence": ["cut.c.M"]' in (tmp_path / "a.gstat").read_text("utf-8")
    assert g.load(tmp_path / "a.gstat") == document


def test_an_exercise_in_collapse_gives_both_strengths():
    (problem,) = g.load(example("collapse")).problems
    found = solved(as_exercise(problem))
    marks = found.board.marks
    assert any("14.4" in plain(text) for text in found.topic.givens(found.problem))
    assert "16.85" in plain(marks["segment:s1:Mp"].label.text)
    assert "14.4" in plain(marks["segment:s1:Me"].label.text)


def test_a_worksheet_gives_the_stiffness_that_shapes_an_influence_line():
    (problem,) = g.load(example("influence-line")).problems
    halves = ((0, 10, 1e-4), (10, problem.length, 2e-4))
    segments = tuple(g.Segment(id=f"s{a}", start=a, end=b, E=2e7, I=i) for a, b, i in halves)
    found = solved(replace(problem, segments=segments))
    assert sum("I = " in plain(text) for text in found.topic.givens(found.problem)) == 2


def test_a_collapse_factor_says_that_it_leaves_moving_loads_out():
    (problem,) = g.load(example("collapse")).problems
    assert not any("leave out" in note for note in g.solve(problem).notes)
    assert any("leave out" in note for note in g.solve(replace(problem, live=-1)).notes)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("pilgrim-bridge", "and drawn above"),
        ("collapse", "and drawn above"),
        ("influence-line", "η is drawn above"),
    ],
)
def test_the_title_block_names_the_side_on_which_sagging_is_drawn(name, words):
    (problem,) = g.load(example(name)).problems
    found = solved(replace(problem, moment_side="compression"))
    assert words in plain(found.topic.convention(found.board))


def test_no_shear_goes_with_the_greatest_moment_under_a_live_load():
    supports = (0, "pin"), (10, "roller"), (20, "roller")
    found = solved(beam(20, *supports, loads=uniform(20, 2), live=-12))
    for texts in (found.notes, [step.sentence for step in found.board.steps]):
        assert "V = 0 kN" in next(text for text in map(plain, texts) if "max M" in text).replace(
            "\xa0", " "
        )


def test_the_steps_of_a_collapse_speak_only_of_what_is_drawn():
    assert "section" not in plain(solved(g.load(example("collapse"))).board.steps[-1].sentence)
    problem = beam(
        4,
        (0, "fixed"),
        (4, "fixed"),
        loads=(g.CoupleLoad(id="M", x=2, m=10),),
        segments=(g.Segment(id="s", start=0, end=4, E=2e8, I=1e-4, Mp=20),),
    )
    assert "Only the place" in plain(solved(problem).board.steps[-1].sentence)


def test_the_shear_that_goes_with_a_support_moment_is_given_on_both_sides():
    axles = (g.Axle(id="T1", offset=0, fy=-24), g.Axle(id="T2", offset=6, fy=-16))
    overhung = beam(12, (2, "pin"), (12, "roller"), axles=axles, train=g.Train(both_ways=False))
    right = (24 * 2 + 16 * 6) / 10
    words = f"with V = −24 kN on the left and {right} kN on the right"
    assert words in " ".join(g.solve(overhung).notes)
    drawn = solved(overhung)
    steps = (plain(step.sentence) for step in drawn.board.steps)
    assert words.removeprefix("with") in " ".join(steps).replace("\u00a0", " ")


@pytest.mark.parametrize("x", [2, 4.5, 7, 10])
def test_the_shear_that_goes_with_a_moment_is_that_of_the_loads_left_standing(x):
    axles = (g.Axle(id="T1", offset=0, fy=-24), g.Axle(id="T2", offset=1.37, fy=-16))
    unloaded = beam(12, (2, "pin"), (7, "roller"), (10, "roller"))
    envelope = lines_of(replace(unloaded, axles=axles))[1]
    for placing in envelope.of(x, "M")[: 1 if x in (2, 10) else 2]:
        places = [(round(at, 7), P) for at, P in placing.axles(envelope.loads)]
        loads = [g.PointLoad(id=f"P{P}", x=at, f=(0, -P)) for at, P in places if 0 <= at <= 12]
        cuts = (g.Cut(id="l", x=x - 1e-4), g.Cut(id="r", x=x + 1e-4))
        results = g.solve(replace(unloaded, loads=tuple(loads), cuts=cuts)).results
        expected = [results[f"cut.{side}.V"].computed for side in "lr"]
        assert envelope.shear_with(placing, x, lambda _: 0) == pytest.approx(expected, abs=1e-4)


def test_the_shear_envelope_jumps_where_a_second_axle_gets_onto_an_overhang():
    supports = (g.Support(id="A", x=0, type="pin"), g.Support(id="B", x=7, type="roller"))
    axles = (g.Axle(id="1", offset=0, fy=-10), g.Axle(id="2", offset=1.1, fy=-10))
    board = solved(g.Beam(id="b", units=SI, length=10, supports=supports, axles=axles)).board
    outline = board.marks[f"{SHEARS.key}:max"].points
    assert [at.imag for at in outline if abs(at.real - 8.9) < 1e-3] == pytest.approx([20, 10])


@pytest.mark.parametrize(
    ("standing", "moving", "least"),
    [(-10, -4, -10 * 36 / 8), (2, 5, -3 * 36 / 8)],
    ids=["lifted by the standing load", "lifted by the live load"],
)
def test_the_least_moment_of_a_lifted_span_lies_inside_it(standing, moving, least):
    problem = beam(6, (0, "pin"), (6, "roller"), loads=uniform(6, standing), live=moving)
    assert_both(g.solve(problem), {"envelope.M.min": least}, 1e-6)


def plastic(length, *supports, **fields):
    segments = (g.Segment(id="s", start=0, end=length, E=2e8, I=1e-4, Mp=120, Me=80),)
    return beam(length, *supports, segments=segments, **fields)


def test_of_two_spans_that_collapse_at_once_the_left_one_is_measured():
    """In the left span, M rises to Mp over 2 m and falls to −Mp over 2 m."""
    loads = g.PointLoad(id="P", x=2, f=(0, -50)), g.PointLoad(id="Q", x=6, f=(0, -100))
    tied = plastic(7, (0, "pin"), (4, "roller"), (7, "fixed"), loads=loads)
    assert_both(g.solve(tied), {"collapse.factor": 3.6, "yield.length": 2 / 3 + 1 / 3}, 1e-6)


def test_the_safety_against_yield_says_that_it_enlarges_a_settlement():
    level = plastic(8, (0, "pin"), (4, "roller"), (8, "roller"), loads=uniform(8, 25))
    left, middle, right = level.supports
    sunk = replace(level, supports=(left, replace(middle, dy=-0.005), right))
    said = [any("movements with" in note for note in g.solve(b).notes) for b in (level, sunk)]
    assert said == [False, True]


def test_an_overhang_that_collapses_with_a_span_is_the_one_measured():
    loads = g.PointLoad(id="P", x=2, f=(0, -80)), g.PointLoad(id="Q", x=9, f=(0, -40))
    tied = plastic(9, (0, "fixed"), (4, "roller"), (8, "roller"), loads=loads)
    assert_both(g.solve(tied), {"collapse.factor": 3, "yield.length": 1 / 3}, 1e-6)


def test_a_new_segment_leaves_a_taper_as_it_lies():
    taper = g.Segment(id="s", start=0, end=6, E=2e8, I=(27e-5, 1e-5), taper=3, Mp=90)
    whole = beam(6, (0, "pin"), (6, "roller"), loads=uniform(6, 10), segments=(taper,))
    left, right = changes.with_segment(whole, "segments", tools.new_segment(whole)).segments
    assert (*left.I, *right.I) == pytest.approx((27e-5, 8e-5, 8e-5, 1e-5))
    assert any("does not follow a taper" in note for note in g.solve(whole).notes)


def test_a_typed_length_cuts_no_line_load_short():
    loads = (g.LineLoad(id="q", start=1, end=5, q=(0, -20)),)
    with pytest.raises(g.GraphostatikError, match="q would lie beyond the end"):
        changes.with_typed_length(beam(6, (0, "pin"), (6, "roller"), loads=loads), 4)


def test_a_train_moves_with_a_typed_dimension():
    bridge = beam(12, (0, "pin"), (6, "roller"), (12, "roller"), train=g.Train(at=9))
    assert changes.with_dimension(bridge, 0, 6, 2).train.at == 5


def test_an_elastic_line_says_that_it_leaves_moving_loads_out():
    both = plastic(6, (0, "pin"), (6, "roller"), loads=uniform(6, 2), show={"elastic": True})
    notes = g.solve(replace(both, live=-10)).notes
    assert "⚠ The elastic line leaves out the train and the live load." in notes
