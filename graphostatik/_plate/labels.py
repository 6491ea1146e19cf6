"""Placing labels: never on one another, off the lines where possible, thinned out where not."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import islice, pairwise
from operator import itemgetter
from typing import NamedTuple

from graphostatik._drafting.marks import Label, Shape
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot, heading, nearest_on_segment, unit
from graphostatik._language.message import Text
from graphostatik._language.notation import Notation, Runs
from graphostatik._model.fields import Pair
from graphostatik._plate import fonts
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.display import Item, Stroke, Words, bounds, nib
from graphostatik._plate.occupancy import Occupancy
from graphostatik._plate.rivals import Rivals
from graphostatik._plate.styles import is_faint, is_tint

_HEIGHT = (fonts.ASCENT + fonts.DESCENT) * fonts.BODY
_BASELINE = 1j * (fonts.ASCENT * fonts.BODY - _HEIGHT / 2)
_WIDEST, _WIDEST_RESULT = 70.0, 100.0
"""A long name is cut short, but a result must keep its unit."""
_LEADER_FROM, _AFTER_HEADING = 3.0, 14.0
_COMPASS = [heading(degrees).conjugate() for degrees in (0, 45, 135, 180, 90, 270, 315, 225)]
_BETWEEN_JOINTS = ("string", "member")
"""A label at the end of such a line could be any of its neighbours'."""

_ON_FAINT, _ON_OWN_LINE, _SHORTENED, _ABROAD, _MISTAKEN = 3.0, 4.5, 12.0, 13.0, 15.0
_UNTOLD, _ON_LINE, _UNGIVEN = 19.0, 20.0, 40.0
"""What each compromise costs, in millimetres of distance from the mark."""


class Spot(NamedTuple):
    """Where a label stands. It is kept while a drag lasts."""

    offset: complex
    """Of its centre from the label's favourite place on the mark."""
    short: bool = False
    backed: bool = False
    leader: bool = False


def base_of(anchor: Anchor) -> complex:
    return anchor.a + (anchor.b - anchor.a) * (anchor.label.along if anchor.label else 0.5)


@lru_cache(maxsize=4096)
def _lettering(notation: Notation, text: Text, widest: float) -> Runs:
    runs = notation.set(text)
    short = sum([len(run.text) for run in runs]) * fonts.BODY < 1.2 * widest
    return runs if short else fonts.elided(runs, fonts.BODY, widest)


class Labeller:
    def __init__(self, notation: Notation, hidden: Collection[str], frame: Box) -> None:
        self._notation, self._hidden, self._frame = notation, hidden, frame.grown(-1)

    def _runs(self, label: Label, short: bool) -> Runs:
        withheld = "values" in self._hidden or (label.result and "results" in self._hidden)
        text: Text = label.short if label.short is not None and (short or withheld) else label.text
        return _lettering(self._notation, text, _WIDEST_RESULT if label.result else _WIDEST)

    def items(self, anchors: Iterable[Anchor], spots: Mapping[str, Spot]) -> list[Item]:
        items = []
        for anchor in anchors:
            if anchor.label is None or (spot := spots.get(anchor.mark.key)) is None:
                continue
            if anchor.lettered is None or anchor.lettered[0] is not spot:
                anchor.lettered = spot, self._letter(anchor, anchor.label, spot)
            items += anchor.lettered[1]
        return items

    def _letter(self, anchor: Anchor, label: Label, spot: Spot) -> list[Item]:
        mark, at = anchor.mark, base_of(anchor) + spot.offset + _BASELINE
        runs, pen = self._runs(label, spot.short), (mark.role, mark.tone, 0)
        words = Words(at, runs, fonts.BODY, pen, mark, 0.5, False, spot.backed)
        return [*_leader(anchor, words.box), words] if spot.leader else [words]

    def guess(self, anchors: Iterable[Anchor]) -> dict[str, Spot]:
        """Places for the labels of marks that appear in mid-gesture, with no regard for others."""
        spots = {}
        for anchor in anchors if "labels" not in self._hidden else ():
            if (label := anchor.label) and label.rank > 2:
                half = self._box(label, False, 0j).high
                *_, centre = min(islice(_candidates(anchor, label, half), 8), key=itemgetter(1))
                spots[anchor.mark.key] = Spot(centre - base_of(anchor), backed=True)
        return spots

    def place(
        self,
        anchors: Collection[Anchor],
        drawn: Iterable[Item],
        panels: Iterable[Box],
        cells: Mapping[str, Box],
        moved: Mapping[str, Pair],
    ) -> dict[str, Spot]:
        """Those the user moved come first, and then the others by rank."""
        if "labels" in self._hidden:
            return {}
        room = _Room(self._frame, drawn, panels, Rivals(anchors))
        spots = {}
        wanted = [(anchor, anchor.label) for anchor in anchors if anchor.label]
        wanted.sort(key=lambda both: (both[0].mark.key not in moved, -both[1].rank))
        for anchor, label in wanted:
            base, key = base_of(anchor), anchor.mark.key
            if key in moved:
                box = self._box(label, False, base + complex(*moved[key]))
                centre = box.pulled_into(self._frame).centre
                spot: Spot | None = Spot(centre - base, False, room.cost(box) > 0)
            else:
                spot = self._best_spot(anchor, label, room, cells[anchor.mark.figure])
            if spot:
                box = self._box(label, spot.short, base + spot.offset)
                spots[key] = spot._replace(leader=any(_leader(anchor, box)))
                room.take(anchor, box)
        return spots

    def _box(self, label: Label, short: bool, centre: complex) -> Box:
        width = fonts.width(self._runs(label, short), fonts.BODY)
        return Box.at(centre - complex(width, _HEIGHT) / 2, width, _HEIGHT)

    def _best_spot(self, anchor: Anchor, label: Label, room: "_Room", cell: Box) -> Spot | None:
        if (
            label.rank == 1
            and anchor.mark.shape is Shape.ARROW
            and abs(anchor.b - anchor.a) < _HEIGHT
        ):
            return None
        if label.on:
            free = room.cost(self._box(label, False, base_of(anchor))) < math.inf
            return Spot(0j, backed=True) if free else None
        # A label of low rank is better left out than put far away or on a line.
        least, best = (5.5, 12.0, 45.0, 60.0)[min(label.rank, 4) - 1], None
        for short in (False, True) if label.short is not None else (False,):
            shape = self._box(label, short, 0j)
            loss = short * _loss_if_short(anchor, label)
            own = Box(cell.x0 + shape.x1, cell.y0 + 3, cell.x1 - shape.x1, cell.y1)
            for far, cost, centre in _candidates(anchor, label, shape.high):
                if far + loss >= least:
                    break
                cost += loss + _ABROAD * (not own.holds(centre))
                cost += _MISTAKEN * _is_astray(anchor, label, centre)
                if cost < least and (crowding := room.cost(shape.moved(centre))) + cost < least:
                    cost += crowding + room.doubt(anchor, shape.moved(centre))
                    if cost < least:
                        least, best = cost, Spot(centre - base_of(anchor), short, crowding > 0)
            if least > _ON_OWN_LINE + loss and (at := room.on_line(anchor, shape)) is not None:
                least, best = _ON_OWN_LINE + loss, Spot(at - base_of(anchor), short, backed=True)
        return best


class _Room:
    def __init__(
        self, frame: Box, drawn: Iterable[Item], panels: Iterable[Box], rivals: Rivals
    ) -> None:
        self._frame, self._rivals = frame, rivals
        self._text, self._lines, self._faint = (Occupancy(frame.y1 + 20) for _ in range(3))
        for box in panels:
            self._text.take_box(box)
        for item in drawn:
            if isinstance(item, Stroke):
                layer = self._faint if is_faint(item.nib) else self._lines
                for a, b in pairwise(item.points):
                    layer.take_line(a, b)
            elif isinstance(item, Words):
                self._text.take_box(box := item.box)
                if item.mark is None:  # A value beside a heading would be read as part of it.
                    self._lines.take_box(box._replace(x1=box.x1 + _AFTER_HEADING))
            elif not is_tint(item.nib):
                self._lines.take_box(bounds(item))

    def cost(self, box: Box) -> float:
        if not (self._frame.encloses(box) and self._text.is_free(box)):
            return math.inf
        if not self._lines.is_free(box):
            return _ON_LINE
        return 0.0 if self._faint.is_free(box) else _ON_FAINT

    def doubt(self, anchor: Anchor, box: Box) -> float:
        """What it costs that the label could be taken for another line's."""
        return _MISTAKEN * (self._rivals.claim(anchor, box) and not any(_leader(anchor, box)))

    def on_line(self, anchor: Anchor, shape: Box) -> complex | None:
        """Among lines that crowd, a place in a gap of its own line."""
        span = anchor.b - anchor.a
        if not self._rivals.has_any(anchor) or abs(span) < 2 * shape.diagonal:
            return None
        end = (shape.diagonal / 2 + 1.5) / abs(span)
        for share in (0.5, 0.35, 0.65, 0.2, 0.8, end, 1 - end):
            box = shape.moved(anchor.a + span * share)
            is_free = end <= share <= 1 - end and self.cost(box) < math.inf
            if is_free and not self._rivals.claim(anchor, box):
                return box.centre
        return None

    def take(self, anchor: Anchor, box: Box) -> None:
        self._text.take_box(Box(box.x0 - 1, box.y0, box.x1 + 1, box.y1))
        for leader in _leader(anchor, box):
            self._faint.take_line(*leader.points)


def _is_astray(anchor: Anchor, label: Label, centre: complex) -> bool:
    """Against its lean, or across the member from its band."""
    if label.lean and dot(centre - base_of(anchor), label.lean.conjugate()) < 0:
        return True
    return _is_on_a_band(anchor) and dot(centre - anchor.a, anchor.b - anchor.a) < 0


def _is_on_a_band(anchor: Anchor) -> bool:
    return anchor.mark.role == "leg" and anchor.mark.spread


def _loss_if_short(anchor: Anchor, label: Label) -> float:
    """A result can be looked up in the table, but not a load's size or the value of a band."""
    is_given = label.rank > 3 and not label.result
    is_given &= anchor.mark.role == "load" or anchor.mark.shape is Shape.POINT
    if is_given or _is_on_a_band(anchor):
        return _UNGIVEN
    return _UNTOLD if label.rank > 2 else _SHORTENED


def _candidates(
    anchor: Anchor, label: Label, half: complex
) -> Iterator[tuple[float, float, complex]]:
    """Centres, the near ones first: each with what its distance costs, and what it does in all."""
    span, side = anchor.b - anchor.a, unit(label.side).conjugate()
    places = [(0.0, base_of(anchor), normal) for normal in _COMPASS]
    if abs(span) > 3:
        along = unit(span)
        shares = (
            label.along,
            0.5,
            0.35,
            0.65,
            0.2,
            0.8,
            *((0.07, 0.93) if abs(span) > 8 * half.real else ()),
        )
        places = [
            (7 * abs(share - label.along), anchor.a + span * share, along * turn)
            for share in dict.fromkeys(shares)
            for turn in (-1j, 1j)
        ]
        if label.rank > 2 and not _has_shared_ends(anchor, half):
            places += [(2.5, anchor.a, -along), (2.5, anchor.b, along)]
            places += [(3.5, end, normal) for end in (anchor.a, anchor.b) for normal in _COMPASS]
    if lean := label.lean.conjugate():  # Beyond the mark's tip, and wholly on its own side.
        own = abs(lean.real) * half.real + abs(lean.imag) * half.imag
        places += [(gap / 2, anchor.b + lean * (own + gap), side) for gap in (2.0, 7.0, 12.0)]
    for gap in (1.3, 2.4, 5.5, 9.0, 14.0, 21.0):
        far = 1.2 * (gap - 1.3) + (2 if gap > _LEADER_FROM else 0)
        for cost, point, normal in places:
            reach = (
                gap + anchor.radius + abs(normal.real) * half.real + abs(normal.imag) * half.imag
            )
            if abs(span) <= 3 and normal.real and normal.imag:
                corner = complex(
                    math.copysign(half.real, normal.real), math.copysign(half.imag, normal.imag)
                )
                centre = point + normal * (gap + anchor.radius - 0.3) + corner
            else:
                centre = point + normal * reach
            yield far, far + cost + (1 - dot(normal, side or -1j)) * (0.8 if side else 0.15), centre


def _has_shared_ends(anchor: Anchor, half: complex) -> bool:
    """A reaction in a force polygon ends on the load line; only a short one needs that room."""
    mark = anchor.mark
    closes = mark.role == "reaction" and mark.shape is Shape.ARROW
    return mark.role in _BETWEEN_JOINTS or (closes and abs(anchor.b - anchor.a) > 2 * half.real)


def _leader(anchor: Anchor, box: Box) -> Iterator[Stroke]:
    """A thin line to the mark, from a label that stands too far off to be read as its own."""
    targets = [nearest_on_segment(p, anchor.a, anchor.b) for p in (box.centre, *box.corners)]
    target = min(targets, key=lambda point: abs(point - box.nearest(point)))
    start = box.grown(0.4).nearest(target)
    if abs(target - start) > _LEADER_FROM + anchor.radius:
        end = target + unit(start - target) * (anchor.radius + 0.3)
        yield Stroke((start, end), nib("leader"), anchor.mark)
