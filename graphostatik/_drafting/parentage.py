"""What the user drew from what."""

from collections.abc import Collection

from msgspec.structs import replace

from graphostatik._drafting.sketching import key_of
from graphostatik._model.problem import Drawn, Problem


def without_orphans(problem: Problem, gone: Collection[str]) -> tuple[Problem, int]:
    """Less what was drawn from these marks; and how much that is."""
    lost, kept = set(gone), list[Drawn]()
    for item in problem.sketch:
        if any(key in lost for ref in item.of for key in (ref.mark, ref.other)):
            lost.add(key_of(item))
        else:
            kept.append(item)
    return replace(problem, sketch=tuple(kept)), len(problem.sketch) - len(kept)


def without_attempt(problem: Problem) -> Problem:
    """Less a student's lines, in an exercise or after it, and all that was drawn from them."""
    exercise, drawn = problem.exercise, problem.attempt.drawn if problem.attempt else ()
    own = [i for i in problem.sketch if (i.id not in exercise.given if exercise else i.id in drawn)]
    rest = replace(problem, exercise=None, sketch=tuple(i for i in problem.sketch if i not in own))
    return without_orphans(rest, [key_of(item) for item in own])[0]
