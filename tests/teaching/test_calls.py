import io
import sys

import pytest

from graphostatik._cli.commands import run
from graphostatik._export import files
from graphostatik._language.catalogue import language
from support import example

FILE = str(example("parallelogram"))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("a.pdf --steps --worksheet", "do not go together"),
        ("a.gif --worksheet", "do not go together"),
        ("a.pdf --variants 2 --figure form", "do not go together"),
        ("a.pdf --variants 0", "from 1 to 200"),
        ("a.pdf --seed 3", "say how many"),
        ("a.gstat", "must end in"),
        ("a.pdf --language fr", "use one of en, de"),
    ],
)
def test_an_unusable_call_gets_one_line(options, words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert run(["export", FILE, "-o", *options.split()], "") == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line
    assert list(tmp_path.iterdir()) == []


def test_the_language_covers_results_plates_and_errors(tmp_path, capsys):
    assert run(["solve", FILE, "--language", "de"], "") == 0
    assert "gezeichnet" in capsys.readouterr().out
    assert run(["export", FILE, "-o", str(tmp_path / "a.svg"), "--language=de"], "") == 0
    assert "gezeichnet" in (tmp_path / "a.svg").read_text("utf-8")
    assert run(["solve", str(tmp_path / "none"), "--language", "de"], "") == 2
    assert "Datei" in capsys.readouterr().err
    assert language() == "en"


def test_an_interrupt_gives_one_line_and_changes_no_file(tmp_path, monkeypatch, capsys):
    old, pages = tmp_path / "a-ring-1.svg", iter([b"1", b"2"])
    old.write_text("old")

    def interrupted(*_, **__):
        if page := next(pages, None):
            return page
        raise KeyboardInterrupt

    monkeypatch.setattr(files, "svg_bytes", interrupted)
    assert run(["export", FILE, "-o", str(tmp_path / "a.svg"), "--steps"], "") == 130
    assert capsys.readouterr() == ("", "graphostatik: Interrupted.\n")
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "old")


def test_one_file_that_cannot_be_written_stops_them_all(tmp_path):
    (tmp_path / "a-ring-3.svg").mkdir()
    assert run(["export", FILE, "-o", str(tmp_path / "a.svg"), "--steps"], "") == 2
    assert [file.name for file in tmp_path.iterdir()] == ["a-ring-3.svg"]


def test_a_variant_never_replaces_the_input(tmp_path):
    source, data = tmp_path / "a-1.gstat", example("parallelogram").read_bytes()
    source.write_bytes(data)
    assert run(["export", str(source), "-o", str(tmp_path / "a.gstat"), "--variants=1"], "") == 2
    assert source.read_bytes() == data


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_for_a_terminal_alone(is_terminal, tmp_path, monkeypatch):
    class Stream(io.StringIO):
        def isatty(self):
            return is_terminal

    monkeypatch.setattr(sys, "stderr", Stream())
    run(["export", FILE, "-o", str(tmp_path / "a.svg"), "--steps"], "")
    shown = sys.stderr.getvalue()
    assert "Page 3 of 7" in shown if is_terminal else not shown
