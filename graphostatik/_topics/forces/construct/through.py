"""The funicular through two points with a given pull, or through three.

A trial funicular gives, for each pair of points, the line on which the pole must lie.
"""

from msgspec.structs import replace

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.funicular import (
    NO_STRINGS,
    Funicular,
    draw_rays,
    draw_strings,
    end_at,
    spend,
)
from graphostatik._drafting.marks import Fit, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, dot
from graphostatik._language.message import Symbol, Text, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.forces import model, names
from graphostatik._topics.forces.construct.funicular import FUNICULAR, stations_of
from graphostatik._topics.forces.construct.holding import show_at
from graphostatik._topics.forces.construct.inputs import FORM, POLYGON
from graphostatik._topics.forces.construct.polygon import FORCE_POLYGON, keep_lanes_from
from graphostatik._topics.forces.model import Forces, Through

_NO_POLE = say("The drawing finds no pole for these points.")
_NAMES = {"through:start": names.START, "through:via": names.VIA, "through:end": names.END}
_PREFIX = "through."
_GLANCING = 0.05
"""The sine below which two lines cross too far away to be of use."""
_MOST_STRING_FORCES = 9


def _draw(board: Board, problem: Forces) -> None:
    assert problem.through is not None
    trial = board.use(FUNICULAR)
    pole = _find_pole(board, problem, problem.through, trial)
    spend(board, trial)
    _draw_final(board, problem, pole)


def _find_pole(board: Board, problem: Forces, through: Through, trial: Funicular) -> Mark:
    start, end, last = (
        board.marks["through:start"],
        board.marks["through:end"],
        len(trial.strings) - 1,
    )
    if via := board.marks.get("through:via"):
        before = {force.id for force in model.forces_before_via(problem, through)}
        middle = sum(station.id in before for station in board.use(FORCE_POLYGON).stations)
        loci = (
            _locus(board, trial, 0, start, middle, via),
            _locus(board, trial, middle, via, last, end),
        )
    else:
        loci = _locus(board, trial, 0, start, last, end), _pull_line(board, through)
    board.step(say("Where the two lines cross lies the pole $O_1$ that is wanted."))
    label = Label(Symbol("O", "1"), rank=4)
    pole = Pencil(board, POLYGON).meet(f"{_PREFIX}pole", "pole", *loci, _NO_POLE, label=label)
    for locus in loci:
        trim(locus, locus.at, pole.at).overshoot = (0.0, 5.0)
    return pole


def _pull_line(board: Board, through: Through) -> Mark:
    pencil, first = Pencil(board, POLYGON), board.use(FORCE_POLYGON).corners[0]
    pull = board.quantity(abs(through.H or 0.0), FORCE)
    board.step(say("It must also lie on the vertical at the given distance $H$ = {H}.", H=pull))
    point = pencil.carry(f"{_PREFIX}pull", "", first, -model.pull_at_start(through), first)
    label = Label(say("$H$ = {H}", H=pull), Symbol("H"), rank=3, side=1j)
    pencil.join(f"{_PREFIX}H", "dimension", first, point, Shape.DIMENSION, label=label, aside=7j)
    return pencil.mark(
        f"{_PREFIX}vertical", "locus", Shape.LINE, point.points, 1j, "parallel", (point.key,)
    )


def _locus(board: Board, trial: Funicular, i: int, p: Mark, j: int, q: Mark) -> Mark:
    """The line of all poles whose string i passes through p and string j through q."""
    form, pencil = Pencil(board, FORM), Pencil(board, POLYGON)
    key, points = f"{_PREFIX}{q.key}", {"p": _NAMES[p.key], "q": _NAMES[q.key]}
    if abs(q.at - p.at) <= board.gauge.noise(LENGTH):
        raise Stuck(_NO_POLE)
    board.step("")
    tail, tip = (board.marks[trial.rays[n].parents[0]] for n in (i, j))
    group = pencil.join(f"{key}:group", "guide", tail, tip, Shape.UNINKED)
    chord = form.join(f"{key}:chord", "locus", p, q, Shape.UNINKED, link=key)
    lines = (chord, trial.strings[i], trial.strings[j])
    has_force = abs(group.span) > 1e-6 * board.gauge.force
    if has_force and all(abs(cross(group.direction, n.direction)) > _GLANCING for n in lines):
        point = _by_closing_line(board, key, trial, group, (lines[1], p), (lines[2], q))
    else:
        point = _by_moment(board, key, trial, i, j, chord)
    board.step(say("The pole must lie on the parallel to {p}{q} through that point.", **points))
    chord.shape, chord.step = Shape.SEGMENT, len(board.steps) - 1
    return pencil.parallel(f"{key}:locus", "locus", chord, point, link=key)


def _by_closing_line(
    board: Board, key: str, trial: Funicular, group: Mark, *ends: tuple[Mark, Mark]
) -> Mark:
    """Held at both points by parallel forces, the loads divide alike for every pole."""
    form, pencil = Pencil(board, FORM), Pencil(board, POLYGON)
    p, q = (_NAMES[point.key] for _, point in ends)
    sentence = (
        "Through {p} and {q}, draw parallels to the resultant of the loads between them. They cut "
        "the trial strings in a closing line."
    )
    board.conclude(say(sentence, p=p, q=q))
    cuts = []
    for string, point in ends:
        line = form.parallel(f"{key}:{point.key}:parallel", "guide", group, point, fit=Fit.NEVER)
        cuts.append(form.meet(f"{key}:{point.key}:cut", "vertex", line, string, tone="spent"))
        cuts[-1].fit = Fit.IF_NEAR
        trim(line, point.at, cuts[-1].at)
        form.extend(f"{key}:{point.key}:extension", string, cuts[-1])
    link = f"{key}:closing"
    closing = form.join(link, "closing", cuts[0], cuts[1], link=link, tone="spent", fit=Fit.IF_NEAR)
    board.step(say("The ray parallel to the closing line divides that resultant in a point."))
    group.shape, group.step = Shape.SEGMENT, len(board.steps) - 1
    ray = pencil.parallel(f"{key}:ray", "closing", closing, trial.fan.pole, link=link, tone="spent")
    point = pencil.meet(f"{key}:division", "vertex", ray, group, _NO_POLE)
    trim(ray, point.at, trial.fan.pole.at)
    pencil.extend(f"{key}:group:extension", group, point)
    return point


def _by_moment(board: Board, key: str, trial: Funicular, i: int, j: int, chord: Mark) -> Mark:
    """Loads that give no closing line are a couple, or run along the chord: lay off M / chord."""
    form, pencil = Pencil(board, FORM), Pencil(board, POLYGON)
    sentence = (
        "These loads give no closing line. Read their moment about {q} from the trial strings, "
        "and lay it off, divided by {p}{q}, square to {p}{q}."
    )
    board.conclude(say(sentence, p=_NAMES[chord.parents[0]], q=_NAMES[chord.parents[1]]))
    about, moment = board.marks[chord.parents[1]], 0.0
    for n, sign in ((i, 1), (j, -1)) if i != j else ():
        foot = form.foot(f"{key}:foot:{sign}", about, trial.strings[n])
        lever = form.join(f"{key}:lever:{sign}", "lever", about, foot, fit=Fit.IF_NEAR)
        form.extend(f"{key}:lever:{sign}:extension", trial.strings[n], foot)
        moment += sign * cross(lever.span, trial.rays[n].span)
    corner = board.marks[trial.rays[i].parents[0]]
    shift = -1j * chord.direction * moment / abs(chord.span)
    point = pencil.carry(f"{key}:division", "vertex", corner, shift, chord)
    pencil.join(f"{key}:shift", "guide", corner, point)
    return point


def _draw_final(board: Board, problem: Forces, pole: Mark) -> None:
    form, pencil, polygon = Pencil(board, FORM), Pencil(board, POLYGON), board.use(FORCE_POLYGON)
    stations, start, end = (
        stations_of(polygon, problem),
        board.marks["through:start"],
        board.marks["through:end"],
    )
    board.step(say("Draw the rays of this pole. Each is as long as the force in its string."))
    fan = draw_rays(pencil, _PREFIX, pole, polygon.corners[0], stations)
    keep_lanes_from(board, polygon, pole)
    longest = max(fan.rays, key=lambda ray: abs(ray.span))
    for index, ray in (*enumerate(fan.rays), ("max", longest)):
        board.read(
            f"through.string.{index}", Measure(Symbol("S", str(index)), ray, How.LENGTH, FORCE)
        )
    board.step(say("The outer rays close the force polygon: they are the forces at $A$ and $B$."))
    _hold(board, "start", names.START, pole, polygon.corners[0])
    _hold(board, "end", names.END, polygon.corners[-1], pole)
    opening = say("Through $A$, draw string 0′ parallel to ray 0.")
    try:
        final = draw_strings(form, _PREFIX, fan, stations, start, opening=opening)
    except Stuck:  # Its advice is to move the pole, and this one is not free.
        raise Stuck(NO_STRINGS) from None
    end_at(final, end)
    _finish(board, final)


def _hold(board: Board, side: str, name: Symbol, tail: Mark, tip: Mark) -> None:
    key = f"through.{side}"
    force = Pencil(board, POLYGON).join(key, "reaction", tail, tip, Shape.ARROW, link=key)
    board.read(f"{key}.fx", Measure(Symbol(name.letter, "x"), force, How.WIDTH, FORCE))
    board.read(f"{key}.fy", Measure(Symbol(name.letter, "y"), force, How.HEIGHT, FORCE))
    place, other = (
        board.marks[f"through:{side}"],
        board.marks["through:start" if side == "end" else "through:end"],
    )
    show_at(board, force, name, place, arriving=dot(force.span, other.at - place.at) > 0)


def _finish(board: Board, final: Funicular) -> None:
    """The answer is inked heavily, and each string says what it carries."""
    for string, ray in zip(final.strings, final.rays, strict=True):
        string.weight = 1
        if string.label and len(final.strings) <= _MOST_STRING_FORCES:
            text = say("{string}: {force}", string=string.label.text, force=board.size(ray))
            string.label = replace(
                string.label, text=text, short=string.label.text, rank=3, result=True
            )
    tones = {string.tone for string in final.strings}
    sentence: Text = say("Some of its strings are pulled, like a cable, and others pushed.")
    if tones == {"tension"}:
        sentence = say("All its strings are pulled: it is a cable.")
    elif tones == {"compression"}:
        sentence = say("All its strings are pushed: it is an arch.")
    board.step(say("The funicular passes through the given points. {kind}", kind=sentence))


THROUGH = Construction(
    "through", say("Funicular through given points"), _draw, lambda problem: bool(problem.through)
)
