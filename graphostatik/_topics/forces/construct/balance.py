"""Balancing the loads along given lines, or resolving their resultant along them."""

from collections.abc import Sequence
from functools import partial

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.funicular import Funicular, draw_strings, spend
from graphostatik._drafting.lanes import step_aside
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import are_parallel, cross
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._model.items import free_letter, item_at, name_of
from graphostatik._topics.forces.construct.funicular import (
    FUNICULAR,
    nearest_pair_last,
    remoteness,
    stations_of,
)
from graphostatik._topics.forces.construct.holding import show_at
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON
from graphostatik._topics.forces.construct.resultant import LINE_OF_ACTION
from graphostatik._topics.forces.model import Forces

Path = list[tuple[Mark, Mark]]
"""The way back from the force polygon's last corner to its first: each line, and where it leads."""

_TOO_REMOTE = 50
_NOT_HELD = say("The drawing finds no forces along these lines.")


def _draw(board: Board, problem: Forces) -> None:
    lines = [board.marks[f"line:{line.id}"] for line in problem.balance_along]
    resultant, first = board.use(LINE_OF_ACTION), board.use(FORCE_POLYGON).corners[0]
    if len(lines) > 3:
        raise Stuck(_NOT_HELD)
    if resultant.state == "equilibrium":
        path = [(line, first) for line in lines]
    elif len(lines) == 3:
        path = _three_lines(board, problem, lines, resultant.line)
    elif len(lines) == 1:
        _require_on(board, resultant.line, lines[0].at, lines[0].direction)
        path = [(lines[0], first)]
    elif are_parallel(lines[0].direction, lines[1].direction):
        path = _two_parallels(board, *lines)
    else:
        path = _two_lines(board, lines[0], lines[1], resultant.line)
    _read(board, problem, path)


def _name(board: Board, line: Mark) -> Text:
    return name_of(item_at(board.problem, line.owner or ""))


def _require_on(board: Board, line: Mark | None, point: complex, along: complex = 0j) -> None:
    # Looser than the computed route's rule, which decides; the funicular has gathered rounding.
    slack = 100 * board.gauge.noise(LENGTH)
    if line is None or abs(cross(line.direction, point - line.at)) > slack:
        raise Stuck(_NOT_HELD)
    if abs(cross(line.direction, along)) * board.gauge.length > slack:
        raise Stuck(_NOT_HELD)


def _triangle(board: Board, key: str, start: Mark, a: Mark, end: Mark, b: Mark) -> Mark:
    """The corner reached from `start` along `a`, from which `b` leads to `end`."""
    pencil = Pencil(board, POLYGON)
    first = pencil.parallel(f"{key}:first", "guide", a, start)
    second = pencil.parallel(f"{key}:second", "guide", b, end)
    first.shape = second.shape = Shape.UNINKED
    corner = pencil.meet(key, "", first, second, _NOT_HELD)
    trim(first, start.at, corner.at)
    trim(second, end.at, corner.at)
    return corner


def _two_lines(board: Board, a: Mark, b: Mark, resultant: Mark | None) -> Path:
    corners = board.use(FORCE_POLYGON).corners
    names = {"a": _name(board, a), "b": _name(board, b)}
    board.step(say("Two lines can hold only a resultant that passes through their crossing."))
    point = Pencil(board, FORM).meet("balance:crossing", "vertex", a, b, fit=Fit.IF_NEAR)
    _require_on(board, resultant, point.at)
    board.step(say("Through the ends of $R$, draw the parallels to {a} and {b}.", **names))
    return [(a, _triangle(board, "balance:corner", corners[-1], a, corners[0], b)), (b, corners[0])]


def _two_parallels(board: Board, a: Mark, b: Mark) -> Path:
    polygon = board.use(FORCE_POLYGON)
    if abs(cross(a.direction, polygon.resultant.span)) > board.gauge.noise(FORCE):
        raise Stuck(_NOT_HELD)
    funicular, form = board.use(FUNICULAR), Pencil(board, FORM)
    a, b = sorted(
        (a, b), key=lambda line: abs(cross(line.direction, funicular.strings[0].at - line.at))
    )
    sentence = "Cut the first string with {a} and the last with {b}, and join the two points."
    board.step(say(sentence, a=_name(board, a), b=_name(board, b)))
    start = form.meet("balance:first", "vertex", funicular.strings[0], a, fit=Fit.IF_NEAR)
    form.extend("balance:first:extension", funicular.strings[0], start)
    return [(b, _close_on(board, funicular, start, b)), (a, polygon.corners[0])]


def _close_on(board: Board, funicular: Funicular, start: Mark, line: Mark) -> Mark:
    """Close a funicular on a line. The closing ray cuts that line's force off in the polygon."""
    form, pencil = Pencil(board, FORM), Pencil(board, POLYGON)
    last, pole = funicular.strings[-1], funicular.fan.pole
    end = form.meet("balance:last", "vertex", last, line, fit=Fit.IF_NEAR)
    form.extend("balance:last:extension", last, end)
    label = Label(say("$s$′"), rank=2)
    closing = form.join(
        "closing", "closing", start, end, link="closing", label=label, fit=Fit.IF_NEAR
    )
    sentence = "The ray $s$ parallel to this closing line cuts off the force along {line}."
    board.step(say(sentence, line=_name(board, line)))
    ray = pencil.parallel("closing:ray", "closing", closing, pole, link="closing")
    along = pencil.parallel("closing:along", "guide", line, board.use(FORCE_POLYGON).corners[-1])
    along.shape, ray.label = Shape.UNINKED, Label(Symbol("s"), rank=2)
    corner = pencil.meet("balance:division", "", ray, along, _NOT_HELD)
    trim(ray, corner.at, pole.at)
    trim(along, along.at, corner.at)
    return corner


def _three_lines(
    board: Board, problem: Forces, lines: Sequence[Mark], resultant: Mark | None
) -> Path:
    far = partial(remoteness, board, problem)
    if resultant is not None:
        turns = [(*lines[n:], *lines[:n]) for n in range(3)]
        cost, best = min(
            (max(far(resultant, a), far(b, c)), n) for n, (a, b, c) in enumerate(turns)
        )
        if cost < _TOO_REMOTE:
            if FUNICULAR.key in board.outcomes:
                spend(board, board.use(FUNICULAR))
            return _culmann(board, resultant, *turns[best])
    return _by_funicular(board, problem, *nearest_pair_last(board, problem, lines))


def _letter(board: Board, letters: str) -> Symbol:
    return Symbol(free_letter(board.problem, letters))


def _names(board: Board, a: Mark, b: Mark, c: Mark) -> dict[str, Text]:
    """Of three lines, and of the points where they are cut."""
    lines = {"a": _name(board, a), "b": _name(board, b), "c": _name(board, c)}
    return {**lines, "D": _letter(board, "DGK"), "E": _letter(board, "EFJ")}


def _pair_crossing(board: Board, a: Mark, b: Mark, c: Mark) -> Mark:
    label = Label(_letter(board, "EFJ"), rank=3)
    point = Pencil(board, FORM).meet("balance:pair", "vertex", b, c, _NOT_HELD, label=label)
    point.fit = Fit.IF_NEAR
    if abs(cross(a.direction, point.at - a.at)) <= board.gauge.noise(LENGTH):
        raise Stuck(_NOT_HELD)
    return point


def _culmann(board: Board, resultant: Mark, a: Mark, b: Mark, c: Mark) -> Path:
    form, corners = Pencil(board, FORM), board.use(FORCE_POLYGON).corners
    names = _names(board, a, b, c)
    board.step(say("Cut the resultant with {a} in {D}, and {b} with {c} in {E}.", **names))
    label = Label(_letter(board, "DGK"), rank=3)
    on_force = form.meet("balance:cut", "vertex", resultant, a, label=label, fit=Fit.IF_NEAR)
    on_pair = _pair_crossing(board, a, b, c)
    board.step(
        say("Join them: the resultant of {b} and {c} must lie on Culmann's line $l$.", **names)
    )
    label = Label(Symbol("l"), rank=3)
    auxiliary = form.join("culmann", "closing", on_force, on_pair, link="culmann", label=label)
    auxiliary.fit = Fit.IF_NEAR
    board.step(say("A first triangle splits $R$ along {a} and $l$.", **names))
    corner = _triangle(board, "balance:division", corners[-1], a, corners[0], auxiliary)
    side = board.marks["balance:division:second"]
    side.role, side.link, side.label = "closing", "culmann", label
    return [(a, corner), *_split(board, corner, b, c)]


def _by_funicular(board: Board, problem: Forces, a: Mark, b: Mark, c: Mark) -> Path:
    """Where there is no resultant for Culmann to cut, a funicular from the crossing serves."""
    funicular = board.use(FUNICULAR)
    names = _names(board, a, b, c)
    board.step(say("The resultant of {b} and {c} passes through their crossing {E}.", **names))
    start = _pair_crossing(board, a, b, c)
    if abs(start.at - funicular.strings[0].at) > board.gauge.noise(LENGTH):
        board.step(say("Draw the funicular again, beginning at {E}.", **names))
        spend(board, funicular)
        form, stations = Pencil(board, FORM), stations_of(board.use(FORCE_POLYGON), problem)
        funicular = draw_strings(form, "balance.", funicular.fan, stations, start, stepwise=False)
    board.step(say("Cut the last string with {a}, and join that point to {E}.", **names))
    corner = _close_on(board, funicular, start, a)
    return [(a, corner), *_split(board, corner, b, c)]


def _split(board: Board, start: Mark, b: Mark, c: Mark) -> Path:
    first = board.use(FORCE_POLYGON).corners[0]
    sentence = "A last triangle splits what remains along {b} and {c}."
    board.step(say(sentence, b=_name(board, b), c=_name(board, c)))
    return [(b, _triangle(board, "balance:corner", start, b, first, c)), (c, first)]


def _read(board: Board, problem: Forces, path: Path) -> None:
    polygon, pencil = board.use(FORCE_POLYGON), Pencil(board, POLYGON)
    board.step("")
    start, found = polygon.corners[-1], list[Text]()
    for line, end in path:
        name, identifier = _name(board, line), line.key.removeprefix("line:")
        tail, tip = (end, start) if problem.resolve else (start, end)
        force = pencil.join(
            f"balance:{line.key}", "reaction", tail, tip, Shape.ARROW, link=line.link
        )
        step_aside(board, force)
        show_at(board, force, name, board.marks[f"foot:{identifier}"], arriving=False)
        measure = Measure(name, force, How.ALONG, FORCE, line)
        board.read(f"balance.{identifier}", measure, factor=-1 if problem.resolve else 1)
        if problem.resolve:
            board.read(f"component.{identifier}", measure)
        found.append(equals(name, board.quantity(measure.value, FORCE)))
        start = end
    sentence = say("These forces close the force polygon, and so hold the loads: {forces}.")
    if problem.resolve:
        sentence = say("These components add up to the resultant: {forces}.")
    board.conclude(sentence.filled(forces=joined(", ", found)))


BALANCE = Construction(
    "balance", say("Forces along the lines"), _draw, lambda problem: bool(problem.balance_along)
)
