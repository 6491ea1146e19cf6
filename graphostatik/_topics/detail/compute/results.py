"""Which formulas check which detail."""

import math
import re
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._language.message import say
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
    if isinstance(check, model.LapJoint | model.WebSplice) and not _is_roomy(check):
        out.notes.append(say("⚠ The rule keeps rivets 2.5 $d$ apart, and 1.5 $d$ from an end."))
    if isinstance(check, model.WebSplice) and check.reach + 3 * check.d > check.depth * (1 + 1e-9):
        out.notes.append(say("⚠ The rule keeps the outermost rivets 1.5 $d$ from the web's edges."))
    if isinstance(check, model.Pin) and check.bars > 1:
        out.notes.append(say("$P$ is the pull of all the bars that run one way."))
    if isinstance(check, model.BuiltIn) and 1.01 * check.width * check.depth**2 / 6 < check.W:
        out.notes.append(say("⚠ $W$ is more than a solid beam of this width and depth has."))
    if isinstance(check, model.Footing):
        out.notes.append(say("The courses are square in plan. Their own weight is left out."))
    if isinstance(check, model.BasePlate):
        out.notes.append(say("The plate's thickness is only indicated, and is not checked."))
    if isinstance(check, _STOOD_ON) and _lifts(detail.check.force, check.force_from):
        out.notes.append(
            say("⚠ The borrowed force lifts, but is checked as a pressure: it needs anchoring.")
        )
    foerster = say("Foerster's rule for footings (1927)")
    r.report(out, foerster if isinstance(check, model.Footing) else BARKHAUSEN, _MAIN)


def _lifts(force: float, source: Source | None) -> bool:
    """A support that holds something down, or a member that pulls on it."""
    key = source.result if source else ""
    value = -force if key.startswith("-") else force
    if re.search(r"reaction\..*\.fy", key):
        return value < 0
    return value > 0 and key.endswith((".N", ".fy"))


def _is_roomy(joint: model.LapJoint | model.WebSplice) -> bool:
    if isinstance(joint, model.LapJoint):
        pitch, across = joint.pitch, joint.spacing
    else:  # Its rows are staggered, so only every second one stands level with the first.
        pitch = joint.reach / (joint.per_row - 1)
        across = min(
            [math.hypot(joint.spacing, pitch / 2), *[2 * joint.spacing] * (joint.rows > 2)]
        )
    gaps = (pitch / 2.5, joint.end / 1.5, *[across / 2.5] * (joint.rows > 1))
    return min(gaps) >= joint.d * (1 - 1e-9)
