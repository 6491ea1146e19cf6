"""The one number formatter."""

import math
import re
from functools import lru_cache

from graphostatik._language.catalogue import decimal_sign

MINUS = "−"
THIN_SPACE = "\u202f"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[^\W\d])")


def format_number(value: float, *, digits: int = 4, trim: bool = True) -> str:
    """A value to some significant digits. Columns keep the trailing zeros that `trim` drops."""
    return formatted(value, digits, trim, decimal_sign())


@lru_cache(maxsize=1024)
def formatted(value: float, digits: int, trim: bool, point: str) -> str:
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return "∞" if value > 0 else MINUS + "∞"
    # Without the nudge, two routes to an exact half would round it both ways.
    figures, _, power = f"{abs(value) * (1 + 3e-11):#.{digits}g}".partition("e")
    if power and 0 < int(power) < 7:
        figures, power = f"{float(f'{figures}e{power}'):,.0f}".replace(",", THIN_SPACE), ""
    elif trim:
        figures = figures.rstrip("0")
    tail = "×10" + str(int(power)).translate(_RAISED) if power else ""
    return (MINUS if value < 0 else "") + figures.rstrip(".").replace(".", point) + tail


def format_percent(share: float) -> str:
    """A large one has no decimals, so that it keeps to its column."""
    places = 2 if share < 0.1 else 0
    figures = f"{share * 100:.{places}f}".replace(".", decimal_sign()) if share < 10 else ">999"
    return f"{figures}{THIN_SPACE}%"


def with_units_bound(text: str) -> str:
    """So that no line breaks between a number and the word that may be its unit."""
    return _BEFORE_UNIT.sub("\u00a0", text)


def tidy(value: float) -> float:
    """A value without the binary dust that would clutter a saved file (0.30000000000000004)."""
    return float(f"{value:.14g}") + 0.0


def round_near(value: float, mantissas: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    """The nearest of 1, 2 and 5 times a power of ten, to a positive value."""
    power = math.floor(math.log10(value))
    rounds = (float(f"{mantissa}e{power}") for mantissa in mantissas)
    return min(rounds, key=lambda candidate: abs(math.log(candidate / value)))


def round_nicely(value: float) -> float:
    """As `round_near`, in finer steps."""
    return round_near(value, (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
