"""`solve`, `export` and `examples`."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from graphostatik._cli.arguments import language_in, parser
from graphostatik._cli.meter import meter
from graphostatik._cli.report import as_json, as_tables
from graphostatik._document.examples import example_bytes, example_files, is_unchanged
from graphostatik._document.files import Batch, cause_of, write_whole
from graphostatik._document.opening import open_document
from graphostatik._export.job import Job
from graphostatik._export.order import Order
from graphostatik._language.catalogue import speaking
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.notation import plain
from graphostatik._solving.solution import solve_problem

COMMANDS = ("solve", "export", "examples", "self-test")

SOLVED, UNSOLVED, UNUSABLE, INTERRUPTED = 0, 1, 2, 130

Commands = Mapping[str, Callable[[argparse.Namespace], int]]


def run(arguments: Sequence[str], version: str, with_qt: Commands | None = None) -> int:
    """Carry out a call and return its exit status. The application brings the commands with Qt."""
    commands = {"solve": _solve, "export": _export, "examples": _examples, **(with_qt or {})}
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy code page would turn every minus sign into a question mark.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        with speaking(language_in(arguments)):
            return _carry_out(arguments, version, commands)
    except GraphostatikError as error:
        _complain(str(error))
        return UNUSABLE
    except BrokenPipeError:
        # The reader has seen enough, as `head` does; keep Python from flushing again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return SOLVED


def _carry_out(arguments: Sequence[str], version: str, commands: Commands) -> int:
    try:
        options = parser(version).parse_args(arguments)
        status = commands[options.name](options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        _complain(plain(say("Interrupted.")))
        return INTERRUPTED
    return status


def _complain(sentence: str) -> None:
    print(f"graphostatik: {sentence}", file=sys.stderr)


def _solve(options: argparse.Namespace) -> int:
    document = open_document(options.file)
    solved = [solve_problem(document, problem.id, everything=True) for problem in document.problems]
    print(as_json(solved) if options.json else as_tables(solved))
    return UNSOLVED if any(each.error for each in solved) else SOLVED


def _export(options: argparse.Namespace) -> int:
    _spare_input(options.file, [options.path])
    order = Order(**{field: getattr(options, field) for field in Order.__struct_fields__})
    with Batch() as batch:
        with meter(sys.stderr) as tally:
            failures = Job(open_document(options.file), order, batch, tally).run()
        _spare_input(options.file, batch.paths)
        print(*batch.commit(), sep="\n")
    for line in failures:
        print(line, file=sys.stderr)
    return UNSOLVED if failures else SOLVED


def _spare_input(file: Path, outputs: Sequence[Path]) -> None:
    if os.path.realpath(file) in map(os.path.realpath, outputs):
        sentence = say("{file} is the input: write the plate to another file.", file=str(file))
        raise GraphostatikError(sentence)


def _examples(options: argparse.Namespace) -> int:
    folder: Path = options.folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for example in example_files():
            target = folder / example.name
            if target.exists() and not is_unchanged(target.read_bytes(), example):
                kept = say("{file} has been changed, and is kept as it is.", file=str(target))
                print(plain(kept), file=sys.stderr)
            else:
                write_whole(target, example_bytes(example))
                print(target)
    except OSError as error:
        sentence = say("{file} was not written: {cause}.", file=str(folder), cause=cause_of(error))
        raise GraphostatikError(sentence) from None
    return SOLVED
