import subprocess
import sys

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

import graphostatik as g
from graphostatik_app.lesson_card import LessonCard
from graphostatik_app.theme import theme
from user import LEFT

_UNTIL_THE_FIRST_THUMBNAIL = """
import os, sys
from graphostatik_app.lesson_card import LessonCard
from graphostatik_app.main import main

def report(card):
    print([name for name in sys.modules if name.endswith((".construct", ".compute"))], flush=True)
    os._exit(0)

LessonCard.draw_thumbnail = report
main([])
"""


@pytest.fixture
def gallery(user):
    user.settle()
    return user.window.start_page.gallery


def test_a_click_on_a_card_opens_its_example_as_an_untitled_copy(user, gallery):
    card = gallery.cards[1]
    sentences = card.findChildren(QLabel)[-1]
    place = sentences.mapTo(user.window, sentences.rect().center())
    QTest.mouseClick(user.window.windowHandle(), LEFT, pos=place)
    assert (user.session.document, user.session.path) == (g.load(card.lesson.path), None)


def test_the_course_is_walked_by_keys(user, gallery):
    user.window.start_page.recent.setFocus()
    user.keys("Tab")
    assert QApplication.focusWidget() is gallery.cards[0]
    user.keys("Right")
    user.keys("Down")
    user.keys("Down")
    user.keys("Up")
    assert QApplication.focusWidget().y() > gallery.cards[1].y()
    user.keys("End")
    user.keys("Left")
    card = gallery.cards[-2]
    assert card.visibleRegion().boundingRect() == card.rect()
    user.keys("Return")
    assert user.session.document == g.load(card.lesson.path)


def test_cards_reflow_and_hold_longer_text(user, gallery, qtbot):
    for card in gallery.cards:
        sentences = card.findChildren(QLabel)[-1]
        sentences.setText(sentences.text() + " und noch ein Drittel mehr" * 3)
    columns = []
    for size in ((1920, 1080), (1280, 720)):
        user.window.resize(*size)
        user.settle()
        user.settle()
        assert user.window.size().toTuple() == size
        columns.append(len({card.x() for card in gallery.cards}))
        assert gallery.widget().width() == gallery.viewport().width()
        labels = gallery.findChildren(QLabel)
        qtbot.waitUntil(
            lambda each=labels: all(w.height() >= w.heightForWidth(w.width()) for w in each)
        )
    assert columns[0] > columns[1] > 1


def test_thumbnails_in_sight_come_first(user, gallery, qtbot, monkeypatch):
    order, draw = [], LessonCard.draw_thumbnail
    gallery.cards[0].setFocus()
    user.keys("End")
    monkeypatch.setattr(LessonCard, "draw_thumbnail", lambda c: (order.append(c), draw(c)))
    dark = not theme().dark
    user.window.set_theme("dark" if dark else "light")
    qtbot.waitUntil(lambda: all(card.is_drawn for card in gallery.cards), timeout=120_000)
    user.window.set_theme("light" if dark else "dark")
    assert order.index(gallery.cards[-1]) < order.index(gallery.cards[0])
    assert {card.thumbnail.pixelColor(1, 1).lightness() < 80 for card in gallery.cards} == {dark}


def test_the_course_is_shown_before_any_topic_is_imported():
    command = [sys.executable, "-c", _UNTIL_THE_FIRST_THUMBNAIL]
    assert subprocess.check_output(command, text=True, timeout=120).strip() == "[]"
