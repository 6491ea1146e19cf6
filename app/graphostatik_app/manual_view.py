"""The text of the manual: one page at a time, with its pictures and the way back."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QImage, QResizeEvent, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from graphostatik._document.examples import example_files, open_example
from graphostatik._language.catalogue import language
from graphostatik._plate.display import Sheet
from graphostatik._plate.plate import compose
from graphostatik._solving.solution import solve_problem
from graphostatik_app.canvas.pictures import image_of
from graphostatik_app.lesson_card import plate_style
from graphostatik_app.manual_pages import docs_folder, page_text
from graphostatik_app.manual_setting import pieces, set_markdown
from graphostatik_app.theme import theme

_WIDEST_PICTURE = 960
_SELECTION = "QTextBrowser {{ selection-background-color: {accent}; selection-color: {card}; }}"


class ManualView(QTextBrowser):
    turned = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.page = ""
        self.trail: list[tuple[str, int]] = []
        """The pages left, each with how far it was scrolled."""
        self._theme, self._picture_width = theme(), 0
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        # Always, or its coming and going would resize the pictures.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)

    def go_to(self, place: str) -> None:
        """To `beams`, `beams.md#load-cases` or `#load-cases`. Nowhere, if there is no such page."""
        file, _, anchor = place.partition("#")
        page = Path(file).stem or self.page
        if not (docs_folder() / f"{page}.md").is_file():
            return
        if self.page and (page != self.page or anchor):
            self.trail.append((self.page, self.verticalScrollBar().value()))
        self._set_page(page, 0)
        self.scrollToAnchor(anchor)

    def go_back(self) -> None:
        if self.trail:
            self._set_page(*self.trail.pop())

    def _follow(self, link: QUrl) -> None:
        if link.isRelative():
            self.go_to(link.toString())
        else:
            QDesktopServices.openUrl(link)

    def _set_page(self, page: str, scrolled: int) -> None:
        self.page, self._theme = page, theme()
        # The usual selection is too pale to show a find on the shading of code.
        self.setStyleSheet(_SELECTION.format(**self._theme._asdict()))
        # Set apart from the view, which would lay it out again at every change of format.
        old, document = self.document(), QTextDocument(self, undoRedoEnabled=False)
        document.setDefaultFont(self.font())
        set_markdown(document, page_text(page))
        self._draw_pictures(document)
        if old.parent() is self:
            old.deleteLater()
        self.setDocument(document)
        # Asking for the size finishes the layout, and so the scroll bar's range.
        document.size()
        self.verticalScrollBar().setValue(scrolled)
        self.turned.emit()

    def _room(self) -> int:
        """In steps, so that not every pixel of a resize draws the pictures anew."""
        return min(_WIDEST_PICTURE, max(200, (self.viewport().width() - 60) // 40 * 40))

    def _draw_pictures(self, document: QTextDocument) -> None:
        self._picture_width = self._room()
        for cursor in pieces(document):
            if cursor.charFormat().isImageFormat():
                form = cursor.charFormat().toImageFormat()
                image = _picture(form.name(), round(self._picture_width * self.devicePixelRatio()))
                document.addResource(QTextDocument.ResourceType.ImageResource, form.name(), image)
                form.setWidth(self._picture_width)
                cursor.setCharFormat(form)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._room() != self._picture_width:
            self._draw_pictures(self.document())
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        is_look = event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange)
        if is_look and self.page and self._theme != theme():
            self._set_page(self.page, self.verticalScrollBar().value())


def _picture(name: str, width: int) -> QImage:
    """A plate is drawn from its example, since Qt's SVG renderer spoils the lettering."""
    path = docs_folder() / name
    if path.suffix == ".svg" and (sheet := _sheet_of(path.stem, language())):
        return image_of(sheet, plate_style(), width / sheet.width)
    return QImage(path).scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)


@cache
def _sheet_of(example: str, _language: str) -> Sheet | None:
    """Kept for each language, in which it is lettered."""
    for path in example_files():
        if path.stem.partition("-")[2] == example:
            document = open_example(path)
            return compose(solve_problem(document, document.problems[0].id)).sheets[0]
    return None
