"""Make the manual's pictures from the program itself. Run with `make pictures`."""

import os
import sys
import tempfile
from pathlib import Path

from PIL import Image
from PySide6.QtWidgets import QApplication, QWidget

import graphostatik
from graphostatik._document.examples import example_files
from graphostatik_app.launch import prepare
from graphostatik_app.presentation import Presentation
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
    "bent-up-bars",
    "flange-plates",
)


def example(name: str) -> Path:
    """Help draws a plate anew from the example of its name, so that must be the only one."""
    (path,) = (path for path in example_files() if path.stem.partition("-")[2] == name)
    return path


def shoot(widget: QWidget, name: str) -> None:
    """With a palette, to save bytes: the commonest colours exactly, and a spread of the rest."""
    QApplication.processEvents()
    path = PICTURES / f"{name}.png"
    widget.grab().save(str(path))
    image = Image.open(path).convert("RGB")
    commonest = sorted(image.getcolors(image.width * image.height), reverse=True)[:32]
    spread = image.quantize(224, Image.Quantize.FASTOCTREE).getpalette()[: 3 * 224]
    palette = Image.new("P", (1, 1))
    palette.putpalette([part for _, colour in commonest for part in colour] + spread)
    image.quantize(palette=palette, dither=Image.Dither.NONE).save(path, optimize=True)


def new_window() -> Window:
    window = Window()
    window.resize(1400, 860)
    window.show()
    QApplication.processEvents()
    return window


def shoot_examples() -> None:
    window = new_window()
    window.open_example(example("simple-beam"))
    window.session.select_row("M.max")
    shoot(window, "window")
    window.close()
    window = new_window()
    window.open_example(example("resultant"))
    window.session.go_to_step(window.session.solved.board.marks["string:F2"].step)
    show = Presentation(window, window.session)
    show.showNormal()
    show.resize(1280, 720)
    shoot(show, "presenting")
    show.close()
    window.close()


def shoot_tutorial(folder: Path) -> None:
    """The tests' reader follows the page, so the pictures show what its steps give."""
    sys.path.insert(0, str(PICTURES.parent.parent / "tests"))
    from tutorial import follow

    window = new_window()
    for name in follow(window, folder):
        shoot(window, name)


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    for name in PLATES:
        graphostatik.export(graphostatik.load(example(name)), PICTURES / f"{name}.svg")
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=home, XDG_DATA_HOME=home)
        prepare(QApplication([]))
        shoot_examples()
        shoot_tutorial(Path(home))


if __name__ == "__main__":
    main()
