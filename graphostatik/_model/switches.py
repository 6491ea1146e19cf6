"""The layers that a problem can hide, and keys of `show` and `hide` that switch nothing."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from functools import lru_cache

from graphostatik._language.message import Text, say
from graphostatik._model.problem import Problem

LAYERS: dict[str, Text] = {
    "guides": say("Guide lines"),
    "rays": say("Rays"),
    "dimensions": say("Dimensions"),
    "axes": say("Origin"),
    "labels": say("Labels"),
    "values": say("Values in labels"),
    "results": say("All results"),
    "check": say("Check table"),
    "bars": say("Scale bars"),
}


def misspelt(problem: Problem, constructions: Iterable[str]) -> Iterator[Text]:
    """A hidden result may be absent only for now, so only what is nearly a layer is named."""
    for key in sorted(problem.show.keys() - set(constructions))[:3]:
        yield say("“show” names “{key}”, which is no construction of this kind.", key=key)
    for key in problem.hide:
        if key not in LAYERS and (near := _layer_near(key)):
            yield say("“hide” names “{key}”, but the layer is “{layer}”.", key=key, layer=near)


@lru_cache(maxsize=256)
def _layer_near(key: str) -> str:
    return "" if "." in key else "".join(get_close_matches(key.lower(), LAYERS, 1, 0.8))
