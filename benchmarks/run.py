"""Measure, and print each figure beside its target. Run with `make bench`."""

import os
import platform
import statistics
import tempfile

from PySide6.QtWidgets import QApplication

from benchmarks.drag import frame_times
from benchmarks.problems import DRAGS
from benchmarks.start import start_times
from graphostatik_app.launch import prepare
from graphostatik_app.system import has_display


def report(name: str, times: list[float], target: float) -> None:
    slow = statistics.quantiles(times, n=20, method="inclusive")[-1]
    verdict = "met" if slow <= target else "MISSED"
    print(
        f"{name:44}{statistics.median(times):9.1f}{slow:9.1f}{target:9.0f}  {verdict}", flush=True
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


if __name__ == "__main__":
    main()
