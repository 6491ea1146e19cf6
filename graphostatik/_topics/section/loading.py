"""A section's load as both routes take it, and which of its results are asked for."""

from graphostatik._geometry.plane import heading
from graphostatik._language.message import Quantity, Symbol, Text, indexed, say
from graphostatik._language.units import AREA, STRESS
from graphostatik._model.items import name_of
from graphostatik._topics.section.choices import MATERIALS
from graphostatik._topics.section.model import Bar, LoadPlane, Part, Rectangle, Section, SectionLoad
from graphostatik._topics.section.region import region_of

IDLE = 1e-7
"""A compressed sliver that takes less than this share of a pull is a search's leftover."""
KERN_WAYS = {"right": 1 + 0j, "top": 1j, "left": -1 + 0j, "bottom": -1j}
KERN_NAMES = {
    "right": say("$k_right$"),
    "top": say("$k_top$"),
    "left": say("$k_left$"),
    "bottom": say("$k_bottom$"),
}


def moment_about(load: SectionLoad, centroid: complex) -> complex:
    """∫ σ · (point − centroid) dA: it points to the side that is stretched."""
    arm = complex(*load.at) - centroid if load.at else 0j
    return load.N * arm - complex(load.My, load.Mx)


def moment_of(plane: LoadPlane) -> complex:
    return plane.M * heading(plane.angle)


def is_stressed(section: Section) -> bool:
    return bool((load := section.load) and (load.N or load.Mx or load.My))


def is_pushed(section: Section) -> bool:
    """By a force, which has a point of action."""
    return bool(section.load and section.load.N)


def is_sheared(section: Section) -> bool:
    return bool(section.load and section.load.Vy and region_of(section).patches)


def has_kern(section: Section) -> bool:
    region = region_of(section)
    return bool(region.patches or region.hull)


def shows_kern(section: Section) -> bool:
    plain = is_pushed(section) and not any(isinstance(part, Bar) for part in section.parts)
    return section.show.get("kern", plain) or section.show.get("edges", False)


def is_plain_rectangle(section: Section) -> bool:
    first = section.parts[0] if len(section.parts) == 1 else None
    return isinstance(first, Rectangle) and not first.angle and first.n in (None, 1)


def is_designed(section: Section) -> bool:
    """Reinforced concrete in pure bending, with allowable stresses to size it by."""
    load, allowable = section.load, section.allowable
    bent = load is not None and not load.N and bool(load.Mx or load.My)
    return bent and not section.tension and min(allowable.compression, allowable.bars) > 0


def allowed(section: Section) -> Text:
    """The stresses that a design keeps to."""
    limits = section.allowable
    concrete, bars = (Quantity(limit, STRESS) for limit in (limits.compression, limits.bars))
    return say(
        "The design allows {concrete}, and {bars} in the bars.", concrete=concrete, bars=bars
    )


def of_case(section: Section, plane: LoadPlane) -> list[tuple[str, Symbol]]:
    """The key and name of its greatest stress; and of the other edge's, if that may govern."""
    key, name, allowable = f"plane.{plane.id}", name_of(plane), section.allowable
    both = [(f"{key}.stress", indexed("σ", name)), (f"{key}.opposite", indexed("σ′", name))]
    return both[: 1 + (section.tension and allowable.tension != allowable.compression)]


def of_bar(key: str) -> Text:
    """In German, σ with the index b is the concrete's."""
    return Symbol("σ", f"s,{key}" if key.rstrip(".0123456789") == "b" else key)


def of_bars(row: Bar) -> Text:
    area = Quantity(row.area, AREA)
    return say("Bars {name}: {count} × {area}", name=name_of(row), count=row.count, area=area)


def edge_of(part: Part, which: str) -> tuple[str, Text]:
    """The key and the name of the least or greatest stress in a part's material."""
    what = MATERIALS[part.material] if part.material else name_of(part)
    name = say("{stress}, {material}", stress=Symbol("σ", which), material=what)
    return f"stress.{part.id}.{which}", name


def allowable_for(section: Section, key: str, value: float) -> float:
    """Of the stress with this key; 0 if it is not checked."""
    allowable = section.allowable
    if key.startswith("bar.") and key.endswith(".stress"):
        return allowable.bars
    if key == "tau.max":
        return allowable.shear
    is_case = key.startswith("plane.") and section.tension
    is_edge = key in ("stress.max", "stress.min") or is_case
    return (allowable.tension if value > 0 else allowable.compression) if is_edge else 0.0
