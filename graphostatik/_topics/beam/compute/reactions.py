"""Reactions from the equations of equilibrium, whose rank tells a mechanism."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from graphostatik._computing.linear import solve_linear
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.message import Quantity, say
from graphostatik._language.units import LENGTH
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._model.remembering import remembering
from graphostatik._topics.beam.loaded import Loaded, same_structure
from graphostatik._topics.beam.model import Support

_SWING = 0.06
"""How far a mechanism is shown moving, as a share of the length."""


class Restraint(NamedTuple):
    """One thing that a support prevents: sinking, or turning."""

    support: Support
    turning: bool


class Reaction(NamedTuple):
    fx: float
    fy: float
    m: float


def restraints(beam: Loaded) -> list[Restraint]:
    sinking = [Restraint(support, False) for support in beam.supports]
    return sinking + [Restraint(s, True) for s in beam.supports if s.type == "fixed"]


def rigid_motions(beam: Loaded, x: float, turning: bool) -> list[float]:
    """What each way of moving unbent does at x: a lift, a turn, and a kink at each hinge.

    Lengths are shares of the beam's. By virtual work these are also the equations' coefficients.
    """
    if turning:
        return [0.0, 1.0, *(float(x >= hinge) for hinge in beam.hinges)]
    return [1.0, *(max(x - pivot, 0.0) / beam.length for pivot in (0.0, *beam.hinges))]


def load_terms(beam: Loaded) -> list[float]:
    """The sum of the loads, and the moment about 0 and each hinge of those to its right."""
    terms = [math.fsum(_forces(beam))]
    for pivot in (0.0, *beam.hinges):
        parts = [load.f[1] * (load.x - pivot) for load in beam.points if load.x > pivot]
        parts += [load.m for load in beam.couples if load.x >= pivot]
        for s in beam.stretches:
            if s.x0 >= pivot and (s.q0 or s.q1):
                width = s.x1 - s.x0
                parts.append(
                    width * ((s.q0 + s.q1) * (s.x0 - pivot) / 2 + (s.q0 + 2 * s.q1) * width / 6)
                )
        terms.append(math.fsum(parts))
    return terms


def _forces(beam: Loaded) -> Iterator[float]:
    yield from (load.f[1] for load in beam.points)
    yield from ((s.q0 + s.q1) * (s.x1 - s.x0) / 2 for s in beam.stretches)


def determinate_forces(beam: Loaded) -> list[tuple[float, float]]:
    """The force and the couple at each support."""
    held = restraints(beam)
    rows = [rigid_motions(beam, each.support.x, each.turning) for each in held]
    force, *moments = load_terms(beam)
    right = [-force, *(-moment / beam.length for moment in moments)]
    values = solve_linear(list(zip(*rows, strict=True)), right, 0.0, math.inf).values
    found = {
        (each.support.id, each.turning): value for each, value in zip(held, values, strict=True)
    }
    return [(found[s.id, False], found.get((s.id, True), 0.0) * beam.length) for s in beam.supports]


def with_axial(beam: Loaded, forces: list[tuple[float, float]]) -> dict[str, Reaction]:
    axial = _axial_reactions(beam)
    return {
        s.id: Reaction(axial.get(s.id, 0.0), fy, m if s.type == "fixed" else 0.0)
        for s, (fy, m) in zip(beam.supports, forces, strict=True)
    }


@partial(remembering, alike=same_structure)
def _freedoms(beam: Loaded) -> Sequence[Sequence[float]]:
    rows = [rigid_motions(beam, each.support.x, each.turning) for each in restraints(beam)]
    ways = 2 + len(beam.hinges)
    matrix = rows or [[0.0] * ways]
    return solve_linear(matrix, [0.0] * len(matrix), RELATIVE / 4, math.inf).freedoms


def require_solvable(beam: Loaded) -> None:
    if freedoms := _freedoms(beam):
        raise _mechanism(beam, freedoms[0])
    if all(s.type == "roller" for s in beam.supports) and any(load.f[0] for load in beam.points):
        push = math.copysign(_SWING * beam.length, math.fsum(load.f[0] for load in beam.points))
        line = [(complex(x), complex(x + push, beam.length / 60)) for x in (0, beam.length)]
        sentence = say("On rollers alone, a load along the beam rolls it away: make one a pin.")
        raise Unsolvable("mechanism", sentence, [line])
    for a, b in pairwise(beam.supports):
        if a.x == b.x:
            both = (
                "{a} and {b} stand in one place, so they could share their load in any way: move "
                "or remove one."
            )
            raise Unsolvable("indeterminate", say(both, a=name_of(a), b=name_of(b)))
    if beam.redundancy and beam.is_moved and not beam.segments:
        sentence = say(
            "What a support's movement does to a continuous beam depends on its stiffness: give "
            "$E$ and $I$."
        )
        raise Unsolvable("indeterminate", sentence)


def _mechanism(beam: Loaded, motion: Sequence[float]) -> Unsolvable:
    joints = [0.0, *beam.hinges, beam.length]
    lifts = [lift_at(beam, motion, x) for x in joints]
    greatest = max(lifts, key=abs)
    moving = [
        n for n, both in enumerate(pairwise(lifts)) if max(map(abs, both)) > 1e-6 * abs(greatest)
    ]
    loose = range(moving[0], moving[-1] + 2)
    line = [
        (complex(joints[n]), complex(joints[n], -_SWING * beam.length * lifts[n] / greatest))
        for n in loose
    ]
    sentence = say(
        "From $x$ = {start} to {end} the beam can move without bending: support that part{more}.",
        start=Quantity(joints[loose[0]], LENGTH),
        end=Quantity(joints[loose[-1]], LENGTH),
        more=say(", or remove a hinge") if beam.hinges else "",
    )
    return Unsolvable("mechanism", sentence, [line])


def _axial_reactions(beam: Loaded) -> dict[str, float]:
    """With EA uniform, the two nearest supports that can hold a push share it like a lever."""
    holders = [support for support in beam.supports if support.type != "roller"]
    reactions = dict.fromkeys((support.id for support in holders), 0.0)
    for load in beam.points:
        if load.f[0]:
            left = next((s for s in reversed(holders) if s.x <= load.x), holders[0])
            right = next((s for s in holders if s.x >= load.x), holders[-1])
            share = (load.x - left.x) / (right.x - left.x) if right.x != left.x else 0.0
            reactions[left.id] -= load.f[0] * (1 - share)
            reactions[right.id] -= load.f[0] * share
    return reactions


def lift_at(beam: Loaded, motion: Sequence[float], x: float, turning: bool = False) -> float:
    """What some mixture of the rigid motions does at x."""
    return math.fsum(a * b for a, b in zip(rigid_motions(beam, x, turning), motion, strict=True))
