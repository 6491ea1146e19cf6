"""What the two routes call the things they both speak of."""

from graphostatik._language.message import Symbol, indexed
from graphostatik._model.items import name_of
from graphostatik._topics.beam.model import Cut, Support

_LETTERS = {"N": "N", "V": "V", "M": "M", "slope": "φ", "dy": "w"}


def of_extreme(quantity: str, which: str) -> Symbol:
    return Symbol(_LETTERS[quantity], which)


def at_cut(quantity: str, cut: Cut) -> Symbol:
    return indexed(_LETTERS[quantity], name_of(cut))


def of_reaction(part: str, support: Support) -> Symbol:
    name = name_of(support)
    return name if part == "fy" else indexed("H" if part == "fx" else "M", name)
