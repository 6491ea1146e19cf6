"""Short outlines go through loops and long ones through numpy: both must give the closed form."""

import cmath
import math

import pytest

from graphostatik._geometry.bulk import MANY, clearance, extent, outermost, sides_at
from graphostatik._geometry.outline import area_of, behind, centre_of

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


def test_a_half_has_its_centre_where_the_closed_form_puts_it(sides):
    off = 4 / 3 / math.tan(math.pi / sides) / (sides / 2)
    for normal in (1, -1, 1j, -1j):
        assert centre_of(behind(regular(sides), CENTRE, normal)) == pytest.approx(
            CENTRE - off * normal
        )


def test_a_line_through_two_corners_meets_the_sides_on_either_hand(sides):
    chain = regular(sides)[1:]
    assert sides_at(chain, CENTRE, 1) == [n * sides // 4 + k for n in (1, 3) for k in (-2, -1)]
    assert extent(chain, CENTRE, 1j) == pytest.approx((-2, 2))
