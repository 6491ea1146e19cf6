"""Saving and reading in a process that the system hinders."""

import json
import signal
import subprocess
import sys

import pytest

import graphostatik as g
from support import PROGRAM, example, forces

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="limits and signals are Linux's")

OLD = forces((0, 0, 1, 1))
_SAVING = """
import os, resource, signal, sys
import graphostatik as g

document = g.load(sys.argv[1])
g.save(document, os.devnull)
import locale  # Still within reach.
{hindrance}
try:
    g.save(document, "a.gstat")
except g.GraphostatikError as error:
    print(error)
"""
_DIE = "os.{call} = lambda *_: os.kill(os.getpid(), signal.SIGKILL)"


def saving(folder, hindrance):
    g.save(OLD, folder / "a.gstat")
    call = [sys.executable, "-c", _SAVING.format(hindrance=hindrance), example("polonceau")]
    run = subprocess.run(call, cwd=folder, capture_output=True, text=True, check=False)
    assert g.load(folder / "a.gstat").problems == (OLD,)
    return run


def test_a_disk_that_fills_up_half_way(tmp_path):
    run = saving(tmp_path, "resource.setrlimit(resource.RLIMIT_FSIZE, (300, 300))")
    assert "a.gstat was not written" in run.stdout
    assert [file.name for file in tmp_path.iterdir()] == ["a.gstat"]


def test_a_read_only_folder(tmp_path):
    # No folder is closed to root, so root becomes nobody.
    run = saving(tmp_path, "os.chmod('.', 0o555); os.getuid() or os.setuid(65534)")
    tmp_path.chmod(0o755)
    assert "permission denied" in run.stdout


@pytest.mark.parametrize("call", ["fsync", "replace"])
def test_a_kill_during_a_save(tmp_path, call):
    assert saving(tmp_path, _DIE.format(call=call)).returncode == -signal.SIGKILL


def _document(**fields):
    problem = {"kind": "forces", "units": {"length": "m", "force": "kN"}, **fields}
    return json.dumps({"format": 1, "problems": [problem]}, separators=(",", ":"))


TOO_MUCH = {
    "large.gstat": (lambda: " " * (17 << 20), "larger than 16 MB"),
    "long.gstat": (lambda: _document(forces=[{"at": [0, 0]}] * 500_000), "limit of 10000"),
    "deep.gstat": (lambda: "[" * 5_000_000, "nested too deeply"),
    "digits.gstat": (lambda: '{"format": ' + "1" * 5_000_000 + "}", "too many digits"),
    "many.gstat": (lambda: json.dumps({"format": 1, "problems": [{}] * 9000}), "at most 500"),
    "long.csv": (lambda: "x,y,fx,fy\n" + "1,2,3,4\n" * 1_500_000, "10000"),
    "wide.csv": (lambda: "x,y" + ",1" * 5_000_000, ""),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_input_past_the_limits_is_refused_under_a_memory_cap(name, tmp_path):
    def capped():
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (600 << 20, 600 << 20))

    make, words = TOO_MUCH[name]
    (tmp_path / name).write_text(make())
    call = [*PROGRAM, "solve", tmp_path / name]
    run = subprocess.run(call, preexec_fn=capped, capture_output=True, text=True, check=False)
    assert run.returncode == 2
    assert words in run.stderr and len(run.stderr.splitlines()) == 1
