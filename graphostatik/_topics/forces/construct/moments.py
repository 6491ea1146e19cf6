"""The moment about a point, as pole distance times intercept."""

from msgspec.structs import replace

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, Text, equals, indexed, joined, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT
from graphostatik._model.items import name_of
from graphostatik._topics.forces import names
from graphostatik._topics.forces.construct.funicular import FUNICULAR
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON
from graphostatik._topics.forces.construct.resultant import LINE_OF_ACTION, measure_lever
from graphostatik._topics.forces.model import Forces, MomentPoint


def _draw(board: Board, problem: Forces) -> None:
    polygon, found = board.use(FORCE_POLYGON), board.use(LINE_OF_ACTION)
    couple = found.couple
    ids = [station.id for station in polygon.stations]
    for point in problem.moment_about:
        name = names.moment_name(problem, point)
        if point.of in ids:
            number = ids.index(point.of)
            strings = board.use(FUNICULAR).strings[number : number + 2]
            force = board.marks[f"side:{point.of}"]
            reading = _intercept(board, point, force, polygon.stations[number].name, *strings)
        elif point.of is not None:
            board.note(say("A force of no size has no strings to read {M} from.", M=name))
            continue
        elif couple is not None:
            board.step("")
            reading = couple
        elif found.line and FUNICULAR.key not in board.outcomes:
            board.step("")
            form, given = Pencil(board, FORM), board.marks[f"point:{point.id}"]
            lever = indexed("r", name_of(point))
            reading = measure_lever(form, f"moment.{point.id}", lever, given, polygon, found.line)
        else:
            strings = board.use(FUNICULAR).strings
            reading = _intercept(board, point, polygon.resultant, names.RESULTANT, *strings)
        _state(board, point, name, reading, reading is couple)


def _state(board: Board, point: MomentPoint, name: Text, reading: Reading, anywhere: bool) -> None:
    board.readings[f"moment.{point.id}"] = reading
    moment, mark = board.quantity(reading.value, MOMENT), board.marks[f"point:{point.id}"]
    if anywhere:
        sentence = "Without a resultant the moment is the same about every point: {name} = {M}."
        board.conclude(say(sentence, name=name, M=moment))
    else:
        force, length = reading.measures
        formula = joined(" · ", (force.name, length.name))
        sizes = joined(" · ", (board.size(force.mark), board.size(length.mark)))
        sentence = "Measure {length}. The moment is {formula} = {sizes}, signed: {name} = {M}."
        board.conclude(
            say(sentence, length=length.name, formula=formula, sizes=sizes, name=name, M=moment)
        )
    mark.link = f"moment.{point.id}"


def _intercept(
    board: Board, point: MomentPoint, force: Mark, force_name: Text, *strings: Mark
) -> Reading:
    form, key = Pencil(board, FORM), f"moment.{point.id}"
    distance = _pole_distance(board, force, force_name)
    name, given = name_of(point), board.marks[f"point:{point.id}"]
    board.step(say("Through {point}, draw the parallel to {force}.", point=name, force=force_name))
    line = form.parallel(f"{key}:parallel", "guide", force, given, link=key, fit=Fit.NEVER)
    board.step("")
    ends = []
    for side, string in (("first", strings[0]), ("last", strings[-1])):
        ends.append(form.meet(f"{key}:{side}", "", line, string, fit=Fit.IF_NEAR))
        form.extend(f"{key}:{side}:extension", string, ends[-1])
    trim(line, given.at, ends[0].at, ends[1].at)
    u = form.join(f"{key}:u", "intercept", ends[0], ends[1], link=key, fit=Fit.IF_NEAR)
    symbol = indexed("u", name)
    u.label = Label(equals(symbol, board.size(u)), symbol, rank=3, result=True)
    return Reading((distance, Measure(symbol, u, How.ALONG, LENGTH, force)), factor=-1)


def _pole_distance(board: Board, force: Mark, name: Text) -> Measure:
    """The pole's distance from a force in the polygon, dimensioned clear of the rays."""
    key = f"distance:{force.key}"
    own = force.key != "resultant"
    symbol = indexed("H", name) if own and isinstance(name, Symbol) else Symbol("H")
    if key not in board.marks:
        pencil, fan = Pencil(board, POLYGON), board.use(FUNICULAR).fan
        board.step("")
        foot = pencil.foot(f"{key}:foot", fan.pole, force)
        mark = pencil.join(key, "dimension", foot, fan.pole, Shape.DIMENSION)
        label = Label(equals(symbol, board.size(mark)), symbol, rank=3, side=force.direction)
        if not own:
            _move_clear(pencil, mark, force, [ray.at for ray in fan.rays])
        mark.label = label if not own else replace(label, side=0j)
        sentence = "Measure the pole's distance from {force}: {symbol} = {H}."
        board.conclude(say(sentence, force=name, symbol=symbol, H=board.size(mark)))
    return Measure(symbol, board.marks[key], How.ACROSS, FORCE, force)


def _move_clear(pencil: Pencil, dimension: Mark, force: Mark, corners: list[complex]) -> None:
    """Slide a dimension along the force until it is past the last corner."""
    along = force.direction * (-1 if force.direction.imag > 0 else 1)
    shift = along * max(0.0, *(dot(corner - dimension.at, along) for corner in corners))
    for side, point in (("force", dimension.at), ("pole", dimension.end)):
        key, ends = f"{dimension.key}:{side}", (point, point + shift)
        pencil.mark(key, "guide", Shape.SEGMENT, ends, along, "extend", (dimension.key,))
    dimension.points = (dimension.at + shift, dimension.end + shift)
    dimension.aside = along * 7


MOMENTS = Construction(
    "moments", say("Moments about points"), _draw, lambda problem: bool(problem.moment_about)
)
