from graphostatik._topics.section.model import Section
from graphostatik._topics.topic import Editor

EDITOR = Editor[Section]((), lambda _: (), lambda p, b: (), lambda p: (), (), lambda p: p)
