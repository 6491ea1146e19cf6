"""What a column is made of."""

from typing import Annotated, Literal, TypeAlias

from graphostatik._language.message import say
from graphostatik._language.units import AREA, INERTIA, MODULUS, SIZE
from graphostatik._model.fields import Caption, Factor, ForceSize, Input, Length, Moment, Stress
from graphostatik._model.problem import Problem, Record, Source
from graphostatik._topics.checking.inputs import Count

Ends: TypeAlias = Literal["fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed"]
Rule: TypeAlias = Literal["euler", "omega", "cast-iron"]
Material: TypeAlias = Literal["St37", "St48", "softwood", "oak", "tied", "spiral"]
Size: TypeAlias = Annotated[float, SIZE]
Area: TypeAlias = Annotated[float, AREA]
Inertia: TypeAlias = Annotated[float, INERTIA]
Modulus: TypeAlias = Annotated[float, MODULUS]


class BuiltUp(Record, frozen=True, kw_only=True):
    """Two equal parts held apart by battens. The column's `I` is about the axis that cuts both."""

    spacing: Annotated[Size, Input("e", say("Distance of the parts' centroids"))]
    own: Annotated[Inertia, Input("I_1", say("A part's own second moment"))]
    """About its axis parallel to the gap."""
    least: Annotated[Inertia | None, Input("I_2", say("A part's least second moment"))] = None
    bays: Annotated[Count, Input("m", say("Bays between battens"))] = 1


class Column(Problem, frozen=True, kw_only=True, tag="column"):
    """It stands on the first of its `ends`. In concrete, `A` is the gross area or the core's."""

    length: Annotated[Length, Input("l", say("Length"))]
    ends: Ends
    N: Annotated[ForceSize, Input("N", say("Normal force"), signed=True)]
    M: Annotated[Moment, Input("M", say("Moment"), signed=True)] = 0.0
    A: Annotated[Area, Input("A", say("Area"))]
    I: Annotated[Inertia | None, Input("I", say("Least second moment"))] = None  # noqa: E741
    W: Annotated[Modulus | None, Input("W", say("Section modulus"))] = None
    I_M: Annotated[Inertia | None, Input("I_M", say("Second moment in bending"))] = None
    """For steel that the moment bends about another axis than that of `I`."""
    rule: Rule
    material: Material | None = None
    E: Annotated[Stress | None, Input("E", say("Modulus of elasticity"))] = None
    safety: Annotated[Factor | None, Input("ν", say("Safety"))] = None
    allowable: Annotated[Stress | None, Input("σ_a", say("Allowable stress"))] = None
    thickness: Annotated[Size | None, Input("d", say("Least thickness"))] = None
    steel: Annotated[Area | None, Input("A_e", say("Area of the bars"))] = None
    n: Annotated[Factor, Input("n", say("Modular ratio"))] = 15.0
    wire: Annotated[Size | None, Input("d_s", say("Diameter of the spiral's wire"))] = None
    pitch: Annotated[Size | None, Input("s", say("Pitch of the spiral"))] = None
    built_up: BuiltUp | None = None
    profile: Caption = ""
    """The rolled profile that the section's values came from."""
    series: Caption = "HEB"
    """Where the lightest profile is looked for."""
    N_from: Source | None = None
    M_from: Source | None = None
    A_from: Source | None = None
    I_from: Source | None = None
    W_from: Source | None = None

    @property
    def _weakest(self) -> float | None:
        """The second moment that it is taken to buckle with. Concrete goes by its thickness."""
        if self.rule == "omega" and self.material in ("tied", "spiral"):
            return None
        if self.I and (parts := self.built_up):
            return min(self.I, 2 * parts.own + self.A * parts.spacing**2 / 4)
        return self.I
