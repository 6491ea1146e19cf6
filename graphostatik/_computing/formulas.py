"""Formulas, which are Python expressions: evaluating them, and setting them in type."""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from types import CodeType
from typing import TypeAlias

from graphostatik._language.message import Quantity, Text, joined, symbol
from graphostatik._language.units import NUMBER

_FUNCTIONS = {
    "__builtins__": {},
    "pi": math.pi,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "abs": abs,
    "ceil": lambda x: float(math.ceil(x * (1 - 1e-12))),
}
_BRACKETS = {"sqrt": ("√(", ")"), "abs": ("|", "|"), "ceil": ("⌈", "⌉")}
_OPERATORS = {ast.Add: (" + ", 1), ast.Sub: (" − ", 1), ast.Mult: (" · ", 2), ast.Div: (" / ", 2)}
_POWERS = {2: "²", 3: "³", 4: "⁴"}
_TIGHTEST = 4

_Places: TypeAlias = Mapping[str, tuple[int, int]]
"""Each operand's number, and how tightly it binds."""


def evaluated(formula: str, values: Mapping[str, float]) -> float:
    value: float = eval(_compiled(formula), _FUNCTIONS, values)
    return value


@cache
def _compiled(formula: str) -> CodeType:
    return compile(formula, "formula", "eval")


@cache
def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


@cache
def operands_of(formula: str) -> tuple[str, ...]:
    names = (node.id for node in ast.walk(_parsed(formula)) if isinstance(node, ast.Name))
    return tuple(name for name in names if name not in _FUNCTIONS)


@cache
def in_symbols(formula: str) -> Text:
    return written(formula, [symbol(name) for name in operands_of(formula)])


def written(formula: str, operands: Sequence[Text]) -> Text:
    pattern = _pattern(formula, tuple(map(_binding_of, operands)))
    return joined("", [operands[part] if type(part) is int else part for part in pattern])


def _binding_of(operand: Text) -> int:
    if type(operand) is not Quantity:
        return _TIGHTEST
    return 1 if operand.value < 0 else _TIGHTEST if operand.dimension == NUMBER else 3


@cache
def _pattern(formula: str, bindings: tuple[int, ...]) -> list[Text]:
    """Its signs and constants, and each operand as its number. A drag changes only the operands."""
    places = dict(zip(operands_of(formula), enumerate(bindings), strict=True))
    parts: list[Text] = []
    for is_sign, run in groupby(_typeset(_parsed(formula), places), lambda p: type(p) is str):
        listed = list(run)
        parts += ["".join(map(str, listed))] if is_sign else listed
    return parts


def _typeset(node: ast.expr, places: _Places, binding: int = 0) -> list[Text]:
    """In brackets, if it binds more loosely than its place asks."""
    parts, own = list(_parts(node, places)), _TIGHTEST
    if isinstance(node, ast.BinOp):
        own = 3 if isinstance(node.op, ast.Pow) else _OPERATORS[type(node.op)][1]
    elif isinstance(node, ast.UnaryOp):
        own = 1
    elif isinstance(node, ast.Name) and node.id in places:
        own = places[node.id][1]
    return ["(", *parts, ")"] if own < binding else parts


def _parts(node: ast.expr, places: _Places) -> Iterator[Text]:
    match node:
        case ast.Name(name):
            yield "π" if name == "pi" else places[name][0]
        case ast.Constant(float(number) | int(number)):
            yield Quantity(number, NUMBER)
        case ast.UnaryOp(_, operand):
            yield from ("−", *_typeset(operand, places, 2))
        case ast.BinOp(base, ast.Pow(), ast.Constant(int(power))):
            yield from (*_typeset(base, places, _TIGHTEST), _POWERS[power])
        case ast.BinOp(left, operator, right):
            sign, binding = _OPERATORS[type(operator)]
            after = binding + isinstance(operator, ast.Sub | ast.Div)
            yield from (*_typeset(left, places, binding), sign, *_typeset(right, places, after))
        case ast.Call(ast.Name(function), arguments):
            opening, closing = _BRACKETS.get(function, (f"{function}(", ")"))
            for number, argument in enumerate(arguments):
                yield from ("; " if number else opening, *_typeset(argument, places))
            yield closing
