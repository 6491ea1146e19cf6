"""The document's problems, as tabs."""

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QMenu, QTabBar, QToolButton, QWidget

from graphostatik._language.notation import plain
from graphostatik._topics.registry import title_of
from graphostatik_app import commands
from graphostatik_app.menus import new_menu
from graphostatik_app.session import Session
from graphostatik_app.wording import menu_text, rich, tr

_TAB_IN_EMS, _ALONE_IN_EMS = 13, 24


class ProblemTabs(QWidget):
    rename_wanted = Signal()

    def __init__(self, session: Session, new_menu: QMenu) -> None:
        super().__init__()
        self._session = session
        self.bar = QTabBar()
        self.bar.setDrawBase(False)
        self.bar.setExpanding(False)
        self.bar.setElideMode(Qt.TextElideMode.ElideNone)  # Qt would cut all down to a letter.
        self.bar.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.bar.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.bar.customContextMenuRequested.connect(self._menu)
        self.bar.currentChanged.connect(self._show)
        self.bar.tabBarDoubleClicked.connect(self.rename_wanted)
        self.add = QToolButton()
        self.add.setText("+")
        self.add.setToolTip(tr("Add a problem to this document"))
        self.add.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.add.setMenu(new_menu)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.bar)
        layout.addWidget(self.add)
        layout.addStretch()
        # Less than Qt would keep, so that the window fits a projector 1024 pixels wide.
        self.setMinimumWidth(8 * self.fontMetrics().height())
        session.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document = self._session.document
        problems, alone = document.problems, len(document.problems) == 1
        metrics = self.fontMetrics()
        self.bar.blockSignals(True)
        while self.bar.count() > len(problems):
            self.bar.removeTab(0)
        while self.bar.count() < len(problems):
            self.bar.addTab("")
        for index, problem in enumerate(problems):
            title = plain((alone and not problem.title and document.title) or title_of(problem))
            room = _ALONE_IN_EMS if alone else _TAB_IN_EMS
            short = metrics.elidedText(
                title[:200], Qt.TextElideMode.ElideRight, room * metrics.height()
            )
            self.bar.setTabText(index, menu_text(short))
            self.bar.setTabToolTip(index, rich(title[:200]) if short != title else "")
        self.bar.setCurrentIndex(problems.index(self._session.problem))
        self.bar.blockSignals(False)

    def _show(self, index: int) -> None:
        self._session.show_problem(self._session.document.problems[index].id)

    def _menu(self, at: QPoint) -> None:
        if (index := self.bar.tabAt(at)) < 0:
            return
        self._session.interrupted.emit()
        self.bar.setCurrentIndex(index)
        session, menu = self._session, new_menu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Rename"), self.rename_wanted.emit)
        menu.addAction(tr("Duplicate"), lambda: commands.duplicate_problem(session))
        menu.addAction(tr("Move left"), lambda: commands.move_problem(session, -1))
        menu.addAction(tr("Move right"), lambda: commands.move_problem(session, 1))
        menu.addSeparator()
        remove = menu.addAction(tr("Delete problem"), lambda: commands.delete_problem(session))
        remove.setEnabled(self.bar.count() > 1)
        menu.popup(self.bar.mapToGlobal(at))
