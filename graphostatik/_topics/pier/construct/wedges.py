"""Earth pressure by Culmann's trial wedges."""

from typing import NamedTuple

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import cross, heading, unit
from graphostatik._geometry.sliding import summit
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.masonry.body import Load
from graphostatik._topics.pier.construct.inputs import PIER
from graphostatik._topics.pier.loading import (
    LEDGES,
    Face,
    earth_loads,
    has_ledges,
    has_wedge,
    overburden,
    soil_faces,
)
from graphostatik._topics.pier.model import Pier, Soil

_TRIALS = 5
_FURTHEST = 1e6
"""The widest wedge that is tried, in lengths of the face."""


class _Wedges(NamedTuple):
    """Behind a plane face. A wedge weighs in proportion to its width along the ground."""

    heel: complex
    top: complex
    soil: Soil

    @property
    def position(self) -> complex:
        """The earth thrust's direction, once weights are turned onto the natural slope."""
        return unit(self.top - self.heel) * heading(
            self.soil.friction_angle + self.soil.wall_friction
        )

    def point(self, width: float) -> tuple[complex, complex]:
        """The end of a wedge's weight, and the point of Culmann's curve that belongs to it."""
        weight = self.heel + instruments.dividers(width * heading(self.soil.friction_angle))
        slip = instruments.straightedge(self.heel, self.top + width * heading(self.soil.slope))
        cut = instruments.prick(weight, instruments.set_square(self.position), self.heel, slip)
        return weight, weight if cut is None else cut

    @property
    def widest(self) -> float:
        """The wedge down to the natural slope. Beyond it, Culmann's curve may run to infinity."""
        natural, face = heading(self.soil.friction_angle), self.top - self.heel
        closing = cross(heading(self.soil.slope), natural)
        furthest = _FURTHEST * abs(face)
        return min(cross(natural, face) / closing, furthest) if closing > 0 else furthest

    def thrust(self, width: float) -> float:
        weight, cut = self.point(width)
        natural = heading(self.soil.friction_angle)
        return cross(natural, cut - weight) / (abs(cross(natural, self.position)) or 1.0)

    def worst(self) -> float:
        size = abs(self.top - self.heel)
        last = self.widest / (size + self.widest)
        shares = [last * part for part in (1e-9, 0.1, 0.2, 0.3, 0.4, 0.55, 0.7, 0.85, 1)]
        _, share = summit(lambda t: self.thrust(size * t / (1 - t)), shares, 1e-8 * size)
        return size * share / (1 - share)


def _behind(face: Face, soil: Soil) -> _Wedges:
    """With the face produced up to the ground."""
    up = unit(face.top - face.foot)
    return _Wedges(
        face.foot, face.foot + up * face.depths[1] / cross(heading(soil.slope), up), soil
    )


def _draw(board: Board, pier: Pier) -> list[Load]:
    soil = pier.soil
    assert soil is not None
    faces = [face for face in soil_faces(pier, soil) if has_wedge(face, soil)]
    known: dict[float, float] = {}
    if faces:
        known[round(faces[-1].batter, 6)] = _draw_wedges(
            board, pier, faces[-1], _behind(faces[-1], soil)
        )

    def thrust_on(face: Face) -> float:
        if (batter := round(face.batter, 6)) not in known:
            wedges = _behind(face, soil)
            known[batter] = wedges.thrust(wedges.worst()) / face.depths[1] / 2
        return known[batter]

    loads = list(earth_loads(pier, soil, thrust_on))
    uninked = say("Faces of another slope get wedges of their own, which are tried but not inked.")
    others = [uninked] * (len(known) > bool(faces)) + [LEDGES] * has_ledges(pier, soil)
    board.step(
        say(
            "The pressure grows evenly with the depth: share the thrust out among the courses, at "
            "the angle $δ$ to the normal. {others}",
            others=joined(" ", others),
        )
    )
    show_pressures(Pencil(board, PIER), loads)
    return loads


def show_pressures(pencil: Pencil, loads: list[Load]) -> None:
    for number, load in enumerate(loads):
        mark = pencil.mark(
            load.key, "weight", Shape.LOAD, (load.at,), unit(load.f), "taken", vector=load.f
        )
        mark.link, mark.arriving = load.key, True
        if is_numbered(number, len(loads)):
            rank = 3 if len(loads) <= 5 else 2  # In a short row, a gap would puzzle.
            mark.label = Label(load.name, rank=rank, along=0.0, side=-unit(load.f))


def _draw_wedges(board: Board, pier: Pier, face: Face, wedges: _Wedges) -> float:
    """Returns the thrust per unit weight and square of the depth."""
    pencil, worst = Pencil(board, PIER), wedges.worst()
    step = min(worst / 3.4, 0.22 * abs(wedges.top - wedges.heel), wedges.widest / (_TRIALS + 0.5))
    lines = _set_out(pencil, wedges, step)
    board.step(
        say(
            "Try some slip lines. Lay each wedge's width, which stands for its weight, off on the "
            "natural slope, and go parallel to the position line as far as its slip line."
        )
    )
    for n in range(1, _TRIALS + 1):
        _try(pencil, str(n), wedges, n * step, lines, "aid")
    board.step("")
    curve = (wedges.point(step * n / 6)[1] for n in range(6 * _TRIALS + 3))
    pencil.path("culmann", "principal", curve, "trial", fit=Fit.IF_NEAR)
    z, depth = abs(_draw_worst(pencil, wedges, worst, lines).span), face.depths[1]
    thrust = board.quantity(z * overburden(wedges.soil, depth / 2) * pier.depth, FORCE)
    sentence = say(
        "These points make Culmann's curve. Its tangent parallel to the natural slope marks "
        "the worst wedge. Square to the ground, the heel lies $h$′ = {h} deep, and the thrust is "
        "{formula} = {E}."
    )
    depth_shown, formula = board.quantity(depth, LENGTH), _formula(wedges.soil)
    board.conclude(sentence.filled(h=depth_shown, formula=formula, E=thrust))
    return z / depth / 2


def _formula(soil: Soil) -> Text:
    """A surcharge also grows with a wedge's width, so it changes the scale and not the curve."""
    if not soil.surcharge:
        return say("½ $γ$ $b$ $h$′ $z$")
    return (
        say("(½ $γ$ $h$′ + $q$ cos $β$) $b$ $z$")
        if soil.slope
        else say("(½ $γ$ $h$′ + $q$) $b$ $z$")
    )


def _set_out(pencil: Pencil, wedges: _Wedges, step: float) -> tuple[Mark, ...]:
    """The heel, the natural slope and the position line."""
    pencil.board.step(
        say(
            "From the heel, draw the natural slope at $φ$ to the level, and the position line at "
            "$φ$ + $δ$ to the face."
        )
    )
    at, face, natural = wedges.heel, wedges.top - wedges.heel, heading(wedges.soil.friction_angle)
    heel, ends = pencil.found("heel", "", at, "meet"), (at, at + natural * step * (_TRIALS + 1))
    slope = pencil.mark("natural", "line", Shape.SEGMENT, ends, natural)
    slope.label = Label(say("natural slope"), rank=2, along=0.8, side=-1j * natural)
    ends = (at, at + 0.3 * abs(face) * wedges.position)
    position = pencil.mark("position", "locus", Shape.SEGMENT, ends, wedges.position)
    position.label = Label(say("position line"), rank=1, along=1.0, side=wedges.position)
    pencil.mark("produced", "extension", Shape.SEGMENT, (at, wedges.top), unit(face))
    return heel, slope, position


def _draw_worst(pencil: Pencil, wedges: _Wedges, width: float, lines: tuple[Mark, ...]) -> Mark:
    """Returns its thrust."""
    board, (slip, z) = pencil.board, _try(pencil, "worst", wedges, width, lines, "intercept")
    # Among the trial lines there is no room for its name.
    slip.role, name = "axis", Label(say("slip line"), rank=3, side=1j)
    pencil.spot("slip", slip.end, label=name, link=slip.link, fit=Fit.NEVER)
    tangent = pencil.parallel(
        "tangent", "aid", lines[1], board.marks["wedge:worst:cut"], fit=Fit.NEVER
    )
    trim(tangent, tangent.at).overshoot = (14.0, 14.0)
    z.label = Label(equals(Symbol("z"), board.size(z)), Symbol("z"), rank=4, side=1, result=True)
    return z


def _try(
    pencil: Pencil, name: str, wedges: _Wedges, width: float, lines: tuple[Mark, ...], role: str
) -> tuple[Mark, Mark]:
    """One wedge's slip line, and its thrust."""
    (heel, slope, position), key = lines, f"wedge:{name}"
    rim = pencil.point(f"{key}:rim", "", wedges.top + width * heading(wedges.soil.slope))
    slip = pencil.join(key, "strip", heel, rim, link=key, fit=Fit.IF_NEAR)
    weight = pencil.carry(f"{key}:weight", "", heel, width * slope.direction, slip)
    thrust = pencil.parallel(f"{key}:thrust", role, position, weight, link=key, fit=Fit.IF_NEAR)
    cut = pencil.meet(f"{key}:cut", "vertex", thrust, slip, fit=Fit.IF_NEAR)
    return slip, trim(thrust, weight.at, cut.at)


WEDGES = Construction("wedges", say("Culmann's wedges"), _draw, lambda pier: pier.soil is not None)
