"""Holding a plate still for a gesture, and refitting it afterwards no more than it needs."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import pair
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.items import with_problem
from graphostatik._model.problem import Document, Layout, Position, Problem
from graphostatik._plate.arranging import Arrangement
from graphostatik._plate.display import Placement
from graphostatik._plate.panels import WIDTH
from graphostatik._plate.plate import arrange, layout_of
from graphostatik._plate.underlay import shown_underlay
from graphostatik._solving.references import sources_in
from graphostatik._solving.solution import Solved

_TINY = 2.6
"""A figure has become tiny if a fresh arrangement would draw it this many times as large."""
_CRAMPED = 1.9
"""Likewise, for the figures beside one that is being drawn in, and for all once it is drawn."""
_MARGIN = 25.0
"""Millimetres that it then keeps to draw on in."""
_HUGE_ARROWS = 2.6
_HUGE_SPREADS, _TINY_LOADS = 4.0, 8.0
"""In the figure that is being drawn in, where a dragged load should stay as it was drawn."""
_TRACING_MARGIN = 10.0
"""Millimetres for the dimensions and labels that will stick out of a picture."""


def position_of(placement: Placement) -> Position:
    return Position(pair(placement.paper), pair(placement.model))


def holding_points(problem: Problem, board: Board) -> Problem:
    """The problem with the free points of this drawing, such as the pole, written in."""
    user = problem.layout.points
    points = {key: pair(c.mark.at) for key, c in board.choices.items() if key not in user}
    return replace(problem, held=replace(problem.held, points=points))


def holding(problem: Problem, board: Board, arrangement: Arrangement) -> Problem:
    """The problem with all that is on screen written in."""
    user = problem.layout
    if lost := _displaced(user, arrangement):
        user = replace(user, figures={k: at for k, at in user.figures.items() if k not in lost})
    scales = {key: scale for key, scale in arrangement.scales.items() if key not in user.scales}
    places = {k: position_of(p) for k, p in arrangement.placements.items() if k not in user.figures}
    held = Layout(
        scales=scales, figures=places, panels=arrangement.panels, paper=arrangement.page.paper
    )
    return holding_points(replace(problem, layout=user, held=held), board)


def _displaced(user: Layout, arrangement: Arrangement) -> set[str]:
    """A figure that stands under another loses its place when their stack is laid out afresh."""
    laid = arrangement.placements
    return {
        key
        for key, at in user.figures.items()
        if key in laid and laid[key].figure.under and laid[key].paper.imag != at.paper[1]
    }


def without_held_points(problem: Problem) -> Problem:
    return replace(problem, held=replace(problem.held, points={}))


def without_attempts_points(problem: Problem) -> Problem:
    """The program chooses again what it had taken from a student's attempt."""
    return replace(problem, attempt=problem.attempt and replace(problem.attempt, points={}))


def rearranged(problem: Problem) -> Problem:
    return replace(without_attempts_points(problem), layout=Layout(), held=Layout())


def refit(
    solved: Solved, *, drawing_in: str | None = None, moved: str | None = None
) -> Arrangement:
    """The arrangement nearest to the held one in which nothing overlaps, overflows or is tiny.

    The figure that the user is `drawing_in` keeps its room and scale, however little is in it yet;
    over a picture, it does so however small that leaves the others. One that they have just
    `moved` stays where it was put, or the move is refused.
    """
    user = solved.problem.layout
    fresh, main = arrange(solved, user), drawing_in or moved or next(iter(solved.board.figures))
    is_tracing = bool(drawing_in and shown_underlay(solved))
    figure = solved.board.figures[main]
    settled = {figure.x.key, figure.y.key} if drawing_in or moved else set()
    settled |= {scale.key for scale in figure.load_scales if drawing_in}
    arrows = {s.key for f in solved.board.figures.values() for s in f.load_scales} - settled
    most = dict.fromkeys(arrows, _HUGE_ARROWS)
    most |= {figure.spreads.key: _HUGE_SPREADS} if drawing_in and figure.spreads else {}
    for layout, reserved in _attempts(solved, main, fresh, drawing_in is not None):
        tried = arrange(solved, layout, reserved)
        ratios = {key: scale / fresh.scales[key] for key, scale in tried.scales.items()}
        shrunk = max((ratio for key, ratio in ratios.items() if key not in settled), default=1.0)
        huge = any(ratios[key] < 1 / times for key, times in most.items())
        are_lost = drawing_in and any(ratios[s.key] > _TINY_LOADS for s in figure.load_scales)
        if tried.troubled or are_lost or moved in _displaced(user, tried):
            continue
        if not is_tracing and (shrunk > _TINY or huge):
            continue
        is_tight = reserved and shrunk > _CRAMPED and not is_tracing
        return _eased(solved, layout, tried, main) if is_tight else tried
    if moved:
        raise GraphostatikError(say("There is no room for the figure there."))
    return fresh


def is_cramped(solved: Solved, arrangement: Arrangement) -> bool:
    """It is solved, and would be much larger without the room kept for drawing it."""
    if solved.hint or solved.error or solved.progress or shown_underlay(solved):
        return False
    fresh = arrange(solved, solved.problem.layout)
    axes = {scale.key for f in solved.board.figures.values() for scale in (f.x, f.y)}
    return any(
        arrangement.scales[key] > _CRAMPED * fresh.scales[key]
        for key in axes & arrangement.scales.keys()
    )


def _eased(solved: Solved, layout: Layout, cramped: Arrangement, main: str) -> Arrangement:
    """The figure that is being drawn in keeps only a margin, so that the others can be read."""
    margin = cramped.placements[main].box.grown(_MARGIN)
    eased = arrange(solved, layout, [margin])
    larger = any(scale < cramped.scales[key] for key, scale in eased.scales.items())
    return eased if larger and not eased.troubled else cramped


def _awaits_tracing(solved: Solved) -> bool:
    """A picture has been laid on an empty sheet, which is to be fitted to it."""
    is_unfitted = not solved.problem.held.figures
    return bool(
        is_unfitted and solved.hint and solved.topic.constructions and shown_underlay(solved)
    )


def _attempts(
    solved: Solved, main: str, fresh: Arrangement, drawing: bool
) -> Iterator[tuple[Layout, Sequence[Box]]]:
    user, held, figure = solved.problem.layout, layout_of(solved), solved.board.figures[main]
    axes, frame = {figure.x.key, figure.y.key}, fresh.page.frame
    with_arrows = axes | {scale.key for scale in figure.load_scales}

    def keeping(scales: set[str], place: bool, panels: int | None = None) -> Layout:
        kept = {key: scale for key, scale in held.scales.items() if key in scales}
        places = {key: at for key, at in held.figures.items() if place and key == main}
        return replace(
            user, scales=kept | user.scales, figures=places | user.figures, panels=panels
        )

    if _awaits_tracing(solved):
        yield user, [frame._replace(x0=frame.x1 - WIDTH - _TRACING_MARGIN)]
    if drawing and main in held.figures:  # On other paper it has no place to keep.
        room = [frame._replace(x1=frame.x1 - WIDTH)]
        yield keeping(with_arrows, True, held.panels), room
        if figure.spreads:
            yield keeping(with_arrows - {figure.spreads.key}, True, held.panels), room
        yield keeping(axes, True, held.panels), room
    elif held.figures.keys() >= fresh.placements.keys():
        yield held, ()
    for scales, place in ((with_arrows, True), (with_arrows, False), (axes, True), (axes, False)):
        yield keeping(scales, place), ()


def with_borrowers_loosened(document: Document, lender: str) -> Document:
    """A pole that suited the old value of what a problem borrows may not suit the new one."""
    for problem in document.problems:
        if any(source.problem == lender for *_, source in sources_in(problem)):
            document = with_problem(document, replace(problem, held=Layout()))
    return document
