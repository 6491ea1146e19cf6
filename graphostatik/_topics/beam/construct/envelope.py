"""Envelopes: the moving loads in their worst place on the influence line of every section."""

from collections.abc import Iterator
from itertools import chain, combinations, pairwise
from operator import attrgetter

from graphostatik._drafting import instruments
from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.graph import Graph, Piece
from graphostatik._geometry.levels import scaled
from graphostatik._language.message import Text, equals, joined, say
from graphostatik._language.units import FORCE, MOMENT
from graphostatik._model.items import address
from graphostatik._topics.beam import choices, moving, names, placings
from graphostatik._topics.beam.construct.blending import drawn_envelope
from graphostatik._topics.beam.construct.closing import Closing, name_peak
from graphostatik._topics.beam.construct.diagrams import shear_graph, stand, write_value
from graphostatik._topics.beam.construct.figures import BEARINGS, ENVELOPE, SHEARS
from graphostatik._topics.beam.construct.reactions import on_scrap
from graphostatik._topics.beam.loaded import Loaded, loaded
from graphostatik._topics.beam.model import Beam, Cut, Support
from graphostatik._topics.beam.moving import Envelope, Placing, Subject

_MOST_CORNERS = 30
"""With more corners in a bay's diagram, the envelope is only sampled."""


def _draw(board: Board, problem: Beam) -> None:
    beam, envelope, closing = loaded(problem), drawn_envelope(board, problem), on_scrap(board)
    shears = shear_graph(closing)
    dead = Graph([piece.times(-closing.hung.distance.value) for piece in closing.gap.pieces])
    side = choices.sagging_drawn(problem)
    placings = [say("Put the live load where the line has one sign.")] * bool(problem.live)
    placings += [say("Slide the train to its worst place.")] * bool(problem.axles)
    board.step(
        say(
            "For each section, blend the influence lines of the support moments with the simple "
            "beam's. {placings} Add that to the standing loads' moment, dashed.",
            placings=joined(" ", placings),
        )
    )
    moments = _Band(board, beam, envelope, "M", dead, side)
    peaks = [
        envelope.peak(greatest, dead, 1e3 * board.gauge.noise(MOMENT)) for greatest in (False, True)
    ]
    moments.draw(ENVELOPE, "moment-area", peaks)
    for greatest in (True, False):
        moments.read_peak(greatest, peaks[greatest], shears)
    board.step(say("Do the same for the shear, whose influence line steps by 1 at the section."))
    _Band(board, beam, envelope, "V", shears, 1.0).draw(SHEARS, "force-area", [])
    _draw_reactions(board, beam, envelope, closing)


class _Band:
    """The least and the greatest of one quantity, along the beam."""

    def __init__(
        self,
        board: Board,
        beam: Loaded,
        envelope: Envelope,
        quantity: str,
        dead: Graph,
        side: float,
    ) -> None:
        self._board, self._beam, self._envelope = board, beam, envelope
        self._quantity, self._dead, self._side = quantity, dead, side
        self._outlines: list[Mark] = []

    def _point(self, piece: Piece, bay: int, x: float, greatest: bool) -> complex:
        added = self._envelope.along(self._quantity, bay, x)[greatest].value
        return complex(x, self._side * (piece.height(x) + instruments.dividers(added).real))

    def _stops(self, bay: int, more: list[float]) -> list[tuple[Piece, float]]:
        """The sections of a bay at which both outlines are drawn, each with its standing piece."""
        pieces = list(self._dead.between(*self._beam.bays[bay]))
        places = sorted({*self._envelope.sections(bay), *more, *self._beam.hinges})
        return [
            (piece, x)
            for piece, corners in zip(pieces, _corners(pieces), strict=True)
            for x in sorted({*[x for x in places if piece.x0 <= x <= piece.x1], *corners})
        ]

    def draw(self, figure: Figure, role: str, peaks: list[tuple[float, int, float]]) -> None:
        pencil, beam, key = Pencil(self._board, figure), self._beam, figure.key
        more, ends = [x for *_, x in peaks], (0j, complex(beam.length))
        places = more + (_steps(beam, self._envelope.loads) if self._quantity == "V" else [])
        stops = list(enumerate(self._stops(bay, places) for bay in range(len(beam.bays))))
        runs = [
            [[self._point(piece, bay, x, greatest) for piece, x in own] for bay, own in stops]
            for greatest in (False, True)
        ]
        least, most = ((ends[0], *chain(*run), ends[1]) for run in runs)
        pencil.area(f"{key}:area", role, (*least, *reversed(most)), "carry")
        pencil.mark(f"{key}:baseline", "baseline", Shape.SEGMENT, ends, 1, overshoot=(2.5, 2.5))
        standing = scaled(self._dead, self._side).outline()
        pencil.path(f"{key}:standing", "partial", standing, "carry")
        for which, points in zip(names.EXTREMES, (least, most), strict=True):
            self._outlines.append(
                pencil.path(f"{key}:{which}", "curve", points, "carry", weight=-1)
            )
        for greatest, run in enumerate(runs):
            self._write(
                self._outlines[greatest],
                run,
                self._side * (2 * greatest - 1),
                more[greatest : greatest + 1],
            )
        for cut in beam.cuts:
            self._read_cut(cut)

    def _write(
        self, outline: Mark, run: list[list[complex]], outward: float, named: list[float]
    ) -> None:
        """Each bay's extreme; for moments, the summit between the sections too."""
        written, noise = (
            set(named),
            1e3 * self._board.gauge.noise(self._board.figures[outline.figure].y.dimension),
        )
        for bay, points in enumerate(run):
            at = (max if outward > 0 else min)(points, key=attrgetter("imag"))
            if self._quantity == "M" and at.real not in written:
                at = self._summit(bay, outward * self._side > 0)
            if outward * at.imag > noise and at.real not in written:
                write_value(self._board, outline, f"{outline.key}:{bay}", at, self._side)
                written.add(at.real)

    def _summit(self, bay: int, greatest: bool) -> complex:
        value, x = self._envelope.peak_in(
            bay, greatest, self._dead, 1e4 * self._board.gauge.noise(MOMENT)
        )
        return complex(x, self._side * value)

    def _read(self, key: str, greatest: bool, at: complex, subject: Subject | None) -> Mark:
        outline, name = (
            self._outlines[greatest],
            names.of_envelope(names.EXTREMES[greatest], subject),
        )
        mark = stand(self._board, outline, key, at.real, at.imag)
        dimension = self._board.figures[outline.figure].y.dimension
        self._board.read(key, Measure(name, mark, How.HEIGHT, dimension), factor=self._side)
        return mark

    def _read_cut(self, cut: Cut) -> None:
        subject, bay = Subject(cut, self._quantity), self._beam.bay_at(cut.x)
        for greatest, which in enumerate(names.EXTREMES):
            at = self._point(self._dead.at(cut.x), bay, cut.x, bool(greatest))
            mark = self._read(f"envelope.{subject.key}.{which}", bool(greatest), at, subject)
            mark.link, mark.weight = address("cuts", cut), -1

    def _shear_with(self, placing: Placing, x: float, shears: Graph) -> Text:
        sides = self._envelope.shear_with(placing, x, lambda at: shears.at(at).height(x))
        if shears.at(x).x0 < x < shears.at(x).x1:
            sides = moving.shears_at_summit(*sides)
        return placings.shear_in_words(*(self._board.quantity(V, FORCE) for V in sides))

    def read_peak(self, greatest: bool, peak: tuple[float, int, float], shears: Graph) -> None:
        board, (_, bay, x), which = self._board, peak, names.EXTREMES[greatest]
        pieces = [p for p in self._dead.between(*self._beam.bays[bay]) if p.x0 <= x <= p.x1]
        piece = (max if greatest else min)(pieces, key=lambda p: p.height(x))
        at, name = self._point(piece, bay, x, greatest), names.of_envelope(which, None)
        if (moment := board.quantity(self._side * at.imag, MOMENT)).value:
            board.step("")
        mark = self._read(f"envelope.M.{which}", greatest, at, None)
        if moment.value:
            placing = self._envelope.along("M", bay, x)[greatest]
            shear = self._shear_with(placing, x, shears)
            name_peak(board, mark, equals(name, moment), name)
            where = placings.described(placing, self._envelope.loads, self._beam.length)
            board.conclude(
                say(
                    "{result}, with {where}. With it goes {V}.",
                    result=equals(name, moment),
                    where=where,
                    V=shear,
                )
            )


def _steps(beam: Loaded, loads: moving.Loads) -> list[float]:
    """To either side of where an overhang has room for one more axle, so that its shear jumps."""
    gaps = {abs(a - b) for (a, _), (b, _) in combinations(loads.axles, 2)} - {0.0}
    left, right, hair = beam.supports[0].x, beam.supports[-1].x, 1e-6 * beam.length
    places = [g for g in gaps if g < left] + [x for g in gaps if (x := beam.length - g) > right]
    return [x + side * hair for x in sorted(places)[:_MOST_CORNERS] for side in (-1, 1)]


def _corners(pieces: list[Piece]) -> Iterator[tuple[float, ...]]:
    """Of each piece, the ends at which the diagram kinks or jumps."""

    def is_smooth(a: Piece, b: Piece) -> bool:
        size = abs(a.a) + abs(a.b) + abs(b.b)
        return abs(a.height(b.x0) - b.a) + abs(a.slope(b.x0) * (b.x1 - b.x0) - b.b) <= 1e-7 * size

    rough = {b.x0 for a, b in pairwise(pieces) if not is_smooth(a, b)}
    for piece in pieces:
        yield (
            tuple(x for x in (piece.x0, piece.x1) if x in rough)
            if len(rough) <= _MOST_CORNERS
            else ()
        )


def _draw_reactions(board: Board, beam: Loaded, envelope: Envelope, closing: Closing) -> None:
    board.step(
        say("A reaction's influence line is the step between the shear lines on its two sides.")
    )
    ends = (0j, complex(beam.length))
    base = Pencil(board, BEARINGS).mark("bearings:baseline", "baseline", Shape.SEGMENT, ends, 1)
    base.overshoot = (2.5, 2.5)
    for n, support in enumerate(beam.supports):
        dead = (closing.divisions[n].at - closing.divisions[n + 1].at).imag
        for greatest, placing in enumerate(envelope.of(support.x, "fy")):
            height = dead + instruments.dividers(placing.value).real
            _read_reaction(board, base, support, greatest, height)


def _read_reaction(
    board: Board, base: Mark, support: Support, greatest: int, height: float
) -> None:
    subject, which = Subject(support, "fy"), names.EXTREMES[greatest]
    key, name = f"envelope.{subject.key}.{which}", names.of_envelope(which, subject)
    mark = stand(board, base, key, support.x, height, "reaction")
    value = board.quantity(board.read(key, Measure(name, mark, How.HEIGHT, FORCE)), FORCE)
    tip = Pencil(board, BEARINGS).found(f"{key}:value", "reaction", mark.end, "on", key)
    inward = 1 if support.x < base.end.real else -1
    tip.label = Label(equals(name, value), name, rank=2 + greatest, side=inward, result=True)
    tip.link = mark.link = address("supports", support)
    mark.weight = 1 - 2 * greatest


ENVELOPES = Construction(
    "envelope",
    say("Envelopes"),
    _draw,
    choices.has_moving_loads,
    choices.shows_envelope,
)
