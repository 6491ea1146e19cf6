"""The draughtsman's instruments. Every constructed point and line comes through here.

Callers look them up in this module at each use, so that a test can bend them and see every
drawn value move while no computed one does.
"""

from graphostatik._geometry import plane


def set_square(direction: complex) -> complex:
    """Carry a direction to another place."""
    return direction


def dividers(vector: complex) -> complex:
    """Carry a length to another place."""
    return vector


def straightedge(a: complex, b: complex) -> complex:
    """The direction from one point to another."""
    return plane.unit(b - a)


def prick(p: complex, d: complex, q: complex, e: complex) -> complex | None:
    """The point where two lines cross; None if they are parallel."""
    return plane.crossing(p, d, q, e)
