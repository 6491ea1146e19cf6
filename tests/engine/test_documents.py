import json
import os

import numpy as np
import pytest
from msgspec.structs import replace

import graphostatik as g
from support import forces

CLEAN = """{"format": 1, "title": "Übung – Kräfte",
 "problems": [{"kind": "forces", "units": {"length": "m", "force": "kN"},
   "forces": [{"at": [1, 2], "f": [0, -10]}, {"id": "F1", "at": [3, 2]}]}]}
"""


def load(tmp_path, data):
    path = tmp_path / "lecture.gstat"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return g.load(path)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_as_editors_save_it_reads_like_a_clean_one(tmp_path, encoding, newline):
    document = load(tmp_path, CLEAN.replace("\n", newline).encode(encoding))
    assert document.title == "Übung – Kräfte"
    assert document == load(tmp_path, CLEAN)


def test_missing_ids_are_given_without_taking_one_in_use(tmp_path):
    problem = load(tmp_path, CLEAN).problems[0]
    assert (problem.id, [force.id for force in problem.forces]) == ("p1", ["F2", "F1"])


@pytest.mark.parametrize(
    ("old", "new", "sentence"),
    [
        ('"f"', '"ff"', "problems[0].forces[0]: the field “ff” is unknown (did you mean “f”?)"),
        ("-10", "NaN", "problems[0].forces[0].f[1]: NaN cannot be used"),
        ("-10", "1e999", "problems[0].forces[0].f[1]: a number beyond ±1e30"),
        ("-10", '"-10"', "problems[0].forces[0].f[1]: a number is expected, not text"),
        ('"kN"', '"stone"', "problems[0].units.force: the unit “stone” is unknown (use one of"),
        ('"kN"', '"KN"', "did you mean “kN”?"),
        ('"format": 1', '"format": 2, "new": 0', "format 2 is newer"),
        ('"format": 1,', "", "the field “format” is missing"),
        ('"forces", "units"', '"froces", "units"', "problems[0]: the kind “froces” is unknown"),
        ("[1, 2]", "[1, 2, 3]", "forces[0].at: a list of 2 numbers is expected"),
        ('"F1"', '"F 1"', "forces[1].id: an id may hold only"),
        ("[3, 2]}]}]}", "[3, ", "line 3, column 68: the file ends too early"),
        ("[3, 2]}", "[3, 2]},", "there is a comma too many"),
        ('"f"', '"at"', "the field “at” is given twice"),
        (CLEAN, "", "the file is empty"),
        (CLEAN, "[" * 100_000, "nested too deeply"),
        (CLEAN, "%PDF-1.4", "not a Graphostatik document"),
        ('{"id": "F1", "at": [3, 2]}', ",".join(['{"at": [0, 0]}'] * 10_000), "the limit of 10000"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_input_gets_one_sentence_with_place_and_cause(tmp_path, old, new, sentence):
    with pytest.raises(g.GraphostatikError) as refusal:
        load(tmp_path, CLEAN.replace(old, new))
    assert str(refusal.value).startswith("lecture.gstat")
    assert sentence in str(refusal.value)
    assert "\n" not in str(refusal.value)


def test_an_oversized_file_is_refused_unread(tmp_path):
    with pytest.raises(g.GraphostatikError, match="larger than 16 MB"):
        load(tmp_path, b" " * (17 << 20))


def test_a_failed_save_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full_disk(_descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.gstat"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(g.GraphostatikError, match="no space left"):
        g.save(forces((0, 0, 1, 1)), path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.gstat", "old")]


def test_saving_keeps_a_link_and_the_files_mode(tmp_path):
    real, link = tmp_path / "real.gstat", tmp_path / "link.gstat"
    real.touch(0o640)
    link.symlink_to(real)
    g.save(forces((0, 0, 1, 1)), link)
    assert link.is_symlink()
    assert real.stat().st_mode & 0o777 == 0o640
    assert json.loads(real.read_text())["problems"][0]["forces"] == [
        {"id": "F1", "at": [0, 0], "f": [1, 1]}
    ]


def test_one_stray_byte_does_not_spoil_a_utf8_file(tmp_path):
    assert load(tmp_path, CLEAN.encode().replace(b"bung", b"bung \xb0")).title == "Übung ° – Kräfte"


def test_a_script_may_hand_in_numpys_numbers():
    force = g.Force(at=np.zeros(2), f=(np.float64(3), np.int64(4)))
    problem = g.Forces(units=g.Units("m", "kN"), forces=(force,))
    assert g.solve(problem).results["resultant.size"].computed == 5


def test_a_path_is_no_document():
    with pytest.raises(g.GraphostatikError, match="load a file first"):
        g.solve("a.gstat")


ONE = g.Forces(units=g.Units("m", "kN"), forces=(g.Force(at=(0, 0), f=(1, 1)),))


@pytest.mark.parametrize(
    ("call", "sentence"),
    [
        (lambda _: g.solve(replace(ONE, forces=[(0, 0)])), "tuple of: Force"),
        (lambda _: g.solve(g.Document([g.Document((ONE,))])), "tuple of: Problem"),
        (lambda _: g.solve(g.Document(ONE)), "tuple of: Problem"),
        (lambda _: g.solve(ONE, ONE), "“problem” takes a name"),
        (lambda folder: g.save(folder / "a.gstat", ONE), "A Forces is no path"),
        (lambda folder: g.save(ONE, folder / "a.dxf"), "is a drawing"),
        (lambda folder: g.export(ONE, folder / "a.svg", page=4), "“page” takes a name"),
        (lambda folder: g.export(ONE, folder / "a.svg", language=None), "is unknown"),
    ],
)
def test_a_slip_in_a_script_gets_a_sentence(tmp_path, call, sentence):
    with pytest.raises(g.GraphostatikError, match=sentence):
        call(tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_misspelt_construction_or_layer_gets_a_note():
    problem = replace(ONE, show={"polr": True, "polar": False}, hide=("result", "Ix", "moment.P"))
    assert [note for note in g.solve(problem).notes if " names " in note] == [
        "“show” names “polr”, which is no construction of this kind.",
        "“hide” names “result”, but the layer is “results”.",
    ]
