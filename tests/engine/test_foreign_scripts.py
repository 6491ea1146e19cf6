"""Names in scripts that the plate's own font lacks, set from fonts made here."""

import matplotlib.image
import pypdf
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

import graphostatik as g
from graphostatik._export import font_files
from support import forces

WORD = "合力"


def square(pen):
    pen.moveTo((0, 0))
    for corner in ((0, 1000), (1000, 1000), (1000, 0)):
        pen.lineTo(corner)
    pen.closePath()
    return pen


def font_of_squares(path, characters):
    names, is_truetype = [".notdef", *map(ascii, map(ord, characters))], path.suffix == ".ttf"
    font = FontBuilder(1000, isTTF=is_truetype)
    font.setupGlyphOrder(names)
    font.setupCharacterMap({int(name): name for name in names[1:]})
    if is_truetype:
        font.setupGlyf({name: square(TTGlyphPen(None)).glyph() for name in names})
    else:
        strings = {name: square(T2CharStringPen(1000, None)).getCharString() for name in names}
        font.setupCFF(path.stem, {}, strings, {})
    font.setupHorizontalMetrics(dict.fromkeys(names, (1000, 0)))
    font.setupHorizontalHeader(ascent=1000, descent=0)
    font.setupNameTable({"familyName": path.stem, "styleName": "Regular", "psName": path.stem})
    font.setupOS2()
    font.setupPost()
    font.save(path)
    return str(path)


@pytest.fixture
def install(tmp_path, monkeypatch):
    files = []
    monkeypatch.setattr(font_files, "_installed", lambda: files)
    font_files._foreign.cache_clear()
    yield lambda name, characters: files.append(font_of_squares(tmp_path / name, characters))
    font_files._foreign.cache_clear()


def exported(path, title):
    return g.export(forces((0, 0, 1, 1), title=title), path)[0]


def test_a_word_is_set_in_one_font_if_any_has_all_of_it(install, tmp_path):
    install("Part.ttf", WORD[0])
    install("Whole.ttf", WORD)
    page = pypdf.PdfReader(exported(tmp_path / "a.pdf", WORD)).pages[0]
    names = {font["/BaseFont"].partition("+")[2] for font in page["/Resources"]["/Font"].values()}
    assert {"Part", "Whole"} & names == {"Whole"}
    assert WORD in page.extract_text()


def test_a_pdf_embeds_no_postscript_font_as_truetype(install, tmp_path):
    install("Curves.otf", WORD)
    page = pypdf.PdfReader(exported(tmp_path / "a.pdf", WORD)).pages[0]
    assert all("DejaVu" in font["/BaseFont"] for font in page["/Resources"]["/Font"].values())


@pytest.mark.parametrize("name", ["Squares.ttf", "Squares.otf"])
def test_the_characters_have_the_size_of_the_type(install, tmp_path, name):
    install(name, WORD)
    one, two = (matplotlib.image.imread(exported(tmp_path / "a.png", WORD[:n])) for n in (1, 2))
    square_millimetres = (one[..., 0] - two[..., 0] > 0.5).sum() * (25.4 / 200) ** 2
    assert square_millimetres == pytest.approx(3.7**2, rel=0.08)
