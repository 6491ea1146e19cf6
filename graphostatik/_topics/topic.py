"""What a kind of problem must provide."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any, Generic, TypeVar

from msgspec import Struct

from graphostatik._computing.computation import Computation
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Mark
from graphostatik._language.message import Text
from graphostatik._language.units import Units
from graphostatik._model.gauge import Gauge
from graphostatik._model.problem import Item, Paper, Problem
from graphostatik._topics.controls import Command, Field, Handle, Table, Tool
from graphostatik._topics.dice import Dice

P = TypeVar("P", bound=Problem)


class Bending(Struct, frozen=True):
    """The keys of a section's results for bending about one axis."""

    inertia: str
    modulus: str
    """The lesser of the two, or that of skew bending."""
    plastic: str
    plain_area: str
    """Without any bars."""


class Editor(Struct, Generic[P], frozen=True):
    tools: tuple[Tool, ...]
    tables: Callable[[P], tuple[Table, ...]]
    handles: Callable[[P, Board], Iterable[Handle]]
    settings: Callable[[P], Iterable[Field]]
    commands: tuple[Command, ...]
    mend: Callable[[P], P]
    """Clears what referred to inputs that have just been deleted."""
    parts: tuple[str, ...] = ()
    """Optional fields that are selected, copied and deleted like inputs, by their name."""
    borrowing: dict[str, Item] = {}
    """Those of them that can come from another problem, each as it is while empty."""
    typed_over: Callable[[P, Mark], Field | None] = lambda _problem, _mark: None
    """What a double click on a mark or its label lets the user type."""
    taken_along: Callable[[P, Collection[str]], Iterable[str]] = lambda _problem, _places: ()
    """The addresses of inputs that are deleted with these, though they do not refer to them."""
    details: Callable[[P, Any], Iterable[Field]] = lambda _problem, _item: ()
    """The fields of a selected input that its table has no columns for."""
    values: Callable[[P], Iterable[Field]] | None = None
    """Inputs that belong to no list, shown as a form before the tables."""
    from_section: Callable[[Any, Bending], dict[str, str | None]] = lambda _member, _keys: {}
    """For each field of a member, the section's result that it takes; None clears the field."""
    as_typed: Callable[[Any], Any] = lambda item: item
    """An input that is about to lose a link, with what it derived from that written in."""
    results_moved: Callable[[P, P], dict[str, str]] = lambda _before, _after: {}
    """The new beginnings of result keys that an edit has changed, by the old ones."""
    remark: Callable[[P, P], Text | None] = lambda _before, _after: None
    """Says what an edit has done that the user may not expect."""
    off_the_sheet: tuple[str, ...] = ()
    """Lists whose entries act even where they are not drawn, as axles beyond a beam do."""
    fresh_points: bool = False
    """An automatic pole is chosen anew after every change, and not only after a new input."""
    free_hand: bool = True
    """Inputs go anywhere in the first figure, which keeps its room while a tool is in use."""
    snaps_to_inputs: bool = False
    """In the first figure, not to the construction: that moves away with the very edit."""
    extent: tuple[str, ...] = ()
    """Lengths that inputs stand on, which an empty sheet takes from pasted ones."""
    fitted: Callable[[P, P], tuple[P, P]] = lambda problem, copies: (problem, copies)
    """The problem with the copies that need a certain place in a list; the rest as they must be."""


class Topic(Struct, Generic[P], frozen=True):
    model: type[P]
    convention: Callable[[Board], Text]
    """The signs, as the title block states them."""
    blank: Callable[[Units], P]
    """A new sheet."""
    gauge: Callable[[P], Gauge]
    validate: Callable[[P], None]
    """Raises `Unsolvable` if the problem contradicts itself."""
    hint: Callable[[P], Text | None]
    """What to do first, while there is nothing to solve."""
    draw_inputs: Callable[[Board, P], None]
    constructions: Sequence[Construction[P, Any]]
    compute: Callable[[Computation, P], None]
    editor: Editor[P]
    paper: Callable[[P], Paper] = lambda _: "A4"
    """What the drawing needs, unless the user says otherwise."""
    subject: Callable[[P], Text | None] = lambda _: None
    """What a problem without a title is called, if not by its kind."""
    givens: Callable[[P], Iterable[Text]] = lambda _: ()
    """What a worksheet or a sheet of givens states, because the drawing of the inputs does not."""
    measures: Callable[[P], Iterable[Text]] = lambda _: ()
    """The places and directions that an exercise leaves to the ruler, and a worksheet states."""
    vary: Callable[[P, Dice], P] = lambda problem, dice: dice.similar(problem)
    """A like problem with other numbers. One that turns out to be unlike is thrown away."""
    from_file: Callable[[dict[str, Any]], dict[str, Any]] = dict
    to_file: Callable[[dict[str, Any]], dict[str, Any]] = dict
    """Where the file format spells something more briefly than the model does."""
    spelt: dict[str, Any] = {}
    """The fields that this concerns, with their types in a file."""

    @property
    def kind(self) -> str:
        return str(self.model.__struct_config__.tag)
