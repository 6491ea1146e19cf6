"""The manual against the program: its examples run, and its lists and figures are true."""

import inspect
import json
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import graphostatik as g
from graphostatik._language.entry import parse_quantity
from graphostatik._language.units import FORCE, LENGTH
from graphostatik_app.main import main
from support import CASES, ROOT, forces, solved

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
# The command, except that it names its windows where it would wait for the user.
WINDOWS = """
import sys
from PySide6.QtWidgets import QApplication
from graphostatik_app.main import main
from graphostatik_app.window import Window
QApplication.exec = lambda _: print(*(w.windowTitle() for w in Window.open_ones if w.session)) or 0
sys.exit(main())
"""


def text(name):
    return (DOCS / f"{name}.md").read_text("utf-8")


def blocks(language, page):
    return re.findall(rf"```{language}\n(.*?)```", page, re.S)


def calls(page):
    lines = "".join(blocks("sh", page.read_text("utf-8"))).splitlines()
    return [shlex.split(line, True)[1:] for line in lines if line.startswith("graphostatik ")]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with the files that the pages speak of."""
    monkeypatch.chdir(tmp_path)
    Path("lecture-3.gstat").write_text(blocks("json", text("format"))[0], "utf-8")
    Path("loads.csv").write_text(blocks("csv", text("import"))[0], "utf-8")
    shutil.copy(CASES / "imports" / "mirrored-slot.dxf", "extrusion.dxf")
    return tmp_path


@pytest.mark.parametrize(
    "code",
    [pytest.param(c, id=p.name) for p in PAGES for c in blocks("python", p.read_text("utf-8"))],
)
def test_a_code_example_prints_what_its_comments_say(code, folder, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code)


@pytest.mark.parametrize("page", list(filter(calls, PAGES)), ids=lambda page: page.name)
def test_shell_examples_succeed_and_write_the_files_that_the_page_names(page, folder):
    for call in calls(page):
        if call[0].endswith(".gstat"):
            command = [sys.executable, "-c", WINDOWS, *call]
            run = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
            assert Path(call[0]).stem in run.stdout
            continue
        assert main(call) == 0, call
        if "-o" in call:
            output = Path(call[call.index("-o") + 1])
            assert list(folder.glob(f"{output.stem}*{output.suffix}")), call
    for name in re.findall(r"`(class-[\w.]+)`", page.read_text("utf-8")):
        assert (folder / name).exists()


def test_the_json_shown_is_part_of_what_is_printed(folder, capsys):
    (call,) = calls(DOCS / "plates.md")
    main(call)
    (printed,) = json.loads(capsys.readouterr().out)["problems"]
    (shown,) = json.loads(blocks("json", text("plates"))[0])["problems"]
    assert printed | {"results": {k: printed["results"][k] for k in shown["results"]}} == shown


def test_the_table_shown_is_read_with_its_units(folder):
    (problem,) = g.load("loads.csv").problems
    assert [(f.at, f.f) for f in problem.forces] == [((0, 0), (0, -10)), ((2.5, 1), (4, -12.5))]


def test_typed_numbers_are_what_the_page_says():
    rows = re.findall(r"\| `(.+)` \| ([\d.]+) (m|kN) \|", text("signs"))
    notation = solved(forces()).notation
    assert len(rows) == 8
    for typed, value, unit in rows:
        read = parse_quantity(typed, LENGTH if unit == "m" else FORCE, notation)
        assert read == pytest.approx(float(value))


def test_the_python_page_lists_the_public_names_and_their_parameters():
    firsts = " ".join(re.findall(r"^\| (`.+?`) \|", text("python"), re.M))
    listed = dict(re.findall(r"`(\w+)(?:\((.*?)\))?`", firsts))
    assert {*listed, "GraphostatikError"} == set(g.__all__)
    for name in filter(str.islower, listed):
        parameters = re.findall(r"\w+", listed[name].replace("=None", ""))
        assert parameters == list(inspect.signature(getattr(g, name)).parameters)


def test_the_table_of_reference_cases_is_as_measured():
    """If not, run `make validation`, and look at the README's figures too."""
    assert runpy.run_path(str(DOCS / "make_validation.py"))["table"]() in text("validation")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    readme, *pages = (page.read_text("utf-8") for page in PAGES)
    listed = re.findall(r"^\| \[.+?]\(docs/(.+?\.md)\)", readme, re.M)
    assert sorted(listed) == sorted(page.name for page in PAGES[1:])
    shown = set(re.findall(r"pictures/([\w.-]+)\)", readme + "".join(pages)))
    assert shown == {path.name for path in (DOCS / "pictures").iterdir()}
