"""Short outlines go through loops and long ones through numpy: both must give the closed form."""

import cmath
import math

import pytest

from graphostatik._geometry.bulk import MANY, clearance, outermost
from graphostatik._geometry.outline import area_of, behind

pytestmark = pytest.mark.parametrize("sides", [8, 4 * MANY])
CENTRE = 3 + 4j


def regular(sides):
    return tuple(CENTRE + cmath.rect(2, math.tau * n / sides) for n in range(sides))


def test_a_line_through_the_centre_cuts_off_half_the_area(sides):
    whole = 2 * sides * math.sin(math.tau / sides)
    for normal in (1, 1j, cmath.rect(1, 2.1)):
        assert area_of(behind(regular(sides), CENTRE, normal)) == pytest.approx(whole / 2)


def test_a_line_that_misses_keeps_all_or_nothing(sides):
    ring = regular(sides)
    assert behind(ring, CENTRE + 5, 1) == ring
    assert behind(ring, CENTRE + 5, -1) == ()


def test_the_outermost_points_lie_on_the_diameter(sides):
    assert outermost(regular(sides), 5j) == pytest.approx((CENTRE - 2j, CENTRE + 2j))


def test_the_centre_is_the_inradius_from_the_sides(sides):
    assert clearance(regular(sides), CENTRE) == pytest.approx(2 * math.cos(math.pi / sides))
    assert clearance(regular(sides), CENTRE + 2.1) < 0
