"""Which formulas check which detail."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from graphostatik._computing.computation import Computation
from graphostatik._computing.reckoning import Reckoning
from graphostatik._language.message import say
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
    if isinstance(check, model.LapJoint) and not _is_roomy(check):
        out.notes.append(say("⚠ The rule keeps rivets 2.5 $d$ apart, and 1.5 $d$ from an end."))
    foerster = say("Foerster's rule for footings (1927)")
    r.report(out, foerster if isinstance(check, model.Footing) else BARKHAUSEN, _MAIN)


def _is_roomy(joint: model.LapJoint) -> bool:
    gaps = (joint.pitch / 2.5, joint.end / 1.5, *[joint.spacing / 2.5] * (joint.rows > 1))
    return min(gaps) >= joint.d * (1 - 1e-9)
