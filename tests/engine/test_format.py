"""The files in `format1` must open whole in every version. Add to them, and never change one."""

import json
import runpy
from pathlib import Path

import jsonschema
import pytest

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._document.writing import document_text
from graphostatik._model.problem import kind_of
from graphostatik._topics.registry import KINDS
from support import CASES, ROOT

KEPT = sorted((Path(__file__).parent.parent / "format1").glob("*.gstat"))
TOOL = runpy.run_path(str(ROOT / "packaging" / "schema.py"))


def test_every_kind_has_its_document():
    assert {kind_of(problem) for path in KEPT for problem in g.load(path).problems} == set(KINDS)


@pytest.mark.parametrize("path", KEPT, ids=lambda path: path.stem)
def test_a_document_of_format_1_opens_whole_and_solves(path):
    document = g.load(path)
    assert json.loads(document_text(document)) == json.loads(path.read_text("utf-8"))
    assert [g.solve(document, each.id).error for each in document.problems[:2]] == [None] * len(
        document.problems[:2]
    )


@pytest.fixture(scope="module")
def schema():
    shipped = json.loads(TOOL["FILE"].read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(shipped)
    return jsonschema.Draft202012Validator(shipped)


def test_the_schema_is_the_models():
    assert TOOL["FILE"].read_text("utf-8") == TOOL["schema_text"](), "run `make schema`"


def test_the_schema_accepts_every_document_at_hand(schema):
    paths = [*KEPT, *example_files(), *CASES.glob("*/*.gstat")]
    assert [p.name for p in paths if not schema.is_valid(json.loads(p.read_text("utf-8")))] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"format": 1', '"format": 2'),
        ('"kgf"', '"stone"'),
        ('"planes"', '"plains"'),
        ("[0, 8]", "[0]"),
    ],
)
def test_the_schema_refuses_what_the_reader_does(schema, old, new, tmp_path):
    text = next(path for path in KEPT if path.stem == "rivets").read_text("utf-8").replace(old, new)
    assert not schema.is_valid(json.loads(text))
    (tmp_path / "a.gstat").write_text(text, "utf-8")
    with pytest.raises(g.GraphostatikError):
        g.load(tmp_path / "a.gstat")
