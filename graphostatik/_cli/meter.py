"""A line of progress, for a terminal alone: a log or a pipe gets none of it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from graphostatik._export.progress import Tally
from graphostatik._language.message import say
from graphostatik._language.notation import plain


@contextmanager
def meter(stream: TextIO) -> Iterator[Tally]:
    line = ""

    def show(done: int, total: int) -> None:
        nonlocal line
        line = plain(say("Page {n} of {all}", n=done, all=total))
        print(f"\r{line}", end="", file=stream, flush=True)

    try:
        yield Tally(show) if stream.isatty() else Tally()
    finally:
        if line:  # Two more, for the ^C that a terminal echoes.
            print("\r" + " " * (len(line) + 2), end="\r", file=stream, flush=True)
