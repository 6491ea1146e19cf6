"""The checks. Each returns what it found, or raises."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QDeadlineTimer
from PySide6.QtGui import QFontDatabase, QGuiApplication, QImage
from PySide6.QtSvg import QSvgRenderer

from graphostatik._document.course import COURSE
from graphostatik._document.examples import example_files
from graphostatik._document.reading import read_document
from graphostatik._language.catalogue import language, translate
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._plate import fonts
from graphostatik._solving.solution import solve_problem
from graphostatik._topics.registry import KINDS
from graphostatik_app.language import apply_language
from graphostatik_app.manual import show_manual
from graphostatik_app.manual_pages import page_titles
from graphostatik_app.self_test.formats import check_exports, check_imports
from graphostatik_app.window import Window
from graphostatik_resources import FOLDER

_PATIENCE = 30_000
"""Milliseconds for the system to put a window on the screen."""


def all_checks(folder: Path) -> list[tuple[Text, Callable[[], Text]]]:
    return [
        (say("Window"), _check_window),
        (say("Examples"), _check_examples),
        (say("Export"), partial(check_exports, folder)),
        (say("Import"), partial(check_imports, folder)),
        (say("Language"), _check_german),
        (say("Icons"), _check_icons),
        (say("Fonts"), _check_fonts),
        (say("Manual"), _check_manual),
    ]


def _require(faulty: Iterable[str]) -> None:
    if names := ", ".join(faulty):
        raise GraphostatikError(say("Missing or damaged: {names}", names=names))


def _check_window() -> Text:
    window = Window()
    try:
        _put_on_screen(window)
        # Each topic is imported by name, which a packager cannot see.
        for kind in KINDS:
            window.new(kind)
            QCoreApplication.processEvents()
        window.open_example(example_files()[0])
        QCoreApplication.processEvents()
        if window.workspace is None or _is_blank(window.workspace.canvas.grab().toImage()):
            raise GraphostatikError(say("The window shows no plate."))
    finally:
        window.close()
    platform = QGuiApplication.platformName()
    return say("{count} kinds of problem opened ({platform})", count=len(KINDS), platform=platform)


def _put_on_screen(window: Window) -> None:
    window.show()
    deadline = QDeadlineTimer(_PATIENCE)
    while not window.windowHandle().isExposed():
        if deadline.hasExpired():
            raise GraphostatikError(say("The window did not appear."))
        QCoreApplication.processEvents()


def _is_blank(image: QImage) -> bool:
    """Desk, paper and their edge are grey, whereas a plate has its loads in colour."""
    return not any(
        image.pixelColor(x, y).saturation() > 128
        for x in range(0, image.width(), 3)
        for y in range(0, image.height(), 3)
    )


def _check_examples() -> Text:
    lessons = (lesson for chapter in COURSE for lesson in chapter.lessons)
    _require(lesson.path.name for lesson in lessons if not lesson.path.is_file())
    files = example_files()
    values = sum(map(_agreeing_values, files))
    return say(
        "{count} solved; drawn and computed agree in {values} values",
        count=len(files),
        values=values,
    )


def _agreeing_values(file: Path) -> int:
    document, count = read_document(file), 0
    for problem in document.problems:
        solved = solve_problem(document, problem.id, everything=True)
        if solved.error:
            raise GraphostatikError(say("{file} has no solution.", file=file.name))
        drawable = [row for row in solved.rows if row.computed.construction]
        if key := next((row.key for row in drawable if not row.agrees), None):
            sentence = say("{file}: drawn and computed differ in {key}.", file=file.name, key=key)
            raise GraphostatikError(sentence)
        count += len(drawable)
    return count


def _check_german() -> Text:
    spoken = language()
    apply_language("de")
    translated = {
        "graphostatik.mo": translate("Manual", "de") != "Manual",
        "qtbase_de.qm": QCoreApplication.translate("QPlatformTheme", "Cancel") != "Cancel",
    }
    apply_language(spoken)
    _require(name for name, found in translated.items() if not found)
    return say("German, also in Qt's dialogs")


def _check_icons() -> Text:
    files = {FOLDER / "icons" / "graphostatik.svg", *FOLDER.glob("icons/*.svg")}
    _require(file.name for file in sorted(files) if not QSvgRenderer(str(file)).isValid())
    return say("{count} found", count=len(files))


def _check_fonts() -> Text:
    files = [fonts.font_file(bold, italic) for bold in (False, True) for italic in (False, True)]
    _require(file.name for file in files if QFontDatabase.addApplicationFont(str(file)) < 0)
    return say("{count} faces of {family}", count=len(files), family=fonts.FAMILY)


def _check_manual() -> Text:
    pages, window = page_titles(), Window()
    try:
        _require([] if pages else ["docs"])
        view = show_manual(window).view
        for page in pages:
            view.go_to(page)
            _require([] if view.toPlainText() else [f"{page}.md"])
    finally:
        window.close()
    return say("{count} pages shown", count=len(pages))
