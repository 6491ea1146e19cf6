"""What stands round the figures: title block, scale bars, notes and the check table."""

import math
from collections.abc import Iterator, Mapping
from itertools import accumulate, chain, filterfalse

from graphostatik._drafting.marks import Scale
from graphostatik._geometry.box import Box
from graphostatik._language.message import WARNING, Text, is_warning, joined, say
from graphostatik._language.notation import Notation, Runs
from graphostatik._language.units import FORCE, LENGTH, Dimension
from graphostatik._plate import fonts
from graphostatik._plate.display import Item, Patch, Stroke, Words, nib
from graphostatik._plate.overflow import working_spills
from graphostatik._plate.pages import Page
from graphostatik._plate.scales import paper_unit
from graphostatik._plate.table import CHECK, HEAD, Table
from graphostatik._solving.solution import Solved

WIDTH = 95.0
_INSET = 3.0
_INNER = WIDTH - 2 * _INSET
_TITLE_HEIGHT = 24.0
_BAR, _SHORTEST_CREDIT = 8.0, 10.0
_NOTE, _LINE = fonts.SMALL + 0.2, 3.5
MOST_NOTE_LINES = 10
_STRAGGLERS = 4
"""So few rows are not worth a further sheet."""
_TEXT, _REMARK = nib("text"), nib("remark")


def outline(box: Box, role: str) -> Stroke:
    return Stroke((*box.corners, box.low), nib(role))


def note_lines(note: Text, notation: Notation) -> tuple[Runs, ...]:
    return fonts.wrapped(notation.runs(note), _NOTE, _INNER) if note else ()


class Panels:
    def __init__(self, solved: Solved, page: Page, before: Solved, table: Table = CHECK) -> None:
        """During a drag, the table gains no rows and the scale bars stay as they were `before`."""
        self._solved, self._page, self.table = solved, page, table
        self._notation, hidden = solved.notation, solved.problem.hide
        listed = {row.key for row in before.rows if not row.computed.minor}
        shown = {None, *solved.shown}
        rows = [row for row in solved.rows if row.key in listed and row.key not in hidden]
        if table is CHECK:  # A worksheet has a blank for all that its key answers.
            rows = [row for row in rows if row.computed.construction in shown]
        if "check" in hidden or "results" in hidden:
            rows = []
        most = int((0.42 * page.frame.height - HEAD) / table.row)
        most += _STRAGGLERS * (len(rows) <= most + _STRAGGLERS)
        self.working_spills = working_spills(before.laid_out, page)
        self._rows, self.further_rows = rows[:most], rows[most:]
        self._axes = {s.key: s for f in before.board.figures.values() for s in (f.x, f.y)}
        self._bars = (
            [] if "bars" in hidden else list(filter(None, map(self._main, (LENGTH, FORCE))))
        )
        self._fault, further_warnings = self._parted_faults()
        self._notes, further_notes = self._parted_notes()
        self.further_notes = further_warnings + further_notes
        if page.slide:
            self._rows, self.further_rows, self._bars, self._notes, self._fault = [], [], [], [], []
            self.further_notes = []

    def _of_kind(self, dimension: Dimension) -> list[Scale]:
        return [scale for scale in self._axes.values() if scale.dimension == dimension]

    def _main(self, dimension: Dimension) -> Scale | None:
        return max(self._of_kind(dimension), key=lambda scale: scale.weight, default=None)

    def _parted_faults(self) -> tuple[list[Runs], list[Text]]:
        """Why there is no solution and how the structure fails; and the warnings without room."""
        error, room = self._solved.error, _INNER - 8
        faults = [*([error.sentence] if error else ()), *filter(is_warning, self._solved.notes)]
        wrapped = [
            fonts.wrapped(
                (first._replace(text=first.text.removeprefix(WARNING)), *rest), _NOTE, room
            )
            for first, *rest in map(self._notation.runs, faults)
        ]
        return self._parted(faults, wrapped, say("More warnings are on a further sheet."))

    def _parted_notes(self) -> tuple[list[Runs], list[Text]]:
        """The lines of those that stay under the table, and the notes that have no room there."""
        notes = [*filterfalse(is_warning, self._solved.notes), self._solved.problem.sheet.note]
        if self.working_spills and "results" not in self._solved.problem.hide:
            notes.insert(0, say("The working is on a further sheet."))
        if self.further_rows:
            notes.insert(0, self.table.continued)
        wrapped = [note_lines(note, self._notation) for note in notes]
        return self._parted(notes, wrapped, say("More notes are on a further sheet."))

    def _parted(
        self, texts: list[Text], wrapped: list[tuple[Runs, ...]], pointer: Text
    ) -> tuple[list[Runs], list[Text]]:
        reached = list(accumulate(map(len, wrapped)))
        if not reached or reached[-1] <= MOST_NOTE_LINES:
            return list(chain(*wrapped)), []
        count = sum(line < MOST_NOTE_LINES for line in reached)
        lines = [*chain(*wrapped[:count]), self._notation.runs(pointer)]
        return lines, list(filter(None, texts[count:]))

    def ways(self) -> list[tuple[Box, Box, Box]]:
        """The ways to stand title block, scale bars and check panel, the favourite first."""
        frame = self._page.frame
        title = Box(
            frame.x1 - WIDTH, frame.y1 - _TITLE_HEIGHT * (not self._page.slide), frame.x1, frame.y1
        )
        bars = len(self._bars) * _BAR + 3 if self._bars else 0.0
        check = self.table.height(len(self._rows)) + 4 if self._rows else 0.0
        for lines in (self._fault, self._notes):
            check += max(len(lines), 2 if lines is self._fault else 1) * _LINE + 3 if lines else 0

        def above(box: Box, height: float) -> Box:
            return Box(box.x0, box.y0 - height, box.x1, box.y0)

        beside = Box(title.x0 - WIDTH, frame.y1, title.x0, frame.y1)
        over_title = above(title, bars)
        return [
            (title, over_title, above(over_title, check)),
            (title, above(beside, bars), above(title, check)),
            (title, over_title, above(beside, check)),
        ]

    def check_items(self, box: Box) -> Iterator[Item]:
        at, size = box.low + _INSET, _NOTE
        if self._fault:
            yield from _badge(at + 1.2j, self._notation.runs("!"))
            for number, line in enumerate(self._fault, 1):
                yield Words(at + 8 + 1j * number * _LINE, line, size, _TEXT)
            at += 1j * (max(len(self._fault), 2) * _LINE + 3)
        if self._rows:
            yield from self.table.items(self._rows, self._notation, at, _INNER)
            at += 1j * (self.table.height(len(self._rows)) + 1.5)
        for number, line in enumerate(self._notes, 1):
            yield Words(at + 1j * number * _LINE, line, size, _REMARK)

    def bar_items(self, box: Box, scales: Mapping[str, float]) -> Iterator[Item]:
        for number, scale in enumerate(self._bars):
            at = box.low + complex(_INSET + 1, 5 + number * _BAR)
            is_only = len({scales[other.key] for other in self._of_kind(scale.dimension)}) == 1
            name = "" if is_only else self._figure_at(scale)
            yield from self._bar(at, scale.dimension, scales[scale.key], name)

    def _figure_at(self, scale: Scale) -> Text:
        return next(f.title for f in self._solved.board.figures.values() if scale in (f.x, f.y))

    def _bar(self, at: complex, dimension: Dimension, per_mm: float, name: Text) -> Iterator[Item]:
        """A shorter one with a figure's `name`, where others are drawn to another scale."""
        notation = self._notation
        shown = per_mm * notation.factor(dimension)
        power = 10 ** math.floor(math.log10(23 * shown))
        step = max(m * power for m in (1, 2, 2.5, 4, 5) if m * power <= 23 * shown) / shown
        if paper_unit(notation)[0] == "in":
            step = 25.4
        parts = int((51 if name else 70) / step)
        labels = [
            notation.runs(notation.number(n * step * per_mm, dimension)) for n in range(parts + 1)
        ]
        stride = math.ceil((max(fonts.width(label, fonts.SMALL) for label in labels) + 2) / step)
        for n in range(parts + 1):
            if n % stride == 0:
                yield Words(at + n * step - 1.1j, labels[n], fonts.SMALL, _TEXT, align=0.5)
            if n < parts and n % 2 == 0:
                yield Patch(Box.at(at + n * step, step, 1.1).corners, _TEXT)
        yield outline(Box.at(at, parts * step, 1.1), "hairline")
        unit = notation.runs(joined("   ", filter(None, (notation.unit(dimension).symbol, name))))
        unit = fonts.elided(unit, fonts.SMALL, _INNER - parts * step - 3)
        yield Words(at + parts * step + 2.5 + 1.5j, unit, fonts.SMALL, _TEXT)

    def title_items(self, sheet: int, sheets: int) -> Iterator[Item]:
        box, runs = self.ways()[0][0], self._notation.runs
        left, right = box.x0 + _INSET, box.x1 - _INSET
        yield Stroke((complex(box.x0, box.y1), box.low, complex(box.x1, box.y0)), nib("frame"))
        yield from self._title(complex(left, box.y0))
        yield Stroke((box.low + 10j, complex(box.x1, box.y0 + 10)), nib("rule"))
        convention = fonts.elided(
            runs(self._solved.topic.convention(self._solved.board)), fonts.SMALL, _INNER
        )
        yield Words(complex(left, box.y0 + 13.8), convention, fonts.SMALL, _REMARK)
        paper: Text = say("{paper}, print at 100 %", paper=self._page.paper)
        if sheets > 1:
            paper = say("Sheet {n} of {all}; {paper}", n=sheet, all=sheets, paper=paper)
        yield Words(complex(right, box.y0 + 17.8), runs(paper), fonts.SMALL, _TEXT, align=1)
        yield from self._legend(
            complex(left, box.y0 + 17.8), _INNER - fonts.width(runs(paper), fonts.SMALL)
        )
        if credit := self._credit():
            yield Words(complex(left, box.y0 + 21.8), credit, fonts.SMALL, _TEXT)

    def _credit(self) -> Runs:
        """Where it is too long, the document's title gives way first, and the date last."""
        setup, runs = self._solved.problem.sheet, self._notation.runs
        series = self._solved.document_title if self._solved.problem.title else ""
        line: Runs = ()
        for part in filter(None, (setup.date, setup.author, series)):
            rest = runs(" · ") + line if line else ()
            if (room := _INNER - fonts.width(rest, fonts.SMALL)) > _SHORTEST_CREDIT:
                line = fonts.elided(runs(part), fonts.SMALL, room) + rest
        return line

    def _title(self, at: complex) -> Iterator[Item]:
        title = self._notation.runs(self._solved.title)
        if fonts.width(title, fonts.HEADING, True) <= _INNER:
            yield Words(at + 6.4j, title, fonts.HEADING, _TEXT, bold=True)
            return
        first, *rest = fonts.wrapped(title, fonts.BODY, _INNER, True)
        yield Words(at + (4.2j if rest else 6.1j), first, fonts.BODY, _TEXT, bold=True)
        if rest:
            second = rest[0] + (self._notation.runs(" …") if rest[1:] else ())
            second = fonts.elided(second, fonts.BODY, _INNER, True)
            yield Words(at + 8.1j, second, fonts.BODY, _TEXT, bold=True)

    def _legend(self, at: complex, room: float) -> Iterator[Item]:
        tones, end = {mark.tone for mark in self._solved.board.marks.values()}, at.real + room - 2
        for tone, name in (("tension", say("tension")), ("compression", say("compression"))):
            runs = self._notation.runs(name)
            width = 8.2 + fonts.width(runs, fonts.SMALL)
            if tone in tones and at.real + width < end:
                yield Stroke((at - 0.7j, at + 7 - 0.7j), ("legend", tone, 0))
                yield Words(at + 8.2, runs, fonts.SMALL, _REMARK)
                at += width + 2.5


def _badge(at: complex, sign: Runs) -> Iterator[Item]:
    triangle = (at + 3, at + 6 + 5.2j, at + 5.2j)
    yield Patch(triangle, nib("badge"))
    yield Stroke((*triangle, triangle[0]), nib("badge"))
    yield Words(at + 3 + 4.5j, sign, fonts.BODY + 0.4, _TEXT, align=0.5, bold=True)
