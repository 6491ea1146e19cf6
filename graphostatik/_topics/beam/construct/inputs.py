"""The beam in elevation: supports, loads, stiffness, cuts and the dimension chain."""

from collections import Counter
from itertools import pairwise

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_link
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.loads import couple_label, draw_line_load, force_label, turning
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.message import Quantity, Text, equals, joined, say
from graphostatik._language.units import DEFLECTION, FORCE, LINE_LOAD, MOMENT, SLOPE
from graphostatik._model.items import address, name_of
from graphostatik._topics.beam import names
from graphostatik._topics.beam.choices import shows_collapse, shows_statics
from graphostatik._topics.beam.construct.figures import BEAM, MOMENTS, POLYGON
from graphostatik._topics.beam.loaded import Loaded, ends_of, loaded, places_of, stiffness
from graphostatik._topics.beam.model import Beam, LineLoad, Support
from graphostatik._topics.beam.moving import moving_loads, standing

_MOST_DIMENSIONS, _MOST_PLUMBS = 14, 24
_ON_TOP = 0.6j
"""Loads stand on the beam's upper edge."""
_ABREAST = 2.0
"""Millimetres between two loads on one spot."""
_TIER, _MOST_TIERS = 15.0, 3
_CHAIN, _CLOSE_CHAIN = -24j, -16j
"""With room above it for the reactions' arrows, and without."""
_ROW = 4.2
"""Millimetres from one line of text to the next."""
_DEPTH = 0.016
"""Half the depth at which the stiffest part is drawn, as a share of the length."""


def draw_inputs(board: Board, problem: Beam) -> None:
    pencil, beam = Pencil(board, BEAM), loaded(problem)
    if shows_statics(problem):
        Pencil(board, POLYGON)
        Pencil(board, MOMENTS)
    board.step(say("The beam is drawn to scale, with its supports and loads."))
    if beam.length <= 0:
        pencil.point("end:start", "point", 0j, fit=Fit.NEVER)
        return
    _draw_stiffness(pencil, beam)
    for x, name in _named_places(beam, _MOST_PLUMBS).items():
        pencil.mark(f"plumb:{name}", "guide", Shape.PLUMB, (complex(x),), 1j, fit=Fit.NEVER)
    pencil.mark("axis", "structure", Shape.SEGMENT, (0j, complex(beam.length)), 1)
    # Its handle stands a little beyond, clear of a support or load on the very end.
    pencil.spot("end", complex(beam.length), aside=4.5, fit=Fit.NEVER)
    for support in beam.supports:
        _draw_support(pencil, beam, support)
    for hinge in problem.hinges:
        pencil.point(f"hinge:{hinge.id}", "hinge", complex(hinge.x), owner=address("hinges", hinge))
    tiers = _draw_line_loads(pencil, beam)
    if problem.live:
        _draw_live_load(pencil, problem, problem.live, tiers)
    _draw_train(pencil, problem, tiers + bool(problem.live))
    _draw_point_loads(pencil, beam)
    for cut in beam.cuts:
        owner, at = address("cuts", cut), complex(cut.x)
        line = pencil.mark(
            f"cut:{cut.id}", "cut", Shape.SEGMENT, (at, at), 1j, owner=owner, link=owner
        )
        line.overshoot, line.label = (5.0, 5.0), Label(name_of(cut), rank=3, along=0.1, side=1)
    if shows_collapse(problem):
        _write_strengths(pencil, beam)
    may_show_reactions = shows_statics(problem) or any(problem.show.values())
    _draw_chain(pencil, beam, _CHAIN if may_show_reactions else _CLOSE_CHAIN)


def _named_places(beam: Loaded, most: int) -> dict[float, str]:
    """Where anything happens, by a name that survives drags; among too many, only the structure."""
    named = {beam.length: "end", 0.0: "start"}
    named |= {x: f"hinge.{n}" for n, x in enumerate(beam.hinges)} | {
        s.x: f"support.{s.id}" for s in beam.supports
    }
    finer, taken = dict[float, str](), {"hinge"}
    for item in (*beam.points, *beam.couples, *beam.lines, *beam.segments):
        taken.add(name := item.id + "'" * (item.id in taken))  # Two lists may share an id.
        finer |= {x: f"{name}.{n}" for n, x in enumerate(places_of(item))}
    finer |= named
    return finer if len(finer) <= most else named


def _draw_support(pencil: Pencil, beam: Loaded, support: Support) -> None:
    glyph: str = support.type
    if support.type == "fixed":
        glyph = {0.0: "wall-left", beam.length: "wall-right"}.get(support.x, "clamp")
    owner, name = address("supports", support), name_of(support)
    mark = pencil.mark(f"support:{support.id}", "support", Shape.GLYPH, (complex(support.x),), 1j)
    mark.glyph, mark.owner, mark.link, mark.label = (
        glyph,
        owner,
        owner,
        Label(name, rank=3, side=-1),
    )
    moved: list[Text] = [say("$w$ = {w}", w=Quantity(support.dy, DEFLECTION))] if support.dy else []
    moved += [say("$φ$ = {slope}", slope=Quantity(support.slope, SLOPE))] if support.slope else []
    if moved:
        mark.label = Label(
            say("{name}: {moved}", name=name, moved=joined(", ", moved)), name, rank=4, side=1
        )


def _draw_point_loads(pencil: Pencil, beam: Loaded) -> None:
    count, standing = len(beam.points), Counter[tuple[float, bool]]()
    for number, load in enumerate(beam.points, 1):
        name, f = name_of(load), complex(*load.f)
        mark = pencil.mark(
            f"load:{load.id}", "load", Shape.LOAD, (complex(load.x),), unit(f), vector=f
        )
        mark.arriving, mark.owner = True, address("loads", load)
        mark.link = mark.owner
        mark.aside = _ON_TOP * (4 if abs(f.imag) < 0.2 * abs(f) else -1 if f.imag > 0 else 1)
        mark.aside += _ABREAST * standing[load.x, f.imag > 0] * (count <= names.MOST_VALUES)
        standing[load.x, f.imag > 0] += 1
        if is_numbered(number, count):
            mark.label = force_label(name, f, 0.15, sized=count <= names.MOST_VALUES)
    for couple in beam.couples:
        name, owner = name_of(couple), address("loads", couple)
        mark = pencil.mark(f"load:{couple.id}", "load", Shape.GLYPH, (complex(couple.x),), 1j)
        mark.glyph, mark.owner, mark.link = turning(couple.m), owner, owner
        mark.label = couple_label(name, couple.m)


def _draw_line_loads(pencil: Pencil, beam: Loaded) -> int:
    """Those that overlap stand in tiers. Returns how many."""
    reached = [-beam.length] * _MOST_TIERS
    for number, load in enumerate(sorted(beam.lines, key=lambda load: (load.start, -load.end))):
        tier = next((n for n, x in enumerate(reached) if x <= load.start), number % _MOST_TIERS)
        reached[tier] = max(reached[tier], load.end)
        owner, aside = address("loads", load), _in_tier(tier, max(load.q))
        ends = (complex(load.start), complex(load.end))
        whole = draw_line_load(pencil, f"load:{load.id}", ends, load.q, aside, owner)
        whole.label = _line_label(load) if is_numbered(number, len(beam.lines)) else None
        _name_above(whole, tier)
    return sum(x >= 0 for x in reached)


def _in_tier(tier: int, q: float) -> complex:
    """A load that lifts hangs down from its line, and must not reach the tier below."""
    return _ON_TOP + 1j * _TIER * (tier + 0.6 * (tier > 0 and q > 0))


def _name_above(band: Mark, tier: int) -> None:
    """Under a load that lifts, its name would be read as that of the tier below."""
    if band.label and tier and max(band.vector.real, band.vector.imag) > 0:
        band.label = replace(band.label, lean=1j)


def _draw_live_load(pencil: Pencil, beam: Beam, q: float, tier: int) -> None:
    ends, aside = (0j, complex(beam.length)), _in_tier(tier, q)
    whole = draw_line_load(pencil, "live", ends, (q, q), aside, "live")
    text = say("live load {q}, on any stretches", q=Quantity(abs(q), LINE_LOAD))
    whole.label = Label(text, say("live load"), rank=4, along=0.65, side=1j)
    _name_above(whole, tier)


def _draw_train(pencil: Pencil, beam: Beam, tiers: int) -> None:
    places = [x for x, _ in standing(beam).axles(moving_loads(beam))]
    aside = _ON_TOP + 1j * (_TIER * tiers - 4 * bool(tiers))
    for number, (axle, x) in enumerate(zip(beam.axles, places, strict=True), 1):
        if -RELATIVE <= x / beam.length <= 1 + RELATIVE:
            key, at, f = f"axle:{axle.id}", (complex(x),), 1j * axle.fy
            wheel = pencil.mark(f"{key}:wheel", "load", Shape.GLYPH, at, 1j, glyph="wheel")
            wheel.aside, wheel.weight = aside, -1
            mark = pencil.mark(key, "load", Shape.LOAD, at, unit(f), vector=f)
            mark.aside, mark.arriving = aside + 3.2j, axle.fy <= 0
            wheel.owner = wheel.link = mark.owner = mark.link = address("axles", axle)
            if len(places) <= names.MOST_VALUES or number == 1:
                size = Quantity(abs(axle.fy), FORCE)
                mark.label = Label(size, name_of(axle), rank=3, along=0.0, side=1j)


def _line_label(load: LineLoad) -> Label:
    name = name_of(load)
    sizes = (Quantity(-q if min(load.q) < 0 else q, LINE_LOAD) for q in dict.fromkeys(load.q))
    return Label(equals(name, joined(" … ", sizes)), name, rank=4, along=0.35, side=1j)


def _draw_stiffness(pencil: Pencil, beam: Loaded) -> None:
    """Where EI varies, the beam is drawn as deep as a rectangle of that stiffness would be."""
    sound = [
        s
        for s in beam.segments
        if min(s.E, s.taper, max(ends_of(s)), s.end - s.start) > 0 <= min(ends_of(s))
    ]
    stiffest = max((segment.E * max(ends_of(segment)) for segment in sound), default=0.0)
    if all(segment.E * min(ends_of(segment)) == stiffest for segment in sound):
        return
    for segment in sound:
        shares = (0, 0.02, 0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92, 0.98)
        xs = [
            *(segment.start + share * (segment.end - segment.start) for share in shares),
            segment.end,
        ]
        top = [
            complex(x, _DEPTH * beam.length * (stiffness(segment, x) / stiffest) ** (1 / 3))
            for x in xs
        ]
        outline = (*top, *(point.conjugate() for point in reversed(top)), top[0])
        pencil.area(f"segment:{segment.id}:area", "structure-area", outline)
        pencil.path(f"segment:{segment.id}", "outline", outline)
        if segment.start > 0:
            ends, owner = (top[0].conjugate(), top[0]), address("segments", segment)
            pencil.mark(
                f"segment:{segment.id}:start", "outline", Shape.SEGMENT, ends, 1j, owner=owner
            )


def _write_strengths(pencil: Pencil, beam: Loaded) -> None:
    """Under each segment, in its widest stretch between supports."""
    for segment in beam.segments:
        inner = (s.x for s in beam.supports if segment.start < s.x < segment.end)
        a, b = max(pairwise((segment.start, *inner, segment.end)), key=lambda ab: ab[1] - ab[0])
        for row, (field, name) in enumerate(names.STRENGTHS.items()):
            if value := getattr(segment, field):
                key, at = f"segment:{segment.id}:{field}", (complex((a + b) / 2),)
                mark = pencil.mark(key, "text", Shape.NOTE, at, aside=-_ROW * row * 1j)
                mark.label = Label(equals(name, Quantity(value, MOMENT)), name, rank=4, side=-1j)


def _draw_chain(pencil: Pencil, beam: Loaded, aside: complex) -> None:
    places = _named_places(beam, _MOST_DIMENSIONS + 1)
    for a, b in pairwise(sorted(places)):
        draw_link(pencil, f"chain:{places[b]}", complex(a), complex(b), aside, 1j)
