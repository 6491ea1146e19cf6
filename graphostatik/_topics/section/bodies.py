"""Single polygons with holes, and cutting one by another."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import shapely

from graphostatik._geometry.outline import Ring, area_of

Body: TypeAlias = tuple[Ring, ...]
"""Its outline, anticlockwise, and then its holes, clockwise."""


def _coordinates(ring: Ring) -> Any:
    return np.array(ring, complex).view(float).reshape(-1, 2)


@lru_cache(maxsize=32)
def as_shape(body: Body) -> Any:
    outline, *holes = (shapely.linearrings(_coordinates(ring)) for ring in body)
    return shapely.polygons(outline, holes or None)


def bodies_in(shape: Any) -> Iterator[Body]:
    if not isinstance(shape, shapely.Polygon):
        for part in getattr(shape, "geoms", ()):
            yield from bodies_in(part)
    elif not shape.is_empty:
        loops = shapely.get_rings(shape) if shapely.get_num_interior_rings(shape) else (shape,)
        rings = [
            tuple(shapely.get_coordinates(r).view(complex).ravel().tolist()[:-1]) for r in loops
        ]
        yield tuple(r if (area_of(r) > 0) == (n == 0) else r[::-1] for n, r in enumerate(rings))


def without(body: Body, cutter: Body, grid: float) -> list[Body]:
    """On a fine grid, so that rounding leaves no sliver to be taken for an edge."""
    return list(bodies_in(shapely.difference(as_shape(body), as_shape(cutter), grid_size=grid)))


def shared(body: Body, other: Body, grid: float) -> list[Body]:
    return list(bodies_in(shapely.intersection(as_shape(body), as_shape(other), grid_size=grid)))


def united(bodies: list[Body], grid: float) -> list[Body]:
    return list(bodies_in(shapely.union_all([as_shape(body) for body in bodies], grid_size=grid)))


def farthest_off(points: Ring, bodies: list[Body]) -> float:
    spots = shapely.points(_coordinates(points))[:, None]
    return float(shapely.distance(spots, [as_shape(body) for body in bodies]).min(axis=1).max())


def untangled(ring: Ring) -> list[Body] | complex:
    """What an outline encloses, or else the place where it crosses itself. It may touch itself."""
    if len(set(ring)) < 3:
        return []
    shape = as_shape((ring,))
    if shape.is_valid:
        return [(ring,)]
    mended = shapely.make_valid(shape)
    if abs(mended.area - area_of(ring)) <= 1e-6 * mended.area:
        return list(bodies_in(mended))
    x, y = shapely.is_valid_reason(shape).partition("[")[2].rstrip("]").split()[:2]
    return complex(float(x), float(y))


def hull_of(points: Ring) -> Ring:
    """Empty if they lie on one line."""
    hull = shapely.linestrings(_coordinates(points)).convex_hull if len(points) > 2 else None
    return next(bodies_in(hull), ((),))[0] if hull else ()
