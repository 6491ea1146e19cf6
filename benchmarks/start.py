"""From the command to the first plate on screen, in a new process."""

import compileall
import subprocess
import sys
import time

import graphostatik
import graphostatik_app
from graphostatik._document.examples import example_files

_UNTIL_PAINTED = """
import os, sys
from graphostatik_app.main import main, tune

tune()
from graphostatik_app.canvas.widget import Canvas

paint = Canvas.paintEvent
Canvas.paintEvent = lambda *arguments: (paint(*arguments), os._exit(0))
sys.exit(main(sys.argv[1:]) or 1)
"""


def start_times(example: str, runs: int = 15) -> list[float]:
    """In milliseconds."""
    # An installed program has its byte code; a checkout may not have yet.
    for package in (graphostatik, graphostatik_app):
        compileall.compile_dir(package.__path__[0], quiet=1)
    times, path = [], next(path for path in example_files() if path.stem == example)
    for _ in range(runs):
        began = time.perf_counter()
        subprocess.run([sys.executable, "-c", _UNTIL_PAINTED, path], check=True)
        times.append(1000 * (time.perf_counter() - began))
    return times
