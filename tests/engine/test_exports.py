from xml.etree import ElementTree

import matplotlib.image
import pypdf
import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Layout, SheetSetup
from graphostatik._plate.display import Words
from support import example, forces, plate_of

SVG = "{http://www.w3.org/2000/svg}"
FOUR = g.load(example("resultant"))
AWKWARD = "<b>&amp; $x^2$ {y} \\frac"


def svg_of(tmp_path, subject, **options):
    return ElementTree.parse(g.export(subject, tmp_path / "plate.svg", **options)[0]).getroot()


def texts_in(root):
    return ["".join(text.itertext()) for text in root.iter(f"{SVG}text")]


@pytest.mark.parametrize(
    ("page", "size"),
    [
        ("A4", (297, 210)),
        ("a4-portrait", (210, 297)),
        ("A3", (420, 297)),
        ("A2 portrait", (420, 594)),
        ("A1", (841, 594)),
        ("Letter", (279.4, 215.9)),
        ("Letter-portrait", (215.9, 279.4)),
    ],
)
def test_pages_have_their_true_size(tmp_path, page, size):
    root = svg_of(tmp_path, FOUR, page=page)
    assert (root.get("width"), root.get("viewBox")) == (f"{size[0]}mm", f"0 0 {size[0]} {size[1]}")
    box = pypdf.PdfReader(g.export(FOUR, tmp_path / "plate.pdf", page=page)[0]).pages[0].mediabox
    assert (box.width / 72 * 25.4, box.height / 72 * 25.4) == pytest.approx(size)


def test_a_ruler_on_the_pdf_and_the_png_gives_the_force(tmp_path):
    # 40 kN at 1 cm to 5 kN is 80 mm, and the only horizontal green line that long.
    problem = forces((0, 0, 40, 0), (0, 0, 0, -30), layout=Layout(scales={"force": 0.5}))
    page = pypdf.PdfReader(g.export(problem, tmp_path / "a.pdf")[0]).pages[0]
    corners = [
        complex(*map(float, xy)) * 25.4 / 72
        for xy, op in page.get_contents().operations
        if op in (b"m", b"l")
    ]
    assert any(abs(b - a - 80) < 0.01 for a in corners for b in corners)
    image = matplotlib.image.imread(g.export(problem, tmp_path / "a.png")[0])
    green = (image[..., 1] - image[..., 0]) > 0.12
    assert green.sum(axis=1).max() * 297 / image.shape[1] == pytest.approx(80, abs=1)


def test_the_svg_keeps_its_promises(tmp_path):
    root = svg_of(tmp_path, FOUR)
    assert not [element for element in root.iter() if element.get("transform")]
    links = {
        role: [n.get("data-link") for n in root.iterfind(f".//{SVG}line[@class='{role}']")]
        for role in ("ray", "string")
    }
    assert links["ray"] == links["string"] == ["ray", "ray:F1", "ray:F2", "ray:F3", "ray:F4"]
    assert {"Check", "Resultant of four forces", "A4, print at 100 %"} <= set(texts_in(root))


@pytest.mark.parametrize("suffix", [".svg", ".pdf", ".png"])
def test_the_same_input_gives_the_same_bytes(tmp_path, suffix):
    first = g.export(FOUR, tmp_path / f"a{suffix}")[0].read_bytes()
    with matplotlib.rc_context({"savefig.bbox": "tight", "pdf.fonttype": 3}):
        assert g.export(FOUR, tmp_path / f"b{suffix}")[0].read_bytes() == first


def test_a_users_text_stays_text(tmp_path):
    problem = forces((0, 0, 1, 1), title=AWKWARD, sheet=SheetSetup(note="bell\x07 漢字"))
    assert {AWKWARD, "bell  漢字"} <= set(texts_in(svg_of(tmp_path, problem)))
    assert (
        AWKWARD in pypdf.PdfReader(g.export(problem, tmp_path / "a.pdf")[0]).pages[0].extract_text()
    )


def test_black_and_white_tells_compression_by_a_dash(tmp_path):
    root = svg_of(tmp_path, g.load(example("polar-line")), style="bw")
    assert {n.get(paint) for n in root.iter() for paint in ("stroke", "fill")} <= {
        None,
        "none",
        "#000000",
        "#ffffff",
    }
    strings = root.findall(f".//{SVG}line[@class='string']")
    assert {(n.get("data-tone"), "stroke-dasharray" in n.attrib) for n in strings} == {
        ("tension", False),
        ("compression", True),
    }


def test_an_elastic_line_by_itself_says_how_much_it_is_enlarged(tmp_path):
    (beam,) = g.load(example("elastic-line")).problems
    beam = replace(beam, layout=Layout(points={"pole2": (1 / 40, 0)}))
    texts = texts_in(svg_of(tmp_path, beam, figure="elastic"))
    assert texts[-1] == "The elastic line shows deflections 40 times enlarged."


def test_one_figure_is_cropped_and_transparent(tmp_path):
    root = svg_of(tmp_path, FOUR, figure="polygon")
    assert [child.get("id") for child in root if child.tag != f"{SVG}title"] == ["polygon"]
    assert float(root.get("width").removesuffix("mm")) < 120
    assert (
        matplotlib.image.imread(g.export(FOUR, tmp_path / "a.png", figure="polygon")[0])[0, 0, 3]
        == 0
    )


def test_a_long_check_table_goes_on_to_further_sheets(tmp_path):
    points = tuple(g.MomentPoint(id=f"P{n}", at=(n / 8, -3)) for n in range(40))
    problem = forces((0, 0, 0, -5), (4, 0, 1, -8), moment_about=points)
    rows = {
        item.row
        for sheet in plate_of(problem).sheets
        for item in sheet.items()
        if isinstance(item, Words)
    }
    assert rows >= {f"moment.P{n}" for n in range(40)}
    document = g.Document((problem, replace(FOUR.problems[0], id="q")))
    assert [path.name for path in g.export(document, tmp_path / "out.svg")] == [
        "out-p-1.svg",
        "out-p-2.svg",
        "out-q-1.svg",
    ]
    assert len(pypdf.PdfReader(g.export(document, tmp_path / "out.pdf")[0]).pages) == 3


def test_a_point_far_off_the_sheet_gets_an_arrow_and_its_distance(tmp_path):
    problem = forces(
        (0, 0, 0, -5), (4, 0, 0, -8), moment_about=(g.MomentPoint(id="P", at=(2, 1000)),)
    )
    (note,) = [text for text in texts_in(svg_of(tmp_path, problem)) if text.startswith("to P: ")]
    assert 990 < float(note.split()[2]) <= 1000


def test_us_units_get_inch_scales(tmp_path):
    root = svg_of(tmp_path, replace(FOUR.problems[0], display=g.Units("ft", "kip")))
    feet_per_inch = float(root.find(f"{SVG}g[@id='form']").get("data-scale")) * 25.4 / 0.3048
    assert feet_per_inch == pytest.approx(round(feet_per_inch))
    assert any(text.startswith(f"1 in ≙ {round(feet_per_inch)} ft") for text in texts_in(root))


def test_thousands_of_forces_make_a_plate_with_thinned_labels(tmp_path):
    root = svg_of(tmp_path, forces(*((n, 0, 0, -1 - n % 3) for n in range(3000))))
    assert len(root.findall(f".//{SVG}line[@class='string']")) == 3001
    assert len(texts_in(root)) < 120
