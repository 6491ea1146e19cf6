"""Measure, and print each figure beside its target. Run with `make bench`."""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import timeit
from bisect import bisect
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

ROUNDS = 3
SHARED_FROM, ENOUGH = 1.3, 40
"""How much slower the yardstick is on a shared core at least; and the frames for a percentile."""
STARTS = ("101-resultant", "205-elastic-line", "303-angle", "802-engine-shed")


def slow_end(times: Sequence[float]) -> float:
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


def report(name: str, times: list[float], target: float, alone: Sequence[float] = ()) -> None:
    """`alone` are those of the times in which the machine had its core to itself."""
    figures = f"{statistics.median(times):9.1f}{slow_end(times):9.1f}"
    figures += f"{slow_end(alone):9.1f}" if len(alone) >= ENOUGH else f"{'–':>9}"
    verdict = "met" if slow_end(times) <= target else "MISSED"
    print(f"{name:44}{figures}{target:9.0f}  {verdict}", flush=True)


def report_drags() -> None:
    """In rounds, so that a slow spell of the machine does not fall on one drag alone."""
    drags = (*example_drags(), *DRAGS)
    rounds = [[frame_times(drag) for drag in drags] for _ in range(ROUNDS)]
    frames = [list(chain(*runs)) for runs in zip(*rounds, strict=True)]
    sticks = sorted(frame.yardstick for frame in chain(*frames))
    unshared = SHARED_FROM * (least := sticks[len(sticks) // 1000])
    for drag, own in zip(drags, frames, strict=True):
        alone = [frame.milliseconds for frame in own if frame.yardstick < unshared]
        report(f"drag: {drag.name}", [frame.milliseconds for frame in own], drag.target_ms, alone)
    share, slowness = bisect(sticks, unshared) / len(sticks), statistics.median(sticks) / least
    print(f"alone in {share:.0%} of the frames; median yardstick {slowness:.2f} times its least")


def report_releases() -> None:
    times = {drag.name: release_time(drag) for drag in example_drags()}
    slowest = max(times, key=times.__getitem__)
    median = statistics.median(times.values())
    print(f"release: median {median:.0f} ms, slowest {times[slowest]:.0f} ms ({slowest})")


def report_growth() -> None:
    for name, make, size, mark, grip in TENFOLD:
        drags = (Drag(name, make(n), mark, 0, grip) for n in (size, 10 * size))
        few, many = (statistics.median_low(frame_times(drag)).milliseconds for drag in drags)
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
    with tempfile.TemporaryDirectory() as home:
        os.environ["XDG_CONFIG_HOME"] = os.environ["XDG_DATA_HOME"] = home
        application = QApplication([])
        prepare(application)
        print("Python", platform.python_version(), "on", application.platformName())
        print(f"{'milliseconds':44}{'median':>9}{'95 %':>9}{'alone':>9}{'target':>9}")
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
