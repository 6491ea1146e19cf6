"""A girder, a concrete beam and a rolled profile, each from an empty sheet by mouse and keys."""

import pytest

from graphostatik._topics.controls import Grip
from support import example


def simple_beam(user, length, q):
    user.new("beam")
    user.place("beam", str(length))
    user.place("pin", "0")
    user.place("roller", str(length))
    user.place("spread", "0", str(length), q)
    user.tool("select")


def drag_by(user, mark, shift):
    user.drag(user.grip(mark), user.grip(mark) + shift)


def drawn(user, key):
    return user.solution().results[key].drawn


def test_barkhausens_plate_girder(user):
    simple_beam(user, 10, "5 kgf/cm")
    user.place("force", "5", "30 tf")
    user.tool("select")
    user.command("girder")
    assert user.solution().results["member.bending"].computed <= 1
    user.drag_and_type(user.grip("member:depth:grip"), "74")
    user.drag_and_type(user.grip("member:width:grip"), "31.7")
    user.fill("Plates in a flange n", "3")
    assert drawn(user, "girder.plate.2.end.1") == pytest.approx(2.798, abs=1e-3)

    user.drag_and_type(user.grip("girder:rivets"), "17.5 tf")
    assert user.problem.member.pitch == pytest.approx(0.16)
    before = drawn(user, "girder.plate.1.length.1")
    drag_by(user, "girder:overrun:1:1:left", user.paper(0, 0) - user.paper(0.32, 0))
    assert user.problem.member.rows == 3
    assert drawn(user, "girder.plate.1.length.1") == pytest.approx(before + 4 * 0.16)

    drag_by(user, "member:width:grip", -40)
    assert user.problem.member.width == pytest.approx(0.21)
    user.fill("Built as", "not chosen")
    assert "moments" in user.session.plate.arrangement.placements


def test_a_concrete_beam(user):
    simple_beam(user, 8, "49 kgf/cm")
    user.command("concrete")
    user.drag_and_type(user.grip("member:depth:grip"), "64")
    user.drag_and_type(user.grip("member:width:grip"), "35")
    assert drawn(user, "concrete.tau") == pytest.approx(10 * 98.0665)
    before = drawn(user, "concrete.zone.1.force")
    drag_by(user, "concrete:left", 6j)
    assert drawn(user, "concrete.zone.1.force") > before
    user.drag_and_type(user.grip("concrete:left"), "5 kgf/cm²")
    user.fill("Rule", "Foerster (1927)")
    assert drawn(user, "concrete.zone.1.force") == pytest.approx(
        35 * 7.5 * 200 / 2**0.5 * 0.00980665
    )


def test_the_lightest_profile(user):
    simple_beam(user, 8, "8.775 kgf/cm")
    user.command("lightest")
    assert user.problem.member.profile == "IPN 320"
    user.drag_and_type(user.grip("member:depth:grip"), "26")
    assert user.problem.member.profile == "IPN 260"
    user.drag_and_type(user.grip("rolled:level"), "110")
    assert user.problem.member.profile == "IPN 360"
    user.fill("Allowed in bending σ", "160")
    user.fill("Lightest of", "IPE")
    assert user.problem.member.profile == "IPE 300"
    user.click(user.paper(0.1, 0.3, "member"))
    user.keys("Del")
    assert user.problem.member is None


def test_a_load_dragged_on_a_girder_takes_the_plates_along(user):
    user.open(example("921-flange-plates"))
    user.drag_and_type(user.grip("load:P", Grip.BODY), "3")
    assert drawn(user, "girder.plate.1.end.1") < 1.5
