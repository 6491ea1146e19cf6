import csv
import re
from itertools import combinations, islice

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

import graphostatik as g
from graphostatik._export.dice import SeededDice
from graphostatik._export.progress import Tally
from graphostatik._export.variants import variants_of
from graphostatik._model.problem import Drawn, Ref, Source
from graphostatik._plate.worksheet import as_exercise
from graphostatik._solving.exercise.answers import compared
from graphostatik._topics.section.region import region_of
from support import every_example, example, forces, solved


def variants(document, count, seed=1):
    return list(islice(variants_of(document, document.problems, seed, Tally()), count))


def worksheet(subject, folder):
    return "".join(
        p.read_text("utf-8") for p in g.export(subject, folder / "w.svg", worksheet=True)
    )


def words_in(svg):
    return re.sub(r"<[^>]+>", "", svg)


def key_of(path, delimiter=","):
    return list(csv.reader(path.read_text("utf-8-sig").splitlines(), delimiter=delimiter))[1:]


@every_example
def test_a_worksheet_has_blanks_and_no_construction(path, tmp_path):
    svg = worksheet(g.load(path), tmp_path)
    assert "Name:" in svg and "To find" in svg and "computed" not in svg
    assert not re.search(r'class="(ray|string|closing|resultant|reaction|pole|curve)', svg)


def test_a_worksheet_has_no_answer_no_telling_note_and_no_sketch(tmp_path):
    beam = g.load(example("elastic-line")).problems[0]
    note = Drawn(op="text", figure="beam", of=(Ref(at=(1, 1)),), text="my solution")
    words = words_in(worksheet(replace(beam, sketch=(note,)), tmp_path))
    assert "8356" in words and "my solution" not in words
    for result in g.solve(beam).results.values():
        assert abs(result.computed) < 10 or f"{abs(result.computed):.2f}" not in words
    assert "no resultant" not in worksheet(g.load(example("105-couple")), tmp_path)


def test_a_worksheet_without_a_solution_does_not_say_why(tmp_path):
    beam = g.load(example("simple-beam")).problems[0]
    words = words_in(worksheet(replace(beam, supports=beam.supports[:1]), tmp_path))
    assert "20 kN" in words and "move" not in words


def test_many_values_to_find_run_on_to_another_sheet(tmp_path):
    points = tuple(g.MomentPoint(at=(n, 2)) for n in range(20))
    problem = forces((0, 0, 0, -10), (3, 0, 4, -20), moment_about=points)
    first, second = g.export(problem, tmp_path / "w.svg", worksheet=True)
    assert "next sheet" in words_in(first.read_text("utf-8"))
    assert "P20" in words_in(second.read_text("utf-8"))


@every_example
def test_variants_are_solvable_alike_and_different(path):
    document = g.load(path)
    original = g.solve(document).results
    made = variants(document, 6)
    assert len({repr(variant) for variant in made}) == 6
    for variant in made:
        solution = g.solve(variant)
        assert solution.error is None
        assert solution.results.get("state") == original.get("state")


@pytest.mark.parametrize("name", ["108-two-parallels", "304-plate-girder", "807-portal-collapse"])
def test_answers_copied_from_an_earlier_variant_are_marked_wrong(name):
    sheets = [solved(variant.problems[0]) for variant in variants(g.load(example(name)), 12)]
    for earlier, later in combinations(sheets, 2):
        copied = {row.key: row.computed.value for row in earlier.asked}
        assert not all(row.agrees for row in compared(later.asked, copied, later.board))


def test_the_variants_of_a_lone_profile_keep_its_corner_and_not_its_centroid():
    made = variants(g.load(example("303-angle")), 4)
    corners = [region_of(variant.problems[0]).box.low for variant in made]
    assert corners == pytest.approx([0j] * 4, abs=1e-7)
    assert len({variant.problems[0].parts[0].at for variant in made}) == 4


def test_a_variant_follows_from_its_seed_alone():
    document = g.load(example("simple-beam"))
    assert variants(document, 5)[:2] == variants(document, 2) != variants(document, 2, seed=2)
    beam = variants(document, 1)[0].problems[0]
    assert (beam.length, [(load.x, load.f[1]) for load in beam.loads]) == (
        6.6,
        [(1.3, -16), (3.3, -35), (5.3, -12)],
    )


def test_forces_in_equilibrium_stay_so():
    problem = forces((0, 0, 0, 10), (2, 0, 0, -30), (3, 0, 0, 20))
    for variant in variants(g.Document((problem,)), 12):
        assert g.solve(variant).results["state"].computed == "equilibrium"


def test_parts_that_touch_stay_in_touch_and_symmetric():
    parts = (
        g.Rectangle(id="web", at=(-1, 0), b=2, h=20),
        g.Rectangle(id="flange", at=(-8, 20), b=16, h=3),
    )
    section = g.Section(id="t", units=g.Units("cm", "kN"), parts=parts)
    for variant in variants(g.Document((section,)), 8):
        web, flange = variant.problems[0].parts
        assert flange.at == pytest.approx((-flange.b / 2, web.h))
        assert region_of(variant.problems[0]).weight == pytest.approx(
            web.b * web.h + flange.b * flange.h
        )


def test_by_default_a_problem_is_enlarged():
    problem = forces((2, 4, 3, -6))
    (force,) = SeededDice("any", 0).similar(problem).forces
    assert force != problem.forces[0]
    assert (force.at[1] / force.at[0], force.f[1] / force.f[0]) == pytest.approx((2, -2))


def test_the_key_holds_the_answers_of_the_exercises(tmp_path):
    document = g.load(example("crane-girder"))
    *files, pdf, table = g.export(document, tmp_path / "v.gstat", variants=2, problem="p2")
    assert [file.name for file in (*files, pdf)] == ["v-1.gstat", "v-2.gstat", "v-key.pdf"]
    assert "Variant 2" in PdfReader(pdf).pages[0].extract_text()
    rows = [row for row in key_of(table) if row[5] in ("kN", "kNm")]
    assert {row[0] for row in rows} == {"1", "2"}
    for number, problem, key, _, value, _ in rows:
        exercise = g.load(files[int(number) - 1])
        assert solved(exercise).progress is not None
        computed = g.solve(exercise, problem).results[key].computed
        assert float(value) == pytest.approx(computed, rel=1e-5)


def test_names_stay_text_in_the_key_and_numbers_follow_the_language(tmp_path):
    beam = g.load(example("simple-beam")).problems[0]
    supports = (replace(beam.supports[0], name="=1+1"), beam.supports[1])
    beam = replace(beam, id="-1", supports=supports)
    rows = key_of(g.export(beam, tmp_path / "v.svg", variants=1, language="de")[-1], ";")
    assert (rows[0][1], rows[0][3]) == ("'-1", "'=1+1")
    assert re.fullmatch(r"\d+,\d+", rows[0][4])


def test_too_few_variants_are_refused_and_leave_nothing(tmp_path):
    section = g.Section(units=g.Units("cm", "kN"), parts=(g.Profile(name="IPE 200", at=(0, 0)),))
    with pytest.raises(g.GraphostatikError, match="different variants"):
        g.export(section, tmp_path / "v.gstat", variants=40)
    assert list(tmp_path.iterdir()) == []


def test_a_worksheet_asks_for_the_level_reaction_and_names_its_seed(tmp_path):
    g.export(g.load(example("inclined-load")), tmp_path / "a.svg", variants=1, seed=7)
    assert "reaction.A.fx" in (tmp_path / "a-key.csv").read_text("utf-8")
    (sheet,) = tmp_path.glob("*.svg")
    assert "Variant 1, seed 7" in sheet.read_text("utf-8")


def test_a_worksheet_does_not_mark_the_fixed_points_that_it_asks_for():
    beam = g.load(example("fixed-points")).problems[0]
    marks = solved(as_exercise(beam)).board.marks
    uprights = {key.partition(":")[0] for key in marks if key.endswith(":vertical")}
    assert uprights == {"crossing", "across"}


def test_a_post_is_solvable_on_every_variant_of_the_section_that_it_borrows():
    units = g.Units("cm", "kgf")
    section = g.Section(id="s", units=units, parts=(g.Rectangle(at=(0, 0), b=16, h=16),))
    post = g.Column(
        id="post",
        units=units,
        length=500,
        ends="pinned-pinned",
        N=-4000,
        A=256,
        A_from=Source("s", "A"),
        I_from=Source("s", "Ix"),
        rule="omega",
        material="softwood",
    )
    for variant in variants(g.Document((post, section)), 12):
        assert g.solve(variant, "post").error is None


def test_a_section_varies_with_the_moment_that_it_borrows():
    beam = g.load(example("201-simple-beam")).problems[0]
    section = g.Section(
        id="s",
        units=g.Units("cm", "kN"),
        parts=(g.Profile(name="IPN 300", at=(0, 0)),),
        load=g.SectionLoad(Mx_from=Source(beam.id, "M.max")),
    )
    made = variants(g.Document((beam, section)), 3)
    assert len({g.solve(variant, "s").results["stress.max"].computed for variant in made}) == 3


def test_variants_are_round_in_the_units_shown():
    beam = replace(g.load(example("201-simple-beam")).problems[0], display=g.Units("ft", "kip"))
    varied = variants(g.Document((beam,)), 1)[0].problems[0]
    assert varied.units == beam.display
    for value in (varied.length, *(part for load in varied.loads for part in (load.x, load.f[1]))):
        assert value == pytest.approx(round(value, 2))


def test_a_worksheet_has_a_blank_for_the_level_reaction(tmp_path):
    words = words_in(worksheet(g.load(example("inclined-load")), tmp_path))
    assert "HA" in words.partition("To find")[2]


def test_a_cut_at_a_corner_is_stated_with_its_side(tmp_path):
    words = words_in(worksheet(g.load(example("three-hinged-frame")), tmp_path))
    assert "on the side towards A" in " ".join(words.split())


def test_equal_spans_stay_equal_in_other_units():
    beam = replace(g.load(example("603-three-shoulders")).problems[0], display=g.Units("ft", "kip"))
    for variant in variants(g.Document((beam,)), 4):
        a, b, c = (support.x for support in variant.problems[0].supports)
        assert b - a == pytest.approx(c - b)
