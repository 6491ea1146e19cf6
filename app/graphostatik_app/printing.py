"""Printing a plate at true scale."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter
from PySide6.QtWidgets import QWidget

from graphostatik._language.message import say
from graphostatik._language.notation import plain
from graphostatik._model.items import with_problem
from graphostatik._model.problem import Orientation, Problem
from graphostatik._plate.display import Sheet
from graphostatik._plate.pages import PAPERS, Page, on_page
from graphostatik._plate.plate import Plate, compose
from graphostatik._solving.solution import solve_problem
from graphostatik_app import dialogs
from graphostatik_app.canvas.painting import paint_items
from graphostatik_app.output import proposed_path
from graphostatik_app.session import Session
from graphostatik_app.wording import tr

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

_Leaf = tuple[Sheet, str]
"""A sheet and its style."""
_ROUNDING = 1.0
"""Millimetres by which a printer may misstate its paper."""


def print_plate(parent: QWidget, session: Session, *, everything: bool = False) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # loads the printing system

    session.end_preview()
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(proposed_path(session).name)
    set_page(printer, session.plate.arrangement.page)
    is_wanted = QPrintDialog(printer, parent).exec()
    if is_wanted and (sentence := print_on(printer, session, everything=everything)):
        dialogs.complain(parent, sentence)


def print_on(printer: "QPrinter", session: Session, *, everything: bool = False) -> str | None:
    """Returns why nothing was printed."""
    plates = []
    for problem in session.document.problems if everything else (session.problem,):
        if (plate := _plate_for(printer, session, problem, everything)) is None:
            return tr("The paper is too small: a plate needs A4 or Letter.")
        plates.append(plate)
    every = [(sheet, p.solved.problem.sheet.style) for p in plates for sheet in p.sheets]
    sheets = every[max(printer.fromPage() - 1, 0) : printer.toPage() or None]
    if not sheets:
        return tr("The plate's last sheet is number {n}.", n=len(every))
    printer.setFullPage(True)
    if print_sheets(printer, _in_order(printer, sheets)):
        return None
    file = printer.outputFileName()
    return (
        tr("{file} could not be written.", file=file)
        if file
        else tr("The printer could not be reached.")
    )


def _in_order(printer: "QPrinter", sheets: Sequence[_Leaf]) -> list[_Leaf]:
    """Qt leaves reversing to the program, and copies too where the printer makes none."""
    if printer.pageOrder() == printer.PageOrder.LastPageFirst:
        sheets = sheets[::-1]
    copies = range(1 if printer.supportsMultipleCopies() else printer.copyCount())
    if printer.collateCopies():
        return [sheet for _ in copies for sheet in sheets]
    return [sheet for sheet in sheets for _ in copies]


def _plate_for(
    printer: QPagedPaintDevice, session: Session, problem: Problem, may_turn: bool
) -> Plate | None:
    """One that the paper would crop is laid out anew for it."""
    document, is_shown = session.document, problem.id == session.problem.id
    plate = session.plate if is_shown else compose(solve_problem(document, problem.id))
    if may_turn:
        _turn(printer, *plate.arrangement.page.size)
    if _holds(printer, *plate.arrangement.page.size):
        return plate
    if (page := _largest_page(printer)) is None:
        return None
    problem = on_page(session.held_problem() if is_shown else problem, page.paper, page.orientation)
    plate = compose(solve_problem(with_problem(document, problem), problem.id))
    sentence = say("For printing, the plate was laid out on {paper}.")
    if plate.arrangement.cropped:
        problem = replace(problem, layout=replace(problem.layout, scales={}))
        plate = compose(solve_problem(with_problem(document, problem), problem.id))
        sentence = say("For printing on {paper}, your scales gave way to ones that fit.")
    session.told.emit(plain(sentence.filled(paper=page.paper)))
    return plate


def _holds(printer: QPagedPaintDevice, width: float, height: float) -> bool:
    paper = printer.pageLayout().fullRect(QPageLayout.Unit.Millimeter)
    return max(width - paper.width(), height - paper.height()) <= _ROUNDING


def _largest_page(printer: QPagedPaintDevice) -> Page | None:
    paper = printer.pageLayout().fullRect()
    way: Orientation = "portrait" if paper.height() > paper.width() else "landscape"
    pages = (page for name in PAPERS if _holds(printer, *(page := Page(name, way)).size))
    return max(pages, key=lambda page: page.roominess, default=None)


def set_page(printer: QPagedPaintDevice, page: Page) -> None:
    printer.setPageSize(QPageSize(QPageSize.PageSizeId[page.paper]))
    _turn(printer, *page.size)


def _turn_for(printer: QPagedPaintDevice, sheet: Sheet) -> None:
    if not _holds(printer, sheet.width, sheet.height):
        _turn(printer, sheet.width, sheet.height)


def _turn(printer: QPagedPaintDevice, width: float, height: float) -> None:
    ways = QPageLayout.Orientation
    printer.setPageOrientation(ways.Portrait if height > width else ways.Landscape)


def print_sheets(printer: QPagedPaintDevice, sheets: Sequence[_Leaf]) -> bool:
    """False if the printer cannot be reached."""
    painter, (first, _) = QPainter(), sheets[0]
    _turn_for(printer, first)
    if not painter.begin(printer):
        return False
    painter.scale(printer.logicalDpiX() / 25.4, printer.logicalDpiY() / 25.4)
    for number, (sheet, style) in enumerate(sheets):
        if number:
            _turn_for(printer, sheet)
            printer.newPage()
        paint_items(painter, sheet.items(), style)
    return painter.end()
