"""The symbols of a frame."""

from graphostatik._language.message import Symbol, Text, say
from graphostatik._model.items import name_of
from graphostatik._topics.frame.model import FrameCut

LETTERS = {"fx": "H", "fy": "V", "m": "M"}
CENTRE = {"x": Symbol("x", "O"), "y": Symbol("y", "O")}
COLLAPSE = Symbol("n", "b")
KERN = {"upper": Symbol("M", "ko"), "lower": Symbol("M", "ku")}


def at_cut(letter: str, cut: FrameCut) -> Symbol:
    return Symbol(letter, cut.name or cut.id)


def influence(of: Text, cut: FrameCut) -> Text:
    return say("$η$({of}) at {cut}", of=of, cut=name_of(cut))
