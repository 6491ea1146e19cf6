"""The places and directions that a worksheet of a frame states besides its nodes."""

from collections.abc import Iterator

from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import FORCE, LINE_LOAD, MOMENT, NUMBER
from graphostatik._model.items import name_of
from graphostatik._topics.frame import choices
from graphostatik._topics.frame.givens import MOST_VALUES
from graphostatik._topics.frame.loading import Line, Loading, Span, gauge, loading_of
from graphostatik._topics.frame.model import Frame, FrameCut, MemberLineLoad
from graphostatik._topics.frame.names import LINE_LOADS
from graphostatik._topics.frame.structure import structure_of
from graphostatik._topics.tape import Tape, angle, direction, listed

MOST_PLACES = 20
"""So many nodes are among the givens of an exercise too."""
_MOST_LINE_LOADS = 4


def measures(frame: Frame) -> Iterator[Text]:
    tape, loading = Tape(frame, gauge(frame)), loading_of(frame)
    structure = loading.structure
    yield tape.legend()
    yield from listed(tape.point(name_of(node), node.at) for node in frame.nodes[MOST_PLACES:])
    arcs = (axis for axis in structure.axes.values() if axis.sweep)
    yield from listed((tape.place(axis.point(0.5)) for axis in arcs), say("Middles of the arcs"))
    yield from listed(
        say("reaction at {name} {angle}", name=name_of(structure.nodes[node]), angle=angle(s.angle))
        for node, s in structure.supports.items()
        if s.type == "roller" and s.angle % 90
    )
    yield from listed(_loads(tape, loading))
    yield from listed(_cut(tape, loading, cut) for cut in frame.cuts if cut.member in loading.spans)
    if choices.shows_envelope(frame) and not frame.exercise:
        yield from _by_case(tape, frame)
    if choices.shows_collapse(frame):
        yield from listed(_strengths(loading))


def _cut(tape: Tape, loading: Loading, cut: FrameCut) -> Text:
    """At a corner or under a load, its place leaves its side open."""
    span, nodes = loading.spans[cut.member], loading.structure.nodes
    start, end = name_of(nodes[span.member.start]), name_of(nodes[span.member.end])
    place = tape.point(name_of(cut), span.axis.point(cut.at))
    if cut.at in (0, 1) or any(point.s == cut.at for point in span.points):
        return say(
            "{place} on the side towards {node}", place=place, node=start if cut.at == 1 else end
        )
    return place


def _loads(tape: Tape, loading: Loading) -> Iterator[Text]:
    points = [(at, point) for at, point in loading.all_points() if point.f or point.m]
    for at, point in points:
        text = tape.force(name_of(point.load), at, point.f)
        # Beside a force, a small couple is drawn without a sign of its own.
        is_unlabelled = point.m and (point.f or len(points) > MOST_VALUES)
        couple = equals(say("$M$"), Quantity(point.m, MOMENT))
        yield joined(" ", (text, couple)) if is_unlabelled else text
    lines = [(span, line) for span in loading.spans.values() for line in span.lines]
    for span, line in lines:
        is_partial = line.load.end - line.load.start < 1
        if line.factor and (is_partial or len(lines) > _MOST_LINE_LOADS):
            yield _line_load(tape, span, line)


def _line_load(tape: Tape, span: Span, line: Line) -> Text:
    load = line.load
    sizes = (Quantity(abs(q * line.factor), LINE_LOAD) for q in dict.fromkeys(load.q))
    return joined(" ", (equals(name_of(load), joined(" … ", sizes)), _stretch(tape, span, load)))


def _by_case(tape: Tape, frame: Frame) -> Iterator[Text]:
    """An envelope rests on loads that the figure does not show."""
    for case in frame.cases:
        own = tuple(load for load in frame.loads if load.case == case.id)
        bare, times = say("Case {case}, without its factor"), say("Case {case}, {factor} times")
        factor = Quantity(case.factor, NUMBER)
        title = (bare if frame.combinations else times).filled(case=name_of(case), factor=factor)
        yield from listed(_in_full(tape, Loading(structure_of(frame), own, {case.id: 1.0})), title)


def _in_full(tape: Tape, loading: Loading) -> Iterator[Text]:
    for at, point in loading.all_points():
        force = [Quantity(abs(point.f), FORCE), direction(point.f)] * bool(point.f)
        couple = [equals(say("$M$"), Quantity(point.m, MOMENT))] * bool(point.m)
        yield tape.point(name_of(point.load), at, *force, *couple)
    for span in loading.spans.values():
        for load in (line.load for line in span.lines):
            sizes = joined(" … ", (Quantity(q, LINE_LOAD) for q in dict.fromkeys(load.q)))
            kind = dict(LINE_LOADS)[
                load.direction, "length" if load.direction == "normal" else load.per
            ]
            size = joined("", (equals(name_of(load), sizes), " (", kind, ")"))
            yield joined(" ", (size, _stretch(tape, span, load)))
        if span.strain:
            strain = equals(say("$ε$"), Quantity(span.strain, NUMBER))
            yield say("{quantity} of {name}", quantity=strain, name=name_of(span.member))


def _stretch(tape: Tape, span: Span, load: MemberLineLoad) -> Text:
    return joined(" … ", (tape.place(span.axis.point(share)) for share in (load.start, load.end)))


def _strengths(loading: Loading) -> Iterator[Text]:
    nodes = loading.structure.nodes
    for member in (span.member for span in loading.spans.values()):
        if member.Mp:
            start, end = (name_of(nodes[node]) for node in (member.start, member.end))
            sentence = say("{start} to {end}: $M_p$ = {Mp}")
            yield sentence.filled(start=start, end=end, Mp=Quantity(member.Mp, MOMENT))
