"""Which sketch shows which detail."""

from collections.abc import Callable, Mapping
from typing import Any

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import say
from graphostatik._topics.detail import model
from graphostatik._topics.detail.construct import bases, joints
from graphostatik._topics.detail.construct.figures import first_figure
from graphostatik._topics.detail.model import Detail

_SKETCHES: dict[type, Callable[[Board, Any, Detail], None]] = {
    model.LapJoint: joints.riveted,
    model.ButtJoint: joints.riveted,
    model.WebSplice: joints.splice,
    model.Pin: joints.pin,
    model.BasePlate: bases.base,
    model.BearingPlate: bases.bearing,
    model.Footing: bases.footing,
    model.BuiltIn: bases.built_in,
}
_FINDINGS: dict[type, Callable[[Board, Any, Mapping[str, float]], None]] = {
    model.WebSplice: joints.splice_forces,
    model.BasePlate: bases.base_pressure,
    model.BearingPlate: bases.bearing_pressure,
    model.Footing: bases.footing_pressure,
    model.BuiltIn: bases.built_in_pressure,
}


def draw_inputs(board: Board, detail: Detail) -> None:
    board.step(say("The detail is drawn to scale, with its dimensions and its load."))
    if detail.check:
        _SKETCHES[type(detail.check)](board, detail.check, detail)
    else:
        Pencil(board, first_figure(say("Detail")))


def _draw_findings(board: Board, detail: Detail) -> None:
    board.step(say("What the working has found is drawn in. It is computed, not constructed."))
    _FINDINGS[type(detail.check)](board, detail.check, board.handed_over["found"])


FINDINGS: Construction[Detail, None] = Construction(
    "findings",
    say("Pressures and forces found"),
    _draw_findings,
    lambda detail: type(detail.check) in _FINDINGS,
    by_hand=False,
)
