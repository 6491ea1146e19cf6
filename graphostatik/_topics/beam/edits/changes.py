"""Changes to a beam that reach further than one input."""

from collections.abc import Callable, Collection
from typing import Any

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Quantity, say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LENGTH
from graphostatik._model.items import free_id, name_of, names_in, with_ids, with_item
from graphostatik._topics.beam import choices
from graphostatik._topics.beam.construct.closing import Closing
from graphostatik._topics.beam.edits.origin import counted_from
from graphostatik._topics.beam.loaded import (
    STRETCHING,
    ends_of,
    is_prismatic,
    loaded,
    places_of,
    stiffness,
)
from graphostatik._topics.beam.model import Beam, LineLoad, Segment, Support
from graphostatik._topics.beam.moving import subjects
from graphostatik._topics.controls import tidy_pair

_PLACED = ("supports", "hinges", "loads", "segments", "cuts")


def on_beam(beam: Beam, x: float) -> float:
    return min(max(tidy(x), 0.0), beam.length)


def _remapped(beam: Beam, new_place: Callable[[float], float]) -> Beam:
    def moved(item: Any) -> Any:
        names = ("start", "end") if isinstance(item, STRETCHING) else ("x",)
        return replace(item, **{name: tidy(new_place(getattr(item, name))) for name in names})

    lists = {field: tuple(map(moved, getattr(beam, field))) for field in _PLACED}
    return replace(beam, length=tidy(new_place(beam.length)), **lists)


def _require_positive(length: float) -> None:
    if length <= 0:
        raise GraphostatikError(say("A length must be greater than zero."))


def with_length(beam: Beam, length: float) -> Beam:
    """What stands on the right end moves with it, and nothing is left beyond it."""
    _require_positive(length)
    end = beam.length * (1 - 1e-9)
    changed = _remapped(beam, lambda x: length if x >= end else min(x, length))
    if beam.train.at is not None and length < min(beam.train.at, beam.length):
        changed = replace(changed, train=replace(beam.train, at=length))
    return replace(changed, segments=tuple(s for s in changed.segments if s.end > s.start))


def with_overhang(beam: Beam, start: float, end: float) -> Beam:
    """Drawn on to these ends. What stood on an end of it does not go along."""
    if beam.train.at is not None:
        beam = replace(beam, train=replace(beam.train, at=tidy(beam.train.at - start)))
    longer = replace(_remapped(beam, lambda x: x - start), length=tidy(end - start))
    if ordered := sorted(longer.segments, key=places_of):
        before = _produced(ordered[0], 0, 0.0, ordered[0].start)
        after = _produced(ordered[-1], 1, ordered[-1].end, longer.length)
        longer = replace(longer, segments=with_ids((*before, *ordered, *after)))
    return mend(counted_from(longer, start) if start else longer)


def _produced(segment: Segment, side: int, start: float, end: float) -> list[Segment]:
    """A taper stays as it is, and an even piece goes on from it."""
    if is_prismatic(segment) or start >= end:
        return []
    if not (inertia := ends_of(segment)[side]):
        raise GraphostatikError(say("The beam tapers to nothing at that end, and cannot go on."))
    return [replace(segment, id="", name="", start=start, end=end, I=inertia)]


def with_typed_length(beam: Beam, length: float) -> Beam:
    """A slip of the finger must not pile all the loads on the end."""
    _require_positive(length)
    for item in (*beam.supports, *beam.hinges, *beam.loads, *beam.cuts):
        inner = [x for x in places_of(item) if x < beam.length * (1 - 1e-9)]
        if any(x > length for x in inner) or (isinstance(item, LineLoad) and inner[:1] == [length]):
            sentence = say(
                "{name} would lie beyond the end: move it first, or type over a dimension."
            )
            raise GraphostatikError(sentence.filled(name=name_of(item)))
    if any(segment.start >= length for segment in beam.segments):
        raise GraphostatikError(say("A row of the stiffness would lie beyond the end: delete it."))
    return with_length(beam, length)


def with_dimension(beam: Beam, start: float, end: float, length: float) -> Beam:
    """One link of the dimension chain changed; the others stay, so the beam's length follows."""
    _require_positive(length)
    stretch = length / (end - start)

    def new_place(x: float) -> float:
        return min(x, start) + stretch * min(max(x - start, 0), end - start) + max(x - end, 0)

    if beam.train.at is not None:
        beam = replace(beam, train=replace(beam.train, at=tidy(new_place(beam.train.at))))
    return _remapped(beam, new_place)


def part_of(segment: Segment, start: float, end: float) -> Segment:
    part = replace(segment, start=start, end=end)
    is_sound = min(segment.taper, segment.E, end - start) > 0 <= min(ends_of(segment))
    if is_prismatic(segment) or not is_sound:
        return part
    first, last = (tidy(stiffness(segment, x) / segment.E) for x in (start, end))
    return replace(part, I=(first, last))


def with_typed_segment(beam: Beam, field: str, segment: Segment) -> Beam:
    if min(segment.start, beam.length * (1 + 1e-9) - segment.end) < 0:
        sentence = say("Here $x$ must lie between {low} and {high}.")
        low, high = Quantity(0.0, LENGTH), Quantity(beam.length, LENGTH)
        raise GraphostatikError(sentence.filled(low=low, high=high))
    return with_segment(beam, field, segment)


def with_segment(beam: Beam, field: str, segment: Segment) -> Beam:
    """The segment as given, its neighbours giving way or closing up."""
    start, end = on_beam(beam, segment.start), on_beam(beam, segment.end)
    if end <= start:
        raise GraphostatikError(say("A segment must end to the right of its start."))
    others = [other for other in beam.segments if other.id != segment.id]
    if len(others) == len(beam.segments):  # A new one leaves the others' taper as it lies.
        others = [part_of(s, s.start, start) if s.start < start < s.end else s for s in others]
    before = [replace(s, end=min(s.end, start)) for s in others if s.start < start]
    after = [
        replace(s, start=max(s.start, end)) for s in others if s.end > end and s.start >= start
    ]
    before, after = sorted(before, key=places_of), sorted(after, key=places_of)
    before[-1:] = [replace(s, end=start) for s in before[-1:]]
    after[:1] = [replace(s, start=end) for s in after[:1]]
    # Where it draws back from an end of the beam, what it leaves is a segment of its own.
    before = before or [_even_from(segment, 0, 0.0, start)] * (start > 0)
    after = after or [_even_from(segment, 1, end, beam.length)] * (end < beam.length)
    segments = with_ids((*before, replace(segment, start=start, end=end), *after))
    return replace(beam, **{field: segments})


def _even_from(segment: Segment, side: int, start: float, end: float) -> Segment:
    """It goes on from one end of a segment, without its taper."""
    even = replace(segment, id="", name="", start=start, end=end)
    return even if is_prismatic(segment) else replace(even, I=ends_of(segment)[side])


def with_copied_segments(beam: Beam, copies: Beam) -> tuple[Beam, Beam]:
    """Each covers its own stretch, and what lies to either side of that stays."""
    if not beam.segments:
        return beam, copies
    for copy in copies.segments:
        start, end = on_beam(beam, copy.start), on_beam(beam, copy.end)
        if start < end and all(replace(copy, id=s.id) != s for s in beam.segments):
            before = [
                part_of(s, s.start, min(s.end, start)) for s in beam.segments if s.start < start
            ]
            after = [part_of(s, max(s.start, end), s.end) for s in beam.segments if s.end > end]
            ids = {s.id for s in before}
            after = [replace(s, id="", name="") if s.id in ids else s for s in after]
            laid = replace(part_of(copy, start, end), id=free_id(copy.stem, names_in(beam)))
            laid = laid if copy.id in names_in(beam) else replace(laid, id=copy.id)
            beam = replace(beam, segments=with_ids((*before, laid, *after)))
    return beam, replace(copies, segments=())


def mend(beam: Beam) -> Beam:
    """Loads of a deleted case belong to none, segments close up, and lines go with their cuts."""
    known = {None, *(case.id for case in beam.cases)}
    loads = tuple(load if load.case in known else replace(load, case=None) for load in beam.loads)
    ordered = sorted({segment.start: segment for segment in beam.segments}.values(), key=places_of)
    borders = [0.0, *(segment.start for segment in ordered[1:]), beam.length]
    segments = tuple(
        replace(s, start=borders[n], end=borders[n + 1]) for n, s in enumerate(ordered)
    )
    case = beam.case if beam.case in known else None
    return replace(_without_idle_lines(beam), loads=loads, segments=segments, case=case)


def _without_idle_lines(beam: Beam) -> Beam:
    results = subjects(loaded(beam)) if beam.influence else {}
    return replace(beam, influence=tuple(line for line in beam.influence if line.result in results))


def with_support(beam: Beam, field: str, support: Support) -> Beam:
    """The influence line of a clamp's moment goes with the clamp."""
    return _without_idle_lines(with_item(beam, field, support))


def _with_pole(beam: Beam, key: str, pole: complex) -> Beam:
    """A pole that the user set stays theirs, and one that was automatic stays so."""
    part = "layout" if key in beam.layout.points else "held"
    old = getattr(beam, part)
    return replace(beam, **{part: replace(old, points=old.points | {key: tidy_pair(pole)})})


def levelled(beam: Beam, board: Board, _selection: Collection[str]) -> Beam:
    for closing in board.outcomes.values():
        if isinstance(closing, Closing) and closing.divisions:
            beam = _with_pole(beam, closing.hung.rig.pole, closing.levelling_pole())
    return beam


def with_moment_side(beam: Beam, side: Any) -> Beam:
    pole = choices.pole_of(beam)
    if pole is not None and side != choices.moment_side(beam):
        beam = _with_pole(beam, "pole", -pole.conjugate())
    return replace(beam, moment_side=side)
