"""The window's colours and icons, light and dark."""

from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from graphostatik_resources import FOLDER


class Theme(NamedTuple):
    dark: bool
    window: str
    card: str
    desk: str
    border: str
    text: str
    faint: str
    accent: str
    chosen: str
    lit: str
    good: str
    warning: str


LIGHT = Theme(
    dark=False,
    window="#f3f4f6",
    card="#ffffff",
    desk="#dde0e5",
    border="#d3d7dd",
    text="#1b1c20",
    faint="#6b7079",
    accent="#1f55b5",
    chosen="#dbe6f8",
    lit="#fdefd9",
    good="#1b7a3a",
    warning="#fff3c4",
)
DARK = Theme(
    dark=True,
    window="#2a2d33",
    card="#1f2227",
    desk="#15171a",
    border="#3d424b",
    text="#e6e8ec",
    faint="#a0a6b0",
    accent="#74a9ff",
    chosen="#2c4166",
    lit="#4d3a1a",
    good="#5cc67f",
    warning="#54460f",
)

_STYLE_SHEET = """
QToolBar {{ border: none; spacing: 0; padding: 3px 2px; }}
QToolBar::separator {{ background: {border}; width: 1px; height: 1px; margin: 6px 2px; }}
QToolButton {{ border: none; border-radius: 5px; padding: 5px 8px; }}
QToolButton:hover {{ background: {desk}; }}
QToolButton:checked, QToolButton:pressed {{ background: {chosen}; }}
QToolButton:focus, QPushButton:focus {{ background: {chosen}; color: {accent}; }}
QToolButton::menu-indicator {{ image: none; }}
QTabBar::tab {{ padding: 6px 10px; color: {faint}; border-bottom: 2px solid transparent; }}
QTabBar::tab:selected {{ color: {text}; border-bottom-color: {accent}; }}
QTabBar::tab:hover {{ color: {text}; }}
QTabBar QToolButton {{ background: {window}; border-radius: 0; padding: 0; }}
QTabWidget::pane {{ border: none; }}
QHeaderView::section {{ background: {card}; color: {faint}; border: none; padding: 4px 3px;
    border-bottom: 1px solid {border}; }}
QHeaderView {{ background: {card}; }}
QHeaderView::section:vertical, QTableCornerButton::section {{ background: {card}; border: none; }}
QStatusBar::item {{ border: none; }}
#qt_toolbar_ext_button {{ padding: 0; }}
#tools QToolButton {{ padding: 2px 1px; min-width: 2.2em; }}
#strip QToolButton {{ padding: 3px 1px; }}
#chip {{ padding: 3px 2px; }}
#pages {{ font-weight: bold; }}
QLineEdit {{ border: 1px solid {border}; border-radius: 3px; padding: 2px; background: {card}; }}
QLineEdit:focus {{ border-color: {accent}; }}
QTableView QLineEdit {{ padding: 0; }}
QCheckBox::indicator:unchecked {{ border: 1px solid {faint}; border-radius: 2px; margin: 1px; }}
#faint {{ color: {faint}; }}
#hint {{ background: {chosen}; border-radius: 4px; padding: 6px; }}
#good {{ color: {good}; }}
#warning {{ background: {warning}; border-radius: 4px; padding: 6px; }}
"""

_current = LIGHT


def theme() -> Theme:
    return _current


def apply_theme(choice: str) -> None:
    """Follow `light`, `dark`, or else the system."""
    global _current
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.setPalette(_palette(_current))
    application.setStyleSheet(_STYLE_SHEET.format(**_current._asdict()))


def _palette(colours: Theme) -> QPalette:
    palette, role = QPalette(QColor(colours.window), QColor(colours.window)), QPalette.ColorRole
    for colour, roles in (
        (colours.card, (role.Base, role.ToolTipBase)),
        (
            colours.text,
            (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText),
        ),
        (colours.faint, (role.PlaceholderText,)),
        (colours.chosen, (role.Highlight,)),
        (colours.accent, (role.Link, role.Accent)),
        (colours.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#8d9199"))
    return palette


def icon(name: str) -> QIcon:
    return _icon(name, _current.text)


@cache
def _icon(name: str, colour: str) -> QIcon:
    drawing = (FOLDER / "icons" / f"{name}.svg").read_text("utf-8").replace("currentColor", colour)
    pixmap = QPixmap(96, 96)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(QByteArray(drawing.encode())).render(painter)
    return QIcon(pixmap)
