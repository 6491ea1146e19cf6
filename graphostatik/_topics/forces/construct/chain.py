"""Adding forces two at a time: by parallelograms, or as a chain of partial resultants."""

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import are_parallel, cross
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.forces import names
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON, Polygon
from graphostatik._topics.forces.construct.resultant import point_the_way, read_origin_moment
from graphostatik._topics.forces.model import Forces


def _partial_name(count: int) -> Symbol:
    return Symbol("R", "1,2" if count == 2 else f"1–{count}")


def _partial(board: Board, polygon: Polygon, count: int) -> Mark:
    """The resultant of the first few forces, as a diagonal of the force polygon."""
    if count == len(polygon.stations):
        return polygon.resultant
    key = f"partial:{polygon.stations[count - 1].id}"
    if key not in board.marks:
        first, corner = polygon.corners[0], polygon.corners[count]
        label = Label(_partial_name(count), rank=2, along=0.65)
        Pencil(board, POLYGON).join(key, "partial", first, corner, link=key, label=label)
    return board.marks[key]


def _draw_parallelograms(board: Board, _problem: Forces) -> None:
    polygon, pencil = board.use(FORCE_POLYGON), Pencil(board, POLYGON)
    if len(polygon.stations) < 2:
        raise Stuck(say("A parallelogram needs two forces that are not zero."))
    tail, tip = polygon.corners[0], polygon.corners[1]
    so_far, name = board.marks[f"side:{polygon.stations[0].id}"], polygon.stations[0].name
    for count, station in enumerate(polygon.stations[1:], 2):
        sentence = (
            "Lay off {force} from the same point as {other}, and complete the parallelogram: "
            "its diagonal is their resultant."
        )
        board.step(say(sentence, force=station.name, other=name))
        key, load = f"parallelogram:{station.id}", board.marks[f"load:{station.id}"]
        other = pencil.carry(f"{key}:tip", "", tail, load.vector, load)
        label = Label(station.name, rank=2)
        second = pencil.join(key, "load", tail, other, Shape.ARROW, link=load.link, label=label)
        tip = _complete(pencil, key, so_far, tip, second, other)
        so_far = pencil.join(f"{key}:diagonal", "partial", tail, tip)
        name = _partial_name(count)
        so_far.label = Label(name, rank=2, along=0.65) if count < len(polygon.stations) else None
    board.read("parallelogram.size", Measure(names.RESULTANT, so_far, How.LENGTH, FORCE))


def _complete(pencil: Pencil, key: str, a: Mark, a_tip: Mark, b: Mark, b_tip: Mark) -> Mark:
    """The fourth corner. Along one line the parallelogram is flat, and the lengths just add."""
    if are_parallel(a.direction, b.direction):
        return pencil.carry(f"{key}:corner", "", a_tip, b.span, b)
    first = pencil.parallel(f"{key}:first", "guide", a, b_tip)
    second = pencil.parallel(f"{key}:second", "guide", b, a_tip)
    corner = pencil.meet(f"{key}:corner", "", first, second)
    trim(first, b_tip.at, corner.at)
    trim(second, a_tip.at, corner.at)
    return corner


def _draw_chain(board: Board, problem: Forces) -> None:
    polygon, form = board.use(FORCE_POLYGON), Pencil(board, FORM)
    if polygon.closes or any(couple.m for couple in problem.couples):
        raise Stuck(say("The chain of partial resultants needs a resultant and no couples."))
    lines = [station.line for station in polygon.stations if station.line]
    line, name = lines[0], polygon.stations[0].name
    for count, (station, action) in enumerate(zip(polygon.stations, lines, strict=True), 1):
        if count == 1:
            continue
        whole = count == len(lines)
        new = names.RESULTANT if whole else _partial_name(count)
        sentence = (
            "The lines of {a} and {b} cross: through that point passes their resultant {sum}."
        )
        board.step(say(sentence, a=name, b=station.name, sum=new))
        point = _cross(form, f"chain:{station.id}", line, action, name, station.name)
        if count > 2:
            trim(line, line.at, point.at)
        partial = _partial(board, polygon, count)
        line = form.parallel(
            f"chain:{station.id}:line", "partial", partial, point, link=partial.link
        )
        line.fit, line.label, name = Fit.IF_NEAR, None if whole else Label(new, rank=2), new
    if len(lines) > 1:
        line.role, line.label = "resultant-line", None
        if "resultant:line" not in board.marks:
            point_the_way(form, polygon, line, "chain:arrow")
    read_origin_moment(form, "chain.m", polygon, line)


def _cross(form: Pencil, key: str, line: Mark, action: Mark, a: Text, b: Text) -> Mark:
    on_it = abs(cross(action.direction, line.at - action.at)) <= form.board.gauge.noise(LENGTH)
    if on_it and line.direction:
        return form.carry(key, "vertex", line, 0j, action)
    sentence = "{a} and {b} do not cross, so the chain stops here: the funicular goes on."
    return form.meet(key, "vertex", line, action, say(sentence, a=a, b=b), fit=Fit.IF_NEAR)


def _has_two(problem: Forces) -> bool:
    return len(problem.forces) > 1


PARALLELOGRAM = Construction(
    "parallelogram", say("Parallelogram of forces"), _draw_parallelograms, _has_two, never
)
CHAIN = Construction("chain", say("Chain of partial resultants"), _draw_chain, _has_two, never)
