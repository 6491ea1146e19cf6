"""What the values at a frame's cut leave out, for a problem that takes one over."""

from collections.abc import Callable

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import ENVELOPE, MORE, caution_of_bending, caution_of_jump
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._topics.frame.compute.stiffness import Extremes, Outcome
from graphostatik._topics.frame.loading import loading_of
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import structure_of

_UPRIGHT = 1e-6


def tell_sense(out: Computation, frame: Frame, cut: FrameCut) -> None:
    """Of the moment just reported: it is signed by its member, and a section's by its top."""
    moment, way = out.values[-1], structure_of(frame).axes[cut.member].tangent(cut.at)
    if way.real < -_UPRIGHT:
        out.values[-1] = replace(moment, upside_down=True)
    elif way.real < _UPRIGHT:
        right = say("The section's bottom is the post's right face.")
        left = say("The section's bottom is the post's left face.")
        out.caution(right if way.imag > 0 else left, moment.key)


def caution_of_cut(out: Computation, frame: Frame, outcome: Outcome, cut: FrameCut) -> None:
    def bending(s: float, passed: bool) -> float:
        return abs(outcome.at(cut.member, s, passed).M)

    key, here = f"cut.{cut.id}", outcome.at(cut.member, cut.at)
    caution_of_bending(out, cut.id, here.M)
    caution_of_jump(out, f"{key}.V", here.V, outcome.at(cut.member, cut.at, not cut.at).V, FORCE)
    _caution_of_the_rest(out, frame, cut, bending, f"{key}.N", f"{key}.M")
    places = loading_of(frame).spans[cut.member].with_eighths()
    thrust = out.gauge.clean(max(-outcome.at(cut.member, *place).N for place in places), FORCE)
    if thrust / MORE > max(-here.N, 0.0):
        sentence = say("⚠ The cut's member is pressed more in another place.")
        out.caution(sentence, f"{key}.N", kinds=("column",))


def caution_of_envelope(
    out: Computation, frame: Frame, shown: Outcome, extremes: Extremes, cut: FrameCut
) -> None:
    def bending(s: float, passed: bool) -> float:
        return max(map(abs, extremes(cut.member, s, passed)))

    key = f"cut.{cut.id}.M"
    _caution_of_the_rest(out, frame, cut, bending, ENVELOPE + key)
    if out.gauge.clean(bending(cut.at, True), MOMENT) > MORE * abs(shown.at(cut.member, cut.at).M):
        out.caution(say("⚠ Other loads are worse at this cut: take its min $M$ or max $M$."), key)


def _caution_of_the_rest(
    out: Computation,
    frame: Frame,
    cut: FrameCut,
    bending: Callable[[float, bool], float],
    *keys: str,
) -> None:
    """A member is checked as a whole, though its cut may lie at a hinge."""
    places = loading_of(frame).spans[cut.member].with_eighths()
    least = out.gauge.clean(max(bending(*place) for place in places), MOMENT) / MORE
    if least > bending(cut.at, True):
        others = (each for each in frame.cuts if each.member == cut.member)
        governing = next((each.id for each in others if bending(each.at, True) >= least), "")
        sentence = say("⚠ The cut's member is bent more in another place.")
        out.caution(sentence, *keys, unless=f"cut.{governing}.M", kinds=("column", "section"))
