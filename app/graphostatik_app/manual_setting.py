"""A page of Markdown set for reading. Qt's own setting is cramped, and has no anchors."""

import re
from collections.abc import Iterator

from PySide6.QtGui import (
    QColor,
    QFontDatabase,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

from graphostatik_app.theme import theme

_PROPORTIONAL = QTextBlockFormat.LineHeightTypes.ProportionalHeight.value


def set_markdown(document: QTextDocument, markdown: str) -> None:
    document.setMarkdown(markdown)
    document.setDocumentMargin(28)
    for block in _blocks(document):
        _space(block)
    for cursor in pieces(document):
        _ink(cursor)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _rule(frame)


def pieces(document: QTextDocument) -> list[QTextCursor]:
    """Each stretch of text that has one format, selected."""
    found = []
    for block in _blocks(document):
        for stretch in block.textFormats():
            cursor, start = QTextCursor(document), block.position() + stretch.start
            cursor.setPosition(start)
            cursor.setPosition(start + stretch.length, QTextCursor.MoveMode.KeepAnchor)
            found.append(cursor)
    return found


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _is_code(block: QTextBlock) -> bool:
    return block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)


def _space(block: QTextBlock) -> None:
    cursor, form = QTextCursor(block), block.blockFormat()
    if cursor.currentTable():
        return
    if level := form.headingLevel():
        above, below = (0 if level == 1 else 26), 8
        _anchor(block)
    elif _is_code(block):
        above, below = 12 * (not _is_code(block.previous())), 12 * (not _is_code(block.next()))
        form.setBackground(QColor(theme().window))
        form.setNonBreakableLines(False)
    else:
        above = below = 3 if block.textList() else 10
        if "\N{OBJECT REPLACEMENT CHARACTER}" not in block.text():
            form.setLineHeight(120, _PROPORTIONAL)
    form.setTopMargin(above)
    form.setBottomMargin(below)
    cursor.setBlockFormat(form)


def _anchor(heading: QTextBlock) -> None:
    """Named as GitHub names it, so that one link serves both."""
    cursor, form = QTextCursor(heading), QTextCharFormat()
    form.setAnchor(True)
    form.setAnchorNames([re.sub(r"[^\w -]", "", heading.text().lower()).replace(" ", "-")])
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(form)


def _ink(cursor: QTextCursor) -> None:
    form = cursor.charFormat()
    if form.anchorHref():
        form.setForeground(QColor(theme().accent))
    if form.fontFixedPitch() or _is_code(cursor.block()):
        form.setFontFamilies(
            [QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()]
        )
        form.setFontPointSize(0.95 * cursor.document().defaultFont().pointSizeF())
        form.setBackground(QColor(theme().window))
    cursor.setCharFormat(form)


def _rule(table: QTextTable) -> None:
    form = table.format()
    form.setBorderCollapse(True)
    form.setBorder(1)
    form.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    form.setBorderBrush(QColor(theme().border))
    form.setCellSpacing(0)
    form.setCellPadding(6)
    form.setTopMargin(8)
    form.setBottomMargin(12)
    table.setFormat(form)
    for column in range(table.columns()):
        cell = table.cellAt(0, column)
        shaded = cell.format()
        shaded.setBackground(QColor(theme().window))
        cell.setFormat(shaded)
