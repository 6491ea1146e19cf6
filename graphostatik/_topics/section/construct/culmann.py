"""Culmann's second funicular: of the pieces that the first one's strings cut from an axis."""

from itertools import accumulate, pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.numbers import round_nicely
from graphostatik._language.units import LENGTH
from graphostatik._topics.controls import round_shown
from graphostatik._topics.section.construct.centroid import Weighed
from graphostatik._topics.section.construct.figures import SECTION, pieces_figure
from graphostatik._topics.section.construct.hanging import Force, Hung, Rig, cut_with, hang, lay_off

_U = Symbol("u′")


def culmann(
    board: Board, weighed: Weighed, name: Symbol, axis: Mark, *, turned: bool = False
) -> Reading:
    """The second moment about an axis. With the pieces `turned`, ∫ t·s in the frame instead."""
    first, box, frame = weighed.hung, weighed.division.box, weighed.hung.rig.frame
    pieces = _pieces(board, first, axis)
    if turned:
        frame, box = (
            Frame(frame.origin, frame.along, -frame.across),
            Box(box.y0, -box.x1, box.y1, -box.x0),
        )
        pieces.sort(
            key=lambda piece: round(frame.into(piece.centre.at).real / board.gauge.length, 9)
        )
        board.step(say("Lay off the pieces as new forces, turned by 90°, at the same centroids."))
    else:
        board.step(say("Lay off the pieces as new forces, on the same lines of action."))
    key = f"pieces.{name.index}"
    rig = Rig(
        f"{key}.", frame, box, pieces_figure(key, say("Pieces for {I}", I=name)), f"pole.{key}", "′"
    )
    second = hang(
        board, rig, lay_off(board, rig, pieces), _usual_pole(board, frame, pieces, turned)
    )
    slabs = [weight.slab for weight in weighed.division.weights]
    own = sum(slab.own_product if turned else slab.own for slab in slabs) / (first.H * second.H)
    u = _intercept(board, second, None if turned else axis, own)
    sign = 1 if dot(u.span, frame.along) * first.H * second.H >= 0 else -1
    return Reading((first.distance, second.distance, Measure(_U, u, How.LENGTH, LENGTH)), sign)


def _pieces(board: Board, hung: Hung, axis: Mark) -> list[Force]:
    board.step(
        say("Produce each string to the axis. The pieces between are static moments over $H$.")
    )
    prefix = f"{axis.key}:cut"
    cuts = [
        board.marks.get(f"{prefix}:{n}") or cut_with(board, f"{prefix}:{n}", s, axis)
        for n, s in enumerate(hung.funicular.strings)
    ]
    pieces = []
    for force, (a, b) in zip(hung.load_line.forces, pairwise(cuts), strict=True):
        key = f"{prefix}:piece:{force.id}"
        mark = board.marks.get(key) or Pencil(board, SECTION).join(
            key, "weight", a, b, link=force.source.link, fit=Fit.IF_NEAR
        )
        pieces.append(
            Force(force.id, force.name, dot(mark.span, hung.rig.frame.along), force.centre, mark)
        )
    return pieces


def _usual_pole(board: Board, frame: Frame, pieces: list[Force], turned: bool) -> complex:
    """Far enough for a flat funicular, and abreast of the middle of the load line's ends."""
    corners = list(accumulate((piece.size for piece in pieces), initial=0.0))
    spread = max(max(corners) - min(corners), board.gauge.length / 50)
    return (
        frame.across
        * round_shown(board.problem, spread * (1.2 if turned else 2.2), LENGTH, round_nicely)
        + frame.along * corners[-1] / 2
    )


def _intercept(board: Board, hung: Hung, axis: Mark | None, own: float) -> Mark:
    """What the outer strings cut from the axis, or from the last force's line, and the rest."""
    pencil, prefix, frame = Pencil(board, SECTION), hung.rig.prefix, hung.rig.frame
    strings, line = hung.funicular.strings, axis or hung.load_line.stations[-1].line
    assert line is not None
    board.step(
        say("The outer strings cut off the Steiner terms. Add the strips' own, over $H$ · $H′$.")
    )
    last = strings[-1]
    run = (hung.rig.box.x1 - frame.into(last.at).real) / frame.turned(last.direction).real
    trim(last, last.at, last.at + last.direction * run)
    start = cut_with(board, f"{prefix}cut:first", strings[0], line)
    steiner = cut_with(board, f"{prefix}cut:last", last, line)
    steiner.role, steiner.shape, steiner.fit = "vertex", Shape.POINT, Fit.IF_NEAR
    end = pencil.carry(f"{prefix}own", "", steiner, frame.along * own, steiner)
    u = pencil.join(f"{prefix}u", "intercept", start, end, Shape.DIMENSION, fit=Fit.IF_NEAR)
    u.label = Label(equals(_U, board.size(u)), _U, rank=3, side=frame.across, result=True)
    return u
