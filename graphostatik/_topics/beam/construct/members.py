"""The drawing of what a beam is built as. A rolled profile needs little of it."""

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Label
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import Reading
from graphostatik._drafting.working import WORKING
from graphostatik._language.message import Symbol, joined, say
from graphostatik._language.units import METRES
from graphostatik._topics.beam.choices import shows_member
from graphostatik._topics.beam.construct import built
from graphostatik._topics.beam.construct.concrete import draw_concrete
from graphostatik._topics.beam.construct.demand import Demand, draw_moments
from graphostatik._topics.beam.construct.figures import CAPACITY, MEMBER
from graphostatik._topics.beam.construct.girder import draw_girder
from graphostatik._topics.beam.members import ConcreteBeam, PlateGirder, RolledBeam
from graphostatik._topics.beam.model import Beam
from graphostatik._topics.section.profiles import Rolled, outline_of, rolled
from graphostatik._topics.section.series import properties_of


def _draw(board: Board, problem: Beam) -> None:
    match member := problem.member:
        case PlateGirder():
            draw_girder(board, problem, member)
        case ConcreteBeam():
            draw_concrete(board, problem, member)
        case RolledBeam():
            _draw_rolled(board, problem, member)


def _draw_rolled(board: Board, problem: Beam, member: RolledBeam) -> None:
    profile = rolled(member.profile)
    assert profile is not None
    M, up = draw_moments(board, problem, Demand(board, problem).moments().size())
    over = joined(" / ", (1, Symbol("σ")))
    board.readings["rolled.needed"] = Reading((M,), 1 / member.stress, 0.0, over)
    board.step(say("The level of what the profile carries, $σ$ · $W$, must enclose the moments."))
    level = instruments.dividers(member.stress * properties_of(profile, problem.units).Wx).real
    name = joined("", (profile.name, ": ", Symbol("σ"), " · ", Symbol("W")))
    built.level_line(Pencil(board, CAPACITY), "rolled:level", problem.length, up * level, name)
    _draw_profile(Pencil(board, MEMBER), profile, 0.001 / METRES[problem.units.length])


def _draw_profile(pencil: Pencil, profile: Rolled, millimetre: float) -> None:
    ring = [point * millimetre for point in outline_of(profile)[0]]
    corner = complex(min(p.real for p in ring), min(p.imag for p in ring))
    built.solid(pencil, "member:profile", "steel-area", [point - corner for point in ring])
    b, h = profile.b * millimetre, profile.h * millimetre
    built.depth(pencil, h)
    draw_dimension(pencil, "member:width", 0j, complex(b), -6j, Symbol("b"))
    label = Label(profile.name, rank=4, side=1j)
    pencil.spot("member:note:name", complex(b / 2, h), label=label)


def _is_built(problem: Beam) -> bool:
    return problem.member is not None


MEMBER_CHECK = Construction(
    "member", say("Girder check"), _draw, _is_built, shows_member, by_hand=False
)
MEMBER_WORKING = Construction(
    WORKING.key, WORKING.title, WORKING.draw, _is_built, shows_member, by_hand=False
)
