"""What a reader must not be misled about."""

import pytest
import shapely

import graphostatik as g
from graphostatik._plate.cropping import cropped
from graphostatik._plate.display import Patch, Stroke, Words
from support import CASES, example, plates_in


def words_on(plate, figure=None):
    groups = (group for group in plate.sheets[0].groups if figure in (None, group.key))
    return [item for group in groups for item in group.items if isinstance(item, Words)]


def texts_on(plate, figure=None):
    return ["".join(run.text for run in words.runs) for words in words_on(plate, figure)]


def line_of(points):
    return shapely.LineString([(point.real, point.imag) for point in points])


@pytest.mark.parametrize("name", ["206-timber-cantilever", "204-hinged-purlin", "701-thrust-line"])
def test_the_ray_nearest_to_a_number_is_its_own(name):
    plate = plates_in(example(name))[0]
    rays = {
        key: line_of((anchor.a, anchor.b))
        for key, anchor in plate.anchors.items()
        if anchor.mark.role == "ray" and anchor.mark.tone != "spent"
    }
    numbers = [words for words in words_on(plate, "polygon") if words.mark.key in rays]
    assert len(numbers) > 2
    for words in numbers:
        box = shapely.box(*words.box)
        assert min(rays, key=lambda key: box.distance(rays[key])) == words.mark.key


def test_a_single_figure_has_gaps_in_the_lines_under_its_labels():
    items = list(cropped(plates_in(example("206-timber-cantilever"))[0], "polygon").items())
    labels = [shapely.box(*i.box.grown(-0.01)) for i in items if isinstance(i, Words) and i.backed]
    lines = [line_of(item.points) for item in items if isinstance(item, Stroke)]
    assert labels
    assert not any(line.intersects(label) for line in lines for label in labels)


@pytest.mark.parametrize(
    ("case", "fails"),
    [
        ("masonry/pier-overturns", True),
        ("plastic/overloaded-cantilever", True),
        ("members/omega-oak-negative-moment", True),
        ("members/omega-st37-rolled-column", False),
        ("beams/gerber-beam", False),
    ],
)
def test_a_structure_that_fails_gets_the_badge(case, fails):
    items = plates_in(CASES / f"{case}.gstat")[0].sheets[0].items()
    assert any(isinstance(item, Patch) and item.nib[0] == "badge" for item in items) == fails


def test_a_mechanism_is_given_no_reactions_and_no_moments():
    texts = texts_on(plates_in(CASES / "beams/hinge-in-simple-span.gstat")[0])
    assert "P1 = 10 kN" in texts
    assert [text for text in texts if text.startswith(("A =", "B =", "M"))] == ["Moment area"]


def test_a_hinged_beam_has_its_moments_written_on_the_level_diagram():
    plate = plates_in(example("204-hinged-purlin"))[0]
    # q·a·(l − a)/2 over a support, with q = 2, a = 66 and l = 450.
    assert any(text.endswith("= −25\u202f340 kgf·cm") for text in texts_on(plate, "levelled"))


def test_a_bar_drawn_at_a_share_of_its_stress_says_so():
    plate = plates_in(CASES / "stresses/t-beam-cracked.gstat")[0]
    assert any(text.startswith("σbottom = 15 · 60.") for text in texts_on(plate))


def test_a_scale_bar_names_its_figure_where_forces_have_two_scales():
    def units(name):
        return [
            text for text in texts_on(plates_in(example(name))[0], "scale-bars") if "kN" in text
        ]

    assert units("503-polonceau") == ["kN   Cremona diagram"]
    assert units("101-resultant") == ["kN"]


def test_the_quotient_printed_for_a_redundant_gives_the_thrust():
    plate, document = plates_in(example("802-engine-shed"))[0], g.load(example("802-engine-shed"))
    notes = map(plate.solved.notation.plain, plate.solved.notes)
    *_, quotient, _ = next(note for note in notes if note.startswith("X =")).split(" = ")
    above, below = (float(part.split(" ")[0]) for part in quotient.split(" / "))
    thrust = g.solve(document).results["reaction.A.fx"].computed
    assert above / below == pytest.approx(thrust, rel=1e-3)
