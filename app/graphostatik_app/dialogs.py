"""Questions and complaints. All show their text as plain text."""

import os
import re
from collections import deque
from pathlib import Path

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QFileDialog, QInputDialog, QLineEdit, QMessageBox, QWidget

from graphostatik._document.images import IMAGES
from graphostatik._document.importing.faults import OutlineError
from graphostatik._document.opening import DRAWINGS, TABLES
from graphostatik._geometry.box import Box
from graphostatik._plate.styles import colour
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.wording import tr

Button = QMessageBox.StandardButton

_SKETCH, _RING = 280, 11
"""In pixels."""


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str, buttons: Button) -> QMessageBox:
    box = QMessageBox(icon, "Graphostatik", "", buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.buttonClicked.connect(ignore_second_click)
    return box


def complain(parent: QWidget | None, sentence: str, details: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, sentence, Button.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if details:
        box.setDetailedText(details)
    box.open()


def show_flaw(parent: QWidget, error: OutlineError) -> None:
    """A complaint beside a sketch of the drawing, with the place ringed."""
    box = _box(parent, QMessageBox.Icon.Warning, str(error), Button.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setIconPixmap(_sketch(error, parent.devicePixelRatioF()))
    box.open()


def _sketch(error: OutlineError, density: float) -> QPixmap:
    bounds = Box.around([point for line in error.lines for point in line])
    scale = (_SKETCH - 4 * _RING) / max(bounds.width, bounds.height)

    def pixel(point: complex) -> QPointF:
        offset = (point - bounds.centre) * scale
        return QPointF(_SKETCH / 2 + offset.real, _SKETCH / 2 - offset.imag)

    picture = QPixmap(round(_SKETCH * density), round(_SKETCH * density))
    picture.setDevicePixelRatio(density)
    picture.fill(QColor(colour("colour", "paper")))
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(colour("colour", "black")))
        for line in error.lines:
            painter.drawPolyline([pixel(point) for point in line])
        painter.setPen(QPen(QColor(colour("colour", "tension")), 2))
        for spot in error.spots:
            painter.drawEllipse(pixel(spot), _RING, _RING)
    return picture


def inform(parent: QWidget, text: str) -> None:
    box = _box(parent, QMessageBox.Icon.NoIcon, text, Button.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask_to_save(parent: QWidget, name: str) -> Button:
    question = tr("Save the changes to “{name}”?", name=name)
    box = _box(
        parent, QMessageBox.Icon.Question, question, Button.Save | Button.Discard | Button.Cancel
    )
    box.setDefaultButton(Button.Save)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def ask_about_changed_file(parent: QWidget, name: str) -> Button:
    """`Save` means under another name, and `Discard` gives up what the file holds."""
    question = tr("“{name}” has been changed by another window or program.", name=name)
    box = _box(
        parent, QMessageBox.Icon.Warning, question, Button.Save | Button.Discard | Button.Cancel
    )
    box.button(Button.Save).setText(tr("Save under another name…"))
    box.button(Button.Discard).setText(tr("Replace it"))
    box.setDefaultButton(Button.Save)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def ask_for_text(parent: QWidget, prompt: str, text: str) -> str | None:
    answer, accepted = QInputDialog.getText(parent, "Graphostatik", prompt, text=text)
    ignore_second_click(parent)
    return answer if accepted else None


def ask_what_to_open(parent: QWidget, folder: Path) -> Path | None:
    suffixes = {
        tr("Documents, drawings and tables"): (".gstat", *DRAWINGS, *TABLES),
        tr("Graphostatik documents"): (".gstat",),
        tr("DXF drawings"): DRAWINGS,
        tr("Tables"): TABLES,
    }
    return _ask_for_file(parent, tr("Open"), folder, suffixes)


def ask_for_picture(parent: QWidget, folder: Path) -> Path | None:
    # Cameras write their suffixes in capitals, and some desktops' filters mind the case.
    suffixes = {tr("Photographs and scans"): (*IMAGES, *map(str.upper, IMAGES))}
    return _ask_for_file(parent, tr("Choose a picture"), folder, suffixes)


def _ask_for_file(
    parent: QWidget, title: str, folder: Path, suffixes: dict[str, tuple[str, ...]]
) -> Path | None:
    suffixes = suffixes | {tr("All files"): ("",)}
    kinds = ";;".join(f"{name} (*{' *'.join(ends)})" for name, ends in suffixes.items())
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), kinds)
    ignore_second_click(parent)
    return Path(name) if name else None


def file_name(title: str) -> str:
    return re.sub(r'[\\/:*?"<>|.\x00-\x1f]', "-", title[:80])


def ask_where_to_write(
    parent: QWidget, title: str, proposal: Path, kinds: dict[str, str]
) -> Path | None:
    """`kinds` maps each suffix to its name. One that is typed wins over the one chosen."""
    filters = {f"{name} (*{suffix})": suffix for suffix, name in kinds.items()}
    dialog = QFileDialog(parent, title, str(proposal.parent), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(proposal.name)
    if field := dialog.findChild(QLineEdit, "fileNameEdit"):
        _keep_dotted_name(dialog, field, filters)
    accepted = dialog.exec()
    ignore_second_click(parent)
    dialog.deleteLater()
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    if path.suffix.lower() in kinds:
        return path
    path = path.with_name(path.name + filters[dialog.selectedNameFilter()])
    # The dialog asked about the name as typed, and this is another.
    return path if may_replace(parent, [path]) else None


def _keep_dotted_name(dialog: QFileDialog, field: QLineEdit, filters: dict[str, str]) -> None:
    """Qt's own dialog takes the end of “Sheet 3.2” for a suffix, which another format replaces."""
    names = deque([field.text()] * 2, maxlen=2)
    # What the user types enters twice, so only Qt's change leaves an earlier name behind.
    field.textEdited.connect(lambda name: names.append(name))
    field.textChanged.connect(lambda name: names.append(name))

    def restore(chosen: str) -> None:
        (stem, dot, end), suffix = names[0].rpartition("."), filters[chosen]
        is_ours = f".{end.lower()}" in filters.values()
        if dot and not is_ours and names[1] == stem + suffix:
            field.setText(names[0] + suffix)
        names.append(field.text())

    dialog.filterSelected.connect(restore)


def may_replace(parent: QWidget, paths: list[Path]) -> bool:
    if not (names := [path.name for path in paths if os.path.lexists(path)]):
        return True
    question = tr("Replace {names}?", names=", ".join(names[:8]) + " …" * (len(names) > 8))
    box = _box(parent, QMessageBox.Icon.Question, question, Button.Yes | Button.No)
    box.setDefaultButton(Button.No)
    answer = box.exec()
    box.deleteLater()
    return answer == Button.Yes
