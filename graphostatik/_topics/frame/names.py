"""The symbols of a frame."""

from collections.abc import Iterator

from graphostatik._language.message import Symbol, Text, say
from graphostatik._model.items import name_of
from graphostatik._topics.frame.model import FrameCut

LETTERS = {"fx": "H", "fy": "V", "m": "M"}
CENTRE = {"x": Symbol("x", "O"), "y": Symbol("y", "O")}
COLLAPSE = Symbol("n", "b")
_KERN = {"upper": Symbol("M", "ko"), "lower": Symbol("M", "ku")}
LINE_LOADS = (
    (("y", "length"), say("y per length")),
    (("y", "projection"), say("y per plan")),
    (("x", "length"), say("x per length")),
    (("x", "projection"), say("x per height")),
    (("normal", "length"), say("square, leftwards")),
)
"""How one acts: its direction, and what it is measured per."""


def at_cut(letter: str, cut: FrameCut) -> Symbol:
    return Symbol(letter, cut.name or cut.id)


def influence(of: Text, cut: FrameCut) -> Text:
    return say("$η$({of}) at {cut}", of=of, cut=name_of(cut))


def kern_points(tangent: complex) -> Iterator[tuple[str, Symbol, int]]:
    """Each with 1 if it lies to the member's left. On a post, that one counts as the upper."""
    upper = -1 if tangent.real < -1e-9 else 1
    for (side, name), left in zip(_KERN.items(), (upper, -upper), strict=True):
        yield side, name, left
