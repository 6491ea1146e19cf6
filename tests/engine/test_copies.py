"""What is cut or copied comes back whole."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing.copies import copied, cut_out, pasted, put_back
from graphostatik._editing.inputs import deleted
from graphostatik._editing.links import without_links
from graphostatik._editing.origins import places_in
from graphostatik._language.units import convert
from graphostatik._model.items import address, all_items, item_lists
from graphostatik._model.problem import Drawn
from graphostatik._solving.solution import computed_results
from graphostatik._topics.registry import topic_of
from support import SI, every_example, example


def cut(problem, places):
    left = deleted(problem, places)
    return left, cut_out(problem, problem, left, places)


def samples(problem):
    """The first, a middle and the last input of each list; each part; and all at once."""
    for field in item_lists(type(problem)):
        if items := getattr(problem, field):
            yield from ([address(field, items[n])] for n in {0, len(items) // 2, len(items) - 1})
    yield from ([place] for place in places_in(problem) if "/" not in place)
    yield from filter(None, [places_in(problem)])


def inputs_of(problem):
    return {address(*entry): entry[1] for entry in all_items(problem)}


def computed(problem, units):
    results = computed_results(g.Document((problem,)), problem.id).items()
    numbers = ((key, r) for key, r in results if not isinstance(r.value, str))
    return {key: convert(r.value, r.dimension, problem.units, units) for key, r in numbers}


@every_example
def test_what_is_cut_and_pasted_is_as_it_was(path):
    for problem in g.load(path).problems:
        for places in samples(problem):
            again, selected = put_back(*cut(problem, places))
            assert again == problem
            assert set(selected) >= set(places)


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("thrust-line", "joints/j0"),
        ("thrust-line", "joints/j2"),
        ("thrust-line", "through/T2"),
        ("pinnacle", "joints/j3"),
        ("stepped-wall", "joints/j2"),
        ("overhang", "cases"),
        ("chords", "cases"),
        ("load-cases", "cases"),
        ("stepped-shaft", "segments"),
        ("604-influence-line", "cuts"),
    ],
)
def test_what_is_cut_finds_its_place_among_later_changes(name, place):
    problem = g.load(example(name)).problems[0]
    place = next(own for own in places_in(problem) if own.startswith(place))
    left, text = cut(problem, [place])
    note = Drawn(id="later", op="text", figure="any", of=(), text="a later change")
    changed = replace(left, sketch=(note,))
    assert put_back(changed, text) is None
    again, selected = pasted(changed, text)
    assert place in selected
    wanted = inputs_of(replace(problem, sketch=(note,)))
    assert inputs_of(again) == wanted


def test_a_load_changed_since_its_case_was_cut_stays_as_it_is():
    beam = g.load(example("overhang")).problems[0]
    left, text = cut(beam, [f"cases/{beam.loads[0].case}"])
    renamed = replace(left.loads[0], name="other")
    again, _ = pasted(replace(left, loads=(renamed, *left.loads[1:])), text)
    assert again.loads == (renamed, *beam.loads[1:])


def test_a_joint_is_not_pasted_onto_itself():
    arch = g.load(example("thrust-line")).problems[0]
    with pytest.raises(g.GraphostatikError, match="nothing that fits"):
        pasted(arch, copied(arch, ["joints/j3"]))


@every_example
def test_a_whole_problem_solves_alike_on_an_empty_sheet_in_other_units(path):
    document = g.load(path)
    problem = document.problems[0]
    for lender in document.problems:
        problem = without_links(document, problem, lender.id)
    empty = replace(topic_of(problem).blank(g.Units("ft", "kip")), id="new")
    abroad, _ = put_back(empty, copied(problem, places_in(problem), whole=True))
    wanted = computed(problem, problem.units)
    assert computed(abroad, problem.units) == pytest.approx(wanted, 1e-5, 1e-6)
    assert abroad.show == problem.show


def test_a_whole_column_is_not_pasted_over_another():
    steel, timber = (g.load(example(name)).problems[0] for name in ("steel-column", "timber-post"))
    assert put_back(timber, copied(steel, [], whole=True)) is None


def test_a_course_goes_between_its_neighbours():
    footing = g.load(example("stepped-footing")).problems[0]
    left, text = cut(footing, [address("courses", footing.courses[1])])
    again, _ = pasted(replace(left, check=replace(left.check, force=1.0)), text)
    assert again.courses == footing.courses


def beam_with_case(name, factor, **fields):
    load = g.PointLoad(id="P", x=2, f=(0, -10), case="LC1")
    case = g.LoadCase(id="LC1", name=name, factor=factor)
    return g.Beam(units=SI, length=4, loads=(load,), cases=(case,), **fields)


@pytest.mark.parametrize(
    ("there", "shown", "expected"),
    [("dead", None, ("snow", 1.5)), ("snow", None, ("snow", 2)), ("dead", "LC1", ("dead", 2))],
)
def test_a_case_is_matched_by_its_name_or_is_the_one_shown(there, shown, expected):
    text = copied(beam_with_case("snow", 1.5), ["loads/P"])
    beam, _ = pasted(beam_with_case(there, 2, case=shown), text)
    (case,) = (case for case in beam.cases if case.id == beam.loads[-1].case)
    assert (case.name, case.factor) == expected


def test_a_combination_brings_its_cases():
    (frame,) = g.load(example("load-cases")).problems
    combination = frame.combinations[-1]
    bare = deleted(frame, [p for p in places_in(frame) if p.startswith(("cases", "combinations"))])
    again, _ = pasted(bare, copied(frame, [address("combinations", combination)]))
    assert again.combinations == (combination,)


def test_a_pasted_stiffness_ends_where_it_ended():
    def beam(*rows):
        segments = (g.Segment(id=f"s{a}", start=a, end=b, E=1, I=i) for a, b, i in rows)
        return g.Beam(units=SI, length=10, segments=tuple(segments))

    stepped, _ = pasted(
        beam((0, 10, 1)), copied(beam((0, 2, 3), (2, 8, 5), (8, 10, 3)), ["segments/s2"])
    )
    assert [(s.start, s.end, s.I) for s in stepped.segments] == [(0, 2, 1), (2, 8, 5), (8, 10, 1)]


def test_a_copied_influence_line_is_that_of_the_copied_cut():
    (beam,) = g.load(example("influence-line")).problems
    line = next(line for line in beam.influence if line.result == "cut.c.M")
    beam, _ = pasted(beam, copied(beam, ["cuts/c", address("influence", line)]))
    assert beam.influence[-1].result == f"cut.{beam.cuts[-1].id}.M" != line.result
