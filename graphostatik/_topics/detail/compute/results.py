"""Which formulas check which detail."""

import math
import re
from collections.abc import Callable, Iterator
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._language.message import Text, say
from graphostatik._model.problem import Source
from graphostatik._topics.checking.inputs import BARKHAUSEN
from graphostatik._topics.detail import model
from graphostatik._topics.detail.compute import bases, joints
from graphostatik._topics.detail.model import Detail

_CHECKS: dict[type, Callable[[Reckoning, Any, Detail], None]] = {
    model.LapJoint: joints.riveted,
    model.ButtJoint: joints.riveted,
    model.WebSplice: joints.splice,
    model.Pin: joints.pin,
    model.BasePlate: bases.base,
    model.BearingPlate: bases.bearing,
    model.Footing: bases.footing,
    model.BuiltIn: bases.built_in,
}
_STOOD_ON = model.BasePlate, model.BearingPlate, model.Footing
_JUST = 1 + 1e-9
_MAIN = (
    "rivet_value",
    "number.needed",
    "diameter.needed",
    "side.needed",
    "length.needed",
    "pressure",
    "anchors",
    "moment.max",
)


def compute(out: Computation, detail: Detail) -> None:
    assert detail.check is not None
    check = replace(detail.check, force=abs(detail.check.force))
    r = Reckoning(check)
    _CHECKS[type(check)](r, check, detail)
    if isinstance(check, model.WebSplice) and "n_n" not in r.values:
        out.notes.append(say("So weak a web is below the range of the formula for the number."))
    out.notes += _remarks(check)
    if isinstance(check, _STOOD_ON) and _lifts(detail.check.force, check.force_from):
        out.notes.append(
            say("⚠ The borrowed force lifts, but is checked as a pressure: it needs anchoring.")
        )
    elif isinstance(check, model.BuiltIn) and _lifts(detail.check.force, check.force_from):
        out.notes.append(say("⚠ The borrowed force lifts, but is checked as if it pressed down."))
    foerster = say("Foerster's rule for footings (1927)")
    r.report(out, foerster if isinstance(check, model.Footing) else BARKHAUSEN, _MAIN)


def _remarks(check: object) -> Iterator[Text]:
    match check:
        case model.LapJoint() | model.WebSplice():
            yield from _on_rivets(check)
        case model.Pin():
            if check.bars > 1:
                yield say("$P$ is the pull of all the bars that run one way.")
            if check.bars % 2:
                yield say(
                    "This pack leaves a couple, which the rule shares between the pin's ends."
                )
        case model.BuiltIn() if 1.01 * check.width * check.depth**2 / 6 < check.W:
            yield say("⚠ $W$ is more than a solid beam of this width and depth has.")
        case model.BasePlate(force_from=Source(result=key), moment_from=None) if check.moment:
            if key.endswith((".N.min", ".fy.max")):
                yield say("⚠ This is the greatest force: under the least, anchors pull harder.")
        case model.Footing():
            yield say("The courses are square in plan. Their own weight is left out.")
        case model.BasePlate():
            yield say("The plate's thickness is only indicated, and is not checked.")


def _on_rivets(joint: model.LapJoint | model.WebSplice) -> Iterator[Text]:
    if not _is_roomy(joint):
        yield say("⚠ The rule keeps rivets 2.5 $d$ apart, and 1.5 $d$ from an end.")
    if isinstance(joint, model.WebSplice):
        if joint.reach + 3 * joint.d > joint.depth * _JUST:
            yield say("⚠ The rule keeps the outermost rivets 1.5 $d$ from the web's edges.")
        return
    if joint.pitch * _JUST < 3 * joint.d:
        yield say(
            "The rule asks for 1.5 $d$ to the sides, which is more than the half pitch drawn."
        )
    if joint.per_row > 1 and joint.pitch > 10 * joint.d * _JUST:
        yield say("⚠ The rule allows a pitch of 10 $d$ at most.")
    covers = 2 if isinstance(joint, model.ButtJoint) else 1
    if joint.thickness + covers * joint.other > 4 * joint.d * _JUST:
        yield say("⚠ The rule lets a rivet grip plates of 4 $d$ at most.")


def _lifts(force: float, source: Source | None) -> bool:
    """A support that holds something down, or a member that pulls on it."""
    key = source.result if source else ""
    value = -force if key.startswith("-") else force
    if re.search(r"(reaction|through)\..*\.fy", key):
        return value < 0
    return value > 0 and bool(re.search(r"\.(N|fy)(\.min|\.max)?$", key))


def _is_roomy(joint: model.LapJoint | model.WebSplice) -> bool:
    if isinstance(joint, model.LapJoint):
        pitch, across = joint.pitch, joint.spacing
    else:  # Its rows are staggered, so only every second one stands level with the first.
        pitch = joint.reach / (joint.per_row - 1)
        across = min(
            [math.hypot(joint.spacing, pitch / 2), *[2 * joint.spacing] * (joint.rows > 2)]
        )
    gaps = (pitch / 2.5, joint.end / 1.5, *[across / 2.5] * (joint.rows > 1))
    return min(gaps) * _JUST >= joint.d
