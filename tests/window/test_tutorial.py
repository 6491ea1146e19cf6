import re

import pytest
from pypdf import PdfReader

import graphostatik as g
from support import ROOT
from tutorial import follow


def test_a_reader_gets_the_numbers_the_pictures_and_the_files(user, tmp_path):
    page = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
    assert list(follow(user.window, tmp_path)) == re.findall(r"pictures/(.+?)\.png", page)
    saved = g.solve(g.load(tmp_path / "beam.gstat"))
    assert saved.results["dy.min"].drawn == pytest.approx(-0.02503, abs=5e-6)
    assert "71.25" in PdfReader(tmp_path / "beam.pdf").pages[0].extract_text()


def test_the_first_steps_of_the_readme(user):
    user.new("forces")
    for x in (1, 4, 6):
        user.drag(user.paper(x, 5), user.paper(x, 5) + 20j)
    user.keys("Esc")
    user.drag(user.grip("pole"), user.grip("pole") + 6 - 4j)
    assert (len(user.problem.forces), list(user.problem.layout.points)) == (3, ["pole"])
    assert user.solution().results["resultant.fy"].drawn == pytest.approx(-60)
    user.keys("F5")
    assert user.session.step < user.session.last_step
