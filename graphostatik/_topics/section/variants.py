"""A section with other dimensions. All edges move together, so parts that touch stay in touch."""

import re
from collections.abc import Callable
from typing import TypeAlias

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import pair
from graphostatik._language.numbers import tidy
from graphostatik._model.fields import Pair
from graphostatik._topics.dice import Dice
from graphostatik._topics.section.choices import is_loaded
from graphostatik._topics.section.model import (
    Bar,
    Circle,
    Ellipse,
    Line,
    Part,
    Polygon,
    Profile,
    Rectangle,
    Section,
    Template,
)
from graphostatik._topics.section.profiles import Rolled, library, rolled
from graphostatik._topics.section.region import region_of

Move: TypeAlias = Callable[[complex], complex]

_CENTRED_WEBS = ("I", "T", "Z", "girder")


def vary(section: Section, dice: Dice) -> Section:
    if is_loaded(section):
        return _reloaded(section, dice)
    first, *others = section.parts
    if isinstance(first, Profile) and not others:
        return _with_profile(section, replace(first, name=_neighbour(first, dice)))
    rigid = [part for part in section.parts if _is_rigid(part)]
    if rigid and not any(isinstance(part, Profile) for part in rigid):
        return dice.similar(section)
    return _reshaped(section, dice)


def _reloaded(section: Section, dice: Dice) -> Section:
    """The shape is only enlarged, so that a load stays in the kern, or a level at its joint."""
    rolled_in = any(isinstance(part, Profile) for part in section.parts)
    new = section if rolled_in else dice.similar(section)
    load = section.load and replace(
        new.load or section.load,
        **{name: dice.size(getattr(new.load, name)) for name in ("N", "Mx", "My", "Vy")},
    )
    planes = tuple(replace(plane, M=dice.size(plane.M)) for plane in new.planes)
    return replace(new, load=load, planes=planes, allowable=section.allowable)


def _with_profile(section: Section, profile: Profile) -> Section:
    """A profile is placed by its centroid, which is an answer: so its corner stays instead."""
    new = replace(section, parts=(profile,))
    by, (x, y) = region_of(section).box.low - region_of(new).box.low, profile.at
    at = x and tidy(x + by.real), y and tidy(y + by.imag)
    return replace(section, parts=(replace(profile, at=at),))


def _neighbour(part: Profile, dice: Dice) -> str:
    profile = rolled(part.name)
    assert profile is not None
    series = [each for each in library().values() if _series(each) == _series(profile)]
    here, reach = series.index(profile), 4 + dice.tries
    return dice.pick(series[max(here - reach, 0) : here + reach + 1]).name


def _series(profile: Rolled) -> tuple[str, bool]:
    """Equal and unequal angles are two."""
    letters = re.sub(r"[\d\s.x×]", "", profile.name)
    return letters, letters == "L" and profile.b == profile.h


def _is_rigid(part: Part) -> bool:
    return isinstance(part, Profile) or bool(getattr(part, "angle", 0))


def _reshaped(section: Section, dice: Dice) -> Section:
    rigid = [shape.box for part, shape in region_of(section).parts if _is_rigid(part)]
    points = [point for part in section.parts for point in _points(part)]
    points += [complex(*axis.through) for axis in section.axes]
    x = dice.places((point.real for point in points), [(box.x0, box.x1) for box in rigid])
    y = dice.places((point.imag for point in points), [(box.y0, box.y1) for box in rigid])

    def move(point: complex) -> complex:
        return complex(x(point.real), y(point.imag))

    parts = [_moved(part, move, dice) for part in section.parts]
    parts = [_widened(part, dice) for part in parts] if rigid else parts
    axes = tuple(replace(a, through=pair(move(complex(*a.through)))) for a in section.axes)
    return replace(section, parts=tuple(parts), axes=axes)


def _points(part: Part) -> list[complex]:
    """Those that fix it: for a part that fills a box, first the box's corners."""
    if isinstance(part, Polygon | Line):
        return [complex(*point[:2]) for point in part.points]
    at = complex(*part.at)
    if isinstance(part, Bar):
        return [at, complex(*part.to or part.at)]
    if isinstance(part, Profile) or _is_rigid(part):
        return [at]
    size = complex(part.d, part.d) if isinstance(part, Circle) else complex(part.b, part.h)
    low = at if isinstance(part, Rectangle) else at - size / 2
    points = [low, low + size]
    if isinstance(part, Template) and part.form in _CENTRED_WEBS:
        points += [complex(at.real + side * part.tw / 2, low.imag) for side in (-1, 1)]
    return points


def _moved(part: Part, move: Move, dice: Dice) -> Part:
    points = [move(point) for point in _points(part)]
    if isinstance(part, Polygon | Line):
        moved = zip(points, part.points, strict=True)
        return replace(part, points=tuple((*pair(new), *old[2:]) for new, old in moved))
    if isinstance(part, Bar):
        return replace(part, at=pair(points[0]), to=part.to and pair(points[1]))
    if isinstance(part, Profile) or _is_rigid(part):
        return replace(part, at=pair(points[0]))
    box = Box.around(points[:2])
    b, h, centre = tidy(box.width), tidy(box.height), _tidied(box.centre)
    match part:
        case Rectangle():
            return replace(part, at=pair(box.low), b=b, h=h)
        case Circle():
            return replace(part, at=centre, d=min(b, h))
        case Ellipse():
            return replace(part, at=centre, b=b, h=h)
    tw = tidy((points[3] - points[2]).real) if points[2:] else dice.size(part.tw)
    return replace(part, at=centre, b=b, h=h, tw=tw, tf=dice.size(part.tf))


def _widened(part: Part, dice: Dice) -> Part:
    """Rolled profiles hold their neighbours fast, but a plate on them may have any width."""
    if not isinstance(part, Rectangle) or part.angle or part.hole or part.b < 4 * part.h:
        return part
    b = dice.size(part.b)
    return replace(part, at=(tidy(part.at[0] + (part.b - b) / 2), part.at[1]), b=b)


def _tidied(point: complex) -> Pair:
    return tidy(point.real), tidy(point.imag)
