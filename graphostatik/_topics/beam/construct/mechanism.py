"""The plastic hinges, and how the beam moves on them."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.marks import Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._language.message import say
from graphostatik._topics.beam.construct.figures import MECHANISM
from graphostatik._topics.beam.construct.shifting import Kinks
from graphostatik._topics.beam.loaded import Loaded

_SWING = 0.04
"""How far the mechanism is shown moving, as a share of the length."""
_ONE_HINGE = 2e-3
"""Trials may leave two kinks within this share of the length, which are one."""


def plastic_hinges(beam: Loaded, kinks: Kinks) -> dict[float, float]:
    """Their places and angles: the kinks at which the beam was not free to turn before."""
    free = set(beam.hinges)
    if len(kinks) > 1:
        free |= {s.x for s in (beam.supports[0], beam.supports[-1]) if s.type != "fixed"}
    found: dict[float, float] = {}
    for x, angle in sorted(kinks):
        if angle and x not in free:
            near = (at for at in found if x - at < _ONE_HINGE * beam.length)
            place = next((at for at in near if found[at] * angle > 0), x)
            before = found.get(place, 0.0)
            # Under a couple the beam kinks both ways in one place, which must not cancel.
            found[place] = before + (angle if before * angle >= 0 else -angle)
    return found or dict(kinks[:1])


def _sinking(beam: Loaded, kinks: Kinks, x: float) -> float:
    first, last = beam.supports[0], beam.supports[-1]
    if len(kinks) == 1:
        ((at, angle),) = kinks
        is_left_overhang = at <= first.x and first.x > 0
        return angle * max(at - x if is_left_overhang else x - at, 0.0)

    def lever(at: float) -> float:
        """A pinned end turns with its overhang, and so does not kink."""
        if at == last.x and last.type != "fixed":
            return 0.0
        return x - at if at == first.x and first.type != "fixed" else max(x - at, 0.0)

    return sum(angle * lever(at) for at, angle in kinks)


def draw_mechanism(board: Board, beam: Loaded, kinks: Kinks, hinges: dict[float, float]) -> None:
    places = sorted({0.0, beam.length, *(at for at, _ in kinks)})
    size = max(abs(_sinking(beam, kinks, x)) for x in places) / (_SWING * beam.length)
    sentence = (
        "With these hinges the beam moves: this is the part that governs."
        if size
        else "Only the place under the applied moment turns; the rest of the beam stays."
    )
    board.step(say(sentence))

    def moved(x: float) -> complex:
        return complex(x, -_sinking(beam, kinks, x) / (size or 1.0))

    pencil = Pencil(board, MECHANISM)
    pencil.mark("mechanism:rest", "guide", Shape.SEGMENT, (0j, complex(beam.length)), 1)
    pencil.path("mechanism", "curve", map(moved, places), "carry")
    for support in beam.supports:
        key, at = f"support:{support.id}", (complex(support.x),)
        glyph = board.marks[key].glyph
        pencil.mark(f"mechanism:{key}", "support", Shape.GLYPH, at, 1j, glyph=glyph)
    for n, x in enumerate(beam.hinges):
        pencil.point(f"mechanism:hinge:{n}", "hinge", moved(x))
    for n, x in enumerate(hinges):
        key = f"mechanism:plastic-hinge:{n}"
        pencil.point(key, "plastic-hinge", moved(x), link=f"plastic:{n}")
