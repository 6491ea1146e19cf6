"""What a course is made of."""

from pathlib import Path
from typing import NamedTuple

from graphostatik._document.examples import EXAMPLES
from graphostatik._language.message import Text


class Lesson(NamedTuple):
    example: str
    """The name of its file, which also holds the title."""
    text: Text

    @property
    def path(self) -> Path:
        return EXAMPLES / f"{self.example}.gstat"


class Chapter(NamedTuple):
    title: Text
    idea: Text
    lessons: tuple[Lesson, ...]
