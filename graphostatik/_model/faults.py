"""Why a problem has no solution."""

from typing import Literal, TypeAlias

from graphostatik._language.message import Text

Code: TypeAlias = Literal["mechanism", "no-equilibrium", "indeterminate", "invalid"]


class Unsolvable(Exception):
    """Ends a route early. The solver turns it into a result; it never reaches the user."""

    def __init__(self, code: Code, sentence: Text) -> None:
        super().__init__(code)
        self.code = code
        self.sentence = sentence
