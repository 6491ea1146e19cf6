import pytest

import graphostatik as g
from graphostatik._language.entry import parse_quantity
from graphostatik._language.message import Quantity, say, symbol
from graphostatik._language.notation import Run, notation_for
from graphostatik._language.numbers import format_number
from graphostatik._language.units import ANGLE, AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from graphostatik._topics.checking.inputs import round_from_old
from support import SI

METRIC = notation_for(SI)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-0.0, "0"),
        (34.0625, "34.06"),
        (-20, "−20"),
        (1200, "1200"),
        (9999.6, "10\u202f000"),
        (702024, "702\u202f000"),
        (0.00125, "0.00125"),
        (4e-9, "4×10⁻⁹"),
        (7.1e9, "7.1×10⁹"),
    ],
)
def test_numbers_have_four_digits_and_a_real_minus(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("typed", "dimension", "value"),
    [
        ("2,5", LENGTH, 2.5),
        ("250 cm", LENGTH, 2.5),
        ("3*1.2", LENGTH, 3.6),
        ("1.2*10^3 mm", LENGTH, 1.2),
        ("10⁻¹ cm", LENGTH, 0.001),
        ("2,1·10⁶ kg/cm²", STRESS, 2.059397e8),
        ("(1+2) cm", LENGTH, 0.03),
        ("10^(-1) cm", LENGTH, 0.001),
        ("5²", LENGTH, 25),
        ("1,01⁵", LENGTH, 1.015),
        ("36⁵ cm", LENGTH, 0.365),
        ("2·10⁵ mm", LENGTH, 200),
        ("45⁰", ANGLE, 45),
        ("12'000 mm", LENGTH, 12),
        ("0.10^3", LENGTH, 0.001),
        ("0.30*1.10^3/12", LENGTH, 0.033275),
        ("2¹0", LENGTH, 1024),
        ("4⁰,5", LENGTH, 2),
        ("2m + 30cm", LENGTH, 2.3),
        ("5 ft 6 in", LENGTH, 1.6764),
        ("-5 ft 6 in", LENGTH, -1.6764),
        ("5' 6\"", LENGTH, 1.6764),
        ("5'-6\"", LENGTH, 1.6764),
        ("5′6″", LENGTH, 1.6764),
        ("5' - 6''", LENGTH, 1.6764),
        ("5'-6 1/2\"", LENGTH, 1.6891),
        ("10'-2'", LENGTH, 2.4384),
        ('3/4"', LENGTH, 0.01905),
        ("2*1/2 in", LENGTH, 0.0254),
        ("1/2e1 m", LENGTH, 0.05),
        ("5'-6 in", LENGTH, 1.6764),
        ("5'-6-1/2\"", LENGTH, 1.6891),
        ("1.5 / 2 cm", LENGTH, 0.0075),
        ("2^-1/2 m", LENGTH, 0.25),
        ("1e-3/2 m", LENGTH, 0.0005),
        ("1-1/2 m", LENGTH, 0.5),
        ("(1+2)/4 cm", LENGTH, 0.0075),
        ("2 ^ 3 / 4 m", LENGTH, 2),
        ("1 200/2 in", LENGTH, 15.24),
        ('1 127/128"', LENGTH, 0.0506015625),
        ("5 ft 1/2 in", LENGTH, 1.5367),
        ("2 kips", FORCE, 8.896443),
        ("1000 lb", FORCE, 4.448222),
        ("1000 plf", LINE_LOAD, 14.593903),
        ("1 kips/ft", LINE_LOAD, 14.593903),
        ("1 ksf", STRESS, 47.880259),
        ("−1 200 N", FORCE, -1.2),
        ("2 tf", FORCE, 19.6133),
        ("4×10⁻⁹", FORCE, 4e-9),
        ("(1+2)/4", FORCE, 0.75),
        ("100 kgf·cm", MOMENT, 0.00980665),
        ("5 kNm", MOMENT, 5),
        ("-30°", ANGLE, -30),
        ("007", ANGLE, 7),
        ("20 ft-6 in", LENGTH, 6.2484),
        ("20-1/2'", LENGTH, 6.2484),
        ("20' 6", LENGTH, 6.2484),
        ("12'-6 + 3'-6", LENGTH, 4.8768),
        ("12'6-3'6", LENGTH, 2.7432),
        ("(5'-6)*2", LENGTH, 3.3528),
        ("5'-6-1/2", LENGTH, 1.6891),
        ("10'-250 mm", LENGTH, 2.798),
        ("20' - 2*3'", LENGTH, 4.2672),
        ("20'-6/2'", LENGTH, 5.1816),
        ("1.016/3'-4\"", LENGTH, 1),
        ("5 ft²", AREA, 0.4645152),
        ("1 1/2 kN", FORCE, 1.5),
        ("1 1/8", LENGTH, 1.125),
        ("1-1/8", LENGTH, 0.875),
        ("1000 kg", FORCE, 9.80665),
        ("2 Mp", FORCE, 19.6133),
        ("2 t/m", LINE_LOAD, 19.6133),
        ("2 tm", MOMENT, 19.6133),
        ("1 kg/cm2", STRESS, 98.0665),
        ("1 ft-kip", MOMENT, 1.355818),
        ("12000 in-lb", MOMENT, 1.355818),
    ],
)
def test_what_a_field_takes(typed, dimension, value):
    assert parse_quantity(typed, dimension, METRIC) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("", "Type a number"),
        ("abc", "not a number"),
        ("nan", "not a number"),
        ("1/0", "divides by zero"),
        ("2.10⁶", "two ways"),
        ("21.10³ mm", "two ways"),
        ("2,1.10^-3", "two ways"),
        ("9**9**9", "too large"),
        ("1e999", "too large"),
        ("3 kN", "“kN” does not fit"),
        ("5'-6-2/4", "not a number"),
        ("20'-12", "not a number"),
        ("1.200,5", "not a number"),
        ("__import__('os')", "not a number"),
        ("(-8)^0.5", "not a number"),
    ],
)
def test_what_a_field_refuses(typed, cause):
    with pytest.raises(g.GraphostatikError, match=cause):
        parse_quantity(typed, LENGTH, METRIC)


def test_other_units_change_display_and_entry_only():
    us = notation_for(SI, g.Units("ft", "kip"))
    assert us.plain(Quantity(1.3558179, MOMENT)) == "1 kip·ft"
    assert parse_quantity("10", LENGTH, us) == pytest.approx(3.048)


@pytest.mark.parametrize(
    ("typed", "feet"),
    [
        ("1-1/4", 1.25),
        ("-1-1/4", -1.25),
        ("1-1/2 m", 1.5 / 0.3048),
        ("1 - 1/4", 0.75),
        ("20-12/2", 14),
        ("90-45/2", 67.5),
        ("1/2-1/4", 0.25),
        ("10-1/2*4", 8),
        ("2*10-1/2", 19.5),
    ],
)
def test_in_us_units_a_hyphen_joins_a_fraction(typed, feet):
    us = notation_for(SI, g.Units("ft", "kip"))
    assert parse_quantity(typed, LENGTH, us) == pytest.approx(0.3048 * feet)


@pytest.mark.parametrize("name", ["W1", "W₁", "W_1"])
def test_a_name_with_a_number_gets_a_true_subscript(name):
    assert METRIC.runs(symbol(name)) == (Run("W", italic=True), Run("1", lowered=True))


def test_a_users_text_is_never_read_as_markup():
    assert METRIC.runs(say("{name}", name="$x$ {y} <b>")) == (Run("$x$ {y} <b>"),)


@pytest.mark.parametrize(
    ("old", "units", "shown"), [(1820, ("cm", "kgf"), 1820), (750, ("in", "kip"), 10.7)]
)
def test_a_first_stress_is_not_rounded_far_from_its_rule(old, units, shown):
    assert round_from_old(old, STRESS, g.Units(*units), None) == pytest.approx(shown)
