"""Measure, and print each figure beside its target. Run with `make bench`."""

import os
import platform
import statistics
import tempfile
import timeit

from PySide6.QtWidgets import QApplication

from benchmarks.drag import frame_times
from benchmarks.peers import report_peers
from benchmarks.problems import DRAGS, GROWTH
from benchmarks.start import start_times
from graphostatik import export
from graphostatik._model.problem import Problem
from graphostatik_app.launch import prepare
from graphostatik_app.system import has_display


def report(name: str, times: list[float], target: float) -> None:
    slow = statistics.quantiles(times, n=20, method="inclusive")[-1]
    verdict = "met" if slow <= target else "MISSED"
    print(
        f"{name:44}{statistics.median(times):9.1f}{slow:9.1f}{target:9.0f}  {verdict}", flush=True
    )


def report_growth() -> None:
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
        print(f"{'milliseconds':44}{'median':>9}{'95 %':>9}{'target':>9}")
        for drag in DRAGS:
            report(f"drag: {drag.name}", frame_times(drag), drag.target_ms)
        report("start: command to painted plate", start_times(), 1000)
        report_growth()
        report_peers()


if __name__ == "__main__":
    main()
