"""What must hold for the examples of every registered topic."""

import math
from itertools import combinations
from xml.etree import ElementTree

import pytest
import shapely

import graphostatik as g
from graphostatik._document.examples import example_files, open_example
from graphostatik._drafting import instruments
from graphostatik._drafting.marks import Shape
from graphostatik._drafting.readings import How, Reading
from graphostatik._export.svg import svg_bytes
from graphostatik._geometry.box import Box
from graphostatik._language.catalogue import LANGUAGES, speaking
from graphostatik._model.problem import kind_of
from graphostatik._plate.display import Words, bounds
from graphostatik._plate.plate import compose
from graphostatik._solving.rows import drawn_working
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.registry import KINDS, topic_for
from support import CASES, every_example, plates_in, reference_cases

SVG = "{http://www.w3.org/2000/svg}"
COMPUTED_ONLY = ("column", "detail")
every_plate = pytest.mark.parametrize(
    "path",
    [*example_files(), *(path for path, _ in reference_cases())],
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)


def test_every_topic_has_five_examples():
    kinds = [kind_of(problem) for path in example_files() for problem in g.load(path).problems]
    assert all(kinds.count(kind) >= 5 for kind in KINDS if topic_for(kind).constructions)


@every_example
def test_all_drawn_values_agree(path):
    for plate in plates_in(path):
        assert plate.solved.error is None
        drawable = (row for row in plate.solved.rows if row.computed.construction)
        assert all(row.agrees for row in drawable if not row.pending)


@every_example
def test_bent_instruments_move_the_drawn_values_and_no_computed_one(path, monkeypatch):
    document = g.load(path)
    true = [g.solve(document, problem.id).results for problem in document.problems]
    monkeypatch.setattr(
        instruments, "set_square", lambda d: d * complex(math.cos(0.01), math.sin(0.01))
    )
    monkeypatch.setattr(instruments, "dividers", lambda vector: vector * (1.03 + 0.01j))
    for problem, before in zip(document.problems, true, strict=True):
        after = g.solve(document, problem.id).results
        assert {k: r.computed for k, r in after.items()} == {
            k: r.computed for k, r in before.items()
        }
        numbers = [key for key, r in before.items() if isinstance(r.drawn, float) and r.drawn]
        unmoved = [k for k in numbers if after[k].drawn == pytest.approx(before[k].drawn, rel=1e-9)]
        assert numbers or kind_of(problem) in COMPUTED_ONLY
        assert not unmoved


def spans_in(svg):
    """Each keyed line of an SVG as a vector, and each area's size, in its figure's units."""
    spans = {}
    for figure in ElementTree.fromstring(svg).iterfind(f"{SVG}g[@data-scale]"):
        sx = float(figure.get("data-scale"))
        sy = float(figure.get("data-scale-y", sx))
        for line in figure.iterfind(f"{SVG}line[@data-key]"):
            x1, y1, x2, y2 = (float(line.get(name)) for name in ("x1", "y1", "x2", "y2"))
            spans[line.get("data-key")] = complex((x2 - x1) * sx, (y1 - y2) * sy)
        for area in figure.iterfind(f"{SVG}polygon[@data-key]"):
            corners = [tuple(map(float, pair.split(","))) for pair in area.get("points").split()]
            spans[area.get("data-key")] = sx * sy * shapely.Polygon(corners).area
    return spans


def with_a_ruler(measure, spans):
    span = spans.get(measure.mark.key, 0j)  # What has no length is not inked.
    if measure.against:
        span /= spans[measure.against.key] / abs(spans[measure.against.key])
    return {
        How.LENGTH: abs(span),
        How.AREA: abs(span),
        How.WIDTH: span.real,
        How.ALONG: span.real,
        How.HEIGHT: span.imag,
        How.ACROSS: span.imag,
        How.ANGLE: math.degrees(math.atan2(span.imag, span.real)),
    }[measure.how]


@every_example
def test_measuring_the_svg_gives_the_drawn_values(path):
    for plate in plates_in(path):
        spans = {
            k: v for sheet in plate.sheets for k, v in spans_in(svg_bytes(sheet, "colour")).items()
        }
        rows = [row for row in plate.solved.rows if isinstance(row.reading, Reading)]
        assert rows or plate.solved.topic.kind in COMPUTED_ONLY
        for row in rows:
            product = math.prod(with_a_ruler(m, spans) ** m.power for m in row.measures)
            measured = row.reading.origin + row.reading.factor * product
            slack = 1e-5 * plate.solved.board.gauge.typical(row.computed.dimension)
            assert measured == pytest.approx(row.drawn, rel=2e-4, abs=slack), row.key


@every_plate
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_plate_is_fit_to_hand_out(path, language):
    """One test, since composing the plate takes longer than all that is asked of it."""
    with speaking(language):
        document = open_example(path) if path in example_files() else g.load(path)
        for problem in document.problems:
            plate = compose(solve_problem(document, problem.id))
            assert_no_label_overlaps_and_nothing_leaves_the_sheet(plate)
            assert_headings_stand_by_their_figures(plate)
            assert_the_figures_fill_the_sheet(plate)
            assert_every_step_and_working_can_be_put_into_words(plate.solved)


def assert_no_label_overlaps_and_nothing_leaves_the_sheet(plate):
    assert not plate.arrangement.troubled
    for sheet in plate.sheets:
        frame = plate.arrangement.page.frame.grown(0.01)
        assert [item for item in sheet.items() if not frame.encloses(bounds(item))] == []
        words = [item for item in sheet.items() if isinstance(item, Words)]
        assert min(each.size for each in words) >= 2
        printed = [each for each in words if each.mark and each.mark.shape is Shape.TEXT]
        assert [each.runs for each in printed if each.runs[-1].text == "…"] == []
        boxes = [(each.box, each.runs) for each in words]
        assert [(a[1], b[1]) for a, b in combinations(boxes, 2) if a[0].overlaps(b[0])] == []


def assert_headings_stand_by_their_figures(plate):
    for key, (title, *_) in plate.headings.items():
        assert plate.arrangement.placements[key].box.y0 - title.box.y1 < 10


def assert_the_figures_fill_the_sheet(plate):
    frame = plate.arrangement.page.frame
    inked = [
        Box.around(corner for item in group.items for corner in bounds(item).corners)
        for group in plate.sheets[0].groups
        if group.placement and group.items
    ]
    covered = sum(box.area for box in inked) / frame.area
    longest = max(max(box.width / frame.width, box.height / frame.height) for box in inked)
    assert covered > 0.3 or plate.solved.error
    assert longest > 0.5 or covered > 0.5  # Many figures fill it without any being large.


@pytest.mark.parametrize("name", ["continuous/influence-gerber", "trusses/three-hinged"])
def test_lesser_figures_do_not_keep_the_structure_small_on_a_sparse_sheet(name):
    document = g.load(CASES / f"{name}.gstat")
    plate = compose(solve_problem(document, document.problems[0].id))
    assert plate.first_placement.box.width > 0.6 * plate.arrangement.page.frame.width


def assert_every_step_and_working_can_be_put_into_words(solved):
    texts = [step.sentence for step in solved.board.steps]
    for row in solved.rows:
        texts += [*drawn_working(row, solved.board), *row.computed.working()]
    for text in map(solved.notation.plain, texts):
        assert text
        assert not set(text) & set("{}$")
        assert "e-1" not in text
        assert "−0 " not in text


@every_example
def test_marks_come_after_their_parents(path):
    for plate in plates_in(path):
        seen = set()
        for mark in plate.solved.board.marks.values():
            assert seen.issuperset(mark.parents), mark.key
            seen.add(mark.key)


@pytest.mark.parametrize("kind", KINDS)
def test_the_variants_of_a_tool_light_its_button(kind):
    tools = topic_for(kind).editor.tools
    assert all(v.key == t.key for t in tools if t.variants for v in t.variants("") if v.stages)
