"""The stresses of a section that yields, and the parts of it that do."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Label, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.frame import Frame
from graphostatik._geometry.outline import keyhole
from graphostatik._language.message import say
from graphostatik._topics.section.construct.centroid import Weighed
from graphostatik._topics.section.construct.figures import SECTION
from graphostatik._topics.section.construct.hanging import clear_from
from graphostatik._topics.section.region import Region, matter_behind

_BLOCK = 0.16
"""The yield stress is drawn as this share of the section's size."""


def draw_stress_block(
    board: Board, key: str, region: Region, weighed: Weighed, level: float, core: float, pulled: int
) -> None:
    """`pulled` is 1 if the side that the frame leads to is in tension, and else -1."""
    board.step(
        say(
            "The stress grows across the elastic core, if there is one. "
            "Beyond it, it stays at the yield stress."
        )
    )
    pencil, frame, box = Pencil(board, SECTION), weighed.hung.rig.frame, weighed.division.box
    height, parent = _BLOCK * region.size, f"{key}.tangent"
    base = max(clear_from(board, frame, box), frame.into(weighed.apex.at).imag) + 1.9 * height
    for side, edge in ((-1, box.x0), (1, box.x1)):
        pull = side * pulled
        role = "pulled-area" if pull > 0 else "pushed-area"
        border, reach = frame.out_of(complex(level + side * core)), abs(edge - level)
        yielded = matter_behind(region.volume(), border, -side * frame.across)
        if rings := [ring for ring, _ in yielded.rings]:
            pencil.area(f"{key}.yielded{side}", role, keyhole(rings), "join", parent)
        top = base - pull * height * (min(reach / core, 1.0) if core else 1.0)
        corners = ((level, base), (level + side * min(core, reach), top), (edge, top), (edge, base))
        block = [frame.out_of(complex(*corner)) for corner in corners]
        pencil.area(f"{key}.block{side}:area", role, block, "join", parent)
        pencil.path(f"{key}.block{side}:outline", "outline", block, "join", parent)
        if reach >= core:
            label = Label(say("{sign}$f_y$", sign="−+"[pull > 0]), rank=3, side=-pull * frame.along)
            at = (block[1] + block[2]) / 2
            pencil.remark(f"{key}.block{side}:value", at, f"{key}.block{side}:outline", label=label)
    _draw_axes(pencil, key, frame, box, complex(level, base))


def _draw_axes(pencil: Pencil, key: str, frame: Frame, box: Box, zero: complex) -> None:
    """The base line and the neutral axis, which cross at `zero` in the frame."""
    parents = (f"{key}.tangent",)
    ends = tuple(frame.out_of(complex(t, zero.imag)) for t in (box.x0, box.x1))
    base = pencil.mark(
        f"{key}.base", "baseline", Shape.SEGMENT, ends, frame.across, "join", parents
    )
    ends = (frame.out_of(complex(zero.real, box.y0)), frame.out_of(zero))
    axis = pencil.mark(f"{key}.axis", "axis", Shape.SEGMENT, ends, frame.along, "parallel", parents)
    base.overshoot, axis.overshoot = (2.0, 2.0), (6.0, 3.0)
    axis.label = Label(say("plastic neutral axis"), "0", rank=3, along=0.0)
