import re
from xml.etree import ElementTree

import pytest
from msgspec.structs import replace
from PIL import Image, ImageChops
from pypdf import PdfReader

import graphostatik as g
from graphostatik._drafting.playback import spent_by
from graphostatik._language.catalogue import speaking
from graphostatik._model.problem import Exercise, Layout, Position
from graphostatik._plate.display import Stroke, Words, bounds
from graphostatik._plate.handout import handout_sheets
from graphostatik._plate.stages import MOST_STAGES, stages_of
from graphostatik._plate.styles import colour, pen
from graphostatik._plate.worksheet import as_exercise
from support import every_example, example, forces, plate_of, solved

TWO = forces((0, 0, 0, -10), (3, 0, 4, -20))


def assert_caption_is_clear(sheet):
    *others, caption = sheet.groups
    bottom = max(words.box.y1 for words in caption.items)
    assert bottom < min(bounds(item).y0 for group in others for item in group.items)
    assert all(words.box.x1 <= sheet.width - 10 for words in caption.items)


@every_example
def test_each_page_has_its_whole_caption_and_nothing_from_later(path):
    with speaking("de"):
        problem = solved(g.load(path))
        sheets, steps = list(handout_sheets(problem, "colour")), problem.board.steps
        sentences = [problem.notation.runs(step.sentence) for step in steps]
    assert len(sheets) == len(steps)
    for number, sheet in enumerate(sheets):
        assert max(item.mark.step for item in sheet.items() if item.mark) <= number
        said = "".join(run.text for words in sheet.groups[-1].items[1:] for run in words.runs)
        assert said.replace(" ", "") == "".join(r.text for r in sentences[number]).replace(" ", "")
    assert not any(isinstance(item, Words) and item.row for item in sheets[0].items())
    assert_caption_is_clear(sheets[-1])


def test_a_figure_placed_at_the_top_gives_way_to_the_caption():
    layout = Layout(figures={"form": Position((60, 14), (0, 0))})
    assert_caption_is_clear([*handout_sheets(solved(replace(TWO, layout=layout)), "colour")][-1])


def test_the_step_is_lit_and_spent_guides_fade():
    problem = solved(g.load(example("resultant")))
    step = problem.board.marks["string:F3"].step

    def pens(style, number):
        items = list(handout_sheets(problem, style))[number].items()
        return {i.mark.key: pen(style, i.nib) for i in items if isinstance(i, Stroke) and i.main}

    now = pens("colour", step)
    lit = {key for key, ink in now.items() if ink.colour == colour("colour", "lit")}
    assert lit == {"ray:F3", "string:F3"}
    faded = {key for key, ink in now.items() if ink.colour == colour("colour", "pale")}
    assert faded and faded == spent_by(problem.board, step) & now.keys()
    black = pens("bw", step)
    assert {ink.colour for ink in black.values()} == {"#000000"}
    assert black["string:F3"].width > black["string:F2"].width


def test_a_handout_is_pdf_pages_or_numbered_files_even_of_an_exercise(tmp_path):
    count, exercise = len(solved(TWO).board.steps), replace(TWO, exercise=Exercise())
    (pdf,) = g.export(exercise, tmp_path / "h.pdf", steps=True)
    heads = [re.findall(r"Step \d+ of \d+", p.extract_text()) for p in PdfReader(pdf).pages]
    assert heads == [[f"Step {n} of {count}"] for n in range(1, count + 1)]
    files = g.export(TWO, tmp_path / "h.svg", steps=True)
    assert [file.name for file in files] == [f"h-p-{n}.svg" for n in range(1, count + 1)]


def test_thousands_of_steps_are_grouped_without_losing_one():
    steps = solved(forces(*((n, 0, 0, -1) for n in range(1200)))).board.steps
    stages = stages_of(steps)
    assert len(steps) > 2000 and len(stages) <= MOST_STAGES
    assert [n for stage in stages for n in stage] == list(range(len(steps)))
    assert len(stages[0]) == len(stages[-1]) == 1


def test_a_gif_loops_through_the_steps_and_holds_the_last(tmp_path):
    (path,) = g.export(TWO, tmp_path / "a.gif")
    with Image.open(path) as gif:
        assert (gif.n_frames, gif.info["loop"]) == (len(solved(TWO).board.steps), 0)
        frames, times = [], []
        for number in range(gif.n_frames):
            gif.seek(number)
            frames.append(gif.convert("RGB"))
            times.append(gif.info["duration"])
    assert times[-1] > max(times[:-1])
    assert frames[-1].getpixel((1915, 1075)) == (255, 255, 255)
    captions = [frame.crop((0, 970, 1920, 1080)) for frame in frames]
    assert all(map(lambda a, b: ImageChops.difference(a, b).getbbox(), captions, captions[1:]))


def test_a_gif_keeps_a_fill_in_one_colour(tmp_path):
    wall = g.load(example("713-retaining-wall"))
    (path,) = g.export(wall, tmp_path / "a.gif")
    with Image.open(path) as gif:
        commonest = []
        for number in range(gif.n_frames):
            gif.seek(number)
            commonest.append(sorted(gif.convert("RGB").getcolors(10**6))[-2])
    areas, fills = zip(*commonest, strict=True)
    assert len(set(fills)) == 1 and min(areas) > 0.8 * max(areas)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("engine-shed", "Q1 = 2.325 tf"),  # A fifth of a rafter 7.801 m long, under 1.49 tf/m.
        ("influence-line", "W1 = "),
        ("steel-column", "100: 2.36"),
    ],
)
def test_a_worksheet_gives_what_its_first_step_needs(tmp_path, name, given):
    (path,) = g.export(g.load(example(name)), tmp_path / "a.svg", worksheet=True)
    texts = ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
    assert given in " ".join("".join(text.itertext()) for text in texts)


def test_a_truss_worksheet_has_verticals_through_loads_and_supports_down_to_the_funicular():
    plate = plate_of(as_exercise(g.load(example("king-post")).problems[0]))
    top = plate.arrangement.placements["funicular"].box.y0
    plumbs = [a for a in plate.anchors.values() if a.mark.shape == "plumb" and a.b.imag > top]
    assert sorted(a.mark.at.real for a in plumbs) == [0, 2.5, 5, 7.5, 10]


def test_a_trial_funiculars_numbers_stand_while_steps_speak_of_them():
    problem = solved(g.load(example("cable")))
    retired = problem.board.retired

    def numbers(sheet):
        return [
            i for i in sheet.items() if isinstance(i, Words) and i.mark and i.mark.key in retired
        ]

    sheets = list(handout_sheets(problem, "colour"))
    (last,) = {step for step, _ in retired.values()}
    assert numbers(sheets[last]) and not numbers(sheets[last + 1])


def test_a_beams_verticals_stay_while_strings_are_hung_on_them():
    board = solved(g.load(example("205-elastic-line"))).board
    verticals = {key for key in board.marks if key.startswith("plumb:") or key == "strip.1:stub"}
    assert "strip.1:stub" in verticals
    assert verticals.isdisjoint(spent_by(board, board.marks["vertex:strip.1"].step))
    assert "strip.1:stub" in spent_by(board, len(board.steps) - 1)
