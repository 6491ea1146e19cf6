"""A worksheet's givens: under its table while they fit there, and the rest on further sheets."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation
from graphostatik._plate import fonts
from graphostatik._plate.display import Group, Item, Sheet, Words, nib
from graphostatik._plate.headed import HeadedPage
from graphostatik._plate.panels import MOST_NOTE_LINES, Panels, note_lines, outline
from graphostatik._plate.table import BLANKS
from graphostatik._solving.solution import Solved
from graphostatik._topics.tape import Tape

_LINE, _GAP, _TOP, _INSET, _WIDEST = 4.8, 1.6, 12.0, 5.0, 180.0


def parted(task: Solved, page: HeadedPage) -> tuple[list[Text], list[Text]]:
    """The notes that stay under the table, and those that do not."""
    notes, notation, panels = task.notes, task.notation, Panels(task, page, task, BLANKS)

    def lines(text: Text) -> int:
        return len(note_lines(text, notation))

    others = (task.problem.sheet.note, BLANKS.continued if panels.further_rows else "")
    room = MOST_NOTE_LINES - sum(map(lines, others)) - panels.working_spills
    reached = list(accumulate(map(lines, notes)))
    if not notes or reached[-1] <= room:
        return list(notes), []
    pointer = say("More givens are on a further sheet.")
    count = sum(line <= room - lines(pointer) for line in reached)
    kept, legend = notes[:count], Tape(task.problem, task.board.gauge).legend()
    return [*kept, pointer], [*[legend] * (legend in kept), *notes[count:]]


def given_sheets(
    filled: Sequence[list[Item]], solved: Solved, page: HeadedPage, before: int
) -> Iterator[Sheet]:
    """Numbered on from the sheets that come `before` them."""
    notation, box = solved.notation, page.frame.grown(-_INSET)
    title = notation.runs(say("Given: {title}", title=solved.title))
    title = fonts.elided(title, fonts.HEADING, 0.85 * box.width)
    for number, words in enumerate(filled, before + 1):
        count = notation.runs(say("Sheet {n} of {all}", n=number, all=before + len(filled)))
        counter = Words(complex(box.x1, box.y0 + 4), count, fonts.SMALL, nib("text"), align=1)
        heading = Words(box.low + 4j, title, fonts.HEADING, nib("text"), bold=True)
        items = [outline(page.frame, "frame"), heading, counter, *words]
        yield Sheet(*page.size, notation.plain(solved.title), [Group("givens", items)])


def lines_by_sheet(notes: Sequence[Text], notation: Notation, page: HeadedPage) -> list[list[Item]]:
    sheets, box = list[list[Item]](), page.frame.grown(-_INSET)
    y = box.height + 1
    for note in notes:
        for line in fonts.wrapped(notation.runs(note), fonts.BODY, min(box.width, _WIDEST)):
            if y > box.height:
                sheets.append([])
                y = _TOP
            sheets[-1].append(Words(box.low + 1j * y, line, fonts.BODY, nib("text")))
            y += _LINE
        y += _GAP
    return sheets
