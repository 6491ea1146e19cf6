"""The line of pressure, course by course, and what is read at the base."""

import math
from collections.abc import Iterator

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.lanes import LANE
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading, Verdict
from graphostatik._geometry.plane import dot, foot, unit
from graphostatik._language.message import Symbol, equals, say
from graphostatik._language.units import FORCE, LENGTH, NUMBER
from graphostatik._topics.masonry.body import Load, probed
from graphostatik._topics.masonry.construct.detail import probe_joint
from graphostatik._topics.masonry.construct.figures import POLYGON
from graphostatik._topics.masonry.construct.flags import flag_joints
from graphostatik._topics.masonry.construct.joints import (
    Crossing,
    cross_joint,
    cross_joints,
    read_joint,
)
from graphostatik._topics.masonry.construct.loads import (
    LoadLine,
    composed,
    lay_off,
    read_weight,
    weighed,
)
from graphostatik._topics.masonry.names import ANSWERS
from graphostatik._topics.pier import names
from graphostatik._topics.pier.construct.givens import hand_out
from graphostatik._topics.pier.construct.inputs import PIER
from graphostatik._topics.pier.construct.wedges import WEDGES, show_pressures
from graphostatik._topics.pier.loading import base_of, loads_of, water_loads
from graphostatik._topics.pier.model import Pier
from graphostatik._topics.pier.offsets import offsets_of


def _draw_loads(board: Board, pier: Pier) -> tuple[list[Load], LoadLine]:
    earth, pencil = board.use(WEDGES) if pier.soil else [], Pencil(board, PIER)
    if water := list(water_loads(pier)):
        board.step(
            say("The water presses square to each course's face, in proportion to its depth.")
        )
        show_pressures(pencil, water)
    board.step(
        say("Find each course's weight at its centroid, and lay all forces off from the top down.")
    )
    if not (loads := weighed(board, pier, loads_of(pier, earth))):
        raise Stuck(say("Nothing loads the masonry."))
    # Within a course, a student may take the forces in any order.
    loads, offsets = board.in_turn(loads, lambda p: p.owner or p.key), list(offsets_of(pier))
    loads = sorted(loads, key=lambda p: (p.block, -sum(offset.bears(p) for offset in offsets)))
    line = lay_off(pencil, pier, loads, centroids=len(pier.joints) < 30)
    if pier.exercise:
        hand_out(pencil, loads, earth)
    read_weight(board, loads, line.corners)
    if pier.soil:
        _read_sum(board, "earth", "earth.force", names.EARTH, earth)
    if water:
        _read_sum(board, "water.force", "water.force", names.WATER, water)
    return loads, line


def _read_sum(board: Board, key: str, result: str, name: Symbol, shares: list[Load]) -> None:
    """All shares, one after another; the water's follow the earth's if they would cover them."""
    f, earth = sum(instruments.dividers(load.f) for load in shares) + 0j, board.marks.get("earth")
    start = earth.end if earth and dot(earth.span, f) > 0 else 0j
    mark = Pencil(board, POLYGON).mark(
        key, "thrust-load", Shape.ARROW, (start, start + f), unit(f), "carry", weight=-1
    )
    mark.label = Label(equals(name, board.size(mark)), name, rank=4, side=1j, result=True)
    board.read(result, Measure(name, mark, How.LENGTH, FORCE))


LOADS = Construction("loads", say("Force polygon"), _draw_loads)


def _draw(board: Board, pier: Pier) -> list[Crossing]:
    loads, line = board.use(LOADS)
    form, partials = Pencil(board, PIER), _compose(board, loads, line)
    board.step(
        say(
            "Cut each joint with the resultant of all above it, and join these points: that is "
            "the line of pressure."
        )
    )
    crossings = cross_joints(form, [partials[n - 1] if n else None for n in line.before], 1)
    for resultant, _ in partials:
        trim(resultant, *resultant.points, resultant.at, resultant.at)
    _react(board, line)
    beds = dict(enumerate(crossings)) | dict(_contacts(form, pier, loads, partials))
    stands = flag_joints(form, pier, list(beds.values()), 0)
    reason = say("The line of pressure is drawn, and compared with every joint.")
    board.readings["stands"] = Verdict((), *ANSWERS[stands], reason)
    probe_joint(form, pier, crossings[probed(pier, base_of(pier))])
    if crossings[-1].point and crossings[-1].force.imag < 0:
        _read_sliding(board, pier, crossings[-1])
        _read_overturning(board, loads, crossings[-1])
    return crossings


def _contacts(
    form: Pencil, pier: Pier, loads: list[Load], partials: list[tuple[Mark, Mark]]
) -> Iterator[tuple[int, Crossing]]:
    """Where a course is set off from the next, what they share stands in for the upper joint."""
    for offset in offsets_of(pier):
        (a, b), number, count = offset.contact, offset.upper, sum(map(offset.bears, loads))
        bed = form.mark(f"joint:{number}:contact", "", Shape.UNINKED, (a, b), unit(b - a), "on")
        both = partials[count - 1] if count else None
        yield number, cross_joint(form, number, bed, both, 1)


def _compose(board: Board, loads: list[Load], line: LoadLine) -> list[tuple[Mark, Mark]]:
    """Each partial resultant's line, with its ray."""
    form, polygon, found = Pencil(board, PIER), Pencil(board, POLYGON), list[tuple[Mark, Mark]]()
    board.step(
        say(
            "Compose the forces from the top down. Each partial resultant is parallel to its ray, "
            "and passes through the crossing of the one before with the next force; where "
            "they cross far off or never, the law of the lever places it."
        )
    )
    total = Sliding(loads[0].at, 0j)
    for load, station, corner in zip(loads, line.stations, line.corners[1:], strict=True):
        total, key = composed(total, load.at, load.f, board.gauge), f"partial:{load.key}"
        ray = polygon.join(f"{key}:ray", "ray", line.corners[0], corner, link=key, weight=-1)
        through = form.found(f"{key}:point", "", total.at, "meet", f"action:{load.key}")
        if found:
            found[-1][0].points += (foot(total.at, found[-1][0].at, found[-1][0].direction),)
        found.append(
            (form.parallel(key, "partial", ray, through, link=key, fit=Fit.NEVER, weight=-1), ray)
        )
        if station.line:
            trim(
                station.line, load.at, foot(total.at, load.at, station.line.direction)
            ).fit = Fit.NEVER
    return found


def _react(board: Board, line: LoadLine) -> None:
    key, name = "reaction.base", Symbol("R")
    force = Pencil(board, POLYGON).join(
        key, "reaction", line.corners[-1], line.corners[0], Shape.ARROW, link=key
    )
    force.label = Label(equals(name, board.size(force)), name, rank=4, side=-1, result=True)
    force.aside = -LANE * (abs(force.direction.real) < 0.01)
    board.read(f"{key}.fx", Measure(Symbol("H"), force, How.WIDTH, FORCE))
    board.read(f"{key}.fy", Measure(Symbol("V"), force, How.HEIGHT, FORCE))


def _read_sliding(board: Board, pier: Pier, base: Crossing) -> None:
    if base.ray and board.gauge.clean(base.force.real, FORCE):
        N = Measure(Symbol("N"), base.ray, How.ACROSS, FORCE, base.joint)
        T = Measure(Symbol("T"), base.ray, How.ALONG, FORCE, base.joint, -1)
        factor = -math.copysign(math.tan(math.radians(pier.friction)), base.force.real)
        board.readings["safety.sliding"] = Reading((N, T), factor, constant=say("tan $ρ$"))


def _read_overturning(board: Board, loads: list[Load], base: Crossing) -> None:
    upright = Sliding(loads[0].at, 0j)
    for load in (load for load in loads if load.f.imag):
        upright = composed(upright, load.at, 1j * load.f.imag, board.gauge)
    if base.point is None or base.joint.span.imag:
        return
    under = complex(upright.at.real, base.joint.at.imag)
    if not board.gauge.clean((shift := base.point.at - under).real / 10, LENGTH):
        return
    if base.t < 0 < shift.real or shift.real < 0 < base.t - 1:  # It tips over its heel instead.
        return
    board.step("")
    form, toe = Pencil(board, PIER), base.joint.end if shift.real > 0 else base.joint.at
    measures = []
    for name, end, power, aside in (("a", toe, 1, -17j), ("d", base.point.at, -1, -10j)):
        mark = form.mark(
            f"tipping:{name}",
            "dimension",
            Shape.DIMENSION,
            (under, end),
            1,
            "join",
            aside=aside,
            fit=Fit.IF_NEAR,
        )
        mark.label = Label(
            equals(Symbol(name), board.size(mark)), Symbol(name), rank=3, side=1j, result=True
        )
        measures.append(Measure(Symbol(name), mark, How.WIDTH, LENGTH, power=power))
    board.conclude(
        say(
            "The upright forces alone meet the base at $a$ from the toe, and the level ones shift "
            "that point by $d$. The safety against overturning is $a$ / $d$ = {n}.",
            n=board.quantity(board.read("safety.overturning", *measures), NUMBER),
        )
    )


def _read_all(board: Board, pier: Pier) -> None:
    crossings = board.use(PRESSURE)
    board.step(say("Read every other joint in the same way."))
    for crossing in (c for c in crossings if c.number != probed(pier, base_of(pier))):
        read_joint(Pencil(board, PIER), pier, crossing)


PRESSURE = Construction("pressure", say("Line of pressure"), _draw)
EVERY_JOINT = Construction("joints", say("Readings at every joint"), _read_all, by_default=never)
