"""Graphostatik's data files. Private: use `graphostatik examples` to get at the examples."""

from pathlib import Path

__all__: list[str] = []

FOLDER = Path(__file__).parent
