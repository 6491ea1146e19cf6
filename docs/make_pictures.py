"""Make the manual's pictures from the program itself. Run with `make pictures`."""

import os
import tempfile
from pathlib import Path

from PySide6.QtWidgets import QApplication

import graphostatik
from graphostatik._document.examples import example_files
from graphostatik_app.launch import prepare
from graphostatik_app.window import Window

PICTURES = Path(__file__).parent / "pictures"
PLATES = (
    "arch",
    "culmann",
    "elastic-line",
    "angle",
    "cracked-tee",
    "polonceau",
    "fixed-points",
    "thrust-line",
    "retaining-wall",
    "engine-shed",
    "battened-column",
    "bracket",
)


def example(name: str) -> Path:
    return next(path for path in example_files() if path.stem.partition("-")[2] == name)


def screenshot(name: str, row: str) -> None:
    window = Window()
    window.resize(1500, 900)
    window.open_example(example(name))
    window.show()
    assert window.session is not None
    window.session.select_row(row)
    QApplication.processEvents()
    window.grab().save(str(PICTURES / "window.png"))


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    for name in PLATES:
        graphostatik.export(graphostatik.load(example(name)), PICTURES / f"{name}.svg")
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=home, XDG_DATA_HOME=home)
        prepare(QApplication([]))
        screenshot("simple-beam", "M.max")


if __name__ == "__main__":
    main()
