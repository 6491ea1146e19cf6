import pytest
from fontTools.ttLib import TTFont

from graphostatik._language.message import Quantity, equals, symbol
from graphostatik._language.notation import Run, notation_for
from graphostatik._language.units import FORCE
from graphostatik._plate import fonts
from graphostatik._plate.truetype import Metrics
from support import SI


@pytest.mark.parametrize("bold", [False, True])
def test_every_advance_and_kerning_is_what_fonttools_reads(bold):
    path = fonts.font_file(bold, False)
    ours = Metrics(path.read_bytes())
    with TTFont(path) as font:
        names, em, advances = font.getBestCmap(), font["head"].unitsPerEm, font["hmtx"]
        letters = {name: chr(code) for code, name in names.items()}
        assert [code for code in range(0x20000) if ours.glyph(chr(code))] == sorted(names)
        for name, letter in letters.items():
            assert ours.step(letter, "\0") == advances[name][0] / em
        kerned = font["kern"].kernTables[0].kernTable.items()
        pairs = [(a, b, by) for (a, b), by in kerned if a in letters and b in letters]
        assert len(pairs) > 1000
        for a, b, by in pairs:
            assert ours.step(letters[a], letters[b]) == (advances[a][0] + by) / em


def texts(lines):
    return [[run.text for run in line] for line in lines]


@pytest.mark.parametrize("number", ["12.34", "98.76"])
def test_lines_break_at_spaces_and_keep_their_own_digits(number):
    runs = (Run("The thrust "), Run("H", True), Run("1", lowered=True), Run(f" is {number} kN."))
    room = fonts.width(runs[:3], 3.0) + 0.5
    lines = fonts.wrapped(runs, 3.0, room)
    assert texts(lines) == [["The thrust ", "H", "1"], [f"is {number} kN."]]
    assert lines[0][1:] == runs[1:3]


def test_a_word_longer_than_the_line_is_cut_short():
    lines = fonts.wrapped((Run("a " + "m" * 40 + " b"),), 3.0, 20.0)
    assert [line[-1].text for line in lines] == ["a", "…", "b"]
    assert all(fonts.width(line, 3.0) <= 20 for line in lines)


def test_a_number_is_not_parted_from_its_unit():
    room = fonts.text_width("That gives 380", 3.0) + 1
    lines = fonts.wrapped((Run("That gives 380 cm⁴ in all"),), 3.0, room)
    assert texts(lines) == [["That gives"], ["380 cm⁴ in all"]]


def test_a_symbol_is_not_parted_from_its_value():
    room = fonts.text_width("The fill has γ =", 3.0) + 1
    lines = fonts.wrapped((Run("The fill has "), Run("γ", True), Run(" = 18 kN/m³")), 3.0, room)
    assert texts(lines) == [["The fill has"], ["γ", " = 18 kN/m³"]]


def test_a_name_written_leftwards_is_fenced_off_from_its_value():
    notation, text = notation_for(SI), equals(symbol("حمل"), Quantity(20, FORCE))
    assert notation.runs(text) == (Run("\u200eحمل\u200e = 20 kN"),)
    assert notation.plain(text) == "حمل = 20 kN"
