"""Second moments about the centroid, by the method chosen, and the section moduli."""

from functools import partial

from msgspec.structs import replace

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Fit, Label, Mark
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure, Reading
from graphostatik._geometry.plane import dot
from graphostatik._language.message import Symbol, equals, joined, say
from graphostatik._language.units import INERTIA, LENGTH
from graphostatik._topics.section.choices import EDGES, shows
from graphostatik._topics.section.construct.centroid import LEVEL, UPRIGHT, Weighed
from graphostatik._topics.section.construct.culmann import culmann
from graphostatik._topics.section.construct.cutting import is_by_parts, is_skew
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.mohr import mohr
from graphostatik._topics.section.model import Section
from graphostatik._topics.section.region import region_of


def second_moment(
    board: Board,
    section: Section,
    key: str,
    name: Symbol,
    weighed: Weighed,
    axis: Mark,
    cuts: tuple[Mark, ...],
) -> float:
    """Mohr's area needs strips, so parts are always taken by Culmann's method."""
    if section.method == "culmann" or is_by_parts(section):
        reading = culmann(board, weighed, name, axis)
        at = reading.measures[-1].mark.end
    else:
        reading = mohr(board, weighed, name, cuts, section)
        at = (cuts[-1].at + weighed.hung.funicular.strings[-1].end) / 2
    frame = weighed.hung.rig.frame
    if len(cuts) > 1 and reading.factor == 2:  # Across the axis, clear of the centroid's results.
        at = (cuts[0].at + cuts[1].at) / 2
        away = 1 if dot(at - weighed.apex.at, frame.across) >= 0 else -1
        return conclude(board, key, name, reading, at, away * frame.across, 0.0)
    return conclude(board, key, name, reading, at, frame.along + frame.across)


def conclude(
    board: Board,
    key: str,
    name: Symbol,
    reading: Reading,
    at: complex,
    outward: complex,
    room: float = 34.0,
) -> float:
    """Write a second moment beside what it was read from, with millimetres of `room` for it."""
    board.readings[key], mark = reading, reading.measures[-1].mark
    value = board.quantity(reading.value, INERTIA)
    factors = [*(["2"] if reading.factor == 2 else []), *(m.name for m in reading.measures)]
    formula = joined("", ("−" if value.value < 0 else "", joined(" · ", factors)))
    text = equals(name, formula, value)
    board.step(say("That gives {result}.", result=text))
    label = Label(text, equals(name, value), rank=4, side=outward, result=True)
    Pencil(board, SECTION).remark(
        f"{key}:value",
        at,
        mark.key,
        label=label,
        link=mark.key,
        vector=room * outward.real / abs(outward.real or 1),
        fit=Fit.IF_NEAR,
    )
    return value.value


def note_coarseness(board: Board, section: Section) -> None:
    if section.strips is not None or section.method == "polygon":
        board.coarse |= {
            "Ix",
            "Iy",
            "circle",
            "ellipse",
            "axes",
            "kern",
            "stresses",
            "edges",
            "circles",
            "shear",
            "design",
            "plastic.x",
            "plastic.y",
            "utilisation",
        }


def _draw(
    key: str, direction: Construction[Section, Weighed], board: Board, section: Section
) -> float:
    weighed = board.use(direction)
    note_coarseness(board, section)
    value = second_moment(
        board, section, key, Symbol("I", key[1]), weighed, weighed.line, (weighed.apex,)
    )
    reading = board.readings[key]
    assert isinstance(reading, Reading)
    for edge in (edge for edge, about in EDGES.items() if about == key):
        if abs((mark := board.marks[f"e.{edge}"]).span) > board.gauge.noise(LENGTH):
            e = Measure(Symbol("e"), mark, How.LENGTH, LENGTH, power=-1)
            board.read(f"W.{edge}", *reading.measures, e, factor=reading.factor)
    return value


def _draw_product(board: Board, _section: Section) -> float:
    weighed, name = board.use(LEVEL), Symbol("I", "xy")
    reading = culmann(board, weighed, name, weighed.line, turned=True)
    # The level strips are counted downwards.
    return conclude(
        board,
        "Ixy",
        name,
        replace(reading, factor=-reading.factor),
        reading.measures[-1].mark.end,
        1 + 1j,
    )


def has_area(section: Section) -> bool:
    return bool(region_of(section).patches)


def _with(direction: str, section: Section) -> bool:
    return has_area(section) and shows(section, direction)


def both_ways(section: Section) -> bool:
    return _with("level", section) and _with("upright", section)


def shows_principal(section: Section) -> bool:
    return both_ways(section) and is_skew(section)


IX = Construction(
    "Ix",
    say("Second moment about x, and moduli"),
    partial(_draw, "Ix", LEVEL),
    by_default=partial(_with, "level"),
    by_hand=False,
)
IY = Construction(
    "Iy",
    say("Second moment about y, and moduli"),
    partial(_draw, "Iy", UPRIGHT),
    by_default=partial(_with, "upright"),
    by_hand=False,
)
PRODUCT = Construction(
    "product", say("Product moment"), _draw_product, by_default=shows_principal, by_hand=False
)
