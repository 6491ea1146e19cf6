"""What the status bar says about the thing under the pointer."""

from graphostatik._editing.details import typed_over
from graphostatik._editing.picking import Hit
from graphostatik._language.message import Text, say
from graphostatik._solving.solution import Solved

_HINTS = {
    "label": say("Drag to move the label."),
    "heading": say("Drag to move the figure."),
    "row": say("Click to see how the value was read and computed."),
    "underlay": say("Drag to another spot of the picture; double-click to type the distance."),
    "title": say("Double-click to edit the title block."),
    "": say("Click to select, drag a handle or a figure, scroll to zoom, middle button to pan."),
}


def hint_for(hit: Hit | None, solved: Solved) -> Text:
    if hit and hit.handle:
        return hit.handle.hint
    if hit and hit.mark and typed_over(solved, hit.mark):
        return say("Double-click to type another value.")
    if hit and hit.mark and hit.kind == "mark":
        return solved.board.steps[hit.mark.step].sentence
    general = None if hit and hit.kind == "underlay" else solved.hint
    return general or _HINTS[hit.kind if hit else ""]
