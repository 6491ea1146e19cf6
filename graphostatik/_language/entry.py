"""Reading what is typed into a field: `2,5`, `250 cm`, `3*1.2`."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import product, starmap

from graphostatik._language.customary import spelt_out
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.notation import Notation
from graphostatik._language.numbers import tidy
from graphostatik._language.units import (
    ANGLE,
    LENGTH,
    METRES,
    NAMED_UNITS,
    NEWTONS,
    SIZE,
    Dimension,
    Units,
    is_us,
    unit_of,
)

LARGEST = 1e30
"""No input may exceed this, so that no product of inputs can overflow."""
SMALLEST = 1e-30
"""Anything smaller is read as zero, so that no product of inputs can underflow."""

_LONGEST = 200
_SIGNS = str.maketrans("−–×·⋅÷,⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾", "--***/.0123456789-+()")
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_HALF = re.compile(r"(?<![\d.,])(?!10⁵)(\d+([.,]\d+)?)⁵(?![\d.,⁰¹²³⁴-⁹])")
_DOTTED = r"(?:[1-9]\d*|\d*[.,]\d+)\.10 ?"
_DOTTED_POWER = re.compile(
    rf"{_DOTTED}(?:[⁻⁵-⁹]|\^ ?[-−(5-9])|^\W*{_DOTTED}(?:[³⁴]|\^ ?[34])\s*(?:$|[^\W\d_])"
)
"""Old handbooks write 2.10⁶ for two million; but within a formula, 1.10^3 is a cube."""
THOUSANDS_TICK = re.compile(r"(?<=\d)['’](?=\d{3}(?!\d))")
_US_UNITS = {
    **dict.fromkeys("'′’", " ft "),
    **dict.fromkeys('"″”', " in "),
    **{"lb": "lbf", "lbs": "lbf", "kips": "kip", "plf": "lbf/ft", "klf": "kip/ft"},
    **{"psf": "lbf/ft2", "ksf": "kip/ft2", "pcf": "lbf/ft3"},
}
_US_SPELLING = re.compile(
    r"""((?<=\d)['′’"″”]|(?<![a-z])(?:lbs?|kips|[pk][ls]f|pcf)(?![a-z]))""",
    re.I | re.A,
)
_OLD_NAMES = {"kgf": ("kg", "kp"), "tf": ("t", "mp")}
_OPERATIONS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


def parse_quantity(typed: str, dimension: Dimension, notation: Notation) -> float:
    """The value of an entry in the problem's units. A bare number is in the units shown."""
    if not typed.strip():
        raise GraphostatikError(say("Type a number."))
    if _DOTTED_POWER.search(typed[:_LONGEST]):
        sentence = say("“{typed}” can be read in two ways: write a power of ten as in 2*10^6.")
        raise GraphostatikError(sentence.filled(typed=typed[:40]))
    try:
        text = _normalised(_as_drawings_mean(typed, dimension), is_us(notation.shown))
        formula = _without_units(text, dimension, notation)
        value = _evaluate(ast.parse(formula, mode="eval").body) / notation.factor(dimension)
    except ZeroDivisionError:
        raise GraphostatikError(say("“{typed}” divides by zero.", typed=typed)) from None
    except OverflowError:
        value = math.inf
    except (SyntaxError, ValueError):
        raise GraphostatikError(say("“{typed}” is not a number.", typed=typed[:40])) from None
    if not abs(value) <= LARGEST:
        raise GraphostatikError(say("“{typed}” is too large.", typed=typed))
    return tidy(value) if abs(value) >= SMALLEST else 0.0


def _as_drawings_mean(typed: str, dimension: Dimension) -> str:
    """A raised 5 is half a length's last digit, a raised 0 a degree, and 1'000 a thousand."""
    if len(typed) > _LONGEST:
        raise ValueError
    if dimension in (LENGTH, SIZE):
        typed = _HALF.sub(lambda found: found[1] + ("5" if found[2] else ".5"), typed)
    elif dimension == ANGLE:
        typed = re.sub(r"(?<=\d)⁰(?=\s*(?:$|\)))", "°", typed)
    return THOUSANDS_TICK.sub("", typed)


def _normalised(typed: str, in_us_units: bool) -> str:
    text = re.sub(r"(?<=[0-9)])(?=[⁻⁺⁽⁰¹²³⁴-⁹])", "^", typed).translate(_SIGNS)
    text = re.sub(r"\s*([\^/])\s*", r"\1", text.replace("''", '"').replace("**", "^"))
    text = spelt_out(" ".join(text.split()), in_us_units)
    text = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", text)
    text = _US_SPELLING.sub(lambda found: _US_UNITS[found[1].lower()], text)
    return " ".join(re.sub(r"(?<=[a-z])\^", "", text).replace("^", "**").split())


def _without_units(text: str, dimension: Dimension, notation: Notation) -> str:
    """The formula with each number that bears a unit turned into the unit shown."""
    spellings = _spellings(dimension)
    names = "|".join(map(re.escape, sorted(spellings, key=len, reverse=True))) or "(?!)"
    shown = notation.unit(dimension)

    def converted(match: re.Match[str]) -> str:
        # As a factor behind it, so that in `3/4 cm` or `10^3 cm` it is the unit of the whole.
        unit = f"*({spellings[match[2].lower()] / shown.size!r})" if match[2] else ""
        return (")" if match[1] == ")" else f"({float(match[1])!r})") + unit

    pattern = rf"({_NUMBER}|\))(?: ?({names})(?![a-z]))?"
    formula = re.sub(pattern, converted, text, flags=re.I | re.A)
    if "(inf)" in formula:
        raise OverflowError
    if (word := re.search(r"(?<=\)) ?([^\W\d_][\w/*]*)", formula)) and shown.symbol:
        raise GraphostatikError(
            say("“{word}” does not fit here: use a unit like {unit}.", word=word[1], unit=shown[0])
        )
    return formula


@cache
def _spellings(dimension: Dimension) -> dict[str, float]:
    spellings = {name.lower(): size for name, size in NAMED_UNITS.get(dimension, {}).items()}
    for units in starmap(Units, product(METRES, NEWTONS)):
        size = unit_of(dimension, units).size
        spellings |= dict.fromkeys(filter(None, _names(dimension, units)), size)
    return spellings


def _names(dimension: Dimension, units: Units) -> Iterator[str]:
    name, own = unit_of(dimension, units).symbol.translate(_SIGNS).lower(), units.force.lower()
    if not dimension.force:
        yield name
        return
    rest = name.removeprefix(own).lstrip("*")
    for force in (own, *_OLD_NAMES.get(own, ())):
        if dimension.length <= 0:
            yield force + rest
            continue
        yield from (force + gap + rest for gap in ("", "*", " ", "-"))
        yield from (rest + gap + force for gap in "* -" if is_us(units))


def _evaluate(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=float(value)):
            return value
        case ast.UnaryOp(op, operand) if type(op) in _OPERATIONS:
            return _OPERATIONS[type(op)](_evaluate(operand))
        case ast.BinOp(left, op, right) if type(op) in _OPERATIONS:
            return _OPERATIONS[type(op)](_evaluate(left), _evaluate(right))
    raise ValueError
