"""The drafting tools, on a blank sheet and on a plate."""

import math

import pytest

import graphostatik as g
from graphostatik._topics.controls import Grip
from support import example


def draw(user, tool, *clicks):
    user.tool(f"draft-{tool}")
    for click in clicks:
        user.enter(click) if isinstance(click, str) else user.click(click)
    return f"sketch:{user.problem.sketch[-1].id}"


def mark(user, key):
    return user.session.solved.board.marks[key]


def middle(user, key):
    anchor = user.session.plate.anchors[key]
    return (anchor.a + anchor.b) / 2


def test_euclids_triangle_and_its_height_follow_a_dragged_point(user):
    user.new("drawing")
    a, b = user.paper(2, 2), user.paper(4, 2)
    draw(user, "point", a)
    moving = draw(user, "point", b)
    base = draw(user, "line", a, b)
    draw(user, "circle", a, b)
    draw(user, "circle", b, a)
    apex = draw(user, "crossing", user.paper(2, 4), user.paper(4, 4))
    draw(user, "perpendicular", user.paper(2.4, 2), middle(user, apex))
    height = draw(user, "measure", middle(user, apex), user.paper(3, 2))
    side = draw(user, "dimension", a, b, a + 10j)
    assert mark(user, height).label.text.value == pytest.approx(math.sqrt(3))
    assert mark(user, side).aside == pytest.approx(-10j, abs=0.4)
    user.tool("select")
    user.drag_and_type(user.grip(moving), "5; 2")
    assert mark(user, height).label.text.value == pytest.approx(1.5 * math.sqrt(3))
    assert mark(user, base).end == 5 + 2j


def test_a_typed_force_is_laid_off_and_measured_in_kilonewtons(user):
    user.new("drawing")
    start = user.paper(0, 0, "polygon")
    first = draw(user, "carry", "30", start, "-90")
    second = draw(user, "carry", "40000 N", user.session.plate.anchors[first].b, "0")
    whole = draw(user, "measure", start, user.session.plate.anchors[second].b)
    assert user.session.notation.plain(mark(user, whole).label.text) == "50 kN"


def test_a_parallel_follows_its_load_and_is_saved_undone_and_exported(four, tmp_path):
    line = draw(four, "parallel", middle(four, "load:F1"), four.grip("pole"))
    draw(four, "text", four.paper(1, 1), "a <b> & $x$")
    four.tool("select")
    four.drag_and_type(four.grip("load:F1", Grip.END), "20; -60")
    assert mark(four, line).direction == pytest.approx(complex(0.5, -math.sqrt(0.75)))
    assert mark(four, line).at == mark(four, "pole").at
    g.save(four.session.document, tmp_path / "a.gstat")
    assert g.load(tmp_path / "a.gstat") == four.session.document
    svg = g.export(four.session.document, tmp_path / "a.svg")[0].read_text()
    assert f'data-key="{line}"' in svg
    assert "a &lt;b&gt; &amp; $x$" in svg
    for _ in range(3):
        four.keys("Ctrl+Z")
    assert four.problem.sketch == ()


def test_deleting_a_parent_takes_its_children_and_says_so(four):
    told = []
    four.session.told.connect(told.append)
    line = draw(four, "parallel", middle(four, "load:F1"), four.paper(1, 1))
    draw(four, "perpendicular", middle(four, line), four.paper(2, 1))
    draw(four, "point", "3; 0,5")
    four.tool("select")
    four.click(middle(four, "load:F1"))
    four.keys("Del")
    assert [item.op for item in four.problem.sketch] == ["point"]
    assert "(2)" in told[-1]
    four.keys("Ctrl+Z")
    assert len(four.problem.sketch) == 3


def test_what_hangs_on_a_hidden_construction_waits_for_it(user):
    user.open(example("simple-beam"))
    key = draw(
        user,
        "measure",
        middle(user, "shear:baseline") - 20,
        middle(user, "shear:baseline") - 20 + 12j,
    )
    user.choose("constructions", "Shear")
    assert key not in user.session.solved.board.marks
    assert "Not drawn for now" in user.session.notation.plain(user.session.solved.notes[-1])
    user.choose("constructions", "Shear")
    assert key in user.session.solved.board.marks
