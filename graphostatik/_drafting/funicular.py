"""The one funicular routine: for loads, areas and elastic weights alike."""

from bisect import bisect_left
from collections.abc import Sequence

from msgspec import Struct

from graphostatik._drafting.board import Board, Stuck
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._geometry.plane import cross, dot
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.message import Text, say
from graphostatik._language.units import LENGTH

_OPENING = say("Through the starting point, draw string 0′ parallel to ray 0.")
NO_STRINGS = say(
    "A string runs parallel to its load, so no funicular passes through these points: move one."
)
STUB = 12.0
"""Millimetres by which a last string runs on."""

_MOST_NUMBERED = 14
_STRIDES = [step * 10**power for power in range(6) for step in (1, 2, 5)]


class Station(Struct, frozen=True):
    """A line on which the funicular turns under a force, or jumps under a couple."""

    id: str
    name: Text
    line: Mark | None
    """None for a couple that acts nowhere in particular."""
    corner: Mark | None = None
    """Where the force ends in the force polygon; None for a couple."""
    couple: float = 0.0


class Fan(Struct, frozen=True):
    """A pole with its rays, one to each corner of a force polygon."""

    pole: Mark
    rays: list[Mark]


class Funicular(Struct, frozen=True):
    fan: Fan
    stations: Sequence[Station]
    start: Mark
    strings: list[Mark]
    """One more than there are stations."""
    vertices: list[Mark]
    rays: list[Mark]
    """The ray of each string: a couple's two strings share one."""


def is_numbered(index: int, count: int) -> bool:
    """Whether one of a long series gets a label: every second, fifth, tenth and so on."""
    return count <= _MOST_NUMBERED or index % _STRIDES[bisect_left(_STRIDES, count / 7)] == 0


def draw_rays(
    pencil: Pencil,
    prefix: str,
    pole: Mark,
    first: Mark,
    stations: Sequence[Station],
    *,
    numbered: bool = True,
) -> Fan:
    corners = [("", first), *((f":{s.id}", s.corner) for s in stations if s.corner)]
    rays = []
    for number, (suffix, corner) in enumerate(corners):
        key = f"{prefix}ray{suffix}"
        labelled = numbered and is_numbered(number, len(corners))
        label = Label(number, along=0.42) if labelled else None
        rays.append(pencil.join(key, "ray", corner, pole, link=key, label=label))
    return Fan(pole, rays)


def draw_strings(
    pencil: Pencil,
    prefix: str,
    fan: Fan,
    stations: Sequence[Station],
    start: Mark,
    *,
    stepwise: bool = True,
    opening: Text = _OPENING,
) -> Funicular:
    """Draw each string parallel to its ray, from one station's line to the next."""
    funicular = pencil.board.funiculars[prefix] = Funicular(fan, stations, start, [], [], [])
    noise = pencil.board.gauge.noise(pencil.board.figures[fan.pole.figure].y.dimension)
    number, corner, line, behind = 0, start, start, None
    for ahead in (*stations, None):
        ray = fan.rays[number]
        if stepwise:
            pencil.board.step(_sentence(number, behind, ahead) if behind else opening)
        if behind and behind.corner is None:
            corner = _jump(pencil, prefix, corner, line, ray, behind)
        key = f"{prefix}string:{behind.id}" if behind else f"{prefix}string"
        string = pencil.parallel(key, "string", ray, corner, link=ray.link, fit=Fit.IF_NEAR)
        if ray.label and (behind is None or behind.corner):
            string.label = Label(f"{number}′")
        funicular.strings.append(string)
        funicular.rays.append(ray)
        if ahead is None:
            break
        vertex, line = _reach(pencil, f"{prefix}vertex:{ahead.id}", funicular, ahead, noise)
        _tone(trim(string, corner.at, vertex.at), ray)
        funicular.vertices.append(vertex)
        corner = vertex
        number, behind = number + (ahead.corner is not None), ahead
    _run_out(funicular, corner)
    return funicular


def _sentence(number: int, behind: Station, ahead: Station | None) -> Text:
    if behind.corner is None and behind.line:
        sentence = say("On the line of the couple {name}, string {k}′ jumps by its moment / $H$.")
        return sentence.filled(name=behind.name, k=number)
    if behind.corner is None:
        return say(
            "The couple {name} shifts string {k}′ parallel to itself, by its moment divided by "
            "the force in the string.",
            name=behind.name,
            k=number,
        )
    if ahead is None or ahead.corner is None:
        return say(
            "From the line of {name}, draw string {k}′ parallel to ray {k}.",
            name=behind.name,
            k=number,
        )
    return say(
        "From the line of {name}, draw string {k}′ parallel to ray {k} as far as the line of "
        "{next}.",
        name=behind.name,
        next=ahead.name,
        k=number,
    )


def _reach(
    pencil: Pencil, key: str, funicular: Funicular, station: Station, noise: float
) -> tuple[Mark, Mark]:
    """Where the newest string ends, and the line on which it does."""
    string = funicular.strings[-1]
    why = say(
        "The pole lies in line with {name} in the force polygon, so a string never meets that "
        "line of action: move the pole.",
        name=station.name,
    )
    if abs(funicular.rays[-1].span) <= noise:
        trim(string, string.at)
        raise Stuck(why)
    is_taut = station.corner and abs(station.corner.at - funicular.fan.pole.at) > noise
    if is_taut and (line := station.line) and _lies_along(line, string, pencil.board):
        return pencil.found(key, "vertex", line.at, "on", string.key, fit=Fit.IF_NEAR), line
    if station.line is not None:
        return pencil.meet(key, "vertex", string, station.line, why, fit=Fit.IF_NEAR), station.line
    onward = _onward(funicular) * 0.16 * pencil.board.gauge.length
    vertex = pencil.carry(key, "vertex", string, onward, string, fit=Fit.IF_NEAR)
    square = pencil.perpendicular(f"{key}:square", "", string, vertex)
    return vertex, trim(square, vertex.at, shape=Shape.UNINKED)


def _lies_along(line: Mark, string: Mark, board: Board) -> bool:
    """A load that acts along the string changes its pull wherever it is applied."""
    if abs(cross(line.direction, string.direction)) > RELATIVE:
        return False
    return not board.gauge.clean(cross(string.direction, line.at - string.at), LENGTH)


def _jump(pencil: Pencil, prefix: str, vertex: Mark, line: Mark, ray: Mark, at: Station) -> Mark:
    """A force and a couple make the same force, shifted by the moment over the force."""
    shift = line.direction * (at.couple / cross(ray.span, line.direction))
    landing = pencil.carry(f"{prefix}landing:{at.id}", "vertex", vertex, shift, ray)
    jump = pencil.join(f"{prefix}jump:{at.id}", "jump", vertex, landing)
    landing.fit = jump.fit = Fit.IF_NEAR
    jump.label = Label(say("{name}/$S$", name=at.name)) if at.line is None else None
    return landing


def _tone(string: Mark, ray: Mark) -> None:
    """A string is pulled if it runs the way its ray runs to the pole, and pushed otherwise."""
    string.tone = ray.tone = "tension" if dot(string.span, ray.span) >= 0 else "compression"


def _onward(funicular: Funicular) -> complex:
    """The way in which the newest string goes on, stressed like the one before it."""
    pushed = len(funicular.strings) > 1 and funicular.strings[-2].tone == "compression"
    return funicular.strings[-1].direction * (-1 if pushed else 1)


def _run_out(funicular: Funicular, corner: Mark) -> None:
    last, onward = funicular.strings[-1], _onward(funicular)
    last.tone = funicular.rays[-1].tone = "tension" if onward == last.direction else "compression"
    trim(last, corner.at)
    last.direction, last.overshoot = onward, (0.0, STUB)


def end_at(funicular: Funicular, point: Mark) -> None:
    """Ink the last string as far as a point on it."""
    last = funicular.strings[-1]
    last.overshoot = (0.0, 0.0)
    _tone(trim(last, last.at, point.at), funicular.rays[-1])


def spend(board: Board, funicular: Funicular) -> None:
    """Grey a funicular out: it has served its turn, and something else is the answer."""
    links = {ray.link for ray in funicular.rays}
    for mark in board.marks.values():
        if mark.link in links:
            if mark.label:
                board.retired[mark.key] = len(board.steps) - 1, mark.label
            mark.tone, mark.label = "spent", None
    for vertex in funicular.vertices:
        vertex.tone = "spent"
