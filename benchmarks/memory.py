"""The memory of a process of its own, over all examples and then a long drag. Linux only."""

import re
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.drag import holding
from benchmarks.problems import example_drags
from graphostatik_app.launch import prepare

FRAMES, SETTLED = 10_000, 10_000
"""The caches of text have filled by the end of the settling frames."""


def megabytes(field: str) -> float:
    return int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def main() -> None:
    prepare(QApplication([]))
    drags = example_drags()
    for drag in drags:
        with holding(drag):
            pass
    sizes = []
    with holding(next(drag for drag in drags if "simple-beam" in drag.name)) as mouse:
        for frame in range(1, SETTLED + FRAMES + 1):
            mouse.move(frame)
            if frame in (SETTLED, SETTLED + FRAMES):
                sizes.append(megabytes("VmRSS"))
    peak = megabytes("VmHWM")
    print(f"memory: peak {peak:.0f} MB, target 300  {'met' if peak <= 300 else 'MISSED'}")
    print(f"memory: {sizes[0]:.1f} MB before {FRAMES} drag frames, {sizes[1]:.1f} MB after")


if __name__ == "__main__":
    main()
