"""A girder, a concrete beam and a rolled profile, each from an empty sheet by mouse and keys."""

import pytest
from msgspec.structs import replace

import graphostatik as g
from graphostatik._model.problem import Source
from graphostatik._solving.rows import cells_of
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
    user.fill("Allowed in bending σ", "900 kgf/cm²")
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
    user.drag_and_type(user.grip("rolled:level"), "100")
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


@pytest.mark.parametrize("command", ["girder", "concrete", "lightest"])
def test_first_sizes_are_round_in_inches_and_ksi(user, command):
    simple_beam(user, 8, "20")
    user.choose("units", "US: ft, kip")
    user.command(command)
    member = user.problem.member
    assert not any("⚠" in note for note in user.solution().notes)
    assert member.stress / 6894.757293168 == pytest.approx(13 if command == "girder" else 14)
    for name in ("depth", "width", "rivet", "pitch", "bar"):
        sixteenths = getattr(member, name, 0) / 0.0254 * 16
        assert sixteenths == pytest.approx(round(sixteenths))


def test_a_plate_dragged_past_the_beams_end_can_be_dragged_back(user):
    user.open(example("921-flange-plates"))
    end, before = "girder:overrun:1:1:left", user.problem.member.rows
    drag_by(user, end, user.paper(-0.4, 0) - user.grip(end))
    assert user.problem.member.rows > before
    drag_by(user, end, 60)
    assert user.problem.member.rows == 1


def test_a_girder_may_have_no_plates(user):
    user.open(example("921-flange-plates"))
    user.fill("Plates in a flange n", "0")
    assert user.problem.member.plates == 0
    assert user.solution().error is None


def test_a_count_has_no_decimals(user):
    user.open(example("bent-up-bars"))
    row = user.session.find_row("concrete.stirrups.count")
    assert cells_of(row, user.session.notation)[1].isdecimal()


def test_a_refusal_speaks_in_the_units_shown(user):
    (beam,) = g.load(example("simple-beam")).problems
    loose = replace(beam, supports=beam.supports[:1], display=g.Units("ft", "kip"))
    user.window.take(g.Document((loose,)))
    user.command("girder")
    assert "26.25 ft" in user.space.status.hint.text()


def test_a_profile_is_sized_for_the_latest_and_the_borrowed_loads(user):
    """With 1000 kgf/cm², 135 kNm take W = 1377 cm³: an IPN 400 has 1460."""
    lender = replace(g.load(example("simple-beam")).problems[0], id="lender", length=6)
    pin, roller = lender.supports
    loads = (g.LineLoad(id="q", start=0, end=6, q=(-30, -30)),)
    lender = replace(lender, loads=loads, supports=(replace(pin, x=0), replace(roller, x=6)))
    load = g.PointLoad(id="P", x=3, f=(0, -1), f_from=Source("lender", f"-reaction.{pin.id}"))
    user.window.take(g.Document((replace(lender, id="b", loads=(load,)), lender)))
    user.command("lightest")
    assert user.problem.member.profile == "IPN 400"
    user.fill("Built as", "not chosen")
    user.fill_cell("Loads", 0, 1, "0.5")
    user.fill("Built as", "rolled profile")
    assert user.problem.member.profile == "IPN 260"
