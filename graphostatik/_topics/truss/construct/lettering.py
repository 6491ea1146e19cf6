"""What Cremona's and Williot's diagrams share: their trials, and the names of their points."""

from collections.abc import Iterable

from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text, joined, say
from graphostatik._topics.truss.construct.net import Move

_ONE_SPOT = 0.006
"""As a share of the diagram's size."""
_MOST_NAMED = 4


def name_points(points: Iterable[tuple[Mark, Text]], rank: int = 2) -> None:
    """Points on one spot share a label."""
    listed = list(points)
    cell = _ONE_SPOT * Box.around(mark.at for mark, _ in listed).diagonal or 1.0
    spots: list[tuple[Mark, list[Text]]] = []
    for mark, name in listed:
        if spot := next((spot for spot in spots if abs(spot[0].at - mark.at) <= cell), None):
            spot[1].append(name)
        else:
            spots.append((mark, [name]))
    for mark, names in spots:
        shown = names if len(names) <= _MOST_NAMED else [*names[:2], "…", names[-1]]
        mark.label = Label(joined(", ", shown), names[0], rank=rank)


def draw_trials(pencil: Pencil, key: str, move: Move, origin: Mark) -> None:
    """Both trials, and the straight path on which their last point moves."""
    if move.trials is None:
        return
    paths = move.trials.paths
    lines = [(f"{key}:trial{n}", "leg", Shape.PATH, tuple(path)) for n, path in enumerate(paths)]
    lines.append(
        (f"{key}:locus", "locus", Shape.SEGMENT, (paths[1][-1], 2 * paths[0][-1] - paths[1][-1]))
    )
    for name, role, shape, points in lines:
        if len(points) > 1:
            way = unit(points[-1] - points[0])
            pencil.mark(
                name,
                role,
                shape,
                points,
                way,
                "taken",
                (origin.key,),
                tone="spent",
                fit=Fit.IF_NEAR,
                label=Label(say("trial"), rank=2) if role == "leg" else None,
            )
