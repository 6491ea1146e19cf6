"""Riveted joints and pins, after Barkhausen."""

from graphostatik._computing.reckoning import Reckoning
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, SURFACE
from graphostatik._topics.detail.model import ButtJoint, Detail, LapJoint, Pin, WebSplice

_VALUE, _NUMBER = say("What one rivet carries"), say("Rivets needed")
_PITCH, _END = say("Pitch needed"), say("End distance needed")
_SHEAR, _BEARING, _NET, _TEARING = (
    say("Shearing"),
    say("Bearing"),
    say("Net section"),
    say("Tear-out"),
)
_LEAST_RATIO = 3 + 8**0.5
"""Below it, the splice's formula has no real root."""


def riveted(r: Reckoning, joint: LapJoint, _detail: Detail) -> None:
    """Each plate is spaced for what its own rivets can put on it, and the wider spacing governs."""
    butt = isinstance(joint, ButtJoint)
    planes, thinner = ("2 * ", "min(t, 2 * t_2)") if butt else ("", "min(t, t_2)")
    r.know("n", joint.rows * joint.per_row, NUMBER)
    r.find("thickness", say("Thickness that bears"), f"t_0 = {thinner}", LENGTH)
    r.find("rivet_value", _VALUE, f"k = min({planes}pi * d**2 / 4 * τ_a, d * t_0 * σ_l)", FORCE)
    r.find("number.needed", _NUMBER, "n_n = P / k", NUMBER)
    r.find("pitch.needed", _PITCH, "e_n = d + m * k / (t_0 * σ_a)", LENGTH)
    r.find("end.needed", _END, "a_n = max(d / 2 + k / (2 * t_0 * τ_p), 1.5 * d)", LENGTH)
    if joint.rows > 1:
        formula = "r_n = max(d + k / (2 * t_0 * τ_p), 2.5 * d)"
        r.find("spacing.needed", say("Distance of the rows needed"), formula, LENGTH)
    r.limit("utilisation.shear", _SHEAR, f"P / (n * {planes}pi * d**2 / 4 * τ_a)")
    r.limit("utilisation.bearing", _BEARING, "P / (n * d * t_0 * σ_l)")
    r.limit("utilisation.net", _NET, "P / (z * (e - d) * t_0 * σ_a)")
    ligament = "min(a - d / 2, r - d)" if joint.rows > 1 else "(a - d / 2)"
    r.limit("utilisation.tearing", _TEARING, f"P / (2 * n * {ligament} * t_0 * τ_p)")


def splice(r: Reckoning, web: WebSplice, _detail: Detail) -> None:
    pitch = r.find("pitch", say("Pitch"), "e = h_1 / (z - 1)", LENGTH)
    r.find("rivet_value", _VALUE, "k = min(pi * d**2 / 2 * τ_a, d * t * σ_l)", FORCE)
    stress = "sqrt(σ**2 + (V / (h * t))**2)" if web.force else "σ"
    ratio = r.find("ratio", say("Auxiliary number"), f"K = {stress} * t * h**2 / (k * h_1)", NUMBER)
    if ratio >= _LEAST_RATIO:
        r.find("number.needed", _NUMBER, "n_n = (K - 1 + sqrt(max((K - 3)**2 - 8, 0))) / 2", NUMBER)
    counts = [web.per_row - row % 2 for row in range(web.rows)]
    r.know("n", sum(counts), NUMBER)
    squares = sum(pitch**2 * n * (n * n - 1) / 12 for n in counts)
    r.take("polar", say("Polar moment"), "J", squares, SURFACE, say("the sum of $y$² on one side"))
    turning = "σ * t * h**2 / 6 * h_1 / (2 * J)"
    formula = f"F = sqrt(({turning})**2 + (V / n)**2)" if web.force else f"F = {turning}"
    r.find("force.max", say("Force on the outermost rivet"), formula, FORCE)
    r.limit("utilisation.shear", _SHEAR, "F / (pi * d**2 / 2 * τ_a)")
    r.limit("utilisation.bearing", _BEARING, "F / (d * t * σ_l)")
    r.find(
        "stress.net", say("Edge stress between the holes"), f"σ_n = {stress} * e / (e - d)", STRESS
    )
    r.limit("utilisation.net", _NET, "σ_n / σ_a")
    r.limit("utilisation.tearing", _TEARING, "F / (2 * (a - d / 2) * t * τ_p)")


def pin(r: Reckoning, joint: Pin, _detail: Detail) -> None:
    lever = {"grouped": "n / 4", "alternating": "1 / 2", "paired": "1 / n"}[joint.packing]
    r.find("packing", say("Lever of the packing, in thicknesses"), f"α = {lever}", NUMBER)
    formula = "d_n = sqrt(sqrt(32 * α * P**2 / (pi * n * σ_a * σ_l)))"
    r.find("diameter.needed", say("Pin needed for bending and bearing"), formula, LENGTH)
    r.find("thickness.needed", say("Bars to go with it"), "t_n = P / (n * d_n * σ_l)", LENGTH)
    r.find("moment", say("Moment in the pin"), "M = α * P * t", MOMENT)
    planes = "2" if joint.packing == "grouped" else "n"
    r.find("shear", say("Shear in the pin"), f"τ = P / ({planes} * pi * d**2 / 4)", STRESS)
    # The rule's rim presumes the usual ratio of the two allowable stresses.
    stress = "σ_l" if joint.bearing <= 2.24 * joint.allowable else "2.24 * σ_a"
    r.find("rim.needed", say("Rim needed beside"), f"w_n = 1.12 * P / (n * t * {stress})", LENGTH)
    r.find("head.needed", say("Rim needed behind"), "v_n = 1.87 * P / (n * t * σ_l)", LENGTH)
    r.limit("utilisation.bending", say("Bending"), "32 * M / (pi * d**3 * σ_a)")
    r.limit("utilisation.bearing", _BEARING, "P / (n * d * t * σ_l)")
    r.limit("utilisation.shear", _SHEAR, "τ / τ_a")
    r.limit("utilisation.eye", say("Eye"), "max(w_n / w, v_n / v)")
