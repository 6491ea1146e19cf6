"""The `frame` topic, put together."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._drafting.board import Board
from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._model.problem import Paper
from graphostatik._topics.dice import Dice
from graphostatik._topics.factored import new_load_factored
from graphostatik._topics.frame import checks, choices, givens
from graphostatik._topics.frame.construct.centre import ELASTIC_CENTRE
from graphostatik._topics.frame.construct.diagrams import DIAGRAMS
from graphostatik._topics.frame.construct.influence import INFLUENCE_LINES
from graphostatik._topics.frame.construct.inputs import draw_inputs
from graphostatik._topics.frame.construct.pressure import PRESSURE_LINE
from graphostatik._topics.frame.edits import changes, fields
from graphostatik._topics.frame.edits.handles import handles
from graphostatik._topics.frame.edits.stretching import typed_over
from graphostatik._topics.frame.edits.tools import TOOLS
from graphostatik._topics.frame.givens import MOST_VALUES
from graphostatik._topics.frame.loading import factor_of, gauge
from graphostatik._topics.frame.measures import MOST_PLACES, measures
from graphostatik._topics.frame.model import Frame, MemberLineLoad, MemberLoad, NodeLoad
from graphostatik._topics.tape import Tape
from graphostatik._topics.topic import Editor, Topic
from graphostatik._topics.truss.edits.network import joints_left_bare, reactions_moved


def _compute(out: Computation, frame: Frame) -> None:
    from graphostatik._topics.frame.compute.results import (
        compute,
    )  # An empty sheet should not wait for numpy.

    out.notes += checks.doubled(frame)
    out.notes += checks.idle_movements(frame)
    compute(out, frame)


def _paper(frame: Frame) -> Paper:
    figures = sum(diagram.is_wanted(frame) for diagram in DIAGRAMS) + choices.shows_collapse(frame)
    figures += 2 * ELASTIC_CENTRE.is_wanted(frame) + 4 * choices.shows_influence(frame)
    figures += PRESSURE_LINE.is_wanted(frame) * (2 + choices.is_elastic(frame))
    return "A3" if figures <= 6 else "A2"


def _convention(board: Board) -> Text:
    has_moments = board.figures.keys() & {"moments", "primary", "envelope", "collapse"}
    if not has_moments and any(key.startswith("influence") for key in board.figures):
        return say("Positive $η$ is drawn above.")
    return say("$M$ stands on the side that it pulls; the dashed side is positive.")


def _givens(frame: Frame) -> Iterator[Text]:
    tape, nodes = Tape(frame, gauge(frame)), frame.nodes[:MOST_PLACES]
    yield joined(", ", (tape.with_units(name_of(node), complex(*node.at)) for node in nodes))
    if givens.needs_stiffness(frame):
        yield from givens.stiffnesses(frame, givens.alike_members(frame))
    yield from givens.kern_moduli(frame)
    yield from givens.unlabelled_loads(frame)


def _vary(frame: Frame, dice: Dice) -> Frame:
    """Many loads change alike, and so do those of a free ring, which must still balance."""
    similar = replace(dice.similar(frame), members=frame.members)
    if not frame.supports or len(frame.loads) > MOST_VALUES:
        return similar
    return replace(similar, loads=tuple(_resized(load, dice) for load in frame.loads))


def _resized(load: Any, dice: Dice) -> Any:
    if isinstance(load, MemberLineLoad):
        return replace(load, q=(dice.size(load.q[0]), dice.size(load.q[1])))
    if isinstance(load, NodeLoad | MemberLoad):
        return replace(load, f=dice.vector(load.f), m=dice.size(load.m))
    return load


TOPIC = Topic(
    model=Frame,
    convention=_convention,
    blank=lambda units: Frame(units=units),
    gauge=gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(ELASTIC_CENTRE, PRESSURE_LINE, INFLUENCE_LINES, *DIAGRAMS),
    compute=_compute,
    editor=Editor(
        TOOLS,
        fields.tables,
        handles,
        fields.settings,
        (),
        changes.mend,
        details=fields.details,
        from_section=fields.from_section,
        typed_over=typed_over,
        taken_along=partial(joints_left_bare, "members"),
        results_moved=reactions_moved,
        remark=partial(new_load_factored, factor_of),
        fresh_points=True,
        snaps_to_inputs=True,
    ),
    paper=_paper,
    givens=_givens,
    measures=measures,
    vary=_vary,
)
