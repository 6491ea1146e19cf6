"""A search for garbage takes several frames' time, and so must not fall into a drag."""

import gc
import weakref

from graphostatik._topics.controls import Grip
from graphostatik_app.launch import collect_garbage
from support import example


class Knot:
    def __init__(self):
        self.itself = self


def test_garbage_waits_for_the_end_of_a_drag(user):
    user.open(example("simple-beam"))
    start = user.grip("load:P1", Grip.BODY)
    user.hold(start, start + 10)
    gc.collect()
    last = weakref.ref([Knot() for _ in range(30_000)][-1])
    collect_garbage()
    assert last() is not None
    user.let_go(start + 10)
    collect_garbage()
    assert last() is None
