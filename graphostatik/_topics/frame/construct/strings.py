"""The strings of the pressure line: each parallel to its ray, from load to load."""

from collections.abc import Iterator

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.composing import Sliding
from graphostatik._drafting.marks import Fit, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import dot, foot, unit
from graphostatik._language.message import joined, say
from graphostatik._language.units import FORCE
from graphostatik._topics.frame.construct.course import CORE, NEAR, Course, Run
from graphostatik._topics.frame.construct.figures import FRAME, POLYGON

_SEEN = 0.01
"""The least gap that is bridged, as a share of the frame's size."""

_STRINGS = say(
    "Draw the rays, and parallel to them the strings, from load to load: this funicular is the "
    "pressure line."
)
_FIRST = say("The first string passes the start of the chain at the moment there over its force.")
_LEVER = say(
    "At a couple, and where a string meets a load's line far off or never, the lever rule places "
    "the next: its offset is the moment over its force."
)

_Stretch = tuple[complex, complex]
"""Where a string ceases to hold on a member, and the way of the walk before that."""


def draw_pressure_line(
    board: Board,
    course: Course,
    corners: list[Mark],
    pole: Mark | None,
    start: Sliding,
    first: complex,
) -> dict[int, list[Sliding]]:
    """The forces in the strings, on their inked lines, by the origin of their runs."""
    board.step(_STRINGS)
    walk, lines, moment = _Walk(board, course, corners), {}, start.moment(first)
    if pole:
        lines[CORE] = walk.draw(CORE, pole, len(course.forces), first, moment)
    ends = {run.origin: run.base + len(run.pieces) for run in course.runs.values()}
    ends.pop(CORE, None)
    if not pole:
        # The last string of a cantilever carries all the loads to its clamp.
        ends[0] = len(course.forces)
    for origin, end in ends.items():
        lines[origin] = walk.draw(origin, corners[origin], end, first, 0.0)
    is_offset = bool(start.f) and abs(moment) > _SEEN**3 * abs(start.f) * board.gauge.length
    board.conclude(joined(" ", [_STRINGS] + [_FIRST] * is_offset + [_LEVER] * walk.has_levered))
    return lines


class _Walk:
    def __init__(self, board: Board, course: Course, corners: list[Mark]) -> None:
        self._form, self._polygon = Pencil(board, FRAME), Pencil(board, POLYGON)
        self._forces, self._corners = course.forces, corners
        self._size, self._noise = board.gauge.length, board.gauge.noise(FORCE)
        self._borne: dict[tuple[int, int], list[_Stretch]] = {}
        for run in course.runs.values():
            for index, stretch in _stretches(run):
                self._borne.setdefault((run.origin, index), []).append(stretch)
        self.has_levered = False

    def draw(self, origin: int, pole: Mark, end: int, at: complex, moment: float) -> list[Sliding]:
        """From the first string, which has a `moment` about a point, to that after force `end`."""
        lines, string = list[Sliding](), None
        for index in range(max(origin, 0), end + 1):
            key, borne = f"pressure:{origin}:{index}", self._borne.get((origin, index), [])
            ray = self._polygon.join(f"{key}:ray", "ray", pole, self._corners[index], link=key)
            size, vertex = abs(ray.span), None
            if lines:
                load = self._forces[index - 1].line
                vertex = self._cross(string, load) if string and size > self._noise else None
                if vertex is None:
                    at, moment = load.at, lines[-1].moment(load.at) + load.couple
                    self.has_levered |= size > self._noise and bool(string or moment)
            if size <= self._noise:
                ray.tone = "compression" if borne else "spent"
                if string:
                    trim(string, string.at, foot(at, string.at, string.direction))
                lines.append(Sliding(at, 0j, moment))
                string = None
                continue
            string = self._string(key, ray, vertex or self._lever(key, ray, string, at, moment))
            lines.append(Sliding(string.at, size * string.direction))
            _dress(string, ray, borne, heavy=origin == CORE)
        return lines

    def _string(self, key: str, ray: Mark, vertex: Mark) -> Mark:
        return self._form.parallel(key, "string", ray, vertex, link=key, fit=Fit.IF_CLOSE)

    def _cross(self, string: Mark, load: Sliding) -> Mark | None:
        """Where a string meets the line of a load, unless that is too far off to be accurate."""
        way = unit(load.f)
        at = instruments.prick(string.at, string.direction, load.at, way)
        if at is None or (reach := abs(at - load.at)) >= NEAR * self._size:
            return None
        shape = Shape.SEGMENT if reach > 4 * _SEEN * self._size else Shape.UNINKED
        key, form = f"{string.key}:turn", self._form
        form.mark(key, "action", shape, (load.at, at), way, "weigh", fit=Fit.NEVER)
        trim(string, string.at, at)
        return form.found(f"{string.key}:vertex", "", at, "meet", string.key, key)

    def _lever(self, key: str, ray: Mark, last: Mark | None, at: complex, moment: float) -> Mark:
        """A point of the string that has this moment about a place; the last one jumps to it."""
        at += instruments.dividers(-1j * moment / ray.span.conjugate())
        parents = (ray.key, last.key) if last else (ray.key,)
        vertex = self._form.found(f"{key}:start", "", at, "lever", *parents)
        if last:
            trim(last, last.at, foot(at, last.at, last.direction))
            if abs(jump := at - last.end) > _SEEN * self._size:
                ends, both = (last.end, at), (last.key, vertex.key)
                name, way = f"{last.key}:turn", unit(jump)
                self._form.mark(name, "aid", Shape.SEGMENT, ends, way, "lever", both, fit=Fit.NEVER)
        return vertex


def _dress(string: Mark, ray: Mark, borne: list[_Stretch], *, heavy: bool) -> None:
    """Until a next load ends it, a string runs as far as it holds.

    Round a corner, it takes its colour from the member that it presses or pulls the most.
    """
    tone, end = "spent", string.at
    if borne:
        push = max([dot(ray.span, way) for _, way in borne], key=abs)
        tone = "compression" if push >= 0 else "tension"
        end, string.weight = foot(borne[-1][0], string.at, string.direction), int(heavy)
    trim(string, string.at, end).tone = ray.tone = tone


def _stretches(run: Run) -> Iterator[tuple[int, _Stretch]]:
    shares = [0.0, *(s for piece in run.pieces for s in (piece.a, piece.b)), 1.0]
    shares = shares if run.leg.forward else shares[::-1]
    for index, (a, b) in enumerate(zip(shares[::2], shares[1::2], strict=True), run.base):
        yield index, (run.span.axis.point(b), run.tangent((a + b) / 2))
