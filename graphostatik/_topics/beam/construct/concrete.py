"""Bent-up bars and stirrups: each takes an equal area of the shear stresses."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import clipped
from graphostatik._language.message import Symbol, Text, equals, joined, say
from graphostatik._language.units import LINE_LOAD, STRESS
from graphostatik._topics.beam import names
from graphostatik._topics.beam.construct import built
from graphostatik._topics.beam.construct.concrete_views import draw_elevation, draw_section
from graphostatik._topics.beam.construct.demand import Demand, draw_sizes
from graphostatik._topics.beam.construct.figures import STRESSES
from graphostatik._topics.beam.demand import zones_of
from graphostatik._topics.beam.members import MOST_BENDS, MOST_STIRRUPS, ConcreteBeam
from graphostatik._topics.beam.model import Beam


def draw_concrete(board: Board, problem: Beam, member: ConcreteBeam) -> None:
    draw_section(board, member)
    board.step(say("Plot the shear stress $τ$ = $V$ / ($b$ · $z$), whatever its sign."))
    stresses = Demand(board, problem).shear().times(1 / (member.width * member.arm * member.depth))
    name, size = Symbol("τ", "0"), stresses.size()
    peak = draw_sizes(board, STRESSES, size, "concrete.tau", name)
    board.read("concrete.tau", Measure(name, peak, How.HEIGHT, STRESS))
    pencil = Pencil(board, STRESSES)
    board.step(say("Draw the level of $τ_a$. Where the stress passes it, bars are bent up."))
    built.level_line(pencil, "concrete:left", problem.length, member.left, Symbol("τ", "a"))
    board.step(
        say(
            "Bars at 45° pull with $b$ · $A$ / √2, where $A$ is a zone's area. Cut it into equal "
            "strips, one for each bend, and mark their centroids."
        )
    )
    bends: list[tuple[int, float]] = []
    for n, (sign, excess) in enumerate(zones_of(member, stresses), 1):
        bends += [(sign, x) for x in _divide_zone(pencil, member, n, excess, len(bends))]
    stirrups = _stirrups(pencil, member, size) if member.rule == "pilgrim" else []
    draw_elevation(board, problem, member, bends, stirrups)


def _force(
    pencil: Pencil,
    key: str,
    role: str,
    top: list[complex],
    base: float,
    factor: float,
    name: Symbol,
) -> float:
    ring = (complex(top[0].real), *top, complex(top[-1].real))
    area = pencil.area(key, role, [p + 1j * base for p in ring], link=key)
    measure = Measure(name, area, How.AREA, LINE_LOAD)
    constant: Text = Symbol("b") if name.index == "s" else joined(" / ", (Symbol("b"), "√2"))
    reading = pencil.board.readings[key] = Reading((measure,), factor, 0.0, constant)
    return reading.value


def _divide_zone(
    pencil: Pencil, member: ConcreteBeam, n: int, excess: Graph, before: int
) -> list[float]:
    key, name, top = f"concrete.zone.{n}.force", Symbol("A", str(n)), excess.outline()
    base = member.left * (member.rule == "pilgrim")
    pull = _force(pencil, key, "pulled-area", top, base, member.width / math.sqrt(2), name)
    _name_area(pencil, key, name, top[len(top) // 2] + 1j * base)
    count = _count(pull, member.bars * math.pi * member.bar**2 * member.stress / 4)
    if count > MOST_BENDS:
        return []
    places = []
    for k, (corner, centre) in enumerate(strips(top, [1 / count] * count), before + 1):
        key, name = names.of_bend(k)
        ends = complex(corner.real, base), corner + 1j * base
        pencil.mark(f"{key}:border", "pulled", Shape.SEGMENT, ends, 1j, link=key)
        pencil.point(f"{key}:centroid", "point", centre + 1j * base, link=key)
        built.project(pencil, key, centre + 1j * base, key)
        places.append(centre.real)
    return places


def _name_area(pencil: Pencil, key: str, name: Symbol, at: complex) -> None:
    area = pencil.board.quantity(pencil.board.readings[key].measures[0].value, LINE_LOAD)
    label = Label(equals(name, area), name, rank=2, side=1j, result=True)
    pencil.spot(f"{key}:name", at, link=key, label=label)


def _count(pull: float, each: float) -> int:
    return max(math.ceil(pull / each * (1 - 1e-12)), 1)


def _stirrups(pencil: Pencil, member: ConcreteBeam, stresses: Graph) -> list[float]:
    pencil.board.step(
        say(
            "The stirrups share the area below $τ_a$ in the same way. It is raised where they "
            "would stand more than $z$ apart."
        )
    )
    each = math.pi * member.stirrup**2 * member.stress / 2
    least = each / (member.width * member.arm * member.depth)
    top, key = clipped(stresses, least, member.left).outline(), "concrete.stirrups.force"
    count = _count(
        _force(pencil, key, "principal-area", top, 0.0, member.width, Symbol("A", "s")), each
    )
    _name_area(pencil, key, Symbol("A", "s"), complex(top[-1].real / 2))
    if count > MOST_STIRRUPS:
        pencil.board.note(say("⚠ There are too many stirrups to draw: take thicker ones."))
        return []
    return [centre.real for _, centre in strips(top, [1 / count] * count)]


def strips(top: Sequence[complex], shares: Sequence[float]) -> Iterator[tuple[complex, complex]]:
    """The area under a polygon, cut into shares: each one's last corner, and its centroid."""
    sides = [(p, q, _area_under(p, q)) for p, q in pairwise(top) if q.real > p.real]
    whole, stack = sum([under for _, _, under in sides]), sides[::-1]
    for share in shares:
        wanted, area, moment = share * whole, 0.0, 0j
        while stack and area < wanted * (1 - 1e-12):
            p, q, under = stack.pop()
            if under > (rest := wanted - area):
                stack.append((cut := _cut(p, q, rest), q, under - rest))
                q, under = cut, rest
            w, a, b = q.real - p.real, p.imag, q.imag
            moment += p.real * under + w / 6 * complex(w * (a + 2 * b), a * a + a * b + b * b)
            area += under
        yield q, moment / area


def _area_under(p: complex, q: complex) -> float:
    return (q.real - p.real) * (p.imag + q.imag) / 2


def _cut(p: complex, q: complex, area: float) -> complex:
    """The point of a side up to which the trapezoid under it has this area."""
    slope = (q - p).imag / (q - p).real
    height = math.sqrt(max(p.imag**2 + 2 * slope * area, 0.0))
    return complex(p.real + 2 * area / (p.imag + height), height)
