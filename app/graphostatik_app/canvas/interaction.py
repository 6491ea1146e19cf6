"""What the mouse and the keys do on the canvas, in millimetres of paper."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from graphostatik._editing import picking
from graphostatik._editing.drafting import Sketching
from graphostatik._editing.gestures import (
    Gesture,
)
from graphostatik._editing.paper_drags import FigureDrag
from graphostatik._editing.picking import Hit
from graphostatik._editing.placing import Placing, ToolUse
from graphostatik._editing.settling import is_cramped, without_held_points
from graphostatik._editing.snapping import SNAPS, Reach
from graphostatik._editing.underlay_gestures import UNDERLAY_USES
from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, say
from graphostatik._model.items import address, all_items
from graphostatik._plate.underlay import shown_underlay
from graphostatik._topics.controls import Aim, Tool
from graphostatik_app.canvas.hints import hint_for
from graphostatik_app.canvas.moves import drag_of, nudge
from graphostatik_app.canvas.parking import Parked
from graphostatik_app.session import Session
from graphostatik_app.wording import tr

REACH = 7.0
"""Pixels within which the cursor catches a thing."""
_DRAG_FROM = 7.0
"""Pixels by which a click may slip."""
_PARTING = "; "


class Interaction(QObject):
    updated = Signal()
    """Something has changed that only the canvas and the status bar show."""
    tool_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.snaps = set(SNAPS)
        self.zoom = 1.0
        self._topic = session.solved.topic
        self.tool: Tool | None = None
        self.is_offered = False
        """The user has neither chosen the tool nor used it."""
        self.gesture: Gesture | None = None
        self.hit: Hit | None = None
        self.band: Box | None = None
        self.typed = ""
        self.cursor, self._pointing = 0j, False
        self._press: complex | None = None
        self._parked: Parked | None = None
        self._dragging = self._adding = self._free = self._has_drawn = False
        session.changed.connect(self._start_over)

    @property
    def is_busy(self) -> bool:
        """A drag or a placing is under way."""
        return self._dragging or (isinstance(self.gesture, ToolUse) and bool(self.gesture.values))

    @property
    def is_typing(self) -> bool:
        """Any character would be part of a value, and none the key of a tool."""
        return bool(self.typed or (self.gesture and self.gesture.aim is Aim.TEXT))

    @property
    def is_held(self) -> bool:
        """The button is down, and a dialog would take its release."""
        return self._press is not None

    @property
    def trail(self) -> tuple[complex, ...]:
        """The way dragged, which stands in for a plate that cannot follow."""
        if self._press is None or not (self._dragging and self.gesture and self._session.is_huge):
            return ()
        return self._press, self.cursor

    @property
    def hint(self) -> Text:
        if isinstance(self.gesture, ToolUse) and not self.hit:
            return self.gesture.stage.hint
        if self.trail:
            return say("This problem is too large to follow the drag. It is redrawn on release.")
        if self._dragging:
            return say("Type a value and press Enter to be exact. Alt: no snapping. Esc cancels.")
        return hint_for(self.hit, self._session.solved)

    def set_tool(self, tool: Tool | None, *, offered: bool = False) -> None:
        self.tool, self.is_offered, self._topic = tool, offered, self._session.solved.topic
        if tool:
            self._session.go_to_step(self._session.last_step)
        self._session.end_preview()
        self._start_over()
        self.tool_changed.emit()

    def put_down(self) -> None:
        """Only the user knows whether the room to draw in is still needed."""
        has_drawn, self._has_drawn, session = self._has_drawn, False, self._session
        self.set_tool(None)
        if has_drawn and is_cramped(session.solved, session.plate.arrangement):
            session.told.emit(tr("Once you have finished, Re-arrange (Ctrl+R) fills the sheet."))

    def _start_over(self) -> None:
        session = self._session
        own = self.tool is not None and self.tool.figure
        on_picture = UNDERLAY_USES.get(self.tool.key) if self.tool else None
        lost = on_picture and not shown_underlay(session.solved)
        is_elsewhere = self.tool is not None and session.solved.topic is not self._topic
        if is_elsewhere or (own and (session.solved.progress or lost)):
            self.tool = None
            self.tool_changed.emit()
        self._topic = session.solved.topic
        self._press, self._dragging, self.band, self.typed, self.hit = None, False, None, "", None
        self._parked = None
        use = on_picture or (Placing if own else Sketching)
        tool = self.tool
        if tool and tool.preferring:
            tool = tool.preferring(session.selection)
        self.gesture = use(session.plate, session.held_problem(), tool) if tool else None
        self.updated.emit()

    def _reach(self) -> Reach:
        return Reach(REACH / self.zoom, () if self._free else self.snaps)

    def under(self, at: complex) -> Hit | None:
        session = self._session
        return picking.pick(session.plate, session.handles, at, REACH / self.zoom, session.step)

    def _grabbable(self, at: complex) -> Hit | None:
        hit = self.under(at)
        if self.tool is None or hit is None:
            return hit
        if not self.tool.figure:  # Every point is there to be drawn from.
            return None
        # With a tool in hand, the pole and the corners in the other figures can still be dragged.
        elsewhere = hit.handle and hit.mark and hit.mark.figure != self.tool.figure
        return hit if elsewhere and not self.is_busy else None

    def press(self, at: complex, adding: bool) -> None:
        if self._dragging:
            return
        self.move(at, self._free, pressing=True)
        self._press, self._adding = at, adding
        if isinstance(self.gesture, ToolUse) and not self.hit:
            self._advance()
            if not self.is_busy:
                self._press = None
        elif self.hit and self.hit.mark and (owner := self.hit.mark.owner):
            selection = self._session.selection
            if adding:
                self._session.select(set(selection) ^ {owner})
            elif owner not in selection:
                self._session.select([owner])

    def move(self, at: complex, free: bool, *, pressing: bool = False) -> None:
        self.cursor, self._free, self._pointing = at, free, True
        far = self._press is not None and abs(at - self._press) * self.zoom > _DRAG_FROM
        if far and not self.is_busy:
            self._begin_drag()
        if self._dragging and self.gesture is None and self._press is not None:
            self.band = Box.around((self._press, at))
        elif not (self.is_busy or isinstance(self.gesture, Sketching)) and self._press is None:
            is_blind = self._is_sliding(at) or (self._session.is_huge and not pressing)
            self._hover(None if is_blind else self._grabbable(at))
        if self._parked and self._parked.is_left(at, self.zoom):
            self._parked = None
        aim = self._parked.aim(at, self.zoom, self.gesture, pressing) if self._parked else at
        if self.gesture and aim is not None:
            self._follow(self.gesture, aim)
        self.updated.emit()

    def _is_sliding(self, at: complex) -> bool:
        """A live tool has the whole stack of figures to itself."""
        if self.tool is None or not self.tool.is_probe:
            return False
        cell = self._session.plate.arrangement.placements[self.tool.figure].cell
        return cell.x0 <= at.real <= cell.x1

    def _follow(self, gesture: Gesture, aim: complex) -> None:
        shown = gesture.problem
        try:
            gesture.move(aim, self._reach())
        except GraphostatikError as error:
            self.cancel()
            self._session.refuse(error)
            return
        if isinstance(gesture, Sketching):
            self._session.hover(gesture.lit)
        elif gesture.is_previewed and not self._session.is_huge and gesture.problem != shown:
            self._session.preview(gesture)

    def release(self, at: complex) -> None:
        press, self._press = self._press, None
        session = self._session
        if press is None:
            return
        if isinstance(self.gesture, ToolUse):
            if self.is_busy and abs(at - press) * self.zoom > _DRAG_FROM:
                self._advance()
        elif self.gesture and self.typed.strip():
            self._release_typed(self.gesture)
        elif self.gesture:
            self._finish(self.gesture)
        elif self.band:
            inside = picking.owners_in(session.plate, self.band)
            session.select([*session.selection, *inside] if self._adding else inside)
            self._start_over()
        elif not self._adding:
            hit = self.hit
            session.select([hit.mark.owner] if hit and hit.mark and hit.mark.owner else [])
            session.select_row(hit.key if hit and hit.kind == "row" else None)

    def _release_typed(self, gesture: Gesture) -> None:
        """What is typed was meant, and not the place where the mouse happens to be."""
        try:
            gesture.enter(self.typed.removesuffix(_PARTING))
        except GraphostatikError as error:
            self.cancel()
            self._session.refuse(error)
        else:
            self._finish(gesture)

    def arrive(self, at: complex) -> None:
        """After a list has closed, the mouse aims only if it still rests where it did."""
        self._pointing = abs(at - self.cursor) * self.zoom <= _DRAG_FROM

    def follow_view(self, zoom: float, moved: Callable[[complex], complex]) -> None:
        """The paper has moved under the mouse, which itself has not."""
        self.zoom = zoom
        self._parked = self._parked and self._parked._replace(at=moved(self._parked.at))

    def leave(self) -> None:
        self._pointing = False
        if not (self.is_busy or self.typed):
            self._hover(None)
            self.cancel()

    def _hover(self, hit: Hit | None) -> None:
        self.hit, session = hit, self._session
        if hit and hit.mark:
            session.hover(picking.partners_of_mark(hit.mark, session.view.rows))
        else:
            row = session.find_row(hit.key) if hit and hit.kind == "row" else None
            session.hover(picking.partners_of_row(row) if row else frozenset())

    def _begin_drag(self) -> None:
        assert self._press is not None
        self._dragging, self.gesture = True, drag_of(self._session, self.hit, self._press)

    def _finish(self, gesture: Gesture) -> None:
        session = self._session
        self.is_offered &= gesture.problem == gesture.base
        if gesture.problem == gesture.base:
            self.cancel()
        elif isinstance(gesture, Sketching):
            session.commit(gesture.title, gesture.problem)
        elif isinstance(gesture, ToolUse) and gesture.tool.key in UNDERLAY_USES:
            self.set_tool(None)
            session.commit(gesture.title, gesture.problem)
        elif isinstance(gesture, ToolUse) and not gesture.problem.held.figures:
            # A tool that replaces the whole drawing lets go of its layout, and is used once.
            session.commit(gesture.title, gesture.problem)
            session.select(())
            self.set_tool(None)
        elif isinstance(gesture, ToolUse):
            before = {address(*entry) for entry in all_items(gesture.base)}
            problem = without_held_points(gesture.problem)
            free_hand = self._has_drawn = session.solved.topic.editor.free_hand
            session.commit(
                gesture.title, problem, drawing_in=gesture.tool.figure if free_hand else None
            )
            if not gesture.tool.preferring:
                session.select(p for e in all_items(problem) if (p := address(*e)) not in before)
        else:
            moved = gesture.key if isinstance(gesture, FigureDrag) else None
            session.commit(gesture.title, gesture.problem, moved=moved)

    def _advance(self, *, by_key: bool = False) -> None:
        """Take what is typed, or else what the cursor gives; finish if nothing is left to ask."""
        gesture = self.gesture
        assert gesture is not None
        try:
            is_new = isinstance(gesture, Sketching) and not gesture.values
            if self._pointing and (is_new or (isinstance(gesture, Placing) and gesture.is_blind)):
                gesture.move(self.cursor, self._reach())
            if self.typed.strip():
                gesture.enter(self.typed.removesuffix(_PARTING))
            elif isinstance(gesture, ToolUse):
                (gesture.finish if by_key else gesture.click)()
        except GraphostatikError as error:
            if isinstance(gesture, Placing) and gesture.was_refused:
                self.typed = ""  # Or the next click would enter it again.
                self._session.end_preview()
                self.updated.emit()
            self._session.refuse(error)
            return
        parked, self.typed, self.hit = Parked(self.cursor, bool(self.typed)), "", None
        if not isinstance(gesture, ToolUse) or gesture.done:
            self._finish(gesture)
        self._parked = parked if isinstance(gesture, ToolUse) else None
        self.updated.emit()

    def type(self, text: str) -> bool:
        """Take a character into the value being typed, if one can be."""
        is_text = self.gesture and self.gesture.aim is Aim.TEXT
        starts = text.isdigit() or text in tuple("-+.,(−–") or (is_text and text)
        if starts and self._press is not None and not self.is_busy and self.hit and self.hit.handle:
            self._begin_drag()
            self._parked = Parked(self.cursor, has_typed=True)
        if self.gesture is None or not text.isprintable() or not (starts or (self.typed and text)):
            return False
        self.typed += text
        self.updated.emit()
        return True

    def backspace(self) -> None:
        if not self.typed and isinstance(self.gesture, ToolUse):
            self.gesture.take_back()
            self._parked = None
            self._session.end_preview()
        self.typed = self.typed[:-1]
        self.updated.emit()

    def enter(self) -> None:
        if self.gesture and (self.typed or self.is_busy):
            self._advance(by_key=True)

    def tab(self) -> None:
        """On to the next value, as in a table: the second of a pair, or else the next entry."""
        if not (self.gesture and self.typed) or self.gesture.aim is Aim.TEXT:
            return
        if self.gesture.takes_a_pair and ";" not in self.typed:
            self.type(_PARTING)
        else:
            self.enter()

    def escape(self) -> None:
        """Give up one thing: the typed value, the gesture, the tool, or the selection."""
        if self.typed:
            self.typed = ""
            self.updated.emit()
        elif self.is_busy:
            self.cancel()
        elif self.tool:
            self.put_down()
        else:
            self._session.select(())
            self._session.select_row(None)

    def break_off(self) -> None:
        """An outline is ended with the corners that it has; anything else is given up."""
        use = self.gesture
        if isinstance(use, Placing) and use.tool.least and len(use.values) >= use.tool.least:
            self.typed = ""
            self._advance(by_key=True)
        else:
            self.cancel()

    def cancel(self) -> None:
        self._session.end_preview()
        self._start_over()

    def nudge(self, direction: complex) -> None:
        if not (self.is_busy or self.typed):
            nudge(self._session, direction, REACH / self.zoom)
