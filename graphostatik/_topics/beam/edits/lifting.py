"""The lift of a support that makes span and support moments equal."""

from collections.abc import Collection

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.sliding import summit
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._language.units import DEFLECTION, MOMENT
from graphostatik._model.items import address
from graphostatik._topics.beam.compute.clapeyron import reactions_of
from graphostatik._topics.beam.compute.internal import find_fields
from graphostatik._topics.beam.edits.tools import with_elastic_line
from graphostatik._topics.beam.loaded import gauge, loaded
from graphostatik._topics.beam.model import Beam

_EQUAL = 1e-4


def best_lift(beam: Beam, board: Board, selection: Collection[str]) -> Beam:
    """Of the selected supports, all alike; or else of the inner ones, or of a lone prop."""
    if board.has_no_solution or loaded(beam).redundancy <= 0:
        raise GraphostatikError(
            say("Only in a continuous beam does a support's height change the moments.")
        )
    beam, supports = with_elastic_line(beam, board, ()), loaded(beam).supports
    chosen = [s for s in supports if address("supports", s) in selection] or supports[1:-1]
    ids = {s.id for s in chosen or [min(supports, key=lambda s: s.type == "fixed")]}
    # The board's problem has the stiffness that it borrows filled in.
    known = board.problem if isinstance(board.problem, Beam) and board.problem.segments else beam

    def lifted(of: Beam, dy: float) -> Beam:
        return replace(
            of, supports=tuple(replace(s, dy=dy) if s.id in ids else s for s in of.supports)
        )

    def extremes(dy: float) -> tuple[float, float]:
        given = loaded(lifted(known, dy))
        moments = [
            M for field in find_fields(given, reactions_of(given)) for M, _ in field.candidates()
        ]
        return max(moments), -min(moments)

    sizes = gauge(lifted(known, 0.0))
    places = [sign * sizes.typical(DEFLECTION) * 4.0**n for n in range(-4, 4) for sign in (1, -1)]
    dy = float(f"{summit(lambda dy: -max(extremes(dy)), places, sizes.noise(MOMENT))[1]:.6g}")
    sagging, hogging = extremes(dy)
    if abs(sagging - hogging) > _EQUAL * max(sagging, hogging):
        raise GraphostatikError(
            say("No lift of these supports makes span and support moments equal: select others.")
        )
    return lifted(beam, dy if abs(dy) > 1e-6 * sizes.typical(DEFLECTION) else 0.0)
