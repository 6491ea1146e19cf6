"""What both routes must know of the user's choices, and what they call things."""

from graphostatik._geometry.plane import cross, heading
from graphostatik._language.message import Symbol, Text, indexed, say
from graphostatik._model.items import name_of
from graphostatik._topics.section.model import Axis, Material, Section
from graphostatik._topics.section.region import points_of, region_of

EDGES = {"top": "Ix", "bottom": "Ix", "left": "Iy", "right": "Iy"}
"""Each with the second moment that gives its modulus."""
MATERIALS: dict[Material, Text] = {
    "steel": say("steel"),
    "wrought-iron": say("wrought iron"),
    "cast-iron": say("cast iron"),
    "aluminium": say("aluminium"),
    "concrete": say("concrete"),
    "timber": say("timber"),
    "masonry": say("masonry"),
}
_MODULI = {
    "top": say("$W_top$"),
    "bottom": say("$W_bottom$"),
    "left": say("$W_left$"),
    "right": say("$W_right$"),
}


def of_modulus(edge: str) -> Text:
    return _MODULI[edge]


def about(letter: str, axis: Axis) -> Symbol:
    """A prime tells its second moment from those about the centroid's own axes."""
    name = indexed(letter, name_of(axis))
    is_taken = letter == "I" and name.index in ("x", "y", "xy", "p", "1", "2")
    return Symbol(letter, name.index + "′") if is_taken else name


def is_loaded(section: Section) -> bool:
    return section.load is not None or bool(section.planes)


def shows(section: Section, direction: str) -> bool:
    """A plate of stresses takes centroid and second moments over, unless they are asked for."""
    return section.show.get(direction, not is_loaded(section))


def shows_moduli(section: Section) -> bool:
    directions = {"Ix": "level", "Iy": "upright"}
    return any(section.show.get(key, shows(section, way)) for key, way in directions.items())


def area_construction(section: Section) -> str:
    """Either load line is as long as the area."""
    return "upright" if shows(section, "upright") and not shows(section, "level") else "level"


def can_revolve(section: Section, axis: Axis) -> bool:
    """Guldin's rules hold while the axis does not cut the figure."""
    region, through, along = region_of(section), complex(*axis.through), heading(axis.angle)
    distances = [cross(along, point - through) for point in points_of(region.matter)]
    slack = 2e-4 * region.size
    return min(distances) >= -slack or max(distances) <= slack
