"""Plastic collapse by the static theorem: the greatest factor for which some M stays within Mp."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from graphostatik._computing.programme import Limit, minimise
from graphostatik._topics.frame.compute.members import SimpleBeam, between_ends, unit_states
from graphostatik._topics.frame.compute.stiffness import System
from graphostatik._topics.frame.loading import Loading

MOST_REDUNDANTS = 90
_NODES = (1 - np.cos(np.linspace(0, np.pi, 6))) / 2
_TO_POWERS = np.linalg.inv(np.vander(_NODES, increasing=True))
_GRID, _POWERS = np.linspace(0, 1, 9), np.arange(6)


class Collapse(NamedTuple):
    factor: float
    ends: dict[str, Any]
    """The members' forces at collapse, over the factor."""
    hinges: list[complex]
    motion: list[list[tuple[complex, complex]]]


class _Moments:
    """M / Mp on each piece, as a polynomial for each unknown; the last one is the factor."""

    def __init__(self, beams: dict[str, SimpleBeam], states: Any) -> None:
        self.pieces, rows = list[tuple[str, float, float]](), []
        for n, (key, beam) in enumerate(beams.items()):
            axis, Mp = beam.span.axis, beam.span.member.Mp
            for a, b in pairwise(beam.span.borders) if Mp else ():
                places = (a, *(a + (b - a) * t for t in _NODES[1:-1].tolist()), b)
                values = (
                    np.array([unit_states(axis, s)[0] for s in places]) @ states[3 * n : 3 * n + 3]
                )
                values[:, -1] += [beam.at(s, s < b).M for s in places]
                self.pieces.append((key, a, b))
                rows.append(_TO_POWERS @ values / Mp)
        self.table = np.array(rows)

    def limits(self, x: list[float]) -> Iterator[Limit]:
        one_way = self.table @ x
        curves = np.concatenate((one_way, -one_way))
        t = _summits(curves)
        powers = t[:, None] ** _POWERS
        heights, count = (curves * powers).sum(axis=1), len(one_way)
        for sign, first in ((1, 0), (-1, count)):
            for n in np.argsort(-heights[first : first + count])[: len(x)].tolist():
                row = (sign * powers[first + n] @ self.table[n]).tolist()
                yield Limit(dict(enumerate(row)), 1.0, (n, float(t[first + n]), sign))


def _summits(curves: Any) -> Any:
    """Where each polynomial is greatest between 0 and 1: the best of a grid, then by Newton."""
    t = _GRID[(curves @ _GRID ** _POWERS[:, None]).argmax(axis=1)]
    slopes = curves[:, 1:] * _POWERS[1:]
    bends = slopes[:, 1:] * _POWERS[1:-1]
    for _ in range(4):
        powers = t[:, None] ** _POWERS
        slope, bend = (slopes * powers[:, :-1]).sum(axis=1), (bends * powers[:, :-2]).sum(axis=1)
        t = (t - (slope / np.minimum(bend, -1e-12)).clip(-0.06, 0.06)).clip(0, 1)
    return t


def redundancy_of(system: System) -> int:
    return int(system.carried.sum()) - len(system.statics)


def find_collapse(
    system: System, loading: Loading, beams: dict[str, SimpleBeam], force: float
) -> Collapse | None:
    """None if the loads can be carried without bending."""
    statics, count = system.statics[:, system.carried], redundancy_of(system)
    strongest = max(member.Mp or 0.0 for member in system.structure.members.values())
    unit = strongest / system.size
    states = np.zeros((len(system.units), count + 1))
    states[system.carried, :-1] = unit * np.linalg.svd(statics)[2][len(statics) :].T
    states[system.carried, -1] = np.linalg.lstsq(
        statics, system.node_loads(loading, beams) @ system.free
    )[0]
    states *= system.units[:, None]
    moments = _Moments(beams, states)
    moments.table[:, :, -1] *= unit / force
    best = minimise([0.0] * count + [-1.0], 1e6, moments.limits)
    if best is None or any(limit.tag is None for limit in best.binding):
        return None
    factor = best.values[-1] * unit / force
    ends = states @ [*(value / factor for value in best.values[:-1]), 1.0]
    kinks = defaultdict[str, list[tuple[float, float]]](list)
    for limit, price in zip(best.binding, best.prices, strict=True):
        n, t, sign = limit.tag
        key, a, b = moments.pieces[n]
        kinks[key].append((a + (b - a) * t, sign * price / (beams[key].span.member.Mp or 1.0)))
    hinges = [beams[key].span.axis.point(s) for key, found in kinks.items() for s, _ in found]
    return Collapse(
        factor,
        dict(zip(beams, ends.reshape(-1, 3).tolist(), strict=True)),
        hinges,
        _motion(system, kinks),
    )


def _motion(
    system: System, kinks: dict[str, list[tuple[float, float]]]
) -> list[list[tuple[complex, complex]]]:
    structure, strains = system.structure, np.zeros(len(system.units))
    for n, (key, axis) in enumerate(structure.axes.items()):
        for s, angle in kinks.get(key, ()):
            strains[3 * n : 3 * n + 3] += np.multiply(unit_states(axis, s)[0], angle)
    wanted = (strains * system.units)[system.carried]
    moves = system.moves_of(
        system.free @ np.linalg.lstsq(system.statics[:, system.carried].T, wanted)[0]
    )
    motion = []
    for key, member in structure.members.items():
        axis, own = structure.axes[key], kinks.get(key, [])
        places = sorted({*axis.shares(5), *(s for s, _ in own)})
        kinked = [
            (s, sum(1j * k * (axis.offset(s) - axis.offset(at)) for at, k in own if at < s) + 0j)
            for s in places
        ]
        motion.append(between_ends(axis, (moves[member.start], moves[member.end]), kinked))
    return motion
