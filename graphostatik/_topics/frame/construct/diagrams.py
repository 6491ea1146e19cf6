"""N, V and M along the members; and what only the stiffness method gives."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.marks import Fit, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import Quantity, equals, say
from graphostatik._language.units import DEFLECTION, FORCE, MOMENT, NUMBER
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.construct import figures
from graphostatik._topics.frame.construct.bands import draw_diagram, draw_ordinate
from graphostatik._topics.frame.construct.inputs import draw_outline
from graphostatik._topics.frame.construct.pressure import PRESSURE_LINE
from graphostatik._topics.frame.construct.reactions import show_reaction
from graphostatik._topics.frame.loading import Sample, loading_of
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of

_SWING, _BY_A_NODE = 0.07, 0.06
"""As shares of the frame's size."""


def _sample(board: Board, frame: Frame) -> Mapping[str, list[Sample]]:
    if not choices.is_chain(frame):
        _draw_computed_reactions(board, frame)
        _tell(board, frame, _handed(board, "cuts"))
        return dict(_handed(board, "samples")())
    pressure, spans = board.use(PRESSURE_LINE), loading_of(frame).spans
    _tell(board, frame, {cut.id: pressure.at(cut.member, cut.at) for cut in frame.cuts[-1:]})
    return {
        key: [pressure.at(key, *place) for place in span.places()] for key, span in spans.items()
    }


_SAMPLES = Construction("samples", "", _sample)


def _handed(board: Board, key: str) -> Any:
    if key not in board.handed_over:
        raise Stuck(figures.NOTHING)
    return board.handed_over[key]


def _draw_computed_reactions(board: Board, frame: Frame) -> None:
    reactions = _handed(board, "reactions")
    board.step(say("Enter the computed forces."))
    for node, (f, m) in reactions.items():
        show_reaction(board, structure_of(frame), node, f, m)


def _tell(board: Board, frame: Frame, at_cuts: Mapping[str, Sample]) -> None:
    """The newest cut, which is the probe's, says what it finds. Its three rows keep together."""
    pencil = Pencil(board, figures.FRAME)
    for cut in frame.cuts[-1:]:
        (_, N, V, M), way = at_cuts[cut.id], _inwards(structure_of(frame), cut)
        mark, middle = (
            board.marks[f"cut:{cut.id}"],
            way * (7 + abs(way.real) * (13 + 0.7 * len(cut.name or cut.id)) + abs(way.imag) * 7),
        )
        at = _clear_of_string(board, mark.at, way, cut)
        rows = ("N", N, FORCE), ("V", V, FORCE), ("M", M, MOMENT)
        for row, (letter, value, kind) in enumerate(rows):
            note = pencil.spot(f"{mark.key}:{letter}", at)
            note.aside, note.fit = middle + 4.6j * (1 - row), Fit.IF_CLOSE
            text = equals(names.at_cut(letter, cut), board.quantity(value, kind))
            note.label = Label(text, "", rank=5, result=True, on=True)


def _clear_of_string(board: Board, at: complex, way: complex, cut: FrameCut) -> complex:
    """The far end of the cut's lever, if the pressure line passes close by on this side."""
    lever = board.marks.get(f"cut.{cut.id}.M:lever")
    is_near = lever and abs(lever.span) < 2 * _BY_A_NODE * board.gauge.length
    return lever.end if lever and is_near and dot(lever.span, way) > 0 else at


def _inwards(structure: Structure, cut: FrameCut) -> complex:
    """Square to the member or, by a knee, into its angle."""
    member, axis = structure.members[cut.member], structure.axes[cut.member]
    node, at = member.start if cut.at < 0.5 else member.end, axis.point(cut.at)
    if abs(at - structure.places[node]) < _BY_A_NODE * structure.box.diagonal:
        ways = [structure.leaving(each, node) for each in structure.meeting[node]]
        if len(ways) == 2 and 0.5 < abs(sum(ways)) < 1.8:
            return unit(sum(ways))
    across = 1j * axis.tangent(cut.at)
    return across * (1 if (dot(across, structure.box.centre - at) or -across.imag) > 0 else -1)


def _draw_moments(board: Board, frame: Frame) -> None:
    samples = board.use(_SAMPLES)
    board.step(
        say(
            "Force times offset is the moment at every place. Draw it on the side that it "
            "stretches."
        )
        if choices.is_chain(frame)
        else say("Draw the computed moments on the side that they stretch.")
    )
    samples_of = {
        key: [(sample.s, sample.M) for sample in listed] for key, listed in samples.items()
    }
    draw_diagram(board, figures.MOMENTS, structure_of(frame), samples_of, MOMENT)


def _draw_force(part: str, board: Board, frame: Frame) -> None:
    values = {
        key: [(s.s, getattr(s, part)) for s in listed]
        for key, listed in board.use(_SAMPLES).items()
    }
    if part == "V":
        board.step(say("The shear is the part of the force square to the member."))
        draw_diagram(board, figures.SHEAR, structure_of(frame), values, FORCE, most=6, role="force")
    else:
        board.step(
            say(
                "The normal force is the part along the member: positive where it pulls, and "
                "negative where it pushes."
            )
        )
        draw_diagram(board, figures.AXIAL, structure_of(frame), values, FORCE, most=6, role="")


def _draw_deflected(board: Board, frame: Frame) -> None:
    lines, pencil = _handed(board, "deflected")(), Pencil(board, figures.DEFLECTED)
    board.step(say("The deflected frame is drawn from the computed displacements, enlarged."))
    draw_outline(pencil, structure_of(frame), "guide")
    for number, line in enumerate(lines):
        points, moves = zip(*line, strict=True)
        pencil.mark(
            f"deflected:{number}", "limit", Shape.BAND, points, offsets=moves, spread=True, weight=1
        )
    at, move = max(
        (pair for line in lines for pair in line), key=lambda pair: float(f"{abs(pair[1]):.6g}")
    )
    draw_ordinate(pencil, "deflected:most", at, move, board.quantity(abs(move), DEFLECTION))


def _draw_envelope(board: Board, frame: Frame) -> None:
    extremes = _handed(board, "envelope")
    board.step(say("The envelope is drawn from the computed moments of all load cases."))
    for key, column, pick in (("least", 1, min), ("greatest", 2, max)):
        values = {
            member: [(row[0], pick(row[column], 0.0)) for row in rows]
            for member, rows in extremes.items()
        }
        draw_diagram(
            board,
            figures.ENVELOPE,
            structure_of(frame),
            values,
            MOMENT,
            most=4,
            key=f"envelope:{key}",
        )


def _draw_collapse(board: Board, frame: Frame) -> None:
    factor, moments, hinges, motion = _handed(board, "collapse")
    structure, result = structure_of(frame), equals(names.COLLAPSE, Quantity(factor, NUMBER))
    board.step(
        say(
            "With the loads enlarged by the computed {result}, the moments reach $M_p$ at enough "
            "places.",
            result=result,
        )
    )
    draw_diagram(board, figures.COLLAPSE, structure, moments, MOMENT)
    board.step(say("With plastic hinges there, the frame is a mechanism."))
    pencil, pairs = Pencil(board, figures.MECHANISM), [pair for line in motion for pair in line]
    size = _SWING * structure.box.diagonal / (max(abs(move) for _, move in pairs) or 1.0)
    draw_outline(pencil, structure, "guide")
    for number, line in enumerate(motion):
        moved = tuple(at + size * move for at, move in line)
        pencil.path(f"mechanism:{number}", "member", moved)
    for number, hinge in enumerate(hinges):
        at, move = min(pairs, key=lambda pair: abs(pair[0] - hinge))
        pencil.point(f"mechanism:hinge:{number}", "plastic-hinge", at + size * move)
    label = Label(result, "", rank=4, result=True)
    pencil.spot("mechanism:factor", structure.box.centre, label=label)


def _always(_frame: Frame) -> bool:
    return True


DIAGRAMS = tuple(
    Construction(key, title, draw, applies, by_default, by_hand=False)
    for key, title, draw, applies, by_default in (
        ("moments", say("Bending moment"), _draw_moments, _always, choices.shows_statics),
        ("shear", say("Shear"), partial(_draw_force, "V"), _always, choices.shows_forces),
        ("axial", say("Normal force"), partial(_draw_force, "N"), _always, choices.shows_forces),
        ("deflected", say("Deflected frame"), _draw_deflected, _always, choices.shows_deflection),
        ("envelope", say("Envelope of moments"), _draw_envelope, choices.has_cases, _always),
        ("collapse", say("Plastic collapse"), _draw_collapse, choices.has_strength, _always),
    )
)
