"""The usual forms of section, about their middle."""

from functools import lru_cache

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._geometry.outline import Ring, area_of, oval
from graphostatik._topics.section.bodies import Body, without
from graphostatik._topics.section.model import Template


def is_possible(t: Template) -> bool:
    if t.form == "tube":
        return 0 < t.tw < t.h / 2
    if t.form == "girder":
        room = min((t.h - 2 * t.tf) / 2, (t.b - t.tw) / 2 if t.tf else t.leg)
        return t.tw > 0 <= t.tf and 0 < t.ta < t.leg <= room and 0 <= t.rivet < t.leg - t.ta
    webs, flanges = 2 if t.form == "box" else 1, 1 if t.form in ("T", "L") else 2
    return 0 < webs * t.tw < t.b and 0 < flanges * t.tf < t.h


def bodies_of(t: Template, slack: float) -> list[Body]:
    if t.form == "girder":
        return _girder(replace(t, at=(0.0, 0.0)))  # So that moving it cuts no holes anew.
    x, y = t.b / 2, t.h / 2
    if t.form == "tube":
        return [(oval(0, y, y * 1j, slack), oval(0, y - t.tw, (y - t.tw) * 1j, slack)[::-1])]
    if t.form == "box":
        return [
            (Box(-x, -y, x, y).corners, Box(t.tw - x, t.tf - y, x - t.tw, y - t.tf).corners[::-1])
        ]
    return [(_open_form(t),)]


def _open_form(t: Template) -> Ring:
    x, y, w, back, f = t.b / 2, t.h / 2, t.tw / 2, t.tw - t.b / 2, t.h / 2 - t.tf
    points = {
        "I": [(x, -y), (x, -f), (w, -f), (w, f), (x, f), (x, y)],
        "Z": [(-w, -y), (x, -y), (x, -f), (w, -f)],
        "T": [(-w, -y), (w, -y), (w, f), (x, f), (x, y), (-x, y), (-x, f), (-w, f)],
        "L": [(-x, -y), (x, -y), (x, -f), (back, -f), (back, y), (-x, y)],
        "channel": [(-x, -y), (x, -y), (x, -f), (back, -f), (back, f), (x, f), (x, y), (-x, y)],
    }[t.form]
    ring = tuple(complex(*point) for point in points)
    return (*ring, *(-point for point in ring)) if t.form in ("I", "Z") else ring


@lru_cache(maxsize=16)
def _girder(t: Template) -> list[Body]:
    """Rivets pass through the cover plates if there are any, and else through the web."""
    w, y, gauge = t.tw / 2, t.h / 2 - t.tf, (t.leg + t.ta) / 2
    steps = (0, -1j * t.leg, t.ta - 1j * t.leg, t.ta - 1j * t.ta, t.leg - 1j * t.ta, t.leg)
    plates = [Box(-w, -y, w, y).corners, *_fourfold(tuple(complex(w, y) + step for step in steps))]
    low, high = gauge - t.rivet / 2, gauge + t.rivet / 2
    if t.tf:
        plates += _fourfold(Box(-t.b / 2, y, t.b / 2, t.h / 2).corners)[::2]
        holes = _fourfold(Box(w + low, y - 2 * t.ta, w + high, t.h).corners)
    else:
        holes = _fourfold(Box(-w - 2 * t.ta, y - high, w + 2 * t.ta, y - low).corners)[::2]
    bodies: list[Body] = [(plate,) for plate in plates]
    for hole in holes if t.rivet else ():
        box = Box.around(hole)
        bodies = [
            rest
            for body in bodies
            for rest in (
                without(body, (hole,), 0.0) if box.overlaps(Box.around(body[0])) else [body]
            )
        ]
    return bodies


def is_in_a_rivet_hole(t: Template, y: float) -> bool:
    """Whether this height passes through holes that cut a girder in two."""
    if t.form != "girder" or t.angle % 180 != (90 if t.tf else 0):
        return False
    middle = (t.tw + t.leg + t.ta if t.tf else t.h - t.leg - t.ta) / 2
    return abs(abs(y - t.at[1]) - middle) < t.rivet / 2


def _fourfold(ring: Ring) -> list[Ring]:
    """As it is, mirrored left to right, and both upside down."""
    upper = [ring, tuple(-point.conjugate() for point in ring)]
    rings = upper + [tuple(point.conjugate() for point in each) for each in upper]
    return [each if area_of(each) > 0 else each[::-1] for each in rings]
