"""Drags and tools. Each turns cursor positions and typed values into versions of the problem."""

import re
from collections.abc import Collection, Iterable

from graphostatik._drafting.marks import Shape
from graphostatik._editing.picking import grip_of
from graphostatik._editing.snapping import Reach, Snap, Snapper
from graphostatik._geometry.plane import degrees_of, dot, foot, heading, unit
from graphostatik._language.entry import parse_quantity
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, Text, say
from graphostatik._language.units import ANGLE, Dimension, is_us
from graphostatik._model.fields import Pair
from graphostatik._model.problem import Problem
from graphostatik._plate.plate import Plate
from graphostatik._topics.controls import Aim, Grip, Handle, tidy_pair

_SHARES = {Aim.SIZE: 1.0, Aim.WIDTH: 0.5}
_SIDES = re.compile(r"([\d.,]+)( ?(?:[cm]?m|in|ft))? ?([×x/]) ?([\d.,]+)((?: ?(?:[cm]?m|in|ft))?)")


class Gesture:
    """`problem` is what to show, laid out as in `still`; it began as `base`."""

    title: Text
    is_previewed = True

    def __init__(self, plate: Plate, base: Problem) -> None:
        self.base = self.problem = base
        self.still = plate
        self.snap: Snap | None = None
        self.readout: Text = ""

    @property
    def aim(self) -> Aim:
        """What kind of value it wants next."""
        return Aim.PLACE

    @property
    def takes_a_pair(self) -> bool:
        return self.aim in (Aim.PLACE, Aim.CORNER, Aim.ARROW)

    def move(self, paper: complex, reach: Reach) -> None:
        raise NotImplementedError

    def enter(self, typed: str) -> None:
        raise NotImplementedError


class Aiming(Gesture):
    """A gesture whose cursor gives a value in one figure: see `Aim`."""

    snapper: Snapper
    _arriving = False
    _spread = False
    """An arrow is to the scale of the line loads."""
    _per_size = 1 + 0j
    """How far a size's end moves when the size grows by one."""
    _start: complex | None = None
    """Where a point that is dragged was."""

    @property
    def _limits(self) -> Pair | None:
        raise NotImplementedError

    def _aim(self, aim: Aim, paper: complex, pivot: complex | None, reach: Reach) -> complex:
        snapper = self.snapper
        if aim is Aim.ALONG:
            self.snap = snapper.along(paper, reach, self._limits)
        elif aim is Aim.RISE and pivot is not None:
            self.snap = snapper.rise(paper, pivot.real, reach)
        elif aim in _SHARES and pivot is not None:
            self.snap = snapper.size(paper, pivot, self._per_size, reach)
        elif aim in (Aim.PLACE, Aim.CORNER) or pivot is None:
            self.snap = snapper.place(
                paper, reach, pivot if aim is Aim.PLACE else None, self._start
            )
        elif aim is Aim.DIRECTION:
            snap = snapper.direction(paper, pivot, reach)
            self.snap = snap._replace(value=-snap.value) if self._arriving else snap
        else:
            root, upright = snapper.placement.to_paper(pivot), aim is Aim.HEIGHT
            spread, paper = (
                upright or self._spread,
                complex(root.real, paper.imag) if upright else paper,
            )
            self.snap = snapper.arrow(
                paper, root, reach, spread=spread, arriving=self._arriving or spread
            )
        self.readout = self._describe(aim, self.snap.value, pivot)
        return self.snap.value

    def _dimension(self, aim: Aim) -> Dimension:
        figure = self.snapper.placement.figure
        return (
            {
                Aim.ARROW: figure.spreads if self._spread else figure.arrows,
                Aim.HEIGHT: figure.spreads,
                Aim.RISE: figure.y,
            }.get(aim)
            or figure.x
        ).dimension

    def _describe(self, aim: Aim, value: complex, pivot: complex | None) -> Text:
        dimension = self._dimension(aim)
        x, y = (Quantity(part, dimension) for part in tidy_pair(value))
        if aim is Aim.ALONG:
            return say("$x$ = {x}", x=x)
        if aim in _SHARES and pivot is not None:
            return Quantity(abs((value - pivot) / self._per_size), dimension)
        if aim is Aim.CORNER and pivot is not None:
            b, h = (Quantity(abs(part), dimension) for part in tidy_pair(value - pivot))
            return say("{b} × {h}", b=b, h=h)
        if aim in (Aim.HEIGHT, Aim.RISE):
            return y if aim is Aim.RISE else Quantity(-y.value, dimension)
        if aim is Aim.PLACE and pivot is None:
            return say("$x$ = {x}, $y$ = {y}", x=x, y=y)
        vector = value - pivot if aim is Aim.PLACE and pivot is not None else value
        angle = Quantity(round(degrees_of(vector), 9), ANGLE)
        size = Quantity(abs(vector), dimension)
        return angle if aim is Aim.DIRECTION else say("{size} at {angle}", size=size, angle=angle)

    def _allowed(self, x: float) -> float:
        if self._limits and not self._limits[0] - 1e-9 <= x <= self._limits[1] + 1e-9:
            low, high = (Quantity(limit, self._dimension(Aim.ALONG)) for limit in self._limits)
            sentence = say("Here $x$ must lie between {low} and {high}.", low=low, high=high)
            raise GraphostatikError(self.still.solved.notation.plain(sentence))
        return x

    def _parts(self, aim: Aim, typed: str) -> list[str]:
        """Two sides may also be typed as 20×30, and those of a metric section as 20/30."""
        sides = _SIDES.fullmatch(typed) if aim is Aim.CORNER else None
        if sides is None:
            return split_entry(typed)
        first, own, mark, second, last = sides.groups()
        solved = self.still.solved
        in_inches = last.strip() in ("in", "ft") or is_us(solved.notation.shown)
        is_quotient = mark == "/" and (in_inches or solved.topic.kind != "section")
        return [typed] if is_quotient else [first + (own or last), second + last]

    def _parse(self, aim: Aim, typed: str, current: complex, pivot: complex | None) -> complex:
        """`x; y` for a place, `size` or `size; angle` for a vector, and otherwise one number."""
        parts, notation = self._parts(aim, typed), self.still.solved.notation
        if aim is Aim.DIRECTION:
            return heading(parse_quantity(typed, ANGLE, notation))
        if aim is Aim.RISE:
            return complex(current.real, parse_quantity(typed, self._dimension(aim), notation))
        if aim in (Aim.ALONG, Aim.HEIGHT):
            number = parse_quantity(typed, self._dimension(aim), notation)
            return (
                complex(self._allowed(number), current.imag) if aim is Aim.ALONG else -1j * number
            )
        first = parse_quantity(parts[0], self._dimension(aim), notation)
        if aim in _SHARES and pivot is not None:
            if first <= 0:
                raise GraphostatikError(say("A size must be greater than zero."))
            return pivot + first * self._per_size
        if aim is Aim.CORNER and pivot is not None:
            last, towards = (
                parse_quantity(parts[-1], self._dimension(aim), notation),
                current - pivot,
            )
            return pivot + complex(
                -first if towards.real < 0 else first, -last if towards.imag < 0 else last
            )
        if aim is Aim.PLACE and pivot is None:
            if len(parts) == 1:
                raise GraphostatikError(say("Type both coordinates, as in 2; 1.5."))
            return complex(first, parse_quantity(parts[1], self._dimension(aim), notation))
        origin = pivot if aim is Aim.PLACE and pivot is not None else 0j
        if len(parts) == 1:
            return origin + first * (unit(current - origin) or -1j)
        return origin + first * heading(parse_quantity(parts[1], ANGLE, notation))


def split_entry(typed: str) -> list[str]:
    return re.split(r"[;<@]|, ", typed, maxsplit=1)


class HandleDrag(Aiming):
    title = say("Drag")

    def __init__(
        self,
        plate: Plate,
        base: Problem,
        handle: Handle,
        press: complex,
        others: Collection[Handle] = (),
    ) -> None:
        """`others` are the handles of further selected inputs, which move along."""
        super().__init__(plate, base)
        self.handle, self._value = handle, handle.value
        marks = [plate.anchors[each.mark].mark for each in (handle, *others)]
        moved = carriers_among(plate, (handle, *others))
        self._is_carried = all(each is not handle for each in moved)
        self._others = [each for each in moved if each is not handle]
        moving = {name for mark in marks for name in (mark.key, mark.owner) if name}
        self.snapper, self._arriving = Snapper(plate, marks[0].figure, moving), marks[0].arriving
        self._spread, self._start = marks[0].spread, handle.value
        self._region = marks[0] if marks[0].shape is Shape.REGION and handle.at is None else None
        if handle.aim in _SHARES and handle.pivot is not None:
            self._per_size = unit(handle.value - handle.pivot) * _SHARES[handle.aim]
        if handle.at is not None:
            self._pivot, self._slip = handle.pivot, grip_of(plate, handle) - press
        elif handle.aim is Aim.DIRECTION and handle.pivot is not None:
            self._pivot, self._slip = handle.pivot, 0j
        elif handle.aim in (Aim.PLACE, Aim.ALONG, Aim.RISE, *_SHARES):
            self._pivot = handle.pivot
            self._slip = self.snapper.placement.to_paper(handle.value) - press
        else:
            at_middle = handle.grip is Grip.MIDDLE
            self._pivot = (marks[0].at + marks[0].end) / 2 if at_middle else marks[0].at
            self._slip = grip_of(plate, handle) - marks[0].aside.conjugate() - press

    @property
    def aim(self) -> Aim:
        return self.handle.aim

    @property
    def _limits(self) -> Pair | None:
        return self.handle.limits

    def move(self, paper: complex, reach: Reach) -> None:
        reach = reach if self.handle.snaps else reach._replace(kinds=())
        if self.handle.way and self._pivot is not None:
            self._stretch(paper + self._slip, self._pivot, reach)
            return
        if self._region is None:
            self._apply(self._aim(self.handle.aim, paper + self._slip, self._pivot, reach))
            return
        self.snap = self.snapper.body(paper + self._slip, self.handle.value, self._region, reach)
        self.readout = self._describe(Aim.PLACE, self.snap.value, None)
        self._apply(self.snap.value)

    def _stretch(self, paper: complex, pivot: complex, reach: Reach) -> None:
        way, root = self.handle.way, self.snapper.placement.to_paper(pivot)
        size = dot(self._aim(Aim.ARROW, foot(paper, root, way.conjugate()), pivot, reach), way)
        self.readout = Quantity(abs(size), self._dimension(Aim.ARROW))
        self._apply(size * way)

    def enter(self, typed: str) -> None:
        # An arrow that cannot be turned points as it did, though the mouse has passed its root.
        current = (self.handle.value or self.handle.way) if self.handle.way else self._value
        self._apply(self._parse(self.handle.aim, typed, current, self._pivot), typed=True)

    def _apply(self, value: complex, *, typed: bool = False) -> None:
        value = complex(value.real) if self.handle.aim is Aim.ALONG else value
        move = (self.handle.exact if typed else None) or self.handle.move
        self._value, self.problem = value, self.base
        if value == self.handle.value:
            return
        if not self._is_carried:
            self.problem = move(self.base, value)
        if self._others:
            # Its own once more, since a load must find the block that has moved under it.
            again = () if self._is_carried else (self.handle,)
            self.problem = shifted(self.problem, (*self._others, *again), value - self.handle.value)


def shifted(problem: Problem, handles: Iterable[Handle], by: complex) -> Problem:
    for handle in handles if by else ():
        problem = handle.move(problem, handle.value + by)
    return problem


def moves_whole(handle: Handle) -> bool:
    placed = handle.aim in (Aim.PLACE, Aim.ALONG) and handle.at is None
    return placed and handle.grip in (Grip.BODY, Grip.START)


def bodies_of(plate: Plate, handles: Iterable[Handle], owners: Collection[str]) -> list[Handle]:
    """The handles that move some inputs as a whole."""
    found: dict[tuple[str | None, complex], Handle] = {}
    first = plate.first_placement.figure.key
    for handle in handles:
        mark = plate.anchors[handle.mark].mark
        is_level = handle.aim is Aim.RISE and handle.grip is Grip.BODY and mark.figure == first
        if mark.owner in owners and (moves_whole(handle) or is_level or mark.role == "sketch"):
            found.setdefault((mark.owner, handle.value), handle)
    return list(found.values())


def moving_with(
    plate: Plate, handle: Handle, handles: Iterable[Handle], selection: Collection[str]
) -> list[Handle]:
    """If several inputs are selected: the others, and the other points of the handle's own."""
    owner = plate.anchors[handle.mark].mark.owner or ""
    if not ({owner} < set(selection) and moves_whole(handle)):
        return []
    bodies = bodies_of(plate, handles, set(selection))
    own = bodies_of(plate, bodies, {owner})
    return [body for body in bodies if body not in own or body.value != handle.value]


def carriers_among(plate: Plate, handles: Collection[Handle]) -> list[Handle]:
    """Without those that the others take along."""
    moved = {plate.anchors[h.mark].mark.owner for h in handles if not h.rides_on}
    return [h for h in handles if not (h.rides_on and moved.issuperset(h.rides_on))]
