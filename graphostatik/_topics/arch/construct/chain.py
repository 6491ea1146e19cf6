"""A chain under the same loads, which hangs as the arch stands."""

from itertools import pairwise

from graphostatik._drafting.board import Board, Construction, never
from graphostatik._drafting.funicular import (
    Fan,
    Funicular,
    Station,
    draw_rays,
    draw_strings,
    end_at,
)
from graphostatik._drafting.marks import Figure, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.plane import unit
from graphostatik._language.message import say
from graphostatik._topics.arch.construct.thrust import THRUST
from graphostatik._topics.arch.model import Arch
from graphostatik._topics.masonry.body import body_of
from graphostatik._topics.masonry.construct.figures import FORCES, LENGTHS

CHAIN = Figure("chain", say("Hanging chain"), LENGTHS, LENGTHS, under="arch")
_POLYGON = Figure("chain-polygon", say("Forces in the chain"), FORCES, FORCES)


def _draw(board: Board, arch: Arch) -> None:
    thrust, body, form = board.use(THRUST), body_of(arch), Pencil(board, CHAIN)
    standing = thrust.funicular
    fan, stations = _mirrored(form, standing)
    board.step(
        say(
            "Its funicular is pulled throughout: a chain with the same weights, and the thrust "
            "line upside down."
        )
        if all(crossing.tone == "compression" for crossing in thrust.crossings)
        else say("Its funicular is pushed where the arch would be pulled: no chain hangs so.")
    )
    mirrored = tuple(at.conjugate() for at in (*body.outline, body.outline[0]))
    form.path("chain.ring", "guide", mirrored)
    first = thrust.crossings[0].point or standing.start
    last = thrust.crossings[-1].point or standing.vertices[-1]
    start = form.point("chain.start", "hinge", first.at.conjugate())
    chain = draw_strings(form, "chain.", fan, stations, start, stepwise=False)
    end_at(chain, form.point("chain.end", "hinge", last.at.conjugate()))
    weights = [b.at - a.at for a, b in pairwise(fan.rays)]
    heaviest = max(map(abs, weights))
    for vertex, station, f in zip(chain.vertices, stations, weights, strict=True):
        key, size = f"chain.weight:{station.id}", 3 + 7 * abs(f) / heaviest
        form.mark(key, "weight", Shape.POINTER, vertex.points, unit(f), vector=size)
    for string, ray, twin in zip(chain.strings, chain.rays, standing.strings, strict=True):
        string.tone = ray.tone = "tension" if twin.tone == "compression" else "compression"
    for string in chain.strings:
        string.weight, string.label = 1, None


def _mirrored(form: Pencil, standing: Funicular) -> tuple[Fan, list[Station]]:
    form.board.step(
        say("Mirror the force polygon, so that the pole lies on the other side of the loads.")
    )
    polygon = Pencil(form.board, _POLYGON)
    corners, stations = [polygon.point("chain.corner", "", 0j)], []
    for station in standing.stations:
        corner, line = station.corner or corners[0], station.line or corners[0]
        corners.append(polygon.point(f"chain.{corner.key}", "", -corner.at.conjugate()))
        key, way = f"chain.side:{station.id}", -line.direction.conjugate()
        polygon.join(key, "load", corners[-2], corners[-1], Shape.ARROW, link=line.link)
        action = form.mark(f"chain.{line.key}", "", Shape.UNINKED, (line.at.conjugate(),), way)
        stations.append(Station(station.id, station.name, action, corners[-1]))
    pole = polygon.point("chain.pole", "pole", -standing.fan.pole.at.conjugate())
    return draw_rays(polygon, "chain.", pole, corners[0], stations), stations


HANGING_CHAIN = Construction(
    "chain", say("Hanging chain"), _draw, lambda arch: bool(arch.through), never, by_hand=False
)
