"""The examples that come with the program."""

from pathlib import Path

from graphostatik_resources import FOLDER


def example_files() -> list[Path]:
    """In the order of a course, which their names give."""
    return sorted((FOLDER / "examples").glob("*.gstat"))
