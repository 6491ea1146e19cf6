"""N, V and M along the members."""

from collections.abc import Callable, Mapping
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import dot, unit
from graphostatik._language.message import equals, say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._topics.frame import choices, names
from graphostatik._topics.frame.construct import computed, figures
from graphostatik._topics.frame.construct.bands import draw_diagram
from graphostatik._topics.frame.construct.peaks import Diagram
from graphostatik._topics.frame.construct.pressure import PRESSURE_LINE
from graphostatik._topics.frame.loading import Sample, loading_of
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import Structure, structure_of

_BY_A_NODE = 0.06
"""As a share of the frame's size."""


class _Forces(NamedTuple):
    samples: Mapping[str, list[Sample]]
    at: Callable[[str, float], Sample]

    def diagram(self, part: str) -> Diagram:
        pair, at = attrgetter("s", part), self.at
        samples = {key: list(map(pair, listed)) for key, listed in self.samples.items()}
        return Diagram(samples, lambda key, s: getattr(at(key, s), part))


def _sample(board: Board, frame: Frame) -> _Forces:
    if choices.is_chain(frame):
        at = board.use(PRESSURE_LINE).at
    else:
        computed.draw_reactions(board, frame)
        at = computed.handed(board, "forces")
    _tell(board, frame, at)
    spans = loading_of(frame).spans.items()
    return _Forces({key: [at(key, *place) for place in span.places()] for key, span in spans}, at)


_SAMPLES = Construction("samples", "", _sample)


def _tell(board: Board, frame: Frame, forces: Callable[[str, float], Sample]) -> None:
    """The newest cut, which is the probe's, says what it finds. Its three rows keep together."""
    pencil = Pencil(board, figures.FRAME)
    for cut in frame.cuts[-1:]:
        (_, N, V, M), way = forces(cut.member, cut.at), _inwards(structure_of(frame), cut)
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
    """Square to the member or, by a knee or a fork, into its angle with a neighbour."""
    member, axis = structure.members[cut.member], structure.axes[cut.member]
    node, at = member.start if cut.at < 0.5 else member.end, axis.point(cut.at)
    if abs(at - structure.places[node]) < _BY_A_NODE * structure.box.diagonal:
        own = structure.leaving(member, node)
        sums = (own + structure.leaving(each, node) for each in structure.meeting[node])
        if angles := [unit(both) for both in sums if 0.5 < abs(both) < 1.8]:
            return min(angles, key=lambda way: way.imag)  # Loads mostly stand above.
    across = 1j * axis.tangent(cut.at)
    return across * (1 if (dot(across, structure.box.centre - at) or -across.imag) > 0 else -1)


def _draw_moments(board: Board, frame: Frame) -> None:
    moments = board.use(_SAMPLES).diagram("M")
    board.step(
        say(
            "Force times offset is the moment at every place. Draw it on the side that it "
            "stretches."
        )
        if choices.is_chain(frame)
        else say("Draw the computed moments on the side that they stretch.")
    )
    draw_diagram(board, figures.MOMENTS, structure_of(frame), moments, MOMENT)


def _draw_force(part: str, board: Board, frame: Frame) -> None:
    values = board.use(_SAMPLES).diagram(part)
    if part == "V":
        board.step(say("The shear is the part of the force square to the member."))
        draw_diagram(board, figures.SHEAR, structure_of(frame), values, FORCE, most=8, role="force")
    else:
        board.step(
            say(
                "The normal force is the part along the member: positive where it pulls, and "
                "negative where it pushes."
            )
        )
        draw_diagram(board, figures.AXIAL, structure_of(frame), values, FORCE, most=8, role="")


def _always(_frame: Frame) -> bool:
    return True


DIAGRAMS = tuple(
    Construction(key, title, draw, applies, by_default, by_hand=False)
    for key, title, draw, applies, by_default in (
        ("moments", say("Bending moment"), _draw_moments, _always, choices.shows_statics),
        ("shear", say("Shear"), partial(_draw_force, "V"), _always, choices.shows_forces),
        ("axial", say("Normal force"), partial(_draw_force, "N"), _always, choices.shows_forces),
        (
            "deflected",
            say("Deflected frame"),
            computed.draw_deflected,
            _always,
            choices.shows_deflection,
        ),
        (
            "envelope",
            say("Envelope of moments"),
            computed.draw_envelope,
            choices.has_cases,
            choices.uses_cases,
        ),
        (
            "collapse",
            say("Plastic collapse"),
            computed.draw_collapse,
            choices.has_strength,
            _always,
        ),
    )
)
