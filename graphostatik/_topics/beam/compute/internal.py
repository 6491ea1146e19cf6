"""N, V and M along the beam, by summing from the left end."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping

from msgspec import Struct

from graphostatik._geometry.roots import sign_changes, turning_points
from graphostatik._topics.beam.compute.reactions import Reaction
from graphostatik._topics.beam.loaded import Loaded


class Field(Struct, frozen=True, gc=False):
    """A stretch, with the internal forces and the line load at its left end."""

    x0: float
    x1: float
    N: float
    V: float
    M: float
    q: float
    rate: float

    def shear(self, x: float) -> float:
        u = x - self.x0
        return self.V + u * (self.q + u * self.rate / 2)

    def moment(self, x: float) -> float:
        u = x - self.x0
        return self.M + u * (self.V + u * (self.q / 2 + u * self.rate / 6))

    def raised(self, M: float, V: float) -> "Field":
        """With a straight line added to its moments."""
        return Field(self.x0, self.x1, self.N, self.V + V, self.M + M, self.q, self.rate)

    def part(self, x0: float, x1: float) -> "Field":
        q = self.q + self.rate * (x0 - self.x0)
        return Field(x0, x1, self.N, self.shear(x0), self.moment(x0), q, self.rate)

    def expansion(self, x: float) -> tuple[float, float, float, float]:
        """The coefficients of M in powers of the distance from x."""
        return (
            self.moment(x),
            self.shear(x),
            (self.q + self.rate * (x - self.x0)) / 2,
            self.rate / 6,
        )

    def cubic(self) -> tuple[float, float, float, float]:
        w = self.x1 - self.x0
        return self.M, self.V * w, self.q * w * w / 2, self.rate * w**3 / 6

    def candidates(self) -> Iterator[tuple[float, float]]:
        """M and x wherever M could be extreme: at the ends, and where V vanishes."""
        inner = (self.x0 + t * (self.x1 - self.x0) for t in turning_points(self.cubic()))
        return ((self.moment(x), x) for x in (self.x0, *inner, self.x1))

    def zeros(self, noise: float) -> list[float]:
        return [self.x0 + t * (self.x1 - self.x0) for t in sign_changes(self.cubic(), noise)]


def find_fields(beam: Loaded, reactions: Mapping[str, Reaction]) -> list[Field]:
    acting: defaultdict[float, list[tuple[float, float, float]]] = defaultdict(list)
    for load in beam.points:
        acting[load.x].append((*load.f, 0.0))
    for couple in beam.couples:
        acting[couple.x].append((0.0, 0.0, couple.m))
    for support in beam.supports:
        acting[support.x].append(reactions[support.id])
    fields, N, V, M = [], 0.0, 0.0, 0.0
    for s in beam.stretches:
        for fx, fy, m in acting.get(s.x0, ()):
            N, V, M = N - fx, V + fy, M - m
        field = Field(s.x0, s.x1, N, V, M, s.q0, (s.q1 - s.q0) / (s.x1 - s.x0))
        fields.append(field)
        V, M = field.shear(s.x1), field.moment(s.x1)
    return fields


def field_at(fields: list[Field], x: float) -> Field:
    """The one to the right of x; at the right end, the last."""
    return fields[max(bisect_right(fields, x, key=lambda field: field.x0) - 1, 0)]
