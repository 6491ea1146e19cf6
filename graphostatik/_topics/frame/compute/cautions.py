"""What the values at a frame's cut leave out, for a problem that takes one over."""

from collections.abc import Callable, Iterator
from functools import partial

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.stating import (
    ENVELOPE,
    MORE,
    caution_of_bending,
    caution_of_cases,
    caution_of_clamp,
    caution_of_jump,
)
from graphostatik._language.message import joined, say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.fields import Pair
from graphostatik._topics.frame.compute.stiffness import Outcome, Reading, Spread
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


def caution_of_cut(
    out: Computation, frame: Frame, spread: Spread, cut: FrameCut, prefix: str = ""
) -> None:
    """`spread` is that of the loads shown, or with its `prefix` that of the envelope."""

    def extremes(part: str, s: float, passed: bool = True) -> Pair:
        return spread(lambda outcome: getattr(outcome.at(cut.member, s, passed), part))

    def size(part: str, s: float, passed: bool = True) -> float:
        return max(map(abs, extremes(part, s, passed)))

    key = f"{prefix}cut.{cut.id}"
    caution_of_bending(out, cut.id, size("M", cut.at), prefix)
    caution_of_jump(out, f"{key}.V", size("V", cut.at), size("V", cut.at, not cut.at), FORCE)
    _caution_of_the_rest(out, frame, cut, partial(size, "M"), f"{key}.N", f"{key}.M")
    places = loading_of(frame).spans[cut.member].with_eighths()
    thrust = out.gauge.clean(max(-extremes("N", *place)[0] for place in places), FORCE)
    if thrust / MORE > max(-extremes("N", cut.at)[0], 0.0):
        sentence = say("⚠ The cut's member is pressed more in another place.")
        out.caution(sentence, f"{key}.N", kinds=("column",))


def lend_extremes(out: Computation, frame: Frame, shown: Outcome, spread: Spread) -> None:
    """Of the reactions and the forces at the cuts. Those of the moments are results already."""
    results = {value.key: value for value in out.values}
    for key, read in _readings(frame):
        extremes, result = spread(read), results[key]
        caution_of_cases(out, key, read(shown), extremes, result.dimension)
        for word, value in zip(("min", "max"), extremes, strict=True):
            if (extreme := f"{ENVELOPE}{key}.{word}") not in results:
                name = joined(" ", (word, result.name))
                out.report(extreme, name, value, result.dimension, list, None)
        if key.endswith((".N", ".fy")):
            _caution_of_less_weight(out, key, read(shown), extremes)
        elif key.endswith(".m"):
            node = key.removeprefix("reaction.").removesuffix(".m")
            caution_of_clamp(out, node, max(map(abs, extremes)), ENVELOPE)
    for cut in frame.cuts:
        caution_of_cut(out, frame, spread, cut, ENVELOPE)


def _readings(frame: Frame) -> Iterator[tuple[str, Reading]]:
    def at_cut(cut: FrameCut, part: str) -> Reading:
        return lambda outcome: getattr(outcome.at(cut.member, cut.at), part)

    def at_support(node: str) -> dict[str, Reading]:
        return {
            "fx": lambda outcome: outcome.reactions[node][0].real,
            "fy": lambda outcome: outcome.reactions[node][0].imag,
            "m": lambda outcome: outcome.reactions[node][1],
        }

    for node, support in structure_of(frame).supports.items():
        for part, read in at_support(node).items():
            if part != "m" or support.type == "fixed":
                yield f"reaction.{node}.{part}", read
    yield from ((f"cut.{c.id}.{part}", at_cut(c, part)) for c in frame.cuts for part in "NVM")


def _caution_of_less_weight(out: Computation, key: str, shown: float, extremes: Pair) -> None:
    """A base's anchors are pulled hardest when little presses it down."""
    stem, _, part = key.rpartition(".")
    sign, moment, word = (-1, f"{stem}.M", "max") if part == "N" else (1, f"{stem}.m", "min")
    least, greatest = sorted(sign * value for value in extremes)
    for beginning, weight in ((moment, sign * shown), (ENVELOPE + moment, greatest)):
        if least < out.gauge.clean(weight, FORCE) / MORE - out.gauge.noise(FORCE):
            sentence = say("⚠ Under other load cases, less weight holds the base down.")
            out.caution(sentence, beginning, unless=f"{ENVELOPE}{key}.{word}", kinds=("detail",))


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
