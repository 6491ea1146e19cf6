"""Why a problem has no solution."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from graphostatik._language.message import Text

Code: TypeAlias = Literal["mechanism", "no-equilibrium", "indeterminate", "invalid"]


class Unsolvable(Exception):
    """Ends a route early. The solver turns it into a result; it never reaches the user."""

    def __init__(
        self, code: Code, sentence: Text, motion: Sequence[Sequence[tuple[complex, complex]]] = ()
    ) -> None:
        """A mechanism's `motion` is some lines, each point at rest and displaced."""
        super().__init__(code)
        self.motion = motion
        self.code = code
        self.sentence = sentence
