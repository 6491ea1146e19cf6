"""The `section` topic, put together."""

from collections.abc import Iterator
from typing import cast

from graphostatik._drafting.board import Board
from graphostatik._language.message import Quantity, Symbol, Text, equals, joined, say
from graphostatik._language.units import ANGLE, AREA, FORCE, LENGTH, Units, is_us
from graphostatik._model.items import name_of
from graphostatik._model.problem import Paper
from graphostatik._topics.section import checks, loading, region
from graphostatik._topics.section.choices import MATERIALS, can_revolve
from graphostatik._topics.section.compute.integrals import moments_of
from graphostatik._topics.section.compute.results import compute
from graphostatik._topics.section.construct.axes import AXIS_MOMENTS, GULDIN
from graphostatik._topics.section.construct.centroid import LEVEL, UPRIGHT
from graphostatik._topics.section.construct.cutting import is_by_parts, is_skew
from graphostatik._topics.section.construct.inertia import IX, IY, PRODUCT
from graphostatik._topics.section.construct.inputs import draw_inputs
from graphostatik._topics.section.construct.principal import ELLIPSE, INERTIA_CIRCLE
from graphostatik._topics.section.construct.stress.circles import STRESS_CIRCLES
from graphostatik._topics.section.construct.stress.design import DESIGN
from graphostatik._topics.section.construct.stress.diagram import STRESSES
from graphostatik._topics.section.construct.stress.edges import FROM_KERN
from graphostatik._topics.section.construct.stress.kern import KERN
from graphostatik._topics.section.construct.stress.neutral import AUXILIARY
from graphostatik._topics.section.construct.stress.plastic import PLASTIC_X, PLASTIC_Y
from graphostatik._topics.section.construct.stress.shear import SHEAR
from graphostatik._topics.section.construct.stress.thirds import FROM_THIRDS
from graphostatik._topics.section.construct.stress.utilisation import UTILISATION
from graphostatik._topics.section.edits.editor import EDITOR
from graphostatik._topics.section.measures import measures
from graphostatik._topics.section.model import Bar, Profile, Section
from graphostatik._topics.section.variants import vary
from graphostatik._topics.topic import Topic


def _blank(units: Units) -> Section:
    """What needs larger paper waits until it is asked for, so that the sheet holds still."""
    small = Units("in" if is_us(units) else "mm" if units.length == "mm" else "cm", units.force)
    return Section(units=small, show=dict.fromkeys(("product", "circle", "ellipse"), False))


def _sweeps_a_volume(section: Section) -> bool:
    revolving = (axis for axis in section.axes if axis.revolve)
    return bool(region.region_of(section).patches) and any(
        can_revolve(section, a) for a in revolving
    )


def _paper(section: Section) -> Paper:
    """A4 has room for the section with two funiculars, and their polygon."""
    if region.region_of(section).weight <= 0:
        return "A4"
    seconds = IX.is_wanted(section) or IY.is_wanted(section)
    more = (
        PRODUCT.is_wanted(section)
        or INERTIA_CIRCLE.is_wanted(section)
        or (ELLIPSE.is_wanted(section) and is_skew(section))
        or (seconds and (section.method == "culmann" or is_by_parts(section)))
        or (GULDIN.is_wanted(section) and _sweeps_a_volume(section))
        or (AXIS_MOMENTS.is_wanted(section) and any(axis.angle % 90 for axis in section.axes))
    )
    return "A3" if more else "A4"


def _givens(section: Section) -> Iterator[Text]:
    whole = region.region_of(section)
    if section.parts:
        x, y = (region.gauge(section).quantity(value, LENGTH) for value in whole.box[:2])
        yield say("The left edge lies at $x$ = {x}, the lower edge at $y$ = {y}.", x=x, y=y)
    if whole.reference and whole.is_mixed:
        yield say("Areas are counted as {material}.", material=MATERIALS[whole.reference])
    yield from (loading.of_bars(part) for part in section.parts if isinstance(part, Bar))
    is_rolled = any(isinstance(part, Profile) for part in section.parts)
    if is_rolled and loading.is_stressed(section) and not LEVEL.is_wanted(section):
        area = moments_of(whole.matter, whole.box.centre).A
        yield equals(Symbol("A"), Quantity(area, AREA))
    yield from _given_loads(section)


def _given_loads(section: Section) -> Iterator[Text]:
    if section.load and section.load.N and section.load.at:
        x, y = (Quantity(value, LENGTH) for value in section.load.at)
        N = Quantity(section.load.N, FORCE)
        yield say("$N$ = {N} acts at $x$ = {x}, $y$ = {y}.", N=N, x=x, y=y)
    elif section.load and section.load.N and region.region_of(section).is_mixed:
        N = Quantity(section.load.N, FORCE)
        yield say("$N$ = {N} acts at the centroid of all areas, each taken $n$ times.", N=N)
    if section.load and not section.tension:
        yield say("Tension is carried in bars only.")
    for level in section.levels:
        yield say("{name} lies at $y$ = {y}.", name=name_of(level), y=Quantity(level.y, LENGTH))
        if level.connector:
            yield say("One connector carries {force}.", force=Quantity(level.connector, FORCE))
    for plane in section.planes:
        yield say(
            "{name} acts at {angle}.", name=name_of(plane), angle=Quantity(plane.angle, ANGLE)
        )
    if section.planes and section.exercise:
        yield say("Of two stresses of one size, the compression is asked for.")
    if section.yielding < 1:
        share = round(100 * (1 - section.yielding))
        yield say(
            "The elastic core reaches {share} % as far as the farthest edge does.", share=share
        )


def _convention(board: Board) -> Text:
    section = cast(Section, board.problem)
    figure, is_loaded = region.region_of(section), section.load or section.planes
    rules = [
        say("$x$ runs right and $y$ up."),
        say("Tension is positive.") if is_loaded else say("$I_xy$ = ∫ $x$$y$ d$A$."),
    ]
    if any(figure.ratio_of(part) != 1 for part in section.parts):
        rules.append(say("Areas count $n$-fold."))
    return joined(" ", rules)


TOPIC: Topic[Section] = Topic(
    model=Section,
    convention=_convention,
    blank=_blank,
    gauge=region.gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(
        LEVEL,
        UPRIGHT,
        IX,
        IY,
        PRODUCT,
        INERTIA_CIRCLE,
        ELLIPSE,
        AXIS_MOMENTS,
        GULDIN,
        KERN,
        AUXILIARY,
        STRESSES,
        FROM_KERN,
        FROM_THIRDS,
        STRESS_CIRCLES,
        SHEAR,
        DESIGN,
        PLASTIC_X,
        PLASTIC_Y,
        UTILISATION,
    ),
    compute=compute,
    editor=EDITOR,
    paper=_paper,
    givens=_givens,
    measures=measures,
    vary=vary,
)
