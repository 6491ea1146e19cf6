"""The symbols and words of masonry."""

from graphostatik._language.message import Symbol, say

WEIGHT = say("Σ$G$")
STANDS = say("stands, sliding aside")
ANSWERS = {True: ("true", say("yes")), False: ("false", say("no"))}


def at_joint(letter: str, number: int) -> Symbol:
    return Symbol(letter, str(number))
