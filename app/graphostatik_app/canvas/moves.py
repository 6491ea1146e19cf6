"""Moving what is on the sheet, by mouse or by keys."""

from graphostatik._editing.gestures import (
    Gesture,
    HandleDrag,
    bodies_of,
    carriers_among,
    moving_with,
    shifted,
)
from graphostatik._editing.paper_drags import FigureDrag, LabelDrag
from graphostatik._editing.picking import Hit
from graphostatik._editing.snapping import Snapper
from graphostatik._editing.underlay_gestures import PointDrag
from graphostatik._language.message import say
from graphostatik_app.session import Session


def drag_of(session: Session, hit: Hit | None, press: complex) -> Gesture | None:
    if hit is None or hit.kind in ("row", "title"):
        return None
    plate, base = session.plate, session.held_problem()
    if hit.handle and hit.mark:
        others = moving_with(plate, hit.handle, session.view.handles, session.selection)
        return HandleDrag(plate, base, hit.handle, press, others)
    if hit.kind == "underlay":
        return PointDrag(plate, base, int(hit.key), press)
    if hit.kind == "label":
        return LabelDrag(plate, base, hit.key, press)
    return FigureDrag(plate, base, hit.mark.figure if hit.mark else hit.key, press)


def nudge(session: Session, steps: complex, millimetres: float) -> None:
    """Move the selection on the grid that suits a reach of so many millimetres."""
    if handles := bodies_of(session.plate, session.view.handles, session.selection):
        figure = session.plate.anchors[handles[0].mark].mark.figure
        shift = steps * Snapper(session.plate, figure).grid_step(millimetres)
        moved = carriers_among(session.plate, handles)
        session.edit(say("Nudge"), lambda problem: shifted(problem, moved, shift))
