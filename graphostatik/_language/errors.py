"""Errors that are a sentence for the user."""

from graphostatik._language.message import Text
from graphostatik._language.notation import Notation, plain


class GraphostatikError(Exception):
    """Something the user can put right. Its text is one sentence that names the cause."""

    def __init__(self, sentence: Text) -> None:
        super().__init__(plain(sentence))
        self._sentence = sentence


def worded(error: GraphostatikError, notation: Notation) -> str:
    """With its quantities in the units of the problem that it speaks of."""
    return notation.plain(error._sentence)
