"""The places and directions that a beam's chain of dimensions leaves out."""

from collections.abc import Iterator

from graphostatik._drafting.funicular import is_numbered
from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import LENGTH, LINE_LOAD, NUMBER
from graphostatik._model.items import name_of
from graphostatik._topics.beam.loaded import Loaded, ends_of, loaded, places_of
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.beam.moving import moving_loads, standing
from graphostatik._topics.tape import direction, is_inclined, listed

_MOST_PLACES = 15
"""Beyond so many, the chain gives only supports and hinges."""


def measures(problem: Beam) -> Iterator[Text]:
    beam = loaded(problem)
    yield from listed(_places(problem, beam), say("From the left end"))
    forces = ((name_of(load), complex(*load.f)) for load in beam.points)
    inclined = (joined(" ", (name, direction(f))) for name, f in forces if is_inclined(f))
    yield from listed(inclined, say("Directions, anticlockwise from $x$"))
    if not is_numbered(1, len(beam.lines)):  # Not all of them are labelled.
        yield from listed(
            equals(name_of(q), joined(" … ", (Quantity(-v, LINE_LOAD) for v in dict.fromkeys(q.q))))
            for q in beam.lines
        )
    for segment in (s for s in beam.segments if len(set(ends_of(s))) > 1):
        sentence = say("{start} to {end}: $I$ to the power of 1/{n} varies linearly.")
        start, end = (Quantity(x, LENGTH) for x in places_of(segment))
        yield sentence.filled(start=start, end=end, n=Quantity(segment.taper, NUMBER))


def _places(problem: Beam, beam: Loaded) -> Iterator[Text]:
    loads = (*beam.points, *beam.couples, *beam.lines)
    stops = {x for item in (*loads, *beam.supports, *beam.segments) for x in places_of(item)}
    is_chained = len({0.0, beam.length, *beam.hinges, *stops}) <= _MOST_PLACES
    listed_items = [*beam.cuts, *(() if is_chained else loads)]
    if problem.sheet.givens and not problem.exercise:
        listed_items = [*beam.supports, *loads, *beam.cuts]
    for item in listed_items:
        xs = joined(" … ", (Quantity(x, LENGTH) for x in places_of(item)))
        yield say("{name} at {place}", name=name_of(item), place=xs)
    if xs_of_axles := [x for x, _ in standing(problem).axles(moving_loads(problem))]:
        axles = joined("; ", (Quantity(x, LENGTH) for x in xs_of_axles))
        yield say("the axles as drawn at {place}", place=axles)
