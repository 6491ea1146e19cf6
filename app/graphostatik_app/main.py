"""The `graphostatik` command. Qt is loaded only if a window is wanted."""

import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    tune()
    from graphostatik import __version__
    from graphostatik._cli.commands import COMMANDS, UNUSABLE, run

    if _is_command(arguments, COMMANDS):
        return run(arguments, __version__, {"self-test": lambda _options: _self_test()})
    from graphostatik_app.system import obstacle

    if sentence := obstacle():
        print(f"graphostatik: {sentence}", file=sys.stderr)
        return UNUSABLE
    from graphostatik_app.launch import open_windows

    return open_windows([Path(argument) for argument in arguments])


def tune() -> None:
    """Before anything else is imported."""
    # The matrices are small: on a busy machine, threads make them ten times slower.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Importing leaves no garbage, and what a frame makes is freed with the next. A search stalls a
    # drag for several frames, so the threshold lies above all that the caches of text can hold.
    gc.set_threshold(200_000)


def _self_test() -> int:
    from graphostatik_app.self_test.report import self_test

    return self_test()


def _is_command(arguments: Sequence[str], commands: Sequence[str]) -> bool:
    if any(argument.startswith("-") for argument in arguments):
        return True
    # A bare word that names no file is more likely a mistyped command than a lost document.
    return bool(arguments) and (
        arguments[0] in commands or (arguments[0].isalpha() and not Path(arguments[0]).exists())
    )
