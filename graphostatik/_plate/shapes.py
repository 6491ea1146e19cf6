"""How each shape of mark is inked."""

from collections.abc import Callable

from graphostatik._drafting.marks import Mark, Shape
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.notation import Notation
from graphostatik._plate import fonts
from graphostatik._plate.anchors import Anchor
from graphostatik._plate.bands import SMALL_HEAD, ink_band, ink_spread
from graphostatik._plate.display import Disc, Nib, Patch, Stroke, Words, nib
from graphostatik._plate.extents import LINE_REACH, load_reach
from graphostatik._plate.glyphs import GLYPHS, reach_of
from graphostatik._plate.quill import Quill

_RADII = {
    "pole": 1.1,
    "hinge": 1.0,
    "point": 0.75,
    "joint": 0.8,
    "idle": 1.3,
    "centroid": 1.2,
    "sketch": 0.75,
    "thrust": 0.9,
    "kern-corner": 0.6,
    "fixed-point": 0.75,
    "plastic-hinge": 0.7,
    "pressure-line": 0.3,
    "limit": 0.9,
    "rivet-head": 0.35,
}
_VERTEX = 0.55
_LINE_OVERSHOOT = 7.0
_TICK = 1.1 * (1 + 1j) / 2**0.5
_HELPER, _TICK_PEN = nib("extension"), nib("tick")


def _point(quill: Quill, mark: Mark, pen: Nib) -> None:
    at, radius = quill.paper(mark.points[0]), _RADII.get(mark.role, _VERTEX)
    if quill.windows[mark.fit].holds(at):
        quill.items.append(Disc(at, radius, pen, mark))
        quill.anchors[mark.key] = Anchor(mark, at, at, mark.label, radius)
    else:
        quill.beyond(mark, at)


def _segment(quill: Quill, mark: Mark, pen: Nib) -> None:
    a, b = quill.paper(mark.points[0]), quill.paper(mark.points[-1])
    before, after = mark.overshoot
    if before or after:
        along = unit(b - a) or mark.direction.conjugate()
        a, b = a - before * along, b + after * along
    quill.stroke(mark, pen, a, b, quill.windows[mark.fit], True)


def _line(quill: Quill, mark: Mark, pen: Nib) -> None:
    place, at = quill.placement, quill.paper(mark.at)
    along = unit(complex(mark.direction.real / place.x, -mark.direction.imag / place.y))
    crossings = [dot(quill.paper(point) - at, along) for point in mark.points]
    by_hand = mark.owner and mark.operation != "given"
    beyond = _LINE_OVERSHOOT / (2 if by_hand else 1)
    first = min(crossings) - beyond - mark.overshoot[0]
    last = max(crossings) + beyond + mark.overshoot[1]
    if mark.role != "action" and not by_hand:
        first, last = min(first, -LINE_REACH), max(last, LINE_REACH)
    window = quill.cell if quill.cell.holds(at) else quill.windows[mark.fit]
    quill.stroke(mark, pen, at + first * along, at + last * along, window, True)


def _set_aside(quill: Quill, mark: Mark) -> tuple[complex, complex]:
    """The ends of a mark where it is inked, tied back to where it belongs."""
    a, b = quill.paper(mark.points[0]), quill.paper(mark.points[-1])
    if not mark.aside:
        return a, b
    shift = mark.aside.conjugate()
    for end in (a, b) if mark.role != "chain" else ():
        quill.stroke(mark, _HELPER, end, end + shift + 1.5 * unit(shift), quill.windows[mark.fit])
    return a + shift, b + shift


def _arrow(quill: Quill, mark: Mark, pen: Nib) -> None:
    quill.shaft(mark, pen, *_set_aside(quill, mark))


def _load(quill: Quill, mark: Mark, pen: Nib) -> None:
    at = quill.paper(mark.at) + mark.aside.conjugate()
    free = at + load_reach(mark, quill.placement.load_scale(mark)).conjugate()
    if mark.spread:
        quill.shaft(mark, pen, *((free, at) if mark.arriving else (at, free)), SMALL_HEAD)
    elif not mark.direction:
        _point(quill, mark, pen)
    elif mark.arriving:
        quill.shaft(mark, pen, free, at)
    elif quill.shaft(mark, pen, at, free) and mark.shape is Shape.LOAD:
        if not quill.dense and quill.frame.holds(at):
            quill.items.append(Disc(at, 0.35, pen, mark))
    elif mark.owner and mark.key not in quill.anchors:
        quill.beyond(mark, at)


def _dimension(quill: Quill, mark: Mark, pen: Nib) -> None:
    a, b = _set_aside(quill, mark)
    window = quill.windows[mark.fit]
    if quill.stroke(mark, pen, a, b, window, True) and abs(b - a) > 0.05:
        tick = _TICK.conjugate() * unit(b - a)
        for end in (a, b):
            quill.stroke(mark, _TICK_PEN, end - tick, end + tick, window)


def _glyph(quill: Quill, mark: Mark, pen: Nib) -> None:
    at, reach = quill.paper(mark.at) + mark.aside.conjugate(), reach_of(mark.glyph)
    if not quill.windows[mark.fit].grown(1).encloses(reach.moved(at)):
        quill.beyond(mark, at)
        return
    strokes, patches = GLYPHS[mark.glyph]
    turns = mark.role in ("support", "reaction") and mark.direction
    turn = (mark.direction / 1j).conjugate() if turns else 1
    quill.items += [Stroke(tuple(at + turn * p for p in line), pen, mark) for line in strokes]
    quill.items += [Patch(tuple(at + turn * p for p in patch), pen, mark) for patch in patches]
    at += turn * reach.centre if mark.role != "axes" else 0
    radius = max(min(reach.width, reach.height) / 2, 2.0) if mark.role != "axes" else 0.0
    quill.anchors[mark.key] = Anchor(mark, at, at, mark.label, radius)


def _note(quill: Quill, mark: Mark, _pen: Nib) -> None:
    if quill.windows[mark.fit].holds(at := quill.paper(mark.at) + mark.aside.conjugate()):
        quill.anchors[mark.key] = Anchor(mark, at, at, mark.label)


def _text(quill: Quill, mark: Mark, _pen: Nib) -> None:
    at = quill.paper(mark.at) + mark.aside.conjugate()
    if quill.frame.holds(at) and "results" not in quill.hidden:
        room = min(mark.vector.real, quill.frame.x1 - at.real)
        quill.items.append(line_of_print(mark, at, room, quill.notation))


def line_of_print(mark: Mark, at: complex, room: float, notation: Notation) -> Words:
    """In smaller type if it must be, and then cut short."""
    runs = notation.runs(mark.label.text if mark.label else "")
    fitting = 0.999 * fonts.BODY * room / (fonts.width(runs, fonts.BODY) or room)
    size = min(max(fitting, fonts.SMALL), fonts.BODY)
    return Words(at, fonts.elided(runs, size, room), size, nib(mark.role), mark)


def _path(quill: Quill, mark: Mark, pen: Nib) -> None:
    points, window = quill.on_paper(mark), quill.windows[mark.fit]
    quill.polyline(mark, pen, points)
    middle = points[len(points) // 2]
    if mark.owner:  # Left open, so that it is picked by its line and not by its inside.
        quill.anchors[mark.key] = Anchor(mark, middle, middle, mark.label, outline=points[:-1])
    elif mark.label and window.holds(middle):
        quill.anchors[mark.key] = Anchor(mark, middle, middle, mark.label)


def _region(quill: Quill, mark: Mark, _pen: Nib) -> None:
    points = quill.on_paper(mark)
    at = quill.paper(mark.vector)
    quill.anchors[mark.key] = Anchor(mark, at, at, mark.label, outline=points)


def _area(quill: Quill, mark: Mark, pen: Nib) -> None:
    quill.tint(mark, pen, quill.on_paper(mark))


def _plumb(quill: Quill, mark: Mark, pen: Nib) -> None:
    top = quill.paper(mark.at)
    x, bottom = top.real, max([quill.placement.box.y1, *(box.y1 for box, _ in quill.below)]) - 3
    for _, heading in quill.below:
        if heading.x0 - 1 < x < heading.x1 + 1 and heading.y0 > top.imag:
            quill.stroke(mark, pen, top, complex(x, heading.y0 - 1), quill.frame)
            top = complex(x, heading.y1 + 1)
    quill.stroke(mark, pen, top, complex(x, bottom), quill.frame)
    quill.anchors[mark.key] = Anchor(mark, quill.paper(mark.at), complex(x, bottom), None)


SHAPES: dict[Shape, Callable[[Quill, Mark, Nib], None]] = {
    Shape.POINT: _point,
    Shape.SEGMENT: _segment,
    Shape.LINE: _line,
    Shape.ARROW: _arrow,
    Shape.LOAD: _load,
    Shape.POINTER: _load,
    Shape.DIMENSION: _dimension,
    Shape.GLYPH: _glyph,
    Shape.NOTE: _note,
    Shape.TEXT: _text,
    Shape.PATH: _path,
    Shape.AREA: _area,
    Shape.REGION: _region,
    Shape.SPREAD: ink_spread,
    Shape.BAND: ink_band,
    Shape.PLUMB: _plumb,
}
