"""The inputs of a `section` problem."""

from typing import Annotated, ClassVar, Literal, TypeAlias

from msgspec import Meta

from graphostatik._language.units import AREA, LENGTH
from graphostatik._model.fields import (
    Angle,
    Caption,
    Factor,
    ForceSize,
    Length,
    Moment,
    Place,
    Stress,
)
from graphostatik._model.problem import Item, Problem, Record, Source

MOST_STRIPS = 200

Material: TypeAlias = Literal[
    "steel", "wrought-iron", "cast-iron", "aluminium", "concrete", "timber", "masonry"
]
Form: TypeAlias = Literal["I", "T", "L", "channel", "Z", "box", "tube", "girder"]
Vertex: TypeAlias = Annotated[tuple[float, ...], Meta(min_length=2, max_length=3)]
"""x, y, and perhaps the bulge of the side that follows."""

MODULI: dict[Material, float] = {
    "steel": 210,
    "wrought-iron": 200,
    "cast-iron": 100,
    "aluminium": 70,
    "concrete": 14,
    "timber": 10,
    "masonry": 5,
}
"""In GPa. Concrete's gives the classic n = 15."""


class _Part(Item, frozen=True, kw_only=True, tag_field="shape"):
    stem: ClassVar[str] = "P"

    n: Factor | None = None
    """The modular ratio; by default that of its material to the first one named, or else 1."""
    material: Material | None = None


class _Surface(_Part, frozen=True, kw_only=True):
    hole: bool = False


class Polygon(_Surface, frozen=True, kw_only=True, tag="polygon"):
    """A closed outline. A third number in a point makes the side that follows a circular arc."""

    points: Annotated[tuple[Vertex, ...], LENGTH]


class Rectangle(_Surface, frozen=True, kw_only=True, tag="rectangle"):
    """With its lower left corner `at`, about which it is turned by `angle`."""

    at: Place
    b: Length
    h: Length
    angle: Angle = 0.0


class Circle(_Surface, frozen=True, kw_only=True, tag="circle"):
    """About the centre `at`."""

    at: Place
    d: Length


class Ellipse(_Surface, frozen=True, kw_only=True, tag="ellipse"):
    """About the centre `at`, with the full axes `b` and `h`."""

    at: Place
    b: Length
    h: Length
    angle: Angle = 0.0


class Profile(_Surface, frozen=True, kw_only=True, tag="profile"):
    """The rolled profile `name`, with its centroid `at`: first mirrored, and then turned."""

    name_is_free: ClassVar[bool] = False

    name: Caption
    at: Place
    mirror: bool = False
    angle: Angle = 0.0


class Template(_Surface, frozen=True, kw_only=True, tag="template"):
    """A usual form, `b` by `h` about its middle `at`, with webs `tw` and flanges `tf` thick."""

    form: Form
    at: Place
    b: Length
    h: Length
    tw: Length
    tf: Length
    leg: Length = 0.0
    ta: Length = 0.0
    rivet: Length = 0.0
    """These three are a girder's: its angles' legs and thickness, and its rivet holes."""
    mirror: bool = False
    angle: Angle = 0.0


class Bar(_Part, frozen=True, kw_only=True, tag="bar"):
    """An area at a point; or `count` of them in a row, from `at` as far as `to`."""

    stem: ClassVar[str] = "b"

    at: Place
    area: Annotated[float, AREA]
    count: Annotated[int, Meta(ge=1, le=200)] = 1
    to: Place | None = None


class Line(_Part, frozen=True, kw_only=True, tag="line"):
    """An open line that weighs `t` per length, and has no thickness."""

    stem: ClassVar[str] = "L"

    points: Annotated[tuple[Vertex, ...], LENGTH]
    t: Length = 1.0


Surface: TypeAlias = Polygon | Rectangle | Circle | Ellipse | Profile | Template
Part: TypeAlias = Surface | Bar | Line


class Axis(Item, frozen=True, kw_only=True):
    """An axis to take moments about and, with `revolve`, to turn the figure round."""

    stem: ClassVar[str] = "a"

    through: Place
    angle: Angle
    revolve: bool = False


class SectionLoad(Item, frozen=True, kw_only=True):
    """`N` acts `at` a point, by default the centroid. `Mx` compresses the top, `My` the right."""

    together: ClassVar[dict[str, str]] = {"N": "N", "Mx": "M", "Vy": "V"}

    N: ForceSize = 0.0
    at: Place | None = None
    Mx: Moment = 0.0
    My: Moment = 0.0
    Vy: ForceSize = 0.0
    N_from: Source | None = None
    Mx_from: Source | None = None
    Vy_from: Source | None = None


class Level(Item, frozen=True, kw_only=True):
    """A height at which to find the shear; a joint, if what one `connector` carries is given."""

    stem: ClassVar[str] = "j"

    y: Length
    connector: ForceSize = 0.0


class LoadPlane(Item, frozen=True, kw_only=True):
    """A purlin's load case: loads in the direction `angle` that cause the sagging moment `M`."""

    stem: ClassVar[str] = "Q"

    M: Moment
    angle: Angle = -90.0


class Allowable(Record, frozen=True, kw_only=True):
    """Sizes of stress. What is 0 is not checked."""

    compression: Stress = 0.0
    tension: Stress = 0.0
    bars: Stress = 0.0
    shear: Stress = 0.0


class Section(Problem, frozen=True, kw_only=True, tag="section"):
    """A cross-section. Each of its `parts` replaces or removes what lies under it."""

    parts: tuple[Part, ...] = ()
    axes: tuple[Axis, ...] = ()
    division: Literal["strips", "parts"] | None = None
    """What is taken as forces; by default strips, but the sides of a line figure."""
    strips: Annotated[int, Meta(ge=1, le=MOST_STRIPS)] | None = None
    """How many strips of equal width."""
    method: Literal["mohr", "polygon", "culmann"] = "mohr"
    """For second moments. `polygon` is Mohr's without the inscribed curve."""
    load: SectionLoad | None = None
    tension: bool = True
    """If false, only bars carry tension."""
    levels: tuple[Level, ...] = ()
    planes: tuple[LoadPlane, ...] = ()
    allowable: Allowable = Allowable()
    yielding: Annotated[float, Meta(ge=0, le=1)] = 1.0
    """From first yield at 0 to full plasticity at 1."""
