"""The options of each command, described in the language in use."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from graphostatik._api import parse_language
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._language.notation import plain

_FILE = say("a document, a DXF drawing or a CSV table")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise GraphostatikError(say("{cause}; see “{call} --help”.", cause=message, call=self.prog))

    def takes(self, names: str, text: Text, **settings: Any) -> None:
        self.add_argument(*names.split(), help=plain(text).replace("%", "%%"), **settings)


def language_in(arguments: Sequence[str]) -> str:
    """Read ahead of the rest, so that help and complaints about the rest come in it."""
    ahead = _Parser(prog="graphostatik", add_help=False)
    ahead.add_argument("--language", default="en")
    return parse_language(ahead.parse_known_args(arguments)[0].language)


def parser(version: str) -> argparse.ArgumentParser:
    whole = _Parser(
        prog="graphostatik",
        usage="%(prog)s [FILE ...]\n       %(prog)s {solve,export,examples,self-test} ...",
        description=plain(
            say("A drawing board for graphic statics. Without a command it opens the window.")
        ),
    )
    whole.add_argument("--version", action="version", version=f"Graphostatik {version}")
    commands = whole.add_subparsers(required=True, title=plain(say("commands")), prog=whole.prog)

    def command(name: str, text: Text) -> _Parser:
        added = commands.add_parser(name, help=plain(text))
        added.set_defaults(name=name)
        return added

    solve = command("solve", say("print the verification table"))
    solve.takes("file", _FILE, type=Path)
    solve.takes("--json", say("print JSON, in the problem's units"), action="store_true")
    export = command("export", say("write plates, handouts, worksheets or an animation"))
    _describe_export(export)
    examples = command("examples", say("write the bundled examples to a folder"))
    examples.add_argument("folder", type=Path, metavar="DIR")
    self_test = command("self-test", say("check that this installation works"))
    for each in (whole, solve, export, examples, self_test):
        each.takes("--language", say("en or de; English unless asked"))
    return whole


def _describe_export(export: _Parser) -> None:
    takes = export.takes
    takes("file", _FILE, type=Path)
    kinds = say("a .pdf, .svg, .png or .dxf; a .gif of the steps; with --variants also a .gstat")
    takes("-o --output", kinds, dest="path", type=Path, required=True, metavar="OUT")
    takes("--problem", say("only this problem"), metavar="ID")
    takes("--page", say("A4, A3, A2, A1 or Letter, perhaps with -portrait"))
    takes("--style", say("colour, bw or dark"))
    takes("--figure", say("only this figure, cropped and on a transparent ground"))
    takes("--steps", say("a handout with one captioned page per step"), action="store_true")
    takes("--worksheet", say("the problem alone, with no answers"), action="store_true")
    takes("--variants", say("N worksheets with other numbers, and a key"), type=int, metavar="N")
    takes("--seed", say("which set of variants; by default 1"), type=int, metavar="S")
