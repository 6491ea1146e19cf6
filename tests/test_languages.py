"""No text may stay untranslated."""

import re
import runpy

import polib
import pytest

import graphostatik as g
from graphostatik._document.examples import open_example
from graphostatik._language import notation
from graphostatik._language.catalogue import speaking, translate
from graphostatik._plate.plate import compose
from graphostatik._solving.rows import drawn_working
from graphostatik._solving.solution import solve_problem
from support import ROOT, every_example, example

TOOL = runpy.run_path(str(ROOT / "packaging" / "translations.py"))
(GERMAN,) = TOOL["CATALOGUES"]


def test_the_catalogue_is_complete_and_compiled():
    wanted = TOOL["updated"](GERMAN)
    assert [entry.msgid for entry in wanted.untranslated_entries()] == []
    compiled = {entry.msgid: entry.msgstr for entry in polib.mofile(GERMAN.with_suffix(".mo"))}
    assert compiled == {entry.msgid: entry.msgstr for entry in wanted}, "run `make translations`"


def test_translations_keep_their_parameters():
    for entry in polib.pofile(GERMAN):
        both = [set(re.findall(r"\{\w*\}?", text)) for text in (entry.msgid, entry.msgstr)]
        assert both[0] == both[1], entry.msgid
        assert entry.msgstr.count("$") % 2 == entry.msgid.count("$") % 2, entry.msgid


@every_example
def test_plates_steps_and_workings_are_german_with_decimal_commas(path, monkeypatch):
    known, asked = {entry.msgid for entry in polib.pofile(GERMAN)}, set()
    monkeypatch.setattr(
        notation, "translate", lambda text, code: asked.add(text) or translate(text, code)
    )
    notation._parts_of.cache_clear()
    with speaking("de"):
        document = open_example(path)
        solved = solve_problem(document, document.problems[0].id)
        texts = [step.sentence for step in solved.board.steps] + solved.notes
        texts += [
            line
            for row in solved.rows
            for line in (*drawn_working(row, solved.board), *row.computed.working())
        ]
        said = [solved.notation.plain(text) for text in texts]
        said += [
            "".join(run.text for run in item.runs if not run.lowered)
            for item in compose(solved).sheets[0].items()
            if hasattr(item, "runs")
        ]
    assert [text for text in asked if TOOL["has_words"](text) and text not in known] == []
    assert [
        text for text in said if re.search(r"(?<![L\d])(?<!L_)\d+\.\d|\b(the|and|of)\b", text)
    ] == []


@pytest.mark.parametrize(("language", "words"), [(None, "Force polygon"), ("de", "Krafteck")])
def test_a_plate_is_english_unless_asked(language, words, tmp_path):
    options = {"language": language} if language else {}
    assert (
        words
        in g.export(g.load(example("resultant")), tmp_path / "a.svg", **options)[0].read_text()
    )
