"""Every kind of problem the program knows."""

from typing import Any

from graphostatik._model.problem import Problem, kind_of
from graphostatik._topics.beam.topic import BEAM
from graphostatik._topics.forces.topic import FORCES
from graphostatik._topics.topic import Topic

_ALL: tuple[Topic[Any], ...] = (FORCES, BEAM)

TOPICS: dict[str, Topic[Any]] = {topic.kind: topic for topic in _ALL}


def topic_of(problem: Problem) -> Topic[Any]:
    return TOPICS[kind_of(problem)]
