"""The joints of the usual piers and walls."""

from graphostatik._language.message import Text, say
from graphostatik._topics.masonry.body import Ends, body_of
from graphostatik._topics.pier.model import Form, Pattern, Pier

FORMS: dict[Form, Text] = {
    "pier": say("Pier"),
    "buttress": say("Stepped buttress"),
    "wall": say("Battered wall"),
    "stepped": say("Wall with a stepped back"),
}
MOST_COURSES = 500


def top_of(pattern: Pattern) -> Ends:
    return _joint(pattern, pattern.top, 0)


def _joint(pattern: Pattern, width: float, course: int) -> Ends:
    """A pier narrows on both sides, a battered wall on its left, and the others on their right."""
    spare = (pattern.base - width) * {"pier": 0.5, "wall": 1.0}.get(pattern.form, 0.0)
    left = complex(*pattern.at) + complex(spare, pattern.height * (1 - course / pattern.courses))
    return left, left + width


def joints_of(pattern: Pattern) -> list[Ends]:
    """A step is two joints at one height."""
    count, growth = pattern.courses, pattern.base - pattern.top
    tiers = min(count, 3) if pattern.form == "buttress" else count
    if pattern.form in ("pier", "wall") or tiers == 1 or not growth:
        return [_joint(pattern, pattern.top + growth * n / count, n) for n in range(count + 1)]
    widths = [pattern.top + growth * (n * tiers // count) / (tiers - 1) for n in range(count)]
    joints = (_joint(pattern, width, n + down) for n, width in enumerate(widths) for down in (0, 1))
    return list(dict.fromkeys(joints))


def standing_pattern(pier: Pier) -> Pattern | None:
    """The template, until a joint is moved."""
    pattern, joints = pier.pattern, body_of(pier).joints
    if pattern is None or len(made := joints_of(pattern)) != len(joints):
        return None
    gaps = (abs(a - c) + abs(b - d) for (a, b), (c, d) in zip(joints, made, strict=True))
    return pattern if max(gaps) < 1e-7 * pattern.height else None
