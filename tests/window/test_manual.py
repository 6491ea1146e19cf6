import re
import shutil

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtTest import QTest

from graphostatik_app import manual_pages
from graphostatik_app.manual import show_manual
from graphostatik_app.manual_pages import page_text, page_titles
from graphostatik_app.manual_setting import pieces
from support import ROOT
from user import LEFT, User


@pytest.fixture
def manual(user, qtbot):
    window = show_manual(user.window)
    qtbot.waitExposed(window)
    User(window).settle()
    return window


def click_page(manual, title):
    (item,) = manual.pages.findItems(title, Qt.MatchFlag.MatchExactly)
    QTest.mouseClick(manual.pages.viewport(), LEFT, pos=manual.pages.visualItemRect(item).center())


def picture(view):
    forms = (cursor.charFormat() for cursor in pieces(view.document()))
    name = next(form.toImageFormat().name() for form in forms if form.isImageFormat())
    return view.document().resource(QTextDocument.ResourceType.ImageResource, name)


def test_it_opens_once_beside_the_window(user, manual):
    assert (manual.view.page, manual.isModal()) == ("tutorial", False)
    assert not manual.back.isEnabled()
    assert show_manual(user.window, "beams") is manual
    assert manual.pages.currentItem().text() == "Beams"
    assert show_manual(user.window, "no-such-page").view.page == "beams"


def test_an_installed_manual_follows_the_readme_and_takes_new_pages(tmp_path, monkeypatch):
    docs = shutil.copytree(ROOT / "docs", tmp_path / "manual" / "docs")
    (docs.parent / "README.md").write_text("| [P](docs/python.md) |\n| [B](docs/beams.md) |\n")
    (docs / "aaa.md").write_text("# A new topic\n")
    monkeypatch.setattr(manual_pages, "FOLDER", tmp_path)
    titles = page_titles()
    assert list(titles.values())[:3] == ["Python", "Beams", "A new topic"]
    assert not titles.keys() & {"architecture", "performance"}


def test_a_link_leads_to_its_heading_and_back(manual):
    view = manual.view
    click_page(manual, "Beams")
    link = next(c for c in pieces(view.document()) if "#a-beams" in c.charFormat().anchorHref())
    link.setPosition(link.selectionStart() + 2)
    view.setTextCursor(link)
    left_at = view.verticalScrollBar().value()
    QTest.mouseClick(view.viewport(), LEFT, pos=view.cursorRect(link).center())
    assert manual.pages.currentItem().text() == "Cross-sections"
    assert view.cursorForPosition(QPoint(40, 10)).block().text() == "A beam's stiffness"
    QTest.mouseClick(manual.back, LEFT)
    assert (view.page, view.verticalScrollBar().value()) == ("beams", left_at)


def test_every_anchor_and_picture_is_there(manual):
    view, anchors, links = manual.view, set(), set()
    for page in page_titles():
        view.go_to(page)
        for form in (cursor.charFormat() for cursor in pieces(view.document())):
            anchors |= {(page, name) for name in form.anchorNames()}
        found = re.findall(r"]\((?:([\w-]+)\.md)?#(.+?)\)", page_text(page))
        links |= {(target or page, anchor) for target, anchor in found}
        if "![" in page_text(page):
            assert 0 < picture(view).width() <= view.viewport().width()
    assert links and links <= anchors


def test_finding_goes_on_through_the_pages(manual):
    reader = User(manual)
    reader.keys("Ctrl+F")
    reader.type("guldin")
    assert manual.view.page != "tutorial"
    assert manual.view.textCursor().selectedText().lower() == "guldin"
    reader.enter("qq")
    assert manual.verdict.text() == "Not found"
    found_on = manual.view.page
    manual.view.setFocus()
    reader.keys("Alt+Left")
    assert manual.view.page != found_on


def test_pictures_follow_the_theme(user, manual):
    click_page(manual, "Forces")
    for choice in ("dark", "light"):
        user.window.set_theme(choice)
        user.settle()
        assert (picture(manual.view).pixelColor(1, 1).lightness() < 80) == (choice == "dark")
