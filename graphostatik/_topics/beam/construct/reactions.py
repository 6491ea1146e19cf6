"""The closing line, and the reactions that its rays cut from the load line."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.lanes import LANE
from graphostatik._drafting.loads import turning
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.numbers import round_nicely
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.items import address
from graphostatik._topics.beam import choices, names
from graphostatik._topics.beam.construct.closing import (
    NO_CLOSING_LINE,
    Bay,
    Closing,
    close,
    name_pieces,
    read_ordinate,
)
from graphostatik._topics.beam.construct.continuous import pin_down
from graphostatik._topics.beam.construct.figures import BEAM, MOMENTS, POLYGON
from graphostatik._topics.beam.construct.funicular import draw_funicular
from graphostatik._topics.beam.construct.hanging import Hung
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Support
from graphostatik._topics.controls import round_shown

_DEPTH, _DEPTH_CONTINUOUS = 0.21, 0.14
"""Of the moment area, as a share of the length."""
_BELOW = -8.2j


def _draw_funicular(board: Board, problem: Beam) -> Hung:
    return draw_funicular(board, problem, lambda: _default_pole(board, problem))


def _default_pole(board: Board, problem: Beam) -> complex:
    """From a trial: at a round distance that gives a good depth, with the closing line level."""
    distance, side = board.gauge.force, 1 if problem.moment_side == "tension" else -1
    trial = board.trial(pole=complex(distance))
    corners = [corner.at.imag for corner in trial.use(LOADS).corners]
    height = (min(corners) + max(corners)) / 2
    with suppress(Stuck):
        closing = trial.use(REACTIONS)
        tilt = closing.best_tilt()
        height = closing.pole_height_for(tilt)
        depth = _DEPTH_CONTINUOUS if choices.is_continuous(problem) else _DEPTH
        share = closing.height_when_level(tilt) / (depth * problem.length)
        # A fan much wider than it is high would leave the forces tiny.
        reach = [*corners, *(division.at.imag for division in closing.divisions)]
        spread = max(reach) - min(reach) or distance
        distance = min(
            max(distance * share, 0.4 * spread), max(2.5 * spread, 0.6 * distance * share)
        )
    return complex(side * round_shown(board.problem, distance, FORCE, round_nicely), height)


def _draw_reactions(board: Board, problem: Beam) -> Closing:
    beam, hung = loaded(problem), board.use(LOADS)
    sentence = say("Cut the outer strings with the supports' verticals, and draw the closing line.")
    if beam.hinges:
        sentence = say(
            "Draw the closing line: it breaks over the supports, and meets the funicular under "
            "each hinge."
        )
    elif len(beam.supports) == 1:
        sentence = say("Produce the outer strings to the clamp: they are the closing line.")
    bays = _bays(beam, hung)
    if board.has_no_solution and beam.redundancy < 0:
        raise Stuck(NO_CLOSING_LINE)
    if beam.redundancy > 0:
        pin_down(board, problem, hung, bays)
    else:
        board.step(sentence)
        _through_hinges(board, beam, hung, bays)
    rays = say("The rays parallel to the closing line divide the load line into the reactions.")
    closing = close(board, hung, bays, rays)
    if board.is_scrap:
        return closing
    name_pieces(board, closing)
    board.step("")
    found = [text for n, s in enumerate(beam.supports) for text in _react(board, closing, n, s)]
    board.conclude(say("Measure the reactions: {found}.", found=joined(", ", found[:8])))
    return closing


def _bays(beam: Loaded, hung: Hung) -> list[Bay]:
    supports, strings = beam.supports, hung.funicular.strings
    if not supports:
        raise Stuck(say("There is no support to close the funicular on."))
    bays = [Bay("", 0.0, supports[0].x, [], strings[0])]
    bays += [Bay(a.id, a.x, b.x, [], None, a.type != "fixed") for a, b in pairwise(supports)]
    bays.append(
        Bay(
            supports[-1].id,
            supports[-1].x,
            beam.length,
            [],
            strings[-1],
            supports[-1].type != "fixed",
        )
    )
    return bays


def _through_hinges(board: Board, beam: Loaded, hung: Hung, bays: list[Bay]) -> None:
    strings, pencil = hung.funicular.strings, Pencil(board, MOMENTS)
    for number, x in enumerate(beam.hinges):
        at, parents = complex(x, hung.curve.at(x).height(x)), (strings[0].key,)
        point = pencil.found(f"under:hinge.{number}", "hinge", at, "meet", *parents)
        for bay in bays:
            if bay.x0 <= x <= bay.x1:
                bay.points.append(point)


def _react(board: Board, closing: Closing, n: int, support: Support) -> Iterator[Text]:
    key, link, name = (
        f"reaction.{support.id}",
        address("supports", support),
        names.of_reaction("fy", support),
    )
    hung, tail, tip = closing.hung, closing.divisions[n + 1], closing.divisions[n]
    force = Pencil(board, POLYGON).join(key, "reaction", tail, tip, Shape.ARROW, link=link)
    force.aside = hung.outward * LANE * (hung.lanes + (force.span.imag < 0))
    value = board.read(f"{key}.fy", Measure(name, force, How.HEIGHT, FORCE))
    board.read(f"{key}.fx", Measure(names.of_reaction("fx", support), force, How.WIDTH, FORCE))
    size, given = board.quantity(abs(value), FORCE), board.marks[f"support:{support.id}"]
    inward = 1 if support.x < hung.curve.pieces[-1].x1 else -1
    label = Label(equals(name, size), name, rank=4, side=inward, result=True)
    if size.value:
        force.label = Label(name, rank=3, side=hung.outward)
        _point_at(board, force, given, label)
    elif given.label and given.label.short is None:
        given.label = label
    yield equals(name, board.quantity(value, FORCE))
    if support.type == "fixed":
        yield _clamp_moment(board, closing, n, support)


def _point_at(board: Board, force: Mark, support: Mark, label: Label) -> None:
    arrow = Pencil(board, BEAM).parallel(f"{force.key}:arrow", "reaction", force, support)
    arrow.shape, arrow.link, arrow.label, arrow.aside = Shape.POINTER, force.link, label, _BELOW
    arrow.arriving, arrow.vector = force.span.imag > 0, 10
    if support.label and support.label.short is None:
        support.label = None


def _clamp_moment(board: Board, closing: Closing, n: int, support: Support) -> Text:
    """The closing line jumps at a clamp, by its moment over H."""
    before, after = closing.lines[n], closing.lines[n + 1]
    key, name = f"reaction.{support.id}.m", names.of_reaction("m", support)
    ends, parents = (after.at, before.end), (before.key, after.key)
    jump = Pencil(board, MOMENTS).mark(key, "ordinate", Shape.SEGMENT, ends, 1j, "join", parents)
    moment = board.quantity(read_ordinate(board, closing, key, jump, Symbol("y"), 1), MOMENT)
    if moment.value:
        sign = Pencil(board, BEAM).mark(
            f"{key}:sign", "reaction", Shape.GLYPH, (complex(support.x),), 0j, "carry", (key,)
        )
        sign.glyph, sign.link = turning(moment.value), key
        sign.aside = 7j
        text = equals(name, board.quantity(abs(moment.value), MOMENT))
        sign.label = Label(text, name, rank=4, side=1j, result=True)
    return say("{moment} (anticlockwise positive)", moment=equals(name, moment))


def on_scrap(board: Board) -> Closing:
    """The standing loads' moment area: the plate's own, if it has one by now."""
    return board.trial(pole=complex(board.gauge.force)).use(REACTIONS)


LOADS = Construction(
    "funicular", say("Load line and funicular"), _draw_funicular, by_default=choices.shows_statics
)
REACTIONS = Construction(
    "reactions",
    say("Closing line and reactions"),
    _draw_reactions,
    by_default=choices.shows_statics,
)
