"""The computed route for forces: the equations of equilibrium."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate

from graphostatik._computing.computation import Computation, Computed, Working, summed
from graphostatik._computing.linear import solve_linear
from graphostatik._computing.stating import note_sizes
from graphostatik._geometry.plane import cross, degrees_of, mean
from graphostatik._geometry.tolerance import RELATIVE
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.forces import model, names
from graphostatik._topics.forces.model import Couple, Force, Forces, Through


def compute(out: Computation, problem: Forces) -> None:
    note_sizes(out, problem.forces, names.MOST_VALUES)
    _resultant(out, problem)
    unplaced = say("Neither the resultant's line of action nor a couple comes with its force.")
    out.caution(unplaced, "resultant.f", kinds=("rivets",))
    for point in problem.moment_about:
        alone = [force for force in problem.forces if force.id == point.of]
        forces, couples = alone or problem.forces, () if alone else problem.couples
        name, at = names.moment_name(problem, point), complex(*point.at)
        working = partial(_moment_working, out, name, forces, couples, at)
        out.report(
            f"moment.{point.id}", name, _moment(forces, couples, at), MOMENT, working, "moments"
        )
    if problem.balance_along:
        _balance(out, problem)
    if problem.through:
        _through(out, problem, problem.through)


def _sum(forces: Sequence[Force]) -> complex:
    return complex(math.fsum(f.f[0] for f in forces), math.fsum(f.f[1] for f in forces))


def _moment(forces: Sequence[Force], couples: Sequence[Couple], about: complex) -> float:
    turning = [cross(complex(*force.at) - about, complex(*force.f)) for force in forces]
    return math.fsum([*turning, *(couple.m for couple in couples)])


def _moment_working(
    out: Computation, name: Text, forces: Sequence[Force], couples: Sequence[Couple], about: complex
) -> list[Text]:
    def term(force: Force) -> Text:
        arm = complex(*force.at) - about
        x, y = out.bare(arm.real, LENGTH), out.bare(arm.imag, LENGTH)
        fx, fy = (out.bare(part, FORCE) for part in force.f)
        return say("[{x} · {fy} − {y} · {fx}]", x=x, y=y, fx=fx, fy=fy)

    formula = "Σ(Δ$x$ · $F_y$ − Δ$y$ · $F_x$)" + (" + Σ$M$" if couples else "")
    terms = [*map(term, forces), *(out.bare(couple.m, MOMENT) for couple in couples)]
    total = out.gauge.quantity(_moment(forces, couples, about), MOMENT)
    return [equals(name, say(formula)), equals("", summed(terms), total)]


def _resultant(out: Computation, problem: Forces) -> None:
    total = _sum(problem.forces)
    forces = model.acting(problem, out.gauge)
    centre = mean([complex(*force.at) for force in forces] or [0j])
    about_centre = out.gauge.clean(_moment(forces, problem.couples, centre), MOMENT)
    remains = out.gauge.clean(abs(total), FORCE)
    state = "force" if remains else "couple" if about_centre else "equilibrium"

    def state_working() -> list[Text]:
        size, moment = out.gauge.quantity(remains, FORCE), out.gauge.quantity(about_centre, MOMENT)
        return [say("|Σ$F$| = {R}; about the forces' centre Σ$M$ = {M}", R=size, M=moment)]

    out.values.append(
        Computed(
            "state",
            say("reduces to"),
            state,
            NUMBER,
            state_working,
            "resultant",
            names.STATES[state],
        )
    )
    _components(out, problem, total, "parallelogram" if len(forces) > 1 else None)
    if not remains:
        out.notes.append(say("There is no resultant force, so it has no direction."))
    moment = _moment(forces, problem.couples, 0j) if remains else about_centre
    name = names.ORIGIN_MOMENT
    working = partial(_moment_working, out, name, problem.forces, problem.couples, 0j)
    out.report("resultant.m", name, moment, MOMENT, working, "origin", family="origin")
    for key, title in (("chain", say("$M_0$, by chain")), ("polar", say("$M_0$, by $O_2$"))):
        if problem.show.get(key):
            out.report(f"{key}.m", title, moment, MOMENT, working, key, family="origin")


def _components(out: Computation, problem: Forces, total: complex, second: str | None) -> None:
    def component(axis: int) -> list[Text]:
        terms = summed(out.bare(force.f[axis], FORCE) for force in problem.forces)
        value = out.gauge.quantity((total.real, total.imag)[axis], FORCE)
        return [equals(say(("$R_x$ = Σ$F_x$", "$R_y$ = Σ$F_y$")[axis]), terms, value)]

    x, y = out.bare(total.real, FORCE), out.bare(total.imag, FORCE)

    def size() -> list[Text]:
        formula = say("$R$ = √($R_x$² + $R_y$²) = √({x}² + {y}²)", x=x, y=y)
        return [equals(formula, out.gauge.quantity(abs(total), FORCE))]

    def angle() -> list[Text]:
        formula = say("$α$ = atan2($R_y$, $R_x$) = atan2({y}, {x})", x=x, y=y)
        return [equals(formula, out.gauge.quantity(degrees_of(total), ANGLE))]

    out.report("resultant.size", names.RESULTANT, abs(total), FORCE, size, "polygon")
    if out.gauge.clean(abs(total), FORCE):
        out.report("resultant.angle", Symbol("α"), degrees_of(total), ANGLE, angle, "polygon")
    out.report("resultant.fx", Symbol("R", "x"), total.real, FORCE, lambda: component(0), "polygon")
    out.report("resultant.fy", Symbol("R", "y"), total.imag, FORCE, lambda: component(1), "polygon")
    if second and problem.show.get(second):
        out.report(f"{second}.size", say("$R$, diagonal"), abs(total), FORCE, size, second)


def _balance(out: Computation, problem: Forces) -> None:
    lines, size = problem.balance_along, out.gauge.length
    centre = complex(*lines[0].through)
    directions = [model.line_direction(line) for line in lines]
    arms = [cross(complex(*n.through) - centre, d) for n, d in zip(lines, directions, strict=True)]
    total, moment = _sum(problem.forces), _moment(problem.forces, problem.couples, centre)
    outcome = solve_linear(
        [[d.real for d in directions], [d.imag for d in directions], [a / size for a in arms]],
        [-total.real, -total.imag, -moment / size],
        out.gauge.noise(LENGTH) / size,
        out.gauge.noise(MOMENT) / size,
    )
    if not outcome.consistent:
        raise Unsolvable("no-equilibrium", _why_unbalanced(directions))
    if outcome.freedoms:
        raise Unsolvable("indeterminate", _why_open(len(lines)))

    def working(name: Text, value: float) -> list[Text]:
        def equation(title: Text, factors: Sequence[float], rest: Text) -> Text:
            kind = LENGTH if factors is arms else NUMBER
            terms = (
                say("{factor} · {name}", factor=out.bare(factor, kind), name=name_of(line))
                for factor, line in zip(factors, lines, strict=True)
            )
            return say("{title}: {terms} = 0", title=title, terms=summed([*terms, rest]))

        x, y = (out.gauge.quantity(part, LENGTH) for part in lines[0].through)
        return [
            equation(say("Σ$F_x$"), [d.real for d in directions], out.bare(total.real, FORCE)),
            equation(say("Σ$F_y$"), [d.imag for d in directions], out.bare(total.imag, FORCE)),
            equation(say("Σ$M$ about ({x}; {y})", x=x, y=y), arms, out.bare(moment, MOMENT)),
            equals(name, out.gauge.quantity(value, FORCE)),
        ]

    for line, value in zip(lines, outcome.values, strict=True):
        name = name_of(line)
        lines_of = partial(working, name, value)
        out.report(
            f"balance.{line.id}", name, value, FORCE, lines_of, "balance", minor=problem.resolve
        )
        if problem.resolve:
            title = say("$R$ along {line}", line=name)
            out.report(f"component.{line.id}", title, -value, FORCE, lines_of, "balance")
    _note_senses(out, zip(lines, outcome.values, strict=True), -1 if problem.resolve else 1)


def _note_senses(
    out: Computation, found: Iterable[tuple[model.BalanceLine, float]], sign: int
) -> None:
    """The figure gives a force's size, and the table its sign."""
    against = [
        say("{name} at {angle}", name=name_of(line), angle=out.gauge.quantity(line.angle, ANGLE))
        for line, value in found
        if sign * out.gauge.clean(value, FORCE) < 0
    ]
    if against:
        sentence = say("A negative force runs against its line: {lines}.")
        out.notes.append(sentence.filled(lines=joined(", ", against)))


def _why_unbalanced(directions: Sequence[complex]) -> Text:
    if len(directions) == 1:
        return say("One line holds only a resultant that lies on it: add a second or third line.")
    if all(abs(cross(directions[0], other)) <= RELATIVE for other in directions):
        return say("These lines are parallel, and cannot hold the loads: turn or move one of them.")
    return say(
        "The lines meet in a point about which the loads have a moment, so they cannot hold "
        "them: move a line, or add one that misses that point."
    )


def _why_open(count: int) -> Text:
    if count > 3:
        return say("More than three lines can share the loads in many ways: remove one.")
    return say(
        "The lines meet in one point, or are parallel, and can share the loads in many ways: "
        "move or remove one."
    )


def _through(out: Computation, problem: Forces, through: Through) -> None:
    """The force at the start leaves no moment at the other two points, as at hinges."""
    start, size = complex(*through.start), out.gauge.length
    hinges = [(names.END, complex(*through.end), problem.forces, problem.couples)]
    if (via := model.via_point(through)) is not None:
        hinges.append((names.VIA, via, model.forces_before_via(problem, through), ()))
    arms = [start - at for _, at, _, _ in hinges]
    moments = [_moment(forces, couples, at) for _, at, forces, couples in hinges]
    matrix = [[-arm.imag / size, arm.real / size] for arm in arms]
    right = [-moment / size for moment in moments]
    if via is None:
        matrix.append([1.0, 0.0])
        right.append(model.pull_at_start(through))
    noise = out.gauge.noise(LENGTH) / size
    outcome = solve_linear(matrix, right, noise, out.gauge.noise(MOMENT) / size)
    if not outcome.consistent or outcome.freedoms:
        raise _no_funicular(via is None, outcome.consistent)
    first = complex(*outcome.values)

    def conditions() -> list[Text]:
        lines: list[Text] = [
            say(
                "Σ$M$ about {point}: {x} · $A_y$ − {y} · $A_x$ + {m} = 0",
                point=hinge[0],
                x=out.bare(arm.real, LENGTH),
                y=out.bare(arm.imag, LENGTH),
                m=out.bare(moment, MOMENT),
            )
            for hinge, arm, moment in zip(hinges, arms, moments, strict=True)
        ]
        ax, ay = (out.gauge.quantity(part, FORCE) for part in outcome.values)
        return [*lines, say("$A_x$ = {x}, $A_y$ = {y}", x=ax, y=ay)]

    out.notes += [names.COUPLES_LAST] * bool(problem.couples)
    _report_holds(out, first, _sum(problem.forces), conditions)
    _report_strings(out, model.acting(problem, out.gauge), first)


def _no_funicular(given_pull: bool, consistent: bool) -> Unsolvable:
    cause = say("The three points lie on one straight line")
    if given_pull:
        cause = say("The two points lie on one vertical")
    if consistent:
        sentence = say("{cause}, and any pull along it would do: move one.", cause=cause)
        return Unsolvable("indeterminate", sentence)
    sentence = say("{cause}, so no finite pull carries the loads: move one.", cause=cause)
    return Unsolvable("no-equilibrium", sentence)


def _report_holds(out: Computation, first: complex, total: complex, conditions: Working) -> None:
    parts = (("x", first.real, total.real), ("y", first.imag, total.imag))
    for axis, a, _ in parts:
        out.report(f"through.start.f{axis}", Symbol("A", axis), a, FORCE, conditions, "through")
    for axis, a, r in parts:
        formula = say("−{a} − {r}", a=Symbol("A", axis), r=Symbol("R", axis))
        numbers = say("−{a} − {r}", a=out.bare(a, FORCE), r=out.bare(r, FORCE))
        name = Symbol("B", axis)
        line = equals(name, formula, numbers, out.gauge.quantity(-a - r, FORCE))
        out.report(f"through.end.f{axis}", name, -a - r, FORCE, partial(list, [line]), "through")


def _report_strings(out: Computation, forces: Sequence[Force], first: complex) -> None:
    def report(key: str, index: str, pull: complex) -> None:
        def working() -> list[Text]:
            x, y = out.bare(pull.real, FORCE), out.bare(pull.imag, FORCE)
            formula = say("|$A$ + Σ$F$| = √({x}² + {y}²)", x=x, y=y)
            return [equals(name, formula, out.gauge.quantity(abs(pull), FORCE))]

        name = Symbol("S", index)
        out.report(key, name, abs(pull), FORCE, working, "through", minor=index != "max")

    pulls = list(accumulate((complex(*force.f) for force in forces), initial=first))
    report("through.string.max", "max", max(pulls, key=abs))
    for number, pull in enumerate(pulls):
        report(f"through.string.{number}", str(number), pull)
