"""`solve`, `export` and `examples`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from graphostatik._api import plates_of
from graphostatik._cli.report import as_json, as_tables
from graphostatik._document.examples import example_files
from graphostatik._document.files import cause_of, write_whole
from graphostatik._document.opening import open_document
from graphostatik._export.files import check_suffix, write_plates
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._plate.styles import parse_style
from graphostatik._solving.solution import solve_problem

COMMANDS = ("solve", "export", "examples")

SOLVED, UNSOLVED, UNUSABLE = 0, 1, 2


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise GraphostatikError(say("{cause}; see “{call} --help”.", cause=message, call=self.prog))


def run(arguments: Sequence[str], version: str) -> int:
    """Carry out a call and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A legacy code page would turn every minus sign into a question mark.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        options = _parser(version).parse_args(arguments)
        status: int = options.command(options)
        sys.stdout.flush()
    except GraphostatikError as error:
        print(f"graphostatik: {error}", file=sys.stderr)
        return UNUSABLE
    except BrokenPipeError:
        # The reader has seen enough, as `head` does; keep Python from flushing again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return SOLVED
    return status


def _parser(version: str) -> _Parser:
    parser = _Parser(
        prog="graphostatik",
        usage="%(prog)s [FILE ...]\n       %(prog)s {solve,export,examples} ...",
        description="A drawing board for graphic statics. Without a command it opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"Graphostatik {version}")
    commands = parser.add_subparsers(required=True, title="commands", prog="graphostatik")

    solve = commands.add_parser("solve", help="print the verification table")
    solve.add_argument("file", type=Path, help="a document, a DXF drawing or a CSV table")
    solve.add_argument("--json", action="store_true", help="print JSON, in the problem's units")
    solve.set_defaults(command=_solve)

    export = commands.add_parser("export", help="write the plates as PDF, SVG, PNG or DXF")
    export.add_argument("file", type=Path, help="a document, a DXF drawing or a CSV table")
    export.add_argument("-o", "--output", type=Path, required=True, metavar="OUT")
    export.add_argument("--problem", metavar="ID", help="only this problem")
    export.add_argument("--page", help="A4, A3, A2, A1 or Letter, perhaps with -portrait")
    export.add_argument("--style", help="colour, bw or dark")
    export.add_argument("--figure", help="only this figure, cropped and on a transparent ground")
    export.set_defaults(command=_export)

    examples = commands.add_parser("examples", help="write the bundled examples to a folder")
    examples.add_argument("folder", type=Path, metavar="DIR")
    examples.set_defaults(command=_examples)
    return parser


def _solve(options: argparse.Namespace) -> int:
    document = open_document(options.file)
    solved = [solve_problem(document, problem.id, everything=True) for problem in document.problems]
    print(as_json(solved) if options.json else as_tables(solved))
    return UNSOLVED if any(each.error for each in solved) else SOLVED


def _export(options: argparse.Namespace) -> int:
    check_suffix(options.output)
    if os.path.realpath(options.output) == os.path.realpath(options.file):
        sentence = say(
            "{file} is the input: write the plate to another file.", file=str(options.file)
        )
        raise GraphostatikError(sentence)
    style = None if options.style is None else parse_style(options.style)
    plates = plates_of(open_document(options.file), options.problem, options.page)
    for path in write_plates(plates, options.output, style, options.figure):
        print(path)
    failed = [plate.solved for plate in plates if plate.solved.error]
    for solved in failed:
        assert solved.error is not None
        print(
            f"{solved.problem.id}: {solved.notation.plain(solved.error.sentence)}", file=sys.stderr
        )
    return UNSOLVED if failed else SOLVED


def _examples(options: argparse.Namespace) -> int:
    folder: Path = options.folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for example in example_files():
            target = folder / example.name
            if target.exists() and target.read_bytes() != example.read_bytes():
                print(f"{target} has been changed, and is kept as it is.", file=sys.stderr)
            else:
                write_whole(target, example.read_bytes())
                print(target)
    except OSError as error:
        sentence = say("{file} was not written: {cause}.", file=str(folder), cause=cause_of(error))
        raise GraphostatikError(sentence) from None
    return SOLVED
