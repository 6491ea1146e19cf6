"""The picture under the first figure. The sheet keeps room for it, but only the screen shows it."""

from graphostatik._model.problem import Underlay
from graphostatik._model.underlay import points_of
from graphostatik._solving.solution import Solved


def shown_underlay(solved: Solved) -> Underlay | None:
    underlay = solved.problem.underlay
    return underlay if underlay and not underlay.hidden and solved.topic.editor.free_hand else None


def underlay_points(solved: Solved) -> list[complex]:
    """The two by which it is scaled, while it is shown."""
    return points_of(underlay) if (underlay := shown_underlay(solved)) else []
