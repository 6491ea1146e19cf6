"""The reactions by funicular: of a truss on pin and roller, and of a three-hinged one."""

from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.funicular import (
    Funicular,
    Station,
    draw_rays,
    draw_strings,
    end_at,
    is_numbered,
)
from graphostatik._drafting.lanes import step_aside
from graphostatik._drafting.load_line import add_side
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.pole import Sketch, choose_pole
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, equals, indexed, joined, say
from graphostatik._language.units import FORCE
from graphostatik._model.items import name_of
from graphostatik._topics.controls import round_shown
from graphostatik._topics.truss.construct.figures import HANGING, POLYGON, TRUSS
from graphostatik._topics.truss.cuts import is_upright
from graphostatik._topics.truss.framework import Framework, framework_of
from graphostatik._topics.truss.model import Truss

_MOST_STEPS = 12


class Acting(NamedTuple):
    """A known force on a joint. Its mark in the truss holds its direction."""

    id: str
    name: Text
    joint: str
    vector: complex
    source: Mark


class Reactions(NamedTuple):
    forces: dict[str, Mark]
    """By joint."""
    funicular: Funicular | None


def loads_of(board: Board, frame: Framework) -> list[Acting]:
    return [
        Acting(load.id, name_of(load), load.node, f, board.marks[f"load:{load.id}"])
        for load, f in frame.loads
    ]


def lay_off(
    polygon: Pencil, prefix: str, first: Mark, forces: list[Acting], *, plumb: bool = False
) -> list[Station]:
    """One after another, each with its line of action."""
    truss, stations, corner = Pencil(polygon.board, TRUSS), [], first
    for number, force in enumerate(forces):
        source = force.source
        corner, side = add_side(
            polygon, prefix, force.id, source.role, corner, force.vector, source
        )
        side.owner = source.owner
        line = truss.mark(
            f"{prefix}action:{force.id}",
            "action",
            Shape.PLUMB if plumb else Shape.LINE,
            (source.at,),
            source.direction,
            "extend",
            (source.key,),
            fit=Fit.NEVER,
        )
        if is_numbered(number, len(forces)):
            side.label = Label(force.name, rank=3, side=-1)
        elif len(forces) > 40:
            line.shape = Shape.UNINKED
        stations.append(Station(force.id, force.name, line, corner))
    return stations


def hang(
    polygon: Pencil, prefix: str, first: Mark, stations: list[Station], start: Mark, cut: Mark
) -> Funicular:
    """From a given point, with a pole that lets the last string cross the line `cut`."""
    board = polygon.board

    def default() -> complex:
        corners = [first.at, *(station.corner.at for station in stations if station.corner)]
        if start.figure == HANGING.key:
            box = Box.around(corners)
            return complex(round_shown(board.problem, 1.2 * box.height, FORCE), box.centre.imag)
        places = [station.line.at for station in stations if station.line]
        others = [mark.at for mark in board.marks.values() if mark.role == "joint"]
        cuts = [(cut.at, cut.direction)]
        sketch = Sketch(corners, places, others, cuts, board.gauge.length / 150, start=start.at)
        return choose_pole(sketch)[0]

    label = Label(Symbol("O′" if prefix.endswith("second.") else "O"), rank=3, side=1)
    pole = polygon.choose(f"{prefix}pole", "pole", say("Pole"), default, label=label)
    fan = draw_rays(polygon, prefix, pole, first, stations, numbered=len(stations) <= _MOST_STEPS)
    board.step(
        say("Draw the strings, each parallel to its ray, from one line of action to the next.")
    )
    form = Pencil(board, board.figures[start.figure])
    funicular = draw_strings(form, prefix, fan, stations, start, stepwise=False)
    for mark in (*funicular.strings, *fan.rays):
        mark.tone, mark.weight = "", -1
        if start.figure == TRUSS.key:
            mark.tone, mark.label = "spent", None  # In black it would pass for bars.
        else:
            mark.fit = Fit.ALWAYS
    return funicular


def close(polygon: Pencil, prefix: str, funicular: Funicular, line: Mark) -> Mark:
    """Where the closing ray cuts off the force on `line`, the other passing through the start."""
    form = Pencil(polygon.board, polygon.board.figures[funicular.start.figure])
    why = say("The last string never meets the reaction's line: move the pole.")
    end = form.meet(f"{prefix}end", "vertex", funicular.strings[-1], line, why, fit=Fit.IF_NEAR)
    tone = funicular.strings[-1].tone
    end_at(funicular, end)
    funicular.strings[-1].tone = funicular.rays[-1].tone = tone
    key, last = f"{prefix}closing", funicular.stations[-1].corner
    assert last is not None
    closing = form.join(key, "closing", funicular.start, end, link=key, fit=Fit.IF_NEAR, weight=-1)
    ray = polygon.parallel(
        f"{key}:ray", "closing", closing, funicular.fan.pole, link=key, weight=-1
    )
    along = polygon.parallel(f"{key}:along", "", line, last)
    division = polygon.meet(f"{prefix}division", "vertex", ray, along)
    trim(ray, ray.at, division.at).tone = closing.tone = tone
    trim(along, last.at, shape=Shape.UNINKED)
    return division


def _on_pin_and_roller(board: Board, frame: Framework) -> Reactions:
    polygon, truss, upright = Pencil(board, POLYGON), Pencil(board, TRUSS), is_upright(frame)
    pin, roller = (
        board.marks[f"support:{s.node}"] for s in sorted(frame.supports, key=lambda s: s.type)
    )
    A, B = (s.node for s in sorted(frame.supports, key=lambda s: s.type))
    loads = loads_of(board, frame)
    loads.sort(key=lambda load: dot(load.source.at - pin.at, roller.at - pin.at))
    if not board.problem.show.get("chords"):  # They need the funicular to be the moment diagram.
        loads = board.in_turn(loads, lambda load: load.source.owner)
    board.step(say("Lay off the loads to scale, one after another."))
    first = polygon.point("corner", "", 0j)
    stations = lay_off(polygon, "", first, loads, plumb=upright)
    shape, start = Shape.PLUMB if upright else Shape.LINE, board.marks[f"node:{A}"]
    line = truss.mark("action:", "action", shape, (roller.at,), roller.direction, fit=Fit.NEVER)
    if upright:
        truss.mark("action::", "action", shape, (pin.at,), 1j, fit=Fit.NEVER)
        start = Pencil(board, HANGING).start("start", complex(pin.at.real))
    board.step(
        say("Choose a pole and draw the rays.")
        if upright
        else say(
            "Choose a pole. The funicular begins at the pin, the one known point of its force."
        )
    )
    funicular = hang(polygon, "", first, stations, start, line)
    if not upright:
        _name_the_start(board, frame, A)
    board.step(say("Draw the closing line, and the ray parallel to it: it parts the reactions."))
    division, last = close(polygon, "", funicular, line), _last(first, stations)
    return Reactions(
        _arrows(polygon, frame, {B: (last, division), A: (division, first)}), funicular
    )


def _name_the_start(board: Board, frame: Framework, pin: str) -> None:
    sentence = say(
        "From the pin {A}, draw the strings, each parallel to its ray, from one line of action "
        "to the next."
    )
    board.conclude(sentence.filled(A=frame.name(pin)))


def _last(first: Mark, stations: list[Station]) -> Mark:
    return (stations[-1].corner if stations else None) or first


def _on_three_hinges(board: Board, frame: Framework, hinge: str, left: set[str]) -> Reactions:
    polygon, truss = Pencil(board, POLYGON), Pencil(board, TRUSS)
    A, B = (support.node for support in frame.supports)
    loads = sorted(loads_of(board, frame), key=lambda load: abs(load.source.at - frame.places[A]))
    corners, divisions = [polygon.point("corner", "", 0j)], []
    for prefix, loaded, idle in (("", A, B), ("second.", B, A)):
        own = [load for load in loads if (load.joint in left) == (loaded == A)]
        if own:
            sentence = say(
                "Take only the loads on the part that rests on {A}: then the reaction at {B} "
                "passes through the hinge {C}. Lay them off, and choose a pole."
            )
            board.step(
                sentence.filled(A=frame.name(loaded), B=frame.name(idle), C=frame.name(hinge))
            )
        stations = lay_off(polygon, prefix, corners[-1], own if loaded == A else own[::-1])
        division = corners[-1]
        if own:
            start, far, crown = (board.marks[f"node:{joint}"] for joint in (loaded, idle, hinge))
            line = truss.join(f"{prefix}chord", "action", far, crown, Shape.LINE, fit=Fit.NEVER)
            funicular = hang(polygon, prefix, corners[-1], stations, start, line)
            _name_the_start(board, frame, loaded)
            board.step(say("The ray parallel to the closing line parts these loads' reactions."))
            division = close(polygon, prefix, funicular, line)
        divisions.append(division)
        corners.append(_last(corners[-1], stations))
    is_shared = len({load.joint in left for load in loads}) > 1
    added, idle_part = (
        say("Add the two shares of each reaction."),
        say("The other part has no load, and adds nothing."),
    )
    board.step(added if is_shared else idle_part)
    share = polygon.join("shares", "guide", divisions[1], divisions[0])
    both = polygon.carry("division:both", "vertex", corners[-1], share.span, share)
    return Reactions(_arrows(polygon, frame, {B: (corners[-1], both), A: (both, corners[0])}), None)


def _arrows(
    polygon: Pencil, frame: Framework, ends: dict[str, tuple[Mark, Mark]]
) -> dict[str, Mark]:
    board, forces, found = polygon.board, {}, []
    for joint, (tail, tip) in ends.items():
        key, name = f"reaction:{joint}", indexed("R", frame.name(joint))
        forces[joint] = force = polygon.join(key, "reaction", tail, tip, Shape.ARROW, link=key)
        step_aside(board, force)
        force.label = Label(name, rank=3, side=force.aside) if board.size(force).value else None
        found.append(equals(name, board.size(force)))
    board.step(say("Measure the reactions: {found}.", found=joined(", ", found)))
    for joint, force in forces.items():
        point_at(board, frame, joint, force.span, force)
    return forces


def point_at(board: Board, frame: Framework, joint: str, force: complex, source: Mark) -> None:
    """A reaction's arrow, beyond its support."""
    support, name = board.marks[f"support:{joint}"], indexed("R", frame.name(joint))
    size = board.quantity(abs(force), board.figures[source.figure].x.dimension)
    way = force / abs(force) if size.value else support.direction
    Pencil(board, TRUSS).mark(
        f"reaction:{joint}:arrow",
        "reaction",
        Shape.POINTER if size.value else Shape.UNINKED,
        support.points,
        way,
        "parallel",
        (source.key, support.key),
        link=f"reaction:{joint}",
        aside=-7.5 * support.direction,
        arriving=dot(way, support.direction) >= 0,
        vector=9,
        label=Label(equals(name, size), name, rank=4, result=True) if size.value else None,
    )


def _hinge_of(frame: Framework) -> tuple[str, set[str]] | None:
    """A joint that alone links two pins, and the joints on the first pin's side of it."""
    if [support.type for support in frame.supports] != ["pin", "pin"]:
        return None
    A, B = (support.node for support in frame.supports)
    middle = (frame.places[A] + frame.places[B]) / 2
    for joint in sorted(frame.places, key=lambda joint: abs((frame.places[joint] - middle).real)):
        if joint not in (A, B):
            left = frame.reached_from(A, frame.neighbours[joint].values())
            if B not in left:
                return joint, left | {joint}
    return None


def _draw(board: Board, truss: Truss) -> Reactions:
    """With other supports, the force diagram itself yields the reactions."""
    frame = framework_of(truss)
    if board.has_no_solution or frame.indeterminacy or not frame.loads:
        return Reactions({}, None)
    if sorted(support.type for support in frame.supports) == ["pin", "roller"]:
        return _on_pin_and_roller(board, frame)
    if found := _hinge_of(frame):
        return _on_three_hinges(board, frame, *found)
    return Reactions({}, None)


REACTIONS = Construction("reactions", say("Reactions"), _draw)
