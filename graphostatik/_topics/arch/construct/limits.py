"""The lines of least and greatest thrust, and the thinnest ring that would still hold one."""

import math
from collections.abc import Sequence

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Look, Pencil
from graphostatik._drafting.readings import How, Measure, Verdict
from graphostatik._geometry.roots import root_between
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH, NUMBER
from graphostatik._topics.arch import names
from graphostatik._topics.arch.construct.hinges import (
    Edge,
    Line,
    Mechanism,
    first_hinges,
    search,
    through,
)
from graphostatik._topics.arch.construct.inputs import ARCH
from graphostatik._topics.arch.construct.trial import TRIAL, Trial
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.construct.figures import POLYGON
from graphostatik._topics.masonry.names import ANSWERS

_THINNEST, _THICKEST, _CLOSE = 1e-4, 100.0, 2e-5
NO_LINE = say("The trials settle on no line.")


def edges_of(arch: Arch, trial: Trial) -> list[Edge]:
    return [
        Edge(number, side, at, trial.moment(number, at))
        for number, ends in enumerate(body_of(arch).joints)
        for side, at in zip((-1, 1), ends, strict=True)
    ]


def any_line(edges: Sequence[Edge]) -> Line | Mechanism | None:
    for sense in (1, -1):
        if start := first_hinges(edges, sense):
            return search(edges, start, sense)
    return None


def crossings_of(edges: Sequence[Edge], line: Line) -> tuple[complex, ...]:
    """The moment changes evenly along a joint, and vanishes where the line crosses it."""
    rooms = [
        (a, b, line.room(a), line.room(b)) for a, b in zip(edges[::2], edges[1::2], strict=True)
    ]
    least = 1e-7 * max(abs(near + far) for _, _, near, far in rooms)
    return tuple(
        a.at + (b.at - a.at) * near / (near + far)
        for a, b, near, far in rooms
        if abs(near + far) > least
    )


def draw_hinges(pencil: Pencil, key: str, hinges: Sequence[Edge], tone: str = "") -> None:
    for n, hinge in enumerate(sorted(hinges)):
        pencil.found(f"{key}:hinge:{n}", "limit", hinge.at, "trial", link=key, tone=tone)


def _draw_limits(board: Board, arch: Arch) -> bool:
    trial = board.use(TRIAL)
    edges, found = edges_of(arch, trial), None
    for key, sense in (("min", 1), ("max", -1)):
        start = first_hinges(edges, sense)
        if start and (found := search(edges, start, sense)) is None:
            raise Stuck(NO_LINE)
        if isinstance(found, Mechanism):
            sentence = say(
                "Whichever three edges a line is drawn through, it leaves the masonry at a "
                "fourth. With these four hinges the arch falls."
            )
            board.step(sentence)
            _draw_fall(Pencil(board, ARCH), edges, found)
            board.readings["stands"] = Verdict((), *ANSWERS[False], sentence)
            return False
        if start and found:
            _draw_limit(board, trial, key, edges, found)
    board.readings["stands"] = Verdict(
        (), *ANSWERS[True], say("A line has been drawn that stays inside every joint.")
    )
    return True


def _draw_fall(pencil: Pencil, edges: list[Edge], mechanism: Mechanism) -> None:
    """A line through three of the hinges, which misses the fourth."""
    a, b, missed, c = mechanism.hinges
    draw_hinges(pencil, "falls", mechanism.hinges, "wrong")
    label = Label(say("⚠ outside"), "⚠", rank=4, result=True)
    pencil.mark("falls:missed", "flag", Shape.NOTE, (missed.at,), label=label)
    if line := through(a, b, c):
        pencil.path("falls", "limit", crossings_of(edges, line), link="falls", fit=Fit.IF_NEAR)


def _draw_pole(polygon: Pencil, trial: Trial, which: str, role: str, line: Line) -> Text:
    """Returns the thrust that it gives."""
    board, key, name = polygon.board, f"thrust.{which}", names.THRUSTS[which]
    first, last, origin = trial.loads.corners[0], trial.loads.corners[-1], trial.funicular.fan.pole
    pole = polygon.carry(f"{key}:pole", "limit", origin, -line.shift, origin, link=key)
    polygon.path(f"{key}:rays", role, (first.at, pole.at, last.at), link=key, weight=-1)
    top = max(corner.at.imag for corner in trial.loads.corners)
    ends = (complex(pole.at.real, top), complex(first.at.real, top))
    size = polygon.mark(key, "chain", Shape.DIMENSION, ends, 1, "join", (pole.key, first.key))
    size.link, size.aside = key, 7j if which == "min" else 15j
    plumb = polygon.mark(f"{key}:plumb", "extension", Shape.SEGMENT, (pole.at, ends[0]), 1j)
    plumb.overshoot = (0.0, abs(size.aside) + 1)
    H = board.read(key, Measure(name, size, How.WIDTH, FORCE))
    size.label = Label(equals(name, board.quantity(H, FORCE)), name, rank=4, side=1j, result=True)
    return size.label.text


def _draw_limit(board: Board, trial: Trial, which: str, edges: list[Edge], line: Line) -> None:
    board.step("")
    form, key = Pencil(board, ARCH), f"thrust.{which}"
    role, side = ("limit", 1j) if which == "min" else ("far-limit", -1j)
    points, label = crossings_of(edges, line), Label(names.THRUSTS[which], rank=3, side=side)
    form.path(f"{key}:line", role, points or (line.hinges[0].at,), "trial", link=key, label=label)
    draw_hinges(form, key, line.hinges)
    result = _draw_pole(Pencil(board, POLYGON), trial, which, role, line)
    sentence = (
        say(
            "Try a steep line through three edges, working it out from the trial funicular's "
            "ordinates. While it leaves the masonry, move a hinge to where it does so most. It "
            "fits with hinges at the joints {joints}: {result}."
        )
        if which == "min"
        else say(
            "In the same way, the flattest line has its hinges at the joints {joints}: {result}."
        )
    )
    board.conclude(
        sentence.filled(joints=joined(", ", sorted(h.joint for h in line.hinges)), result=result)
    )


def _narrowed(edges: Sequence[Edge], share: float) -> list[Edge]:
    narrowed, step = [], (1 - share) / 2
    for a, b in zip(edges[::2], edges[1::2], strict=True):
        by, moment = step * (b.at - a.at), step * (b.moment - a.moment)
        narrowed += [
            Edge(a.joint, -1, a.at + by, a.moment + moment),
            Edge(b.joint, 1, b.at - by, b.moment - moment),
        ]
    return narrowed


def _thinnest(edges: list[Edge]) -> tuple[float, list[Edge], Line] | None:
    """By halving the range in which the share lies. A ring that falls often shows a short cut."""
    low, high, best, share = _THINNEST, _THICKEST, None, 0.1
    while high > low * (1 + _CLOSE):
        ring, locked = _narrowed(edges, share), None
        if isinstance(found := any_line(ring), Line):
            high, best = share, (share, ring, found)
        else:
            locked = _locking_share(edges, found, share, high) if found else None
            low = locked or share
        share = low * (1 + _CLOSE / 2) if locked else math.sqrt(low * high)
    return best if low > _THINNEST else None


def _locking_share(edges: list[Edge], falls: Mechanism, low: float, high: float) -> float | None:
    """How thick the ring must be for the loads to do no work on these hinges."""
    joints = [edges[2 * hinge.joint + side] for hinge in falls.hinges for side in (0, 1)]

    def mechanism(share: float) -> Mechanism:
        ring = _narrowed(joints, share)
        return Mechanism(tuple(ring[2 * n + (h.side > 0)] for n, h in enumerate(falls.hinges)))

    def work(share: float) -> float:
        return mechanism(share).work

    high = min(high, 8 * low)
    if (before := work(low)) * (after := work(high)) >= 0:
        return None
    share = root_between(work, low, high, before, after) * (1 - _CLOSE / 4)
    return share if share > low and mechanism(share).opens and work(share) * before > 0 else None


def _draw_outer_rays(polygon: Pencil, trial: Trial, line: Line) -> None:
    first, last, origin = trial.loads.corners[0], trial.loads.corners[-1], trial.funicular.fan.pole
    look: Look = {"link": "safety", "tone": "compression", "fit": Fit.IF_NEAR}
    pole = polygon.carry("thinnest:pole", "limit", origin, -line.shift, origin, **look)
    polygon.path("thinnest:rays", "ray", (first.at, pole.at, last.at), **look)
    thrust = polygon.board.quantity(abs((pole.at - first.at).real), FORCE)
    name = say("$H$ (thinnest ring)")
    pole.label = Label(equals(name, thrust), name, rank=3, side=-1, result=True)


def _draw_safety(board: Board, arch: Arch) -> None:
    trial = board.use(TRIAL)
    form, found = Pencil(board, ARCH), _thinnest(edges_of(arch, trial))
    if found is None:
        raise Stuck(say("No ring is just thick enough."))
    share, ring, line = found
    board.step("")
    for side in (0, 1):
        form.path(
            f"thinnest:{side}", "deflected", (edge.at for edge in ring[side::2]), link="safety"
        )
    form.path(
        "thinnest:line",
        "pressure-line",
        crossings_of(ring, line),
        link="safety",
        weight=-1,
        tone="compression",
    )
    _draw_outer_rays(Pencil(board, POLYGON), trial, line)
    middle = len(arch.joints) // 2
    joint = board.marks[f"joint:{middle}"]
    ends = (ring[2 * middle].at, ring[2 * middle].at + instruments.dividers(share * joint.span))
    thin = form.mark("thinnest", "limit", Shape.SEGMENT, ends, joint.direction, link="safety")
    safety = board.read(
        "safety.geometric",
        Measure(Symbol("d"), joint, How.LENGTH, LENGTH),
        Measure(Symbol("d", "min"), thin, How.LENGTH, LENGTH, power=-1),
    )
    result = equals(names.SAFETY, board.quantity(safety, NUMBER))
    thin.label = Label(result, names.SAFETY, rank=4, along=1.0, side=joint.direction, result=True)
    board.conclude(
        say(
            "Narrow or widen all joints about their middles, by trial, until only one line fits. "
            "The true thickness over that one is the geometric safety: {result}.",
            result=result,
        )
    )


def _by_default(arch: Arch) -> bool:
    return not (arch.moving or arch.show.get("safety") or (arch.exercise and arch.through))


LIMITS = Construction(
    "limits", say("Least and greatest thrust"), _draw_limits, by_default=_by_default
)
SAFETY = Construction("safety", say("Geometric safety"), _draw_safety, by_default=never)
