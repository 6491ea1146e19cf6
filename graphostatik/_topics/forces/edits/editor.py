"""How a `forces` problem is edited."""

from collections.abc import Collection

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.message import say
from graphostatik._topics.controls import (
    Command,
)
from graphostatik._topics.forces.edits.fields import TABLES, settings
from graphostatik._topics.forces.edits.handles import handles
from graphostatik._topics.forces.edits.tools import TOOLS
from graphostatik._topics.forces.model import (
    Forces,
)
from graphostatik._topics.topic import Editor


def _mend(problem: Forces) -> Forces:
    ids = {None, *(force.id for force in problem.forces)}
    points = tuple(p if p.of in ids else replace(p, of=None) for p in problem.moment_about)
    through = problem.through
    if through and through.after not in ids:
        through = replace(through, after=None)
    return replace(problem, moment_about=points, through=through)


def _left_to_right(problem: Forces, _board: Board, _selection: Collection[str]) -> Forces:
    return replace(problem, forces=tuple(sorted(problem.forces, key=lambda force: force.at)))


EDITOR = Editor(
    TOOLS,
    lambda _: TABLES,
    handles,
    settings,
    (Command("order", say("Order"), say("Order the forces from left to right"), _left_to_right),),
    _mend,
    parts=("through",),
)
