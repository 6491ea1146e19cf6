"""Every kind of problem the program knows."""

from functools import cache
from importlib import import_module
from typing import Any

from graphostatik._language.message import Text, say
from graphostatik._model.problem import Problem, kind_of
from graphostatik._topics.topic import Topic

KINDS: dict[str, Text] = {
    "forces": say("Forces in the plane"),
    "beam": say("Beam"),
    "section": say("Cross-section"),
    "truss": say("Truss"),
    "frame": say("Frame"),
    "arch": say("Masonry arch"),
    "pier": say("Pier or wall"),
    "column": say("Column"),
    "rivets": say("Rivet group"),
    "detail": say("Joint, base or bearing"),
    "drawing": say("Blank sheet"),
}
"""Each is the name of a folder, whose `topic.py` holds a `TOPIC`."""


@cache
def topic_for(kind: str) -> Topic[Any]:
    """Imported when first needed, so that the start does not grow slower with every topic."""
    topic: Topic[Any] = import_module(f"graphostatik._topics.{kind}.topic").TOPIC
    return topic


def topic_of(problem: Problem) -> Topic[Any]:
    return topic_for(kind_of(problem))


def title_of(problem: Problem) -> Text:
    """What tells it from the other problems of its document."""
    kind = topic_of(problem).subject(problem) or KINDS[kind_of(problem)]
    return problem.title or say("{kind} ({id})", kind=kind, id=problem.id)
