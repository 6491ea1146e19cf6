"""Where a girder's flange plates may end, and how far apart its rivets may stand."""

import math
from itertools import pairwise

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board
from graphostatik._drafting.dimensions import draw_dimension
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.graph import Graph
from graphostatik._geometry.levels import stretches_above
from graphostatik._language.message import Quantity, Symbol, equals, joined, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, SIZE
from graphostatik._model.fields import Pair
from graphostatik._topics.beam import names
from graphostatik._topics.beam.construct import built
from graphostatik._topics.beam.construct.demand import Demand, draw_moments, draw_sizes
from graphostatik._topics.beam.construct.diagrams import stand
from graphostatik._topics.beam.construct.figures import CAPACITY, ELEVATION, RIVET_SHEAR
from graphostatik._topics.beam.construct.girder_section import draw_section
from graphostatik._topics.beam.loaded import loaded, united
from graphostatik._topics.beam.members import PlateGirder
from graphostatik._topics.beam.model import Beam

_THINNEST = 1 / 260
"""A plate in the elevation, as a share of the length."""
_TIER, _MOST_RIVETS, _MOST_STIFFENERS = 6.0, 120, 12


def draw_girder(board: Board, problem: Beam, girder: PlateGirder) -> None:
    section, demand = draw_section(board, girder), Demand(board, problem)
    _draw_pitch(board, girder, demand.shear().size(), section.arm)
    moments = demand.moments().size()
    _, up = draw_moments(board, problem, moments)
    board.step(
        say(
            "Lay off what each net section can carry, $σ$ · $W$. Where the moments pass one "
            "level, the next plate is needed."
        )
    )
    levels = [instruments.dividers(girder.stress * W).real for W in section.moduli]
    needed = [_cut_offs(board, moments, k, up * max(levels[:k])) for k in range(1, len(levels))]
    board.step(
        say(
            "Project the crossings onto the elevation, and let each plate run on by its rows of "
            "rivets and 1.5 $d$. Plates are drawn thicker than they are."
        )
    )
    overrun = instruments.dividers(girder.rows * girder.pitch + 1.5 * girder.rivet).real
    plates = [
        united((max(a - overrun, 0.0), min(b + overrun, problem.length)) for a, b in runs)
        for runs in needed
    ]
    _draw_elevation(Pencil(board, ELEVATION), problem, girder, plates)
    board.step(say("The stepped line of what the girder carries must enclose the moments."))
    _draw_steps(Pencil(board, CAPACITY), problem.length, [up * M for M in levels], plates)


def _draw_pitch(board: Board, girder: PlateGirder, shear: Graph, arm: float) -> None:
    board.step(
        say(
            "Rivets of the strength $R$ at the pitch $e$ carry the shear $V_R$ = $R$ · $z$ / $e$. "
            "The pitch may grow until that line touches the greatest shear."
        )
    )
    V = draw_sizes(board, RIVET_SHEAR, shear, "girder:V", Symbol("V"))
    d, name, length = girder.rivet, Symbol("V", "R"), shear.pieces[-1].x1
    thinner = min(girder.web, 2 * girder.angle)
    strength = min(math.pi * d * d * girder.shear / 2, d * thinner * girder.bearing)
    height = instruments.dividers(strength * arm / girder.pitch).real
    pencil = Pencil(board, RIVET_SHEAR)
    line = built.level_line(pencil, "girder:rivets", length, height, name)
    reach = stand(board, line, "girder:rivets:height", V.at.real, height, "reading")
    if board.size(V).value:
        carried = Measure(name, reach, How.HEIGHT, FORCE)
        acting = Measure(Symbol("V"), V, How.HEIGHT, FORCE, power=-1)
        board.readings["girder.pitch"] = Reading((carried, acting), girder.pitch, 0.0, Symbol("e"))


def _cut_offs(board: Board, moments: Graph, k: int, level: float) -> list[Pair]:
    """`level` has the sign of the side on which the moments are drawn."""
    pencil, length = Pencil(board, CAPACITY), moments.pieces[-1].x1
    runs, start = stretches_above(moments, abs(level)), 1j * level
    for n, (a, b) in enumerate(runs):
        pencil.mark(f"girder:level:{k}:{n}", "extension", Shape.SEGMENT, (start + a, start + b), 1)
    for n, x in enumerate((x for run in runs for x in run if 0 < x < length), 1):
        key, name = names.of_cut_off(k, n)
        ruler = pencil.mark(key, "reading", Shape.SEGMENT, (start, start + x), 1, "carry", link=key)
        board.read(key, Measure(name, ruler, How.WIDTH, LENGTH))
        label = Label(name, rank=2, side=(1 if n % 2 else -1) - start / abs(start), result=True)
        pencil.point(f"{key}:point", "point", ruler.end, link=key, label=label)
        built.project(pencil, key, ruler.end, key)
    return runs


def _draw_steps(
    pencil: Pencil, length: float, levels: list[float], plates: list[list[Pair]]
) -> None:
    ends = sorted({0.0, length, *(x for runs in plates for run in runs for x in run)})
    points, treads = list[complex](), dict[int, Pair]()
    for a, b in pairwise(ends):
        k = sum(any(x0 <= a < x1 for x0, x1 in runs) for runs in plates)
        points += complex(a, levels[k]), complex(b, levels[k])
        treads[k] = max(
            treads.get(k, (a, b)), (a, b), key=lambda x: round((x[1] - x[0]) / length, 6)
        )
    pencil.path("girder:steps", "limit", points, "carry", weight=1)
    for k, (a, b) in treads.items():
        name = joined(" · ", (Symbol("σ"), Symbol("W", str(k))))
        label = Label(equals(name, Quantity(abs(levels[k]), MOMENT)), name, 4, side=1j * levels[k])
        at = (complex((a + b) / 2, levels[k]),)
        pencil.mark(f"girder:steps:{k}", "limit", Shape.NOTE, at, label=label)


def _draw_elevation(
    pencil: Pencil, problem: Beam, girder: PlateGirder, plates: list[list[Pair]]
) -> None:
    length, h, a = problem.length, girder.depth, girder.leg
    built.solid(pencil, "girder:web", "force-area", built.box(0, 0, length, h))
    for n, y in enumerate((0.0, h - a)):
        built.solid(pencil, f"girder:angle:{n}", "structure-area", built.box(0, y, length, y + a))
    _draw_rivets(pencil, girder, length)
    beam = loaded(problem)
    loads = beam.points if len(beam.points) <= _MOST_STIFFENERS else []
    for n, at in enumerate([s.x for s in beam.supports] + [load.x for load in loads]):
        x = min(max(at - a / 2, 0.0), length - a)
        ring = built.box(x, a, x + a, h - a)
        built.solid(pencil, f"girder:stiffener:{n}", "structure-area", ring)
    t, used = max(girder.thickness, _THINNEST * length), sum(map(bool, plates))
    for k, runs in enumerate(plates, 1):
        for n, run in enumerate(runs, 1):
            _draw_plate(pencil, k, n, run, h, t, used)
    built.draw_bearings(pencil, problem, 0.0)
    ends = sorted({0.0, length, *(x for runs in plates for run in runs for x in run)})
    built.chain(pencil, "girder:chain", ends, 0.0, -12j)


def _draw_rivets(pencil: Pencil, girder: PlateGirder, length: float) -> None:
    """Too many to tell apart, they are shown by their line."""
    count = int(length / girder.pitch)
    first = (length - (count - 1) * girder.pitch) / 2
    for row, y in enumerate((girder.leg / 2, girder.depth - girder.leg / 2)):
        if count > _MOST_RIVETS:
            pencil.mark(f"girder:row:{row}", "jump", Shape.SEGMENT, (1j * y, length + 1j * y), 1)
            continue
        for n in range(count):
            pencil.point(
                f"girder:row:{row}:{n}", "rivet-head", complex(first + n * girder.pitch, y)
            )
    name = Symbol("e")
    label = Label(equals(name, Quantity(girder.pitch, SIZE)), name, rank=3, side=1j)
    pencil.spot("girder:pitch", complex(length / 16, girder.leg), label=label)


def _draw_plate(pencil: Pencil, k: int, n: int, run: Pair, h: float, t: float, used: int) -> None:
    (key, name), (a, b) = names.of_plate(k, n), run
    for side, y in (("top", h + (k - 1) * t), ("bottom", -k * t)):
        built.solid(pencil, f"{key}:{side}", "structure-area", built.box(a, y, b, y + t))
    top = 1j * (h + k * t)
    # The outermost plate is the shortest, and has the nearest dimension line.
    mark = draw_dimension(pencil, key, a + top, b + top, 1j * _TIER * (used - k + 0.6), name)
    mark.link = key
    pencil.board.read(key, Measure(name, mark, How.WIDTH, LENGTH))
    for side, x in zip(names.SIDES, run, strict=True):
        built.grip(pencil, f"girder:overrun:{k}:{n}:{side}", complex(x, -k * t))
