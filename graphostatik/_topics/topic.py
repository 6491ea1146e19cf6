"""What a kind of problem must provide."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, TypeVar

from msgspec import Struct

from graphostatik._computing.computation import Computation
from graphostatik._drafting.board import Board, Construction
from graphostatik._language.message import Text
from graphostatik._language.units import Units
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Problem
from graphostatik._topics.controls import Command, Field, Handle, Table, Tool

P = TypeVar("P", bound=Problem)


class Editor(Struct, Generic[P], frozen=True):
    tools: tuple[Tool, ...]
    tables: tuple[Table, ...]
    handles: Callable[[P, Board], Iterable[Handle]]
    settings: Callable[[P], Iterable[Field]]
    commands: tuple[Command, ...]
    mend: Callable[[P], P]
    """Clears what referred to inputs that have just been deleted."""
    parts: tuple[str, ...] = ()
    """Optional fields that are selected, copied and deleted like inputs, by their name."""


class Topic(Struct, Generic[P], frozen=True):
    model: type[P]
    title: Text
    convention: Text
    """The signs, as the title block states them."""
    blank: Callable[[Units], P]
    """A new sheet."""
    id_stems: dict[str, str]
    """For each list of inputs, how the ids given on reading begin."""
    gauge: Callable[[P], Gauge]
    validate: Callable[[P], None]
    """Raises `Unsolvable` if the problem contradicts itself."""
    hint: Callable[[P], Text | None]
    """What to do first, while there is nothing to solve."""
    draw_inputs: Callable[[Board, P], None]
    constructions: Sequence[Construction[P, Any]]
    compute: Callable[[Computation, P], None]
    editor: Editor[P]

    @property
    def kind(self) -> str:
        return str(self.model.__struct_config__.tag)
