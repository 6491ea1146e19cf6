"""Influence lines on a level base, and the train that stands on them."""

from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.inscribed import slope_of
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.graph import Graph
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.numbers import round_nicely
from graphostatik._language.units import FORCE, SLOPE
from graphostatik._model.gauge import Gauge
from graphostatik._model.items import address
from graphostatik._topics.beam import choices, moving, names
from graphostatik._topics.beam.construct.closing import NO_CLOSING_LINE, Closing
from graphostatik._topics.beam.construct.deflection import deflect, impose, line_from
from graphostatik._topics.beam.construct.diagrams import draw_diagram, stand, write_value
from graphostatik._topics.beam.construct.figures import influence_figure
from graphostatik._topics.beam.construct.fixed import Span, fixed_spans
from graphostatik._topics.beam.construct.hanging import ink_curve
from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam, InfluenceLine
from graphostatik._topics.beam.moving import Subject

_DEPTH = 0.1
"""Of the deflection line, as a share of the length."""
_SLIGHT = 0.12
"""An extreme below this share of the greatest gets no value."""
_BESIDE = 0.04
_AXLE = 7.0
"""Millimetres."""


class Tracer:
    """Constructs deflection lines on scrap paper."""

    def __init__(self, board: Board, problem: Beam) -> None:
        if board.has_no_solution:
            raise Stuck(NO_CLOSING_LINE)
        self._problem, self._beam, self._source = problem, loaded(problem), board.marks["axis"]
        self._gauge = Gauge(board.gauge.length, board.gauge.force, 0.0, {SLOPE: 1.0})
        self.spans: list[Span] = (
            fixed_spans(board.trial(), problem) if self._beam.redundancy else []
        )

    def closing(self, part: str, x: float, bay: int) -> Closing:
        scrap = Board(Beam(units=self._problem.units, length=self._beam.length), self._gauge)
        return deflect(scrap, impose(self._beam, part, x, bay), self.spans, self._source, 1 + 0j)

    def line(self, part: str, x: float, bay: int) -> Graph:
        return line_from(self.closing(part, x, bay), impose(self._beam, part, x, bay))


def _last_subject(problem: Beam) -> Subject:
    return moving.subjects(loaded(problem))[problem.influence[-1].result]


def _how(subject: Subject) -> Text:
    name = names.of_subject(subject)
    if subject.part == "M":
        return say(
            "Kink the beam by 1 at the cut: it deflects into the influence line of {name}.",
            name=name,
        )
    if subject.part == "V":
        return say(
            "Let the beam slip by 1 at the cut: it deflects into the influence line of {name}.",
            name=name,
        )
    sentence = (
        "Lift the support by 1: the beam deflects into the influence line of {name}."
        if subject.part == "fy"
        else "Turn the clamp by 1: the beam deflects into the influence line of {name}."
    )
    return say(sentence, name=name)


def _draw_deflection(board: Board, problem: Beam) -> Graph:
    beam, subject, tracer = loaded(problem), _last_subject(problem), Tracer(board, problem)
    where = subject.part, subject.item.x, beam.bay_at(subject.item.x)
    resisting = say(
        "The supports resist. The fixed points give their moments, whose triangles, "
        "reduced by $E$$I$, are the elastic weights $W$."
    )
    board.step(joined(" ", (_how(subject), resisting)) if beam.redundancy else _how(subject))
    pole = board.chosen("pole3") or _default_pole(tracer.closing(*where), beam.length)
    imposed = impose(beam, *where)
    closing = deflect(board, imposed, tracer.spans, board.marks["axis"], pole)
    ink_curve(board, closing.hung).tone = ""
    return line_from(closing, imposed)


def _default_pole(trial: Closing, length: float) -> complex:
    tilt = slope_of(trial.lines[trial.widest()])
    depth = trial.height_when_level(tilt) / (_DEPTH * length)
    return complex(round_nicely(max(depth, 0.4)), trial.pole_height_for(tilt))


def _draw_lines(board: Board, problem: Beam) -> dict[str, Graph]:
    beam, tracer, lines = loaded(problem), Tracer(board, problem), dict[str, Graph]()
    known = moving.subjects(beam)
    for entry in {line.result: line for line in problem.influence}.values():
        subject = known[entry.result]
        if DEFLECTION.is_wanted(problem) and entry is problem.influence[-1]:
            line = board.use(DEFLECTION)
            board.step(
                say("Carry its ordinates over to a level base: they are the influence values $η$.")
            )
        else:
            board.step(_how(subject))
            line = tracer.line(subject.part, subject.item.x, beam.bay_at(subject.item.x))
        lines[entry.result] = _show(board, problem, entry, subject, line)
    return lines


def _show(
    board: Board, problem: Beam, entry: InfluenceLine, subject: Subject, line: Graph
) -> Graph:
    beam, name = loaded(problem), names.of_subject(subject)
    figure = influence_figure(f"influence:{entry.id}", name, subject.ordinate)
    outline = draw_diagram(board, figure, line, "force-area", ("axis",))
    outline.weight, outline.owner = 1, address("influence", entry)
    peaks = [peak for bay in beam.bays for peak in Graph(list(line.between(*bay))).extremes()]
    least = max(_SLIGHT * max(abs(y) for y, *_ in peaks), 1e3 * board.gauge.noise(subject.ordinate))
    written = {
        (round(x / beam.length, 6), y > 0): (n, x, y)
        for n, (y, x, _) in enumerate(peaks)
        if abs(y) > least
    }
    for n, x, y in written.values():
        write_value(board, outline, f"{outline.key}:{n}", complex(x, y))
    whole = moving.fringed(line, subject.item.x if subject.part == "V" else None)
    for cut in beam.cuts:
        key = f"influence.{subject.key}@{cut.id}"
        mark = stand(board, outline, key, cut.x, moving.height_at(whole, cut.x))
        mark.link, mark.weight = address("cuts", cut), -1 - (cut != subject.item)
        board.read(key, Measure(Symbol("η"), mark, How.HEIGHT, subject.ordinate))
    if problem.axles:
        _stand_train(board, problem, subject, outline, whole)
    return whole


def _stand_train(board: Board, problem: Beam, subject: Subject, outline: Mark, line: Graph) -> None:
    board.step("")
    pencil, loads = Pencil(board, board.figures[outline.figure]), moving.moving_loads(problem)
    total, mean, xs = sum(abs(weight) for _, weight in loads.axles) or 1.0, 0.0, []
    for axle, (x, weight) in zip(problem.axles, moving.standing(problem).axles(loads), strict=True):
        if line.pieces[0].x0 <= x <= line.pieces[-1].x1:
            key, eta = f"{outline.figure}:axle:{axle.id}", moving.height_at(line, x)
            mark = stand(board, outline, key, x, eta, "load")
            mark.weight, mark.link = -2, address("axles", axle)
            arrow = pencil.mark(
                f"{key}:arrow",
                "load",
                Shape.POINTER,
                (complex(x, max(eta, 0.0)),),
                -1j if weight >= 0 else 1j,
                "on",
                (key,),
            )
            arrow.vector, arrow.arriving, arrow.link, arrow.owner = (
                _AXLE,
                weight >= 0,
                mark.link,
                mark.link,
            )
            mean += instruments.dividers(1j * eta * weight / total).imag
            xs.append(x)
    key, name = f"train.{subject.key}", names.of_train(subject)
    # In the widest gap of the train; beside a lone axle, whose ordinate it would cover.
    gaps = pairwise(sorted(xs)) if len(xs) > 1 else [(x, x + _BESIDE * problem.length) for x in xs]
    a, b = max(gaps, key=lambda gap: gap[1] - gap[0], default=(problem.length,) * 2)
    bar = stand(board, outline, key, min((a + b) / 2, problem.length), mean, "resultant")
    measure = Measure(Symbol("η", "m"), bar, How.HEIGHT, subject.ordinate)
    reading = board.readings[key] = Reading((measure,), total, 0.0, Quantity(total, FORCE))
    text = equals(say("Σ$P$·$η$"), board.quantity(reading.value, subject.dimension))
    pencil.remark(
        f"{key}:value",
        bar.end,
        key,
        link=key,
        label=Label(text, name, rank=4, side=1j if mean >= 0 else -1j, result=True),
    )
    sentence = (
        "Step off the ordinate under each axle, in proportion to its load. Their mean, times the "
        "whole load, gives {result}."
    )
    board.conclude(say(sentence, result=text))


def _has_lines(problem: Beam) -> bool:
    return bool(problem.influence)


def _alone(problem: Beam) -> bool:
    """The working takes two more figures."""
    others = (
        choices.shows_statics(problem)
        or choices.shows_envelope(problem)
        or choices.shows_collapse(problem)
    )
    return len(problem.influence) == 1 and choices.is_continuous(problem) and not others


DEFLECTION = Construction(
    "deflection",
    say("Deflection line for the last influence line"),
    _draw_deflection,
    _has_lines,
    _alone,
)
INFLUENCE_LINES = Construction("influence", say("Influence lines"), _draw_lines, _has_lines)
