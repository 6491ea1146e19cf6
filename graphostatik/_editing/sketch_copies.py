"""Copying what the user has drawn: it needs its parents, and has the units of its figures."""

from collections.abc import Collection, Mapping, Sequence

from msgspec.structs import replace

from graphostatik._drafting.marks import Figure
from graphostatik._drafting.sketching import key_of
from graphostatik._language.units import convert
from graphostatik._model.problem import Document, Drawn, Problem, Ref
from graphostatik._solving.solution import solve_problem


def with_parents(sketch: Sequence[Drawn], chosen: Collection[Drawn]) -> tuple[Drawn, ...]:
    """Those of a sketch that are chosen, and all of it that they were drawn from."""
    needed = set(map(key_of, chosen))
    for item in reversed(sketch):
        if key_of(item) in needed:
            needed.update(key for ref in item.of for key in (ref.mark, ref.other))
    return tuple(item for item in sketch if key_of(item) in needed)


def drawn_from_copies(item: Drawn, new_ids: Mapping[str, str]) -> Drawn:
    """`new_ids` has the id of each copy so far, by the address of its original."""

    copies = [(*place.split("/", 1), new) for place, new in new_ids.items()]
    drawn = {old: new for field, old, new in copies if field == "sketch"}
    inputs = {old: new for field, old, new in copies if field != "sketch" and not old.isdigit()}

    def renamed(key: str) -> str:
        """A mark has the id of its input in its key, as `load:F1` has."""
        stem, *parts = key.split(":")
        ids = drawn if stem == "sketch" else inputs
        return ":".join((stem, *(ids.get(part, part) for part in parts)))

    refs = (replace(ref, mark=renamed(ref.mark), other=renamed(ref.other)) for ref in item.of)
    return replace(item, of=tuple(refs))


def converted_sketch(source: Problem, target: Problem) -> tuple[Drawn, ...]:
    """Each number has the dimension of an axis of its figure, which only the board knows."""
    if not source.sketch or source.units == target.units:
        return source.sketch
    figures = solve_problem(Document((target,)), target.id).board.figures

    def converted(item: Drawn, figure: Figure) -> Drawn:
        x, y = (convert(1, s.dimension, source.units, target.units) for s in (figure.x, figure.y))
        refs = (_scaled(ref, x, y) for ref in item.of)
        size = item.size * y if item.size and item.op == "carry" else item.size
        return replace(item, of=tuple(refs), size=size)

    return tuple(
        converted(item, figures[item.figure]) if item.figure in figures else item
        for item in source.sketch
    )


def _scaled(ref: Ref, x: float, y: float) -> Ref:
    return replace(ref, at=(ref.at[0] * x, ref.at[1] * y)) if ref.at else ref
