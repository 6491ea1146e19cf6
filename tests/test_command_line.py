import json
import os
import subprocess
import sys

import pytest

from graphostatik._document.examples import example_files
from graphostatik_app import system
from graphostatik_app.main import main
from support import CASES, PROGRAM, ROOT, example

FOUR = str(CASES / "forces" / "general-four-forces.gstat")
NO_DISPLAY = {
    k: v
    for k, v in os.environ.items()
    if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")


def test_solve_prints_json(capsys):
    assert main(["solve", FOUR, "--json"]) == 0
    (problem,) = json.loads(capsys.readouterr().out)["problems"]
    assert (problem["id"], problem["kind"], problem["notes"]) == ("p", "forces", [])
    assert problem["results"]["moment.P"] == {
        "drawn": pytest.approx(-261),
        "computed": -261,
        "unit": "kNm",
    }


def test_solve_prints_the_verification_table(capsys):
    assert main(["solve", FOUR]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["resultant.fy", "kN", "−86.00", "−86.00", "0.00", "%"] in lines
    assert ["all", "agree"] in lines


def test_a_problem_without_solution_gives_status_1_and_the_others_are_solved(tmp_path, capsys):
    document = json.loads((CASES / "forces" / "three-points-in-line.gstat").read_text())
    document["problems"].append(
        {"kind": "forces", "id": "empty", "units": {"length": "m", "force": "N"}}
    )
    (tmp_path / "two.gstat").write_text(json.dumps(document))
    assert main(["solve", str(tmp_path / "two.gstat"), "--json"]) == 1
    first, second = json.loads(capsys.readouterr().out)["problems"]
    assert (first["error"]["code"], "results" in first) == ("no-equilibrium", False)
    assert second["results"]["state"]["drawn"] == "equilibrium"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (["solve", "nowhere.gstat"], "nowhere.gstat cannot be read"),
        (["solve"], "required"),
        (["slove", FOUR], "invalid choice"),
        (["export", FOUR, "-o", "a.doc"], "must end in one of"),
        (["export", FOUR, "-o", "a.svg", "--page", "A9"], "“A9” is unknown"),
        (["export", FOUR, "-o", "a.svg", "--style", "pink"], "“pink” is unknown"),
        (["export", FOUR, "-o", "a.svg", "--problem", "z"], "no problem “z”"),
        (["export", FOUR, "-o", "no/folder/a.svg"], "was not written"),
    ],
)
def test_an_unusable_call_gives_status_2_and_one_line(call, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(call) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line


def test_examples_are_written_but_never_over_the_users_changes(tmp_path):
    assert main(["examples", str(tmp_path / "new")]) == 0
    changed = tmp_path / "new" / example_files()[0].name
    changed.write_text("mine")
    assert main(["examples", str(tmp_path / "new")]) == 0
    assert changed.read_text() == "mine"
    assert len(list(changed.parent.iterdir())) == len(example_files())


def test_commands_do_not_load_qt(tmp_path):
    script = "import sys; from graphostatik_app.main import main; "
    script += "print(main(sys.argv[1:]), 'PySide6' in sys.modules)"
    call = [sys.executable, "-c", script, "export", example("arch"), "-o", tmp_path / "a.pdf"]
    assert subprocess.run(call, capture_output=True, text=True, check=True).stdout.endswith(
        "0 False\n"
    )


@on_linux
def test_without_a_display_the_program_says_so():
    run = subprocess.run(PROGRAM, env=NO_DISPLAY, capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "no display" in run.stderr


@on_linux
def test_without_a_display_make_run_exports_a_plate(tmp_path):
    call = [sys.executable, ROOT / "packaging" / "first_run.py"]
    run = subprocess.run(
        call, env=NO_DISPLAY, cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert "no display" in run.stdout
    assert (tmp_path / "build" / "plate.pdf").read_bytes().startswith(b"%PDF")


@on_linux
def test_a_missing_library_is_named_with_its_package(monkeypatch, capsys):
    monkeypatch.setattr(system, "has_display", lambda: True)
    monkeypatch.setattr(
        system, "missing_libraries", lambda: ["libxcb-icccm.so.4", "libxkbcommon-x11.so.0"]
    )
    monkeypatch.setattr(system.shutil, "which", lambda name: name == "apt-get")
    assert main([]) == 2
    assert "apt-get install libxcb-icccm4 libxkbcommon-x11-0" in capsys.readouterr().err


def test_examples_can_be_had_in_german(tmp_path):
    assert main(["examples", str(tmp_path), "--language", "de"]) == 0
    beam = json.loads((tmp_path / "202-overhang.gstat").read_text("utf-8"))["problems"][0]
    assert [case["name"] for case in beam["cases"]] == ["ständig", "Verkehr"]


def test_untouched_examples_follow_the_language(tmp_path, capsys):
    assert main(["--language", "de", "examples", str(tmp_path)]) == 0
    assert "ständig" in (tmp_path / "202-overhang.gstat").read_text("utf-8")
    assert main(["examples", str(tmp_path)]) == 0
    assert "ständig" not in (tmp_path / "202-overhang.gstat").read_text("utf-8")
    assert not capsys.readouterr().err


def test_variants_as_exercises_take_the_style(tmp_path):
    out = str(tmp_path / "v.gstat")
    assert main(["export", FOUR, "-o", out, "--variants", "1", "--style", "bw"]) == 0
    (problem,) = json.loads((tmp_path / "v-1.gstat").read_text("utf-8"))["problems"]
    assert problem["sheet"]["style"] == "bw"


def test_a_gif_takes_no_page(tmp_path, capsys):
    assert main(["export", FOUR, "-o", str(tmp_path / "a.gif"), "--page", "A3"]) == 2
    assert "do not go together" in capsys.readouterr().err
