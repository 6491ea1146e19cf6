"""A window: the start page or one document, and that document's life on disk."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from msgspec.structs import replace
from PySide6.QtCore import QByteArray, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedLayout, QVBoxLayout, QWidget

from graphostatik._document.examples import open_example
from graphostatik._document.files import digest, fingerprint, write_whole
from graphostatik._document.images import is_image
from graphostatik._document.importing.faults import OutlineError
from graphostatik._document.opening import is_foreign, open_document
from graphostatik._document.writing import document_text
from graphostatik._editing.inputs import with_distinct_ids
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.units import Units
from graphostatik._model.problem import Document
from graphostatik._topics.registry import KINDS
from graphostatik_app import commands, dialogs, preferences
from graphostatik_app.language import apply_language
from graphostatik_app.menu_bar import fill_menus, window_entries
from graphostatik_app.panels.recovery_bar import RecoveryBar
from graphostatik_app.recovery import SpareCopy
from graphostatik_app.session import Session
from graphostatik_app.theme import apply_theme, icon
from graphostatik_app.underlay_menu import lay_under
from graphostatik_app.wording import tr
from graphostatik_app.workspace import Workspace

if TYPE_CHECKING:
    from graphostatik_app.start_page import StartPage

_SPARE_COPY_DELAY = 200
"""Milliseconds, so that a held key does not write at every repeat."""
_MOST_DROPPED = 10


def _is_same(one: Path | None, other: Path) -> bool:
    return one is not None and one.resolve() == other.resolve()


class Window(QMainWindow):
    open_ones: ClassVar[list["Window"]] = []

    def __init__(self) -> None:
        super().__init__()
        Window.open_ones.append(self)
        self.workspace: Workspace | None = None
        self.recovery_bar = RecoveryBar()
        self._spare = SpareCopy()
        self._spare_timer = QTimer(self, singleShot=True, interval=_SPARE_COPY_DELAY)
        self._spare_timer.timeout.connect(self.keep_spare_copy)
        self._entries = window_entries(self)
        self._lay_out()
        self.recovery_bar.restore_wanted.connect(self._restore)
        self._install(None)

    def _lay_out(self) -> None:
        self.setCentralWidget(centre := QWidget())
        self._pages = QStackedLayout()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.recovery_bar)
        layout.addLayout(self._pages, 1)
        self.setWindowIcon(icon("graphostatik"))
        self.setAcceptDrops(True)
        # It has no docks, whose borders it would look for at every move of the mouse.
        self.setAttribute(Qt.WidgetAttribute.WA_Hover, False)
        if not self.restoreGeometry(QByteArray.fromHex(preferences.recall("geometry").encode())):
            self.resize((self.screen().availableSize() - QSize(0, 40)).boundedTo(QSize(1500, 940)))

    @cached_property
    def start_page(self) -> "StartPage":
        """Made late, since a window that opens on a document may never need it."""
        from graphostatik_app.start_page import StartPage

        self._pages.addWidget(page := StartPage())
        page.new_wanted.connect(self.new)
        page.open_wanted.connect(self.open_chosen)
        page.file_wanted.connect(self.open_file)
        page.example_wanted.connect(self.open_example)
        return page

    def setVisible(self, visible: bool) -> None:
        if visible:
            self._pages.setCurrentWidget(self.workspace or self.start_page)
        super().setVisible(visible)

    @property
    def session(self) -> Session | None:
        return self.workspace.session if self.workspace else None

    def _install(self, session: Session | None) -> None:
        old = self.workspace
        self.workspace = Workspace(session, self.centralWidget()) if session else None
        if self.workspace:
            self._pages.addWidget(self.workspace)
            self.workspace.session.changed.connect(self._follow_document)
            self.workspace.session.stored.connect(self._follow_document)
        if self.workspace or self.isVisible():
            self._pages.setCurrentWidget(self.workspace or self.start_page)
        fill_menus(self, self._entries)
        if old:
            self._pages.removeWidget(old)
            old.deleteLater()
        if self.workspace:
            self.workspace.canvas.setFocus()
        self._follow_document()

    def _name(self) -> str:
        session = self.session
        if session is None:
            return ""
        return session.path.name if session.path else session.problem.title or tr("Untitled")

    def _follow_document(self) -> None:
        changed = "• " if self.session and self.session.is_modified else ""
        # Qt takes [*] in a title for a placeholder of its own, unless it is doubled.
        name = tr("{name}", name=self._name()).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{changed}{name} – Graphostatik" if name else "Graphostatik")
        self._spare_timer.start()

    def keep_spare_copy(self) -> None:
        session = self.session
        if session is None or not session.is_modified:
            self._spare.discard()
            return
        try:
            self._spare.keep(session.document, session.path, session.on_disk)
        except GraphostatikError as error:
            session.refused.emit(tr("No spare copy can be kept. {cause}", cause=str(error)))

    def take(self, document: Document, path: Path | None = None, *, saved: bool = True) -> bool:
        if not document.problems:
            blank = commands.new_document(next(iter(KINDS)), Units("m", "kN"))
            document = replace(document, problems=blank.problems)
        mended = with_distinct_ids(document)
        session = Session(mended, path, saved=saved and mended == document)
        if not self.may_close_document():
            return False
        self._install(session)
        if mended != document:
            session.told.emit(tr("Inputs that shared an id have been given ids of their own."))
        return True

    def new(self, kind: str) -> None:
        units = commands.units_for_another(self.session) if self.session else Units("m", "kN")
        self.take(commands.new_document(kind, units))

    def show_start_page(self) -> None:
        if self.may_close_document():
            self._install(None)

    def close_document(self) -> None:
        """The last window stays, since the user has not asked to quit."""
        if self.session and Window.open_ones == [self]:
            self.show_start_page()
        else:
            self.close()

    def open_chosen(self) -> None:
        if path := dialogs.ask_what_to_open(self, preferences.usual_folder()):
            self.open_file(path)

    def open_file(self, path: Path) -> None:
        if not is_image(path):
            self._open_document(path)
        elif self.workspace:
            lay_under(self.workspace, path)
        else:
            dialogs.complain(self, tr("Start or open a problem first, to lay the picture under."))

    def _open_document(self, path: Path) -> None:
        on_disk = fingerprint(path)
        try:
            document = open_document(path)
        except OutlineError as error:
            dialogs.show_flaw(self, error)
            return
        except GraphostatikError as error:
            dialogs.complain(self, str(error))
            return
        if is_foreign(path):
            # Without a path, so that saving never replaces the drawing or the table.
            if self.take(document, saved=False):
                preferences.note_recent(path)
            return
        session, before = self.session, self.session.saved if self.session else None
        if self.take(document, path.absolute()):
            if session and session.saved is not before and _is_same(session.path, path):
                # The user has just saved over the very file that was read.
                self._install(Session(session.document, session.path))
                on_disk = session.on_disk
            assert self.session is not None
            self.session.on_disk = on_disk
            preferences.note_recent(path)

    def open_example(self, path: Path) -> None:
        """As an untitled copy, so that saving never changes the example."""
        self.take(open_example(path))

    def _restore(self, copy: SpareCopy) -> None:
        try:
            document = copy.document()
        except GraphostatikError as error:
            dialogs.complain(self, str(error))
            return
        window = self if self.session is None or not self.session.is_modified else Window()
        window.show()
        window.take(document, copy.origin(), saved=False)
        assert window.session is not None
        window.session.on_disk = copy.on_disk()
        window._spare.discard()
        window._spare = copy
        self.recovery_bar.offer_next()

    def _finish_typing(self) -> None:
        if self.workspace:
            self.workspace.finish_typing()

    def save(self) -> bool:
        self._finish_typing()
        if not (self.session and (path := self.session.path)):
            return self.save_as()
        if fingerprint(path) in (None, self.session.on_disk):
            return self._write(path)
        answer = dialogs.ask_about_changed_file(self, path.name)
        if answer == dialogs.Button.Save:
            return self.save_as()
        return answer == dialogs.Button.Discard and self._write(path)

    def save_as(self) -> bool:
        self._finish_typing()
        assert self.session is not None
        proposal = self.session.path or preferences.usual_folder() / dialogs.file_name(self._name())
        path = dialogs.ask_where_to_write(
            self, tr("Save as"), proposal, {".gstat": tr("Graphostatik documents")}
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        assert self.session is not None
        try:
            write_whole(path, data := document_text(self.session.document).encode())
        except GraphostatikError as error:
            dialogs.complain(self, str(error))
            return False
        self.session.on_disk = digest(data)
        self.session.mark_saved(path)
        self.session.told.emit(tr("Saved as {file}", file=str(path)))
        preferences.note_recent(path)
        return True

    def may_close_document(self) -> bool:
        self._finish_typing()
        if self.session is None or not self.session.is_modified:
            return True
        answer = dialogs.ask_to_save(self, self._name())
        return answer == dialogs.Button.Discard or (answer == dialogs.Button.Save and self.save())

    def closeEvent(self, event: QCloseEvent) -> None:
        if self in Window.open_ones and not self.may_close_document():
            event.ignore()
            return
        preferences.remember("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        self._spare_timer.stop()
        self._spare.discard()
        self.recovery_bar.withdraw()
        Window.open_ones[:] = [window for window in Window.open_ones if window is not self]

    def set_theme(self, choice: str, _on: bool = True) -> None:
        preferences.remember("theme", choice)
        apply_theme(choice)
        for window in Window.open_ones:
            (window.workspace or window.start_page).restyle()

    def set_language(self, choice: str, _on: bool = True) -> None:
        preferences.remember("language", choice)
        apply_language(choice)
        for window in list(Window.open_ones):
            window._reopen()

    def _reopen(self) -> None:
        """Every widget has its words from the start, so a new window takes this one's place."""
        self._finish_typing()
        preferences.remember("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        successor = Window()
        if self.session:
            successor._install(self.session.continued())
        successor.show()
        successor.keep_spare_copy()
        Window.open_ones.remove(self)
        was_offering = not self.recovery_bar.isHidden()
        self.close()
        if was_offering:
            successor.recovery_bar.offer_next()
        self.deleteLater()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        # Later, so that a question does not hold up the program that the file came from.
        QTimer.singleShot(0, self, lambda: self._open_dropped(paths))

    def _open_dropped(self, paths: list[Path]) -> None:
        """The first document here, and each further one in a window of its own."""
        if len(paths) > _MOST_DROPPED:
            dialogs.complain(self, tr("Drop at most {n} files at a time.", n=_MOST_DROPPED))
            return
        before = self.session
        for path in sorted(paths, key=is_image):
            window = self if self.session is before or is_image(path) else Window()
            window.open_file(path)
            if window.session:
                window.show()
            elif window is not self:
                window.close()
