"""A diagram whose ordinates stand square on the members."""

from collections.abc import Collection
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Figure, Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import Text, joined
from graphostatik._language.units import MOMENT, Dimension
from graphostatik._topics.frame.construct.inputs import draw_fibre, draw_outline
from graphostatik._topics.frame.construct.peaks import APART, Diagram, Peak, fork_at, jumps, telling
from graphostatik._topics.frame.structure import Structure

_Ordinate = tuple[complex, complex, float]
"""Its foot, the direction of a positive one, and its value."""
_SMOOTH = 0.3
"""Radians. Round a sharper corner, one band would fold over itself."""


def draw_diagram(
    board: Board,
    figure: Figure,
    structure: Structure,
    diagram: Diagram,
    kind: Dimension,
    *,
    most: int = 9,
    role: str = "diagram",
    key: str = "",
    backwards: Collection[str] = (),
) -> None:
    """A moment stands on the side that it stretches. The `most` telling places get values.

    On the members that are walked `backwards`, they are signed as the walker sees them.
    """
    is_new = figure.key not in board.figures
    pencil, prefix, noise = Pencil(board, figure), key or figure.key, 1e3 * board.gauge.noise(kind)
    side, values = -1j if kind == MOMENT else 1j, diagram.samples
    if is_new:
        draw_outline(pencil, structure)
    shown = (m for m, listed in values.items() if any(abs(value) > noise for _, value in listed))
    for run in structure.runs(shown, _SMOOTH):
        places = [(structure.axes[m], s, value) for m in run for s, value in values[m]]
        ordinates = [(axis.point(s), side * axis.tangent(s), value) for axis, s, value in places]
        for n, part in enumerate([ordinates] if role else _of_one_sign(ordinates, noise)):
            tint = role or ("pulled" if sum(value for *_, value in part) > 0 else "pushed")
            name, points = f"{prefix}:{run[0]}" + f":{n}" * (n > 0), tuple([at for at, *_ in part])
            band = pencil.mark(name, tint, Shape.BAND, points, spread=True)
            band.offsets = tuple([way * value for _, way, value in part])
            band.glyph = "ordinates"
    peaks = telling(structure, diagram, noise, most, forks=kind == MOMENT)
    for peak in peaks:
        member, number, s, value, _ = peak
        axis, name = structure.axes[member], f"{prefix}:{member}:value:{number}"
        sense = -1 if member in backwards else 1
        size: Text = board.gauge.quantity(sense * value, kind, bare=False)
        fork = fork_at(structure, peak) if kind == MOMENT else None
        if fork or _has_neighbour(structure, peak, peaks):  # Its bands lie over one another.
            size = joined(": ", (structure.members[member].name or member, size))
        lean = _towards_own(structure, peak) if fork or kind != MOMENT else 0j
        offset = side * axis.tangent(s) * value
        lean = unit(offset) if kind == MOMENT and jumps(peak, peaks) else lean
        draw_ordinate(pencil, name, axis.point(s), offset, size, lean)
        if kind == MOMENT:
            draw_fibre(pencil, member, axis, sense)


def _of_one_sign(ordinates: list[_Ordinate], noise: float) -> list[list[_Ordinate]]:
    """Parted where they pass through zero, for pull and push have a colour each."""
    parts, sign = [ordinates[:1]], ordinates[0][2] * (abs(ordinates[0][2]) > noise)
    for (a, _, first), (b, way, last) in pairwise(ordinates):
        if abs(last) > noise and last * sign < 0:
            zero = a + (b - a) * max(first / (first - last), 0.0), way, 0.0
            parts[-1].append(zero)
            parts.append([zero])
        sign = last if abs(last) > noise else sign
        parts[-1].append((b, way, last))
    return parts


def _towards_own(structure: Structure, peak: Peak) -> complex:
    """From a joint of several members, along the one whose value it is."""
    member = structure.members[peak.member]
    node = {0.0: member.start, 1.0: member.end}.get(peak.s)
    return structure.leaving(member, node) if node and len(structure.meeting[node]) > 2 else 0j


def _has_neighbour(structure: Structure, peak: Peak, peaks: list[Peak]) -> bool:
    """Another member runs close beside this one, and has a value there too."""
    inner = (each for each in peaks if 0 < each.s < 1 and each.member != peak.member)
    at, near = structure.axes[peak.member].point(peak.s), APART * structure.box.diagonal
    return 0 < peak.s < 1 and any(
        abs(structure.axes[p.member].point(p.s) - at) < near for p in inner
    )


def draw_ordinate(
    pencil: Pencil, key: str, at: complex, offset: complex, size: Text, lean: complex = 0j
) -> None:
    mark = pencil.mark(key, "leg", Shape.BAND, (at,), unit(offset), offsets=(offset,), spread=True)
    mark.label = Label(size, "", rank=3, along=1.0, side=unit(offset), result=True, lean=lean)
