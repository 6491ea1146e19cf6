"""Where the resultant acts; or the couple, or the equilibrium, that is found in its place."""

from msgspec import Struct

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.funicular import Funicular
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading, Verdict
from graphostatik._geometry.plane import cross
from graphostatik._language.message import Symbol, Text, equals, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._topics.forces import names
from graphostatik._topics.forces.construct.funicular import FUNICULAR, stations_of
from graphostatik._topics.forces.construct.inputs import FORM
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON, Polygon
from graphostatik._topics.forces.model import Forces


class Resultant(Struct, frozen=True):
    state: str
    line: Mark | None = None
    """The line of action, if there is a force."""
    couple: Reading | None = None
    """The moment about any point, if there is none."""


def _draw(board: Board, problem: Forces) -> Resultant:
    polygon = board.use(FORCE_POLYGON)
    form = Pencil(board, FORM)
    common = _common_point(board, polygon, problem)
    if polygon.closes:
        evident = common or not stations_of(polygon, problem)
        state, couple = _closed(form, polygon, None if evident else board.use(FUNICULAR))
        return Resultant(state, couple=couple)
    if common:
        board.step(say("All lines of action pass through one point, and so does the resultant."))
    point = common or _outer_crossing(form, board.use(FUNICULAR))
    line = draw_line_of_action(form, "", polygon, point)
    point_the_way(form, polygon, line, "resultant:arrow")
    _judge(board, "force", say("The force polygon does not close."), _size(polygon))
    return Resultant("force", line)


def _draw_origin_moment(board: Board, _problem: Forces) -> None:
    found = board.use(LINE_OF_ACTION)
    if found.line is not None:
        read_origin_moment(Pencil(board, FORM), "resultant.m", board.use(FORCE_POLYGON), found.line)
    elif found.couple is not None:
        board.readings["resultant.m"] = found.couple


def _asks_nothing_else(problem: Forces) -> bool:
    asks = problem.moment_about or problem.balance_along or problem.through
    return LINE_OF_ACTION.is_wanted(problem) and not asks


def _common_point(board: Board, polygon: Polygon, problem: Forces) -> Mark | None:
    """The first force's line, if all the others pass through its point."""
    lines, noise = [s.line for s in polygon.stations if s.line], board.gauge.noise(LENGTH)
    together = all(abs(cross(line.direction, lines[0].at - line.at)) <= noise for line in lines)
    return lines[0] if lines and together and not any(c.m for c in problem.couples) else None


def _size(polygon: Polygon) -> Measure:
    return Measure(names.RESULTANT, polygon.resultant, How.LENGTH, FORCE)


def _judge(board: Board, state: str, reason: Text, *measures: Measure) -> None:
    board.readings["state"] = Verdict(measures, state, names.STATES[state], reason)


def _outer_crossing(form: Pencil, funicular: Funicular) -> Mark:
    sentence = "Produce the outer strings 0′ and {k}′: they meet on the resultant's line of action."
    form.board.step(say(sentence, k=len(funicular.fan.rays) - 1))
    return meet_outer_strings(form, "", funicular)


def meet_outer_strings(form: Pencil, prefix: str, funicular: Funicular) -> Mark:
    first, last = funicular.strings[0], funicular.strings[-1]
    why = say(
        "The pole lies in line with the resultant in the force polygon, so the outer strings "
        "never meet: move the pole."
    )
    point = form.meet(f"{prefix}meeting", "vertex", first, last, why, fit=Fit.IF_NEAR)
    point.label = Label(Symbol("K", "2" if prefix else ""), rank=2)
    form.extend(f"{prefix}meeting:first", first, point)
    form.extend(f"{prefix}meeting:last", last, point)
    return point


def draw_line_of_action(form: Pencil, prefix: str, polygon: Polygon, through: Mark) -> Mark:
    line = form.parallel(f"{prefix}resultant:line", "resultant-line", polygon.resultant, through)
    line.link, line.fit = "resultant", Fit.NEVER
    # The second funicular's falls on the first's, and would only blur its dashes.
    line.role = "guide" if prefix else line.role
    return line


def point_the_way(form: Pencil, polygon: Polygon, line: Mark, key: str) -> None:
    if len(polygon.stations) == 1 and line.parents[1].startswith("action:"):
        line.role = "action"  # A single force is its own resultant.
        return
    to_scale = all(station.line and station.line.at == line.at for station in polygon.stations)
    text = equals(names.RESULTANT, form.board.size(polygon.resultant))
    form.mark(
        key,
        "resultant",
        Shape.LOAD if to_scale else Shape.POINTER,
        (line.at,),
        line.direction,
        "parallel",
        line.parents,
        vector=polygon.resultant.span if to_scale else 0j,
        link="resultant",
        fit=Fit.IF_NEAR,
        label=Label(text, names.RESULTANT, rank=4, along=0.7, side=1, result=True),
    )


def read_origin_moment(form: Pencil, key: str, polygon: Polygon, line: Mark) -> None:
    board, origin = form.board, form.board.marks["origin"]
    origin.fit = Fit.IF_NEAR
    board.step("")
    first = not any(mark.key.endswith(".m:lever") for mark in board.marks.values())
    reading = board.readings[key] = measure_lever(form, key, Symbol("r"), origin, polygon, line)
    lever = reading.measures[1].mark
    if not first:  # It falls on the lever of another construction, which is labelled.
        lever.label = None
    sentence = "$R$ passes the origin at $r$ = {r}. Its moment is $R$ · $r$, signed: $M_0$ = {M}."
    board.conclude(say(sentence, r=board.size(lever), M=board.quantity(reading.value, MOMENT)))


def measure_lever(
    form: Pencil, key: str, name: Symbol, point: Mark, polygon: Polygon, line: Mark
) -> Reading:
    """The moment about a point, as the resultant times its distance."""
    foot = form.foot(f"{key}:foot", point, line)
    lever = form.join(f"{key}:lever", "lever", point, foot, Shape.DIMENSION, fit=Fit.IF_NEAR)
    if (arm := form.board.size(lever)).value:
        lever.label = Label(equals(name, arm), name, rank=3, result=True)
    return Reading((_size(polygon), Measure(name, lever, How.ACROSS, LENGTH, line)), factor=-1)


def _closed(form: Pencil, polygon: Polygon, funicular: Funicular | None) -> tuple[str, Reading]:
    board = form.board
    if funicular is None:
        reason = say("The force polygon closes, and no force has a lever: equilibrium.")
        board.step(reason)
        origin = board.marks["origin"]
        lever = form.join("gap", "lever", origin, origin, Shape.UNINKED, fit=Fit.NEVER)
        _judge(board, "equilibrium", reason, _size(polygon))
        nothing = Reading((_size(polygon), Measure(Symbol("r"), lever, How.LENGTH, LENGTH)))
        return "equilibrium", nothing
    board.step("")
    couple = measure_gap(form, "", funicular)
    moment = board.quantity(couple.value, MOMENT)
    gap = couple.measures[1].mark
    if moment.value:
        reason = say("The force polygon closes, but the outer strings are parallel and apart.")
        text = say("$h$ = {h}, $M$ = {M}", h=board.size(gap), M=moment)
        gap.label = Label(text, Symbol("h"), rank=4, result=True)
        sentence = "{reason} What remains is a couple: their force times their distance, {M}."
        board.conclude(say(sentence, reason=reason, M=moment))
    else:
        reason = say("The last string falls on the first: both polygons close.")
        gap.shape = Shape.UNINKED
        board.conclude(say("{reason} The forces are in equilibrium.", reason=reason))
    state = "couple" if moment.value else "equilibrium"
    _judge(board, state, reason, _size(polygon), couple.measures[1])
    return state, couple


def measure_gap(form: Pencil, prefix: str, funicular: Funicular) -> Reading:
    """The couple of two parallel outer strings: the outer ray times their distance."""
    first, last, ray = funicular.strings[0], funicular.strings[-1], funicular.rays[0]
    near = form.carry(
        f"{prefix}gap:last", "", last, last.direction * 0.06 * form.board.gauge.length, last
    )
    form.extend(f"{prefix}gap:stub", last, near)
    far = form.foot(f"{prefix}gap:first", near, first)
    form.extend(f"{prefix}gap:extension", first, far)
    gap = form.join(f"{prefix}gap", "lever", far, near, Shape.DIMENSION)
    pull = Measure(Symbol("S"), ray, How.LENGTH, FORCE)
    return Reading((pull, Measure(Symbol("h"), gap, How.ACROSS, LENGTH, ray)))


LINE_OF_ACTION = Construction(
    "resultant", say("Line of action"), _draw, by_default=lambda problem: not problem.through
)
ORIGIN_MOMENT = Construction(
    "origin", say("Moment about the origin"), _draw_origin_moment, by_default=_asks_nothing_else
)
