"""The section and the elevation of a concrete beam."""

from itertools import pairwise

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._language.message import Quantity, Symbol, Text, joined, say
from graphostatik._language.units import LENGTH, SIZE
from graphostatik._topics.beam import names
from graphostatik._topics.beam.construct import built
from graphostatik._topics.beam.construct.figures import ELEVATION, MEMBER
from graphostatik._topics.beam.members import ConcreteBeam
from graphostatik._topics.beam.model import Beam

_COVER = 0.08
"""As a share of the depth. It is only drawn."""


def _bars(count: int, diameter: float) -> Text:
    return joined(" ⌀ ", (count, Quantity(diameter, SIZE)))


def draw_section(board: Board, member: ConcreteBeam) -> None:
    """The lower bars lie at y = 0."""
    board.step(say("Draw the section, with the bars of one bend."))
    board.note(say("The section is drawn as under a sagging moment: its bars are the pulled ones."))
    pencil, b, h = Pencil(board, MEMBER), member.width, member.depth
    cover, r = min(_COVER * h, b / 5), member.bar / 2
    built.solid(pencil, "member:web", "concrete-area", built.box(0, -cover, b, h))
    if member.rule == "pilgrim":
        ring = built.box(cover - r, -r, b - cover + r, h - cover + r)
        pencil.path("member:stirrup", "limit", (*ring, ring[0]))
        label = Label(joined(" ", ("⌀", Quantity(member.stirrup, SIZE))), "", rank=3, side=1j)
        pencil.mark("member:note:stirrup", "limit", Shape.NOTE, (complex(b / 2, h),), label=label)
    for n in range(member.bars):
        centre = cover + (b - 2 * cover) * (n + 0.5) / member.bars
        circle = tuple(centre + r * 1j ** (k / 4) for k in range(17))
        pencil.area(f"member:bar:{n}:area", "pulled-area", circle, weight=1)
        pencil.path(f"member:bar:{n}", "member", circle, tone="tension")
    text = say("{bars} to a bend", bars=_bars(member.bars, member.bar))
    label = Label(text, "", rank=3, side=1j)
    pencil.spot("member:note:bars", complex(b / 2, r), label=label)
    built.depth(pencil, h)
    draw_dimension(pencil, "member:width", -1j * cover, b - 1j * cover, -6j, Symbol("b"))
    built.grip(pencil, "member:width:grip", b - 1j * cover)


def draw_elevation(
    board: Board,
    problem: Beam,
    member: ConcreteBeam,
    bends: list[tuple[int, float]],
    stirrups: list[float],
) -> None:
    """`bends` has the shear's sign and the x of each."""
    board.step(
        say(
            "Project the centroids onto the elevation: there the bars cross half its height at 45°."
        )
    )
    pencil, length, h = Pencil(board, ELEVATION), problem.length, member.depth
    cover = _COVER * h
    top = h - cover
    built.solid(pencil, "concrete:web", "force-area", built.box(0, -cover, length, h))
    for n, x in enumerate(stirrups):
        ends = complex(x), complex(x, top)
        pencil.mark(f"concrete:stirrup:{n}", "aid", Shape.SEGMENT, ends, 1j)
    for n, y in enumerate((0.0, top)):
        ends = complex(cover, y), complex(length - cover, y)
        pencil.mark(f"concrete:straight:{n}", "bar", Shape.SEGMENT, ends, 1)
    for n, (sign, x) in enumerate(bends, 1):
        _draw_bend(pencil, n, complex(x, top / 2), sign, length)
    built.draw_bearings(pencil, problem, -cover)
    built.chain(
        pencil, "concrete:chain", sorted({0.0, length, *(x for _, x in bends)}), -cover, -11j
    )
    if len(stirrups) > 1:
        gaps = [b - a for a, b in pairwise(stirrups)]
        least, most = (built.at_most(board, gap) for gap in (min(gaps), max(gaps)))
        apart = least if least == most else joined(" … ", (replace(least, bare=True), most))
        text = say("{n} stirrups, {apart} apart", n=len(stirrups), apart=apart)
        label = Label(text, "", rank=3, side=1j, result=True)
        at = (complex(length / 2, h),)
        pencil.mark("concrete:stirrups", "aid", Shape.NOTE, at, label=label, vector=5j)


def _draw_bend(pencil: Pencil, n: int, middle: complex, sign: int, length: float) -> None:
    """It rises towards the side from which the shear comes, as far as the beam lets it."""
    (key, name), x, half = names.of_bend(n), middle.real, middle.imag
    ruler = pencil.mark(key, "reading", Shape.SEGMENT, (1j * half, middle), 1, "carry", link=key)
    pencil.board.read(key, Measure(name, ruler, How.WIDTH, LENGTH))
    down = complex(sign, -1)
    before, after = (x, length - x)[::sign]
    upper, lower = middle - down * min(half, before), middle + down * min(half, after)
    tails = min(0.6 * half, max(before - half, 0.0)), min(half, max(after - half, 0.0))
    points = upper - sign * tails[0], upper, lower, lower + sign * tails[1]
    pencil.path(f"{key}:bar", "member", points, tone="tension", link=key)
    label = Label(name, "", rank=1, side=1j)
    at = (complex(x, 2.17 * half),)
    pencil.mark(f"{key}:name", "text", Shape.NOTE, at, link=key, label=label)
