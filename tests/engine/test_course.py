import json
import re

from graphostatik._document import examples
from graphostatik._document.course import COURSE
from graphostatik._document.examples import example_files, example_title, open_example
from graphostatik._document.reading import read_document
from graphostatik._language.catalogue import speaking
from graphostatik._language.notation import plain
from support import every_example, example

LESSONS = [lesson for chapter in COURSE for lesson in chapter.lessons]


def test_every_example_has_one_lesson():
    taught = sorted(lesson.path.name for lesson in LESSONS)
    assert taught == [path.name for path in example_files()], "see _document/course/"
    assert len(taught) >= 25


def test_a_lesson_is_a_few_sentences():
    for lesson in LESSONS:
        assert 2 <= len(re.findall(r"[.?](?: |$)", plain(lesson.text))) <= 4, lesson.example


@every_example
def test_in_english_an_example_is_its_file(path):
    document = open_example(path)
    assert document == read_document(path)
    assert example_title(path) == document.problems[0].title != ""


def test_an_example_opens_in_the_language_in_use(tmp_path, monkeypatch):
    monkeypatch.setattr(examples, "translate", lambda text, code: text and f"{code}: {text}")
    source = json.loads(example("overhang").read_text("utf-8"))
    source["problems"][0]["sheet"] = {"note": "A note"}
    source["problems"][0]["cases"][0]["name"] = "Dead load"
    path = tmp_path / "overhang.gstat"
    path.write_text(json.dumps(source))
    with speaking("de"):
        document, title = open_example(path), example_title(path)
    (beam,) = document.problems
    assert document.title == "de: Graphic statics: beams"
    assert beam.title == title == "de: Floor beam with a balcony"
    assert beam.sheet.note == "de: A note"
    assert (beam.cases[0].id, beam.cases[0].name) == ("dead", "de: Dead load")
