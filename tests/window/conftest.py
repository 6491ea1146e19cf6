import pytest
from PySide6.QtCore import QEvent, QSettings

from graphostatik_app import recovery
from graphostatik_app.launch import prepare
from graphostatik_app.window import Window
from support import example
from user import User


@pytest.fixture(scope="session")
def application(qapp):
    prepare(qapp)
    return qapp


@pytest.fixture
def user(application, qtbot, home, monkeypatch):
    """At the start page. Taking `qtbot` makes an exception in any slot fail the test."""
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home / "config"))
    monkeypatch.setattr(recovery, "_folder", lambda: home / "data" / "Graphostatik" / "unsaved")
    window = Window()
    window.resize(1600, 1000)
    window.show()
    qtbot.waitExposed(window)
    yield User(window)
    for each in list(Window.open_ones):
        if each.session:
            each.session.saved = each.session.document
        each.close()
        each.deleteLater()
    application.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def four(user):
    """With the example of four forces open."""
    user.open(example("resultant"))
    return user


@pytest.fixture
def pratt(user):
    """With a Pratt girder of 24 m by 3 m drawn."""
    user.new("truss")
    user.pick("truss", 1, "0; 0", "24; 3")
    return user
