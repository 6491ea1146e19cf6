"""Making an arch, and putting things on it."""

from collections.abc import Collection, Sequence
from functools import partial

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.numbers import tidy
from graphostatik._language.units import LENGTH, LINE_LOAD
from graphostatik._model.items import free_id, names_in, with_item
from graphostatik._model.problem import Layout
from graphostatik._topics.arch.edits.changes import (
    Remake,
    point_at,
    with_joint,
    with_pattern,
    with_safest_line,
    with_typed_rise,
)
from graphostatik._topics.arch.loading import block_at
from graphostatik._topics.arch.model import (
    Arch,
    Fill,
    Form,
    JointPoint,
    MovingLoad,
    Pattern,
    RoadLoad,
)
from graphostatik._topics.arch.patterns import FORMS
from graphostatik._topics.controls import Aim, Command, Stage, Tool, round_shown, tidy_pair
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.edits.changes import need_blocks, usual_load, usual_unit_weight
from graphostatik._topics.masonry.edits.controls import load_tool, probe_tool

_Values = Sequence[complex]


def _place_pattern(
    form: Form, remake: Remake, arch: Arch, values: _Values, _amount: float | None
) -> Arch:
    box = Box.around(values)
    span, height = tidy(round(box.width, 8)), tidy(round(box.height, 8))
    if not span:
        return arch
    thickness = height if form == "flat" and height else round_shown(arch, span / 9, LENGTH)
    pattern = Pattern(
        form=form,
        at=tidy_pair(box.low),
        span=span,
        rise=height,
        thickness=thickness,
        blocks=12,
        step=tidy(0.6 * height),
    )
    return replace(with_safest_line(remake(arch, pattern)), held=Layout())


def _place_joint(arch: Arch, values: _Values, _amount: float | None) -> Arch:
    return with_joint(arch, (values[0], values[1])) if values[0] != values[1] else arch


def _place_points(arch: Arch, values: _Values, _amount: float | None) -> Arch:
    need_blocks(arch)
    points = (
        point_at(arch, JointPoint(id=f"T{n}", joint=0, t=0), at) for n, at in enumerate(values, 1)
    )
    return replace(arch, through=tuple(points))


def _place_fill(arch: Arch, values: _Values, _amount: float | None) -> Arch:
    need_blocks(arch)
    box, y = body_of(arch).box, values[0].imag
    weight = arch.fill.unit_weight if arch.fill else usual_unit_weight(18, arch.units)
    start, end = (tidy_pair(complex(x, y)) for x in (box.x0, box.x1))
    return replace(arch, fill=Fill(start=start, end=end, unit_weight=weight))


def new_line_load(arch: Arch) -> RoadLoad:
    need_blocks(arch)
    box, key = body_of(arch).box, free_id(RoadLoad.stem, names_in(arch))
    q = round_shown(arch, 2 * usual_load(arch) / box.diagonal, LINE_LOAD)
    return RoadLoad(id=key, start=tidy(box.x0), end=tidy(box.centre.real), q=-q)


def _place_line_load(arch: Arch, values: _Values, amount: float | None) -> Arch:
    load, (start, end) = new_line_load(arch), sorted(tidy(value.real) for value in values)
    if start == end:
        start, end = load.start, tidy(body_of(arch).box.x1)
    return with_item(
        arch,
        "line_loads",
        replace(load, start=start, end=end, q=load.q if amount is None else -amount),
    )


def _place_moving(arch: Arch, values: _Values, _amount: float | None) -> Arch:
    need_blocks(arch)
    return replace(arch, moving=MovingLoad(x=tidy(values[0].real)))


def _safest(arch: Arch, board: Board, _selection: Collection[str]) -> Arch:
    if "loads" not in board.outcomes:
        raise GraphostatikError(say("This needs an arch whose loads are drawn."))
    known = board.problem if isinstance(board.problem, Arch) else arch
    return replace(arch, through=with_safest_line(known).through)


def _template(form: Form) -> Tool:
    dragged, typed = (partial(_place_pattern, form, f) for f in (with_pattern, with_typed_rise))
    return Tool("arch", FORMS[form], "", "arch", _CORNERS, dragged, exact=typed)


_CORNERS = (
    Stage(Aim.PLACE, say("Drag from the left springing across the opening, or type its x; y.")),
    Stage(Aim.CORNER, say("Click at the opposite corner, or type span; rise.")),
)
_JOINT = (
    Stage(Aim.PLACE, say("Drag a joint from the intrados to the extrados, or type x; y.")),
    Stage(Aim.PLACE, say("Click at the joint's other end, or type x; y.")),
)
_POINTS = (
    Stage(Aim.PLACE, say("Click on a joint where the thrust line is to pass, or type x; y.")),
    Stage(Aim.PLACE, say("Click the second point, or type x; y.")),
    Stage(Aim.PLACE, say("Click the third point, or type x; y.")),
)
_ROAD = (Stage(Aim.PLACE, say("Click at the height of the road, or type x; y.")),)
_LINE_LOAD = (
    Stage(Aim.ALONG, say("Drag along the loaded stretch, or type the x of its start.")),
    Stage(Aim.ALONG, say("Click at its end, or type x; q, with q downwards."), LINE_LOAD),
)
_MOVING = (
    Stage(
        Aim.ALONG, say("Click where the load stands whose collapse value is wanted, or type its x.")
    ),
)
_TEMPLATES = tuple(map(_template, FORMS))

TOOLS = (
    replace(_TEMPLATES[0], title=say("Template"), shortcut="T", variants=lambda _: _TEMPLATES),
    Tool("bed", say("Bed joint"), "J", "arch", _JOINT, _place_joint),
    load_tool("arch", block_at),
    Tool("spread", say("Line load"), "L", "arch", _LINE_LOAD, _place_line_load),
    Tool("fill", say("Fill"), "R", "arch", _ROAD, _place_fill),
    Tool("through", say("Three points"), "H", "arch", _POINTS, _place_points),
    Tool("train", say("Moving load"), "M", "arch", _MOVING, _place_moving),
    probe_tool("arch"),
)
SAFEST = Command(
    "safest",
    say("Safest"),
    say("Lay the thrust line as near to the joints' middles as it can go"),
    _safest,
)
