"""The thrust line through three points, by two polar lines."""

from bisect import bisect_left
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.funicular import NO_STRINGS, Funicular, draw_rays, end_at
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import FORCE
from graphostatik._topics.arch import names
from graphostatik._topics.arch.construct.hinges import Edge, through
from graphostatik._topics.arch.construct.inputs import ARCH, in_order
from graphostatik._topics.arch.construct.trial import TRIAL, Trial, hang
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import probed
from graphostatik._topics.masonry.construct.detail import probe_joint
from graphostatik._topics.masonry.construct.figures import POLYGON
from graphostatik._topics.masonry.construct.flags import flag_joints
from graphostatik._topics.masonry.construct.joints import Crossing, cross_joints, read_joint

_NO_POLE = say("The drawing finds no pole for these points.")
_PREFIX = "thrust."
_GLANCING = 0.003
"""The sine below which two lines cross too far away to be of use."""


class Thrust(NamedTuple):
    funicular: Funicular
    crossings: list[Crossing]


class _Point(NamedTuple):
    mark: Mark
    joint: int
    string: Mark
    """Of the trial funicular."""
    corner: Mark


def _draw(board: Board, arch: Arch) -> Thrust:
    trial = board.use(TRIAL)
    if board.has_no_solution:
        raise Stuck(_NO_POLE)
    form, polygon, loads = Pencil(board, ARCH), Pencil(board, POLYGON), trial.loads
    A, C, B = (
        _Point(
            board.marks[f"through:{p.id}"], p.joint, trial.funicular.strings[n], loads.corners[n]
        )
        for p in in_order(arch)
        for n in [loads.before[p.joint]]
    )
    pole = _pole(board, trial, A, C, B)
    board.step(say("Draw the rays of $O_2$. The outer ones are the reactions."))
    fan = draw_rays(polygon, _PREFIX, pole, loads.corners[0], loads.stations)
    _react(polygon, "left", pole, loads.corners[0])
    _react(polygon, "right", loads.corners[-1], pole)
    board.step(
        say("From $A$, draw each string parallel to its ray: this funicular passes $C$ and $B$.")
    )
    try:
        funicular = hang(form, _PREFIX, fan, loads, A.joint, A.mark)
    except Stuck:  # Its advice is to move the pole, and this one is not free.
        raise Stuck(NO_STRINGS) from None
    for string in funicular.strings:
        string.weight, string.label = -1, None
    for vertex in funicular.vertices:
        vertex.shape = Shape.UNINKED
    board.step(
        say("Cut each joint with its string, and join these points: that is the thrust line.")
    )
    crossings = cross_joints(
        form, [(funicular.strings[n], funicular.rays[n]) for n in loads.before], -1
    )
    if last := crossings[-1].point:
        end_at(funicular, last)
    # Strings that step back along a steep line would pass for pulled.
    for n, (string, ray) in enumerate(zip(funicular.strings, funicular.rays, strict=True)):
        joint = min(bisect_left(loads.before, n), len(crossings) - 1)
        string.tone = ray.tone = crossings[joint].tone
    flag_joints(form, arch, crossings, 1)
    probe_joint(form, arch, crossings[probed(arch, 0)], (say("intrados"), say("extrados")))
    return Thrust(funicular, crossings)


def _pole(board: Board, trial: Trial, A: _Point, C: _Point, B: _Point) -> Mark:
    form, polygon = Pencil(board, ARCH), Pencil(board, POLYGON)
    board.step(
        say(
            "Take the vertical through $C$ as polar line, and turn the string of $A$ about it "
            "until it passes $A$. The pole moves parallel to the polar line, to $O_1$."
        )
    )
    chord = form.join(
        "polar:AC", "polar", A.mark, C.mark, Shape.UNINKED, link="polar:AC", weight=-1
    )
    steep = abs(chord.direction.real) < 0.15
    way = 1j * chord.direction if steep else 1j
    first = form.mark(
        "polar:C",
        "polar",
        Shape.LINE,
        C.mark.points,
        way,
        "parallel",
        (C.mark.key,),
        link="polar:C",
        weight=-1,
    )
    try:
        pivot, O1 = _turn(board, "1", first, A.string, A, trial.funicular.fan.pole)
        beyond = form.meet("pivot:B", "", first, B.string, _NO_POLE)
        trim(first, first.at, pivot.at, beyond.at).fit = Fit.IF_NEAR
        board.step(
            say(
                "The string of $B$ turns about the same polar line. With $A$$C$ as the next one, "
                "turn "
                "it on until it passes $B$: the pole moves parallel to $A$$C$, to $O_2$."
            )
        )
        form.extend("pivot:B:extension", B.string, beyond, tone="spent")
        ray = polygon.join("turn:ray", "aid", B.corner, O1, link="turn")
        string = form.parallel("turn:string", "aid", ray, beyond, link="turn", fit=Fit.NEVER)
        chord.shape, chord.step = Shape.SEGMENT, string.step
        pivot, O2 = _turn(board, "2", chord, trim(string, beyond.at), B, O1)
        string.points = (beyond.at, pivot.at)
        form.extend("polar:AC:extension", chord, pivot)
    except Stuck:
        return _by_moments(board, trial, (A, C, B))
    return O2


def _turn(
    board: Board, name: str, polar: Mark, string: Mark, to: _Point, pole: Mark
) -> tuple[Mark, Mark]:
    """Turn a string about its crossing with a polar line: the pivot, and the new pole."""
    form, polygon, key = Pencil(board, ARCH), Pencil(board, POLYGON), f"turn:{name}"
    if abs(cross(polar.direction, string.direction)) < _GLANCING:
        raise Stuck(_NO_POLE)
    pivot = form.meet(f"{key}:pivot", "vertex", polar, string, _NO_POLE, fit=Fit.IF_NEAR)
    if string.role == "string":
        form.extend(f"{key}:extension", string, pivot)
    turned = form.join(key, "aid", pivot, to.mark, link=key, fit=Fit.IF_NEAR)
    if abs(cross(polar.direction, turned.direction)) < _GLANCING:
        raise Stuck(_NO_POLE)
    ray = polygon.parallel(f"{key}:ray", "aid", turned, to.corner, link=key, fit=Fit.IF_NEAR)
    locus = polygon.parallel(
        f"{key}:locus", "polar", polar, pole, link=polar.link, fit=Fit.IF_NEAR, weight=-1
    )
    new = polygon.meet(
        f"pole:{name}", "pole", ray, locus, _NO_POLE, label=Label(Symbol("O", name), rank=4)
    )
    new.fit = Fit.IF_NEAR if name == "1" else Fit.ALWAYS
    trim(ray, to.corner.at, new.at)
    trim(locus, pole.at, new.at)
    return pivot, new


def _by_moments(board: Board, trial: Trial, points: tuple[_Point, ...]) -> Mark:
    board.conclude(
        say(
            "A string runs along the polar line. Instead, read the moments about the three points "
            "from the trial funicular: each two give a line on which the pole $O_2$ lies."
        )
    )
    for mark in board.marks.values():
        if mark.key.startswith(("polar:", "turn", "pivot:", "pole:")):
            mark.shape = Shape.UNINKED
    line = through(*(Edge(p.joint, 0, p.mark.at, trial.moment(p.joint, p.mark.at)) for p in points))
    if line is None:
        raise Stuck(_NO_POLE)
    pole, label = trial.funicular.fan.pole, Label(Symbol("O", "2"), rank=4)
    return Pencil(board, POLYGON).carry(
        f"{_PREFIX}pole", "pole", pole, -line.shift, pole, label=label
    )


def _react(polygon: Pencil, side: str, tail: Mark, tip: Mark) -> None:
    board, key, index = polygon.board, f"reaction.{side}", names.SIDES[side]
    force, name = (
        polygon.join(key, "reaction", tail, tip, Shape.ARROW, link=key),
        Symbol("R", index),
    )
    away = 1j if side == "left" else -1j
    force.label = Label(equals(name, board.size(force)), name, rank=4, side=away - 1, result=True)
    board.read(f"push.{side}", Measure(name, force, How.LENGTH, FORCE))
    for part, letter, how in (("fx", "H", How.WIDTH), ("fy", "V", How.HEIGHT)):
        measure = Measure(Symbol(letter, index), force, how, FORCE)
        board.read(f"{key}.{part}", measure)
        board.read(f"push.{side}.{part}", measure, factor=-1)


def _read_all(board: Board, arch: Arch) -> None:
    crossings = board.use(THRUST).crossings
    board.step(say("Read every other joint in the same way."))
    for crossing in (c for c in crossings if c.number != probed(arch, 0)):
        read_joint(Pencil(board, ARCH), arch, crossing)


def _has_points(arch: Arch) -> bool:
    return bool(arch.through)


THRUST = Construction("thrust", say("Thrust line through three points"), _draw, _has_points)
EVERY_JOINT = Construction("joints", say("Readings at every joint"), _read_all, _has_points, never)
