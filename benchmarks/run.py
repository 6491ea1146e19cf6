"""Measure, and print each figure beside its target. Run with `make bench`."""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Sequence
from itertools import chain

from PySide6.QtWidgets import QApplication

from benchmarks.drag import frame_times, release_time
from benchmarks.peers import report_peers
from benchmarks.problems import DRAGS, GROWTH, TENFOLD, Drag, example_drags
from benchmarks.start import start_times
from graphostatik import export
from graphostatik._model.problem import Problem
from graphostatik_app.launch import prepare
from graphostatik_app.system import has_display

ROUNDS = 5
STARTS = ("101-resultant", "205-elastic-line", "303-angle", "802-engine-shed")


def slow_end(times: Sequence[float]) -> float:
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


def report(name: str, times: list[float], target: float, best: Sequence[float] = ()) -> None:
    """`best` has each frame's least time in any round."""
    figures = f"{statistics.median(times):9.1f}{slow_end(times):9.1f}"
    figures += f"{slow_end(best):9.1f}" if best else f"{'–':>9}"
    verdict = "met" if slow_end(times) <= target else "MISSED"
    print(f"{name:44}{figures}{target:9.0f}  {verdict}", flush=True)


def report_drags() -> None:
    """In rounds, so that a slow spell of the machine does not fall on one drag alone."""
    drags, slowness = (*example_drags(), *DRAGS), list[float]()
    rounds = [[frame_times(drag, turn) for drag in drags] for turn in range(ROUNDS)]
    for drag, runs in zip(drags, zip(*rounds, strict=True), strict=True):
        best = list(map(min, *runs))
        report(f"drag: {drag.name}", list(chain(*runs)), drag.target_ms, best)
        slowness += [time / least for run in runs for time, least in zip(run, best, strict=True)]
    median, slow = statistics.median(slowness), slow_end(slowness)
    print(f"a frame took {median:.2f} times its best at the median, and {slow:.2f} at 95 %")


def report_releases() -> None:
    times = {drag.name: release_time(drag) for drag in example_drags()}
    slowest = max(times, key=times.__getitem__)
    median = statistics.median(times.values())
    print(f"release: median {median:.0f} ms, slowest {times[slowest]:.0f} ms ({slowest})")


def report_growth() -> None:
    for name, make, size, mark, grip in TENFOLD:
        drags = (Drag(name, make(n), mark, 0, grip) for n in (size, 10 * size))
        few, many = (statistics.median(frame_times(drag)) for drag in drags)
        print(f"drag, {name}: {size}: {few:.1f} ms, {10 * size}: {many:.1f} ms")
    for name, make, sizes in GROWTH:
        times = [export_time(make(size)) for size in sizes]
        each = ", ".join(f"{size}: {time:.0f} ms" for size, time in zip(sizes, times, strict=True))
        print(f"export to SVG, {name}: {each}")


def export_time(problem: Problem) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return 1000 * min(
            timeit.repeat(lambda: export(problem, f"{folder}/a.svg"), number=1, repeat=3)
        )


def main() -> None:
    if not has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        # That platform warns of its missing size hints for every window, which buries the figures.
        os.environ["QT_LOGGING_RULES"] = "default.warning=false"
    with tempfile.TemporaryDirectory() as home:
        os.environ["XDG_CONFIG_HOME"] = os.environ["XDG_DATA_HOME"] = home
        application = QApplication([])
        prepare(application)
        print("Python", platform.python_version(), "on", application.platformName())
        print(f"{'milliseconds':44}{'median':>9}{'95 %':>9}{'best':>9}{'target':>9}")
        report_drags()
        report_releases()
        for example in STARTS:
            report(f"start: {example}", start_times(example), 1000)
        if sys.platform == "linux":
            subprocess.run([sys.executable, "-m", "benchmarks.memory"], check=True)
        report_growth()
        report_peers()


if __name__ == "__main__":
    main()
