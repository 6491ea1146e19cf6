"""Why a line is wrong, in a draughtsman's words."""

from collections.abc import Collection, Sequence

from graphostatik._drafting.board import Board
from graphostatik._drafting.funicular import Funicular
from graphostatik._drafting.marks import Mark, Shape
from graphostatik._language.message import Joined, Message, Quantity, Text, say
from graphostatik._solving.exercise.tasks import LINEAR, are_parallel, passes, slack

_NAMES: dict[str, Text] = {
    "ray": say("a ray"),
    "closing": say("the closing line or its ray"),
    "resultant": say("the resultant"),
    "resultant-line": say("the resultant's line"),
    "reaction": say("a reaction"),
    "partial": say("a partial resultant"),
    "neutral": say("the neutral axis"),
    "leg": say("a leg of the right triangle"),
    "polar": say("the polar line"),
    "bar-force": say("a bar's force"),
}


def without_values(text: Text) -> Text:
    """A step's sentence, with what it would give away left open."""
    if isinstance(text, Message):
        return Message(
            text.template, tuple((name, without_values(p)) for name, p in text.parameters)
        )
    if isinstance(text, Joined):
        return Joined(text.separator, tuple(map(without_values, text.parts)))
    return "?" if isinstance(text, Quantity) else text


def reason_for(
    solution: Board, mark: Mark, open_tasks: Sequence[Mark], begun: Collection[str]
) -> Text | None:
    """None if the mark resembles nothing that is asked for: it may be a helper line."""
    tasks = [task for task in open_tasks if task.figure == mark.figure]
    if mark.shape not in LINEAR or not mark.direction:
        return None
    if mark.operation == "carry":
        return _about_side(solution, mark, [task for task in tasks if task.shape is Shape.ARROW])
    funiculars = [
        f
        for f in solution.funiculars.values()
        if f.start.figure == mark.figure and f.fan.pole.key in begun
    ]
    keys = {task.key for task in tasks}
    about_strings = (
        _about_string(solution, mark, funicular, keys, begun) for funicular in funiculars
    )
    return next(filter(None, about_strings), None) or _about_line(solution, mark, tasks)


def _name(solution: Board, side: Mark) -> Text:
    stations = (
        station for funicular in solution.funiculars.values() for station in funicular.stations
    )
    named = next((s.name for s in stations if s.corner and s.corner.key == side.parents[-1]), None)
    label = side.label and (side.label.short or side.label.text)
    return named or label or _NAMES.get(side.role) or say("this force")


def _about_side(solution: Board, mark: Mark, sides: list[Mark]) -> Text | None:
    if not sides:
        return None
    within = slack(solution, mark)
    here = next((side for side in sides if abs(side.at - mark.at) <= within), None)
    if here and abs(abs(here.span) - abs(mark.span)) <= within:
        if abs(here.span + mark.span) <= 2 * within:
            return say("{name} is laid off against its direction.", name=_name(solution, here))
        return say("{name} has the right size, but not its direction.", name=_name(solution, here))
    if same := next((side for side in sides if abs(side.span - mark.span) <= within), None):
        if here:
            sentence = say("Here {name} comes next: take the forces in the order of their lines.")
            return sentence.filled(name=_name(solution, here))
        sentence = say("{name} must begin at the tip of the force before it, or at the start.")
        return sentence.filled(name=_name(solution, same))
    is_force = not solution.carried.keys().isdisjoint(mark.parents)
    if not (is_force or any(are_parallel(side, mark) for side in sides)):
        return None  # Such as a pole distance.
    if here:
        return say("{name} comes next, and this is not its size.", name=_name(solution, here))
    return say("Each force begins at the tip of the one before, and the first at the start.")


def _about_string(
    solution: Board,
    mark: Mark,
    funicular: Funicular,
    open_keys: Collection[str],
    begun: Collection[str],
) -> Text | None:
    within, rays = slack(solution, mark), funicular.fan.rays
    followed = next((n for n, ray in enumerate(rays) if are_parallel(ray, mark)), None)
    waiting = [n for n, string in enumerate(funicular.strings) if string.key in open_keys]
    if funicular.start.key not in begun or not waiting:
        return None
    for number in waiting:
        corners = funicular.vertices[max(number - 1, 0) : number + 1]
        due = next(n for n, ray in enumerate(rays) if ray is funicular.rays[number])
        if any(passes(mark, corner.at, within) for corner in corners) and _is_next(
            funicular, number, open_keys
        ):
            if followed is None:
                sentence = say(
                    "This string is parallel to no ray, but {where} it must follow ray {k}."
                )
                return sentence.filled(where=_where(funicular, number), k=due)
            sentence = say(
                "This string is parallel to ray {j}, but {where} it must follow ray {k}."
            )
            return sentence.filled(j=followed, where=_where(funicular, number), k=due)
    for number in (n for n in waiting if are_parallel(funicular.strings[n], mark)):
        station = funicular.stations[max(number - 1, 0)]
        sentence = say(
            "This string follows ray {k}, but it must meet its neighbour on the line of {name}."
        )
        if station.corner is None:
            sentence = say(
                "This string follows ray {k}, but the couple {name} shifts it by another amount, "
                "or to the other side."
            )
        return sentence.filled(k=followed or 0, name=station.name)
    return None


def _is_next(funicular: Funicular, number: int, open_keys: Collection[str]) -> bool:
    """Whether a neighbour of this string has been drawn."""
    neighbours = funicular.strings[max(number - 1, 0) : number + 2]
    return any(string.key not in open_keys for string in neighbours)


def _where(funicular: Funicular, number: int) -> Text:
    stations = funicular.stations
    if number == 0:
        return say("before {name}", name=stations[0].name)
    if number == len(stations):
        return say("after {name}", name=stations[-1].name)
    return say("between {a} and {b}", a=stations[number - 1].name, b=stations[number].name)


def _about_line(solution: Board, mark: Mark, tasks: list[Mark]) -> Text | None:
    within, lines = slack(solution, mark), [task for task in tasks if task.shape in LINEAR]
    if any(task.role == "kern-corner" for task in tasks):  # Such triangles lead to those too.
        lines = [line for line in lines if line.role != "leg"]
    # A polar line that is not joined but chosen, as an arch's, is one way of several to a pole.
    if not lines or (lines[0].role, lines[0].operation) == ("polar", "parallel"):
        return None
    # Only what could be drawn next is taken to be meant.
    for task in (task for task in lines if task.step <= lines[0].step + 1):
        name, rule = _NAMES.get(task.role), without_values(solution.steps[task.step].sentence)
        touches = any(passes(mark, point, within) for point in (task.at, task.end))
        if name is None or (task.role == "bar-force" and not _follows_a_bar(solution, mark)):
            continue
        if task.operation != "join" and are_parallel(task, mark):
            sentence = say("For {name}, the direction is right but not the place. {rule}")
        elif task.operation != "join" and touches:
            sentence = say("For {name}, the point is right but not the direction. {rule}")
        elif task.operation == "join" and mark.operation == "line":
            sentence = say("For {name}, these are not the two points to join. {rule}")
        else:
            continue
        return sentence.filled(name=name, rule=rule)
    if lines[0].role == "string" and mark.operation in ("parallel", "line"):
        return _about_tied_string(solution, mark, lines[0])
    return None


def _about_tied_string(solution: Board, mark: Mark, first: Mark) -> Text:
    """Where the funicular must pass a given point, a true parallel may still be wrong."""
    free = (f for f in solution.funiculars.values() if f.start.operation == "chosen")
    strings = (m for m in solution.marks.values() if m.role == "string" and m.step >= first.step)
    if not any(first in f.strings for f in free) and any(are_parallel(s, mark) for s in strings):
        sentence = say("This string has the right direction, but not its place. {rule}")
        return sentence.filled(rule=without_values(solution.steps[first.step].sentence))
    return say("A string must be parallel to a ray: draw the rays first, and then their parallels.")


def _follows_a_bar(solution: Board, mark: Mark) -> bool:
    """Any other line in Cremona's diagram is a helper, and so is any where trials are needed."""
    source = solution.marks.get(mark.parents[0]) if mark.operation == "parallel" else None
    has_trials = any(m.role == "locus" and m.figure == mark.figure for m in solution.marks.values())
    return source is not None and source.role == "member" and not has_trials
