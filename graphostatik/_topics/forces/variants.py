"""A `forces` problem with other sizes and places."""

import math
from collections.abc import Callable

from msgspec.structs import replace

from graphostatik._language.numbers import tidy
from graphostatik._model.fields import Pair
from graphostatik._topics.dice import Dice
from graphostatik._topics.forces.model import Force, Forces, Through, given_places

_FREE_TRIES = 12


def vary(problem: Forces, dice: Dice) -> Forces:
    # Lines that must meet in a point, and moments that must cancel, survive only enlargement.
    if dice.tries >= _FREE_TRIES and dice.tries % 2:
        return dice.similar(problem)
    move = _mover(problem, dice)
    return replace(
        problem,
        forces=tuple(
            replace(force, at=move(force.at), f=f)
            for force, f in zip(problem.forces, _vectors(problem.forces, dice), strict=True)
        ),
        couples=tuple(
            replace(c, m=dice.size(c.m), at=c.at and move(c.at)) for c in problem.couples
        ),
        moment_about=tuple(replace(point, at=move(point.at)) for point in problem.moment_about),
        balance_along=tuple(replace(b, through=move(b.through)) for b in problem.balance_along),
        through=problem.through and _through(problem.through, move, dice),
    )


def _mover(problem: Forces, dice: Dice) -> Callable[[Pair], Pair]:
    places = given_places(problem) + [complex(*point.at) for point in problem.moment_about]
    places += [complex(*couple.at) for couple in problem.couples if couple.at]
    x, y = dice.places(p.real for p in places), dice.places(p.imag for p in places)
    return lambda at: (x(at[0]), y(at[1]))


def _vectors(forces: tuple[Force, ...], dice: Dice) -> list[Pair]:
    """Parallel forces stay parallel, and a closed polygon stays closed."""
    old = [force.f for force in forces]
    slopes = [round(fy / fx, 9) for fx, fy in old if fx and fy]
    may_turn = len(set(slopes)) == len(slopes)
    new = [
        (dice.size(f[0]), dice.size(f[1])) if may_turn and _is_round(f) else dice.vector(f)
        for f in old
    ]
    if old and math.hypot(*_sum(old)) <= 1e-9 * sum(math.hypot(*f) for f in old):
        fx, fy = _sum(new[:-1])
        new[-1] = tidy(-fx), tidy(-fy)
    return new


def _is_round(f: Pair) -> bool:
    """Else it was given by size and direction."""
    return all(float(f"{part:.3g}") == part for part in f)


def _sum(vectors: list[Pair]) -> Pair:
    return math.fsum(f[0] for f in vectors), math.fsum(f[1] for f in vectors)


def _through(through: Through, move: Callable[[Pair], Pair], dice: Dice) -> Through:
    return replace(
        through,
        start=move(through.start),
        via=through.via and move(through.via),
        end=move(through.end),
        H=through.H and dice.size(through.H),
        sag=through.sag and dice.size(through.sag),
    )
