"""What was drawn from a bar or a member stays where it is when that is divided."""

from collections.abc import Callable
from typing import TypeVar

from msgspec.structs import replace

from graphostatik._model.problem import Problem, Ref

P = TypeVar("P", bound=Problem)


def with_sketch_on_parts(
    problem: P, mark: str, ends: tuple[complex, complex], part_at: Callable[[complex], str]
) -> P:
    """The `mark` ran between these `ends`. `part_at` names the mark that is now at a place."""

    def followed(ref: Ref) -> Ref:
        if mark not in (ref.mark, ref.other) or ref.end not in (None, 0, -1):
            return ref
        part = part_at(complex(*ref.at) if ref.at and ref.end is None else ends[ref.end or 0])
        own, other = (part if key == mark else key for key in (ref.mark, ref.other))
        return replace(ref, mark=own, other=other)

    sketch = (replace(item, of=tuple(map(followed, item.of))) for item in problem.sketch)
    return replace(problem, sketch=tuple(sketch))
