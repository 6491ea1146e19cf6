"""Doing an exercise in the window."""

from PySide6.QtTest import QTest

from graphostatik._geometry.plane import crossing
from support import example
from user import LEFT


class Student:
    """Knows only what is on the sheet, and aims by eye."""

    def __init__(self, user, name=None):
        self.user = user
        user.open(example(name)) if name else user.settle()
        user.press_button(user.space.named["exercise"])
        user.settle()
        self.panel = user.space.exercise

    @property
    def progress(self):
        return self.user.session.solved.progress

    def ends(self, key):
        anchor = self.user.session.plate.anchors[key]
        shift = anchor.mark.aside.conjugate() if anchor.mark.shape == "arrow" else 0
        return anchor.a - shift, anchor.b - shift

    def on(self, key, share=0.5):
        anchor = self.user.session.plate.anchors[key]
        return anchor.a + share * (anchor.b - anchor.a)

    def cut(self, first, second):
        (a, b), (c, d) = self.ends(first), self.ends(second)
        return crossing(a, b - a, c, d - c)

    def draw(self, tool, *clicks):
        count = len(self.user.problem.sketch)
        self.user.tool(f"draft-{tool}")
        for paper in clicks:
            self.user.click(paper)
        assert len(self.user.problem.sketch) == count + 1
        return f"sketch:{self.user.problem.sketch[-1].id}"

    def lay_off(self, start, sources, ways):
        corners = [self.on(start)]
        for source, way in zip(sources, ways, strict=True):
            side = self.draw("carry", self.on(source), corners[-1], corners[-1] + 14 * way)
            corners.append(self.ends(side)[1])
        return corners

    def rays(self, corners, pole):
        return [self.draw("line", corner, pole) for corner in corners]

    def pole(self, paper):
        return self.on(self.draw("point", paper))

    def strings(self, rays, lines, start):
        strings = [self.draw("parallel", self.on(rays[0], 0.3), start)]
        for ray, line in zip(rays[1:], lines, strict=True):
            strings.append(self.draw("parallel", self.on(ray, 0.3), self.cut(strings[-1], line)))
        return strings

    def measure(self, a, b):
        key = self.draw("measure", a, b)
        return self.user.session.solved.board.marks[key].label.text.value

    def press(self, name):
        QTest.mouseClick(self.panel.buttons[name], LEFT)
        self.user.settle()

    def is_told(self, words):
        (mistake,) = self.progress.mistakes
        assert self.user.session.notation.plain(mistake.reason) == words
        assert self.panel.reasons.isVisible()
        self.press("remove")
        assert not self.progress.mistakes

    def hands_in(self, **readings):
        assert (self.progress.done, self.progress.mistakes) == (self.progress.total, [])
        for editor, row in zip(
            self.panel.readings.editors, self.user.session.solved.asked, strict=True
        ):
            if (value := readings.get(row.key.replace(".", "_"))) is not None:
                QTest.mouseClick(editor, LEFT)
                self.user.enter(f"{value:.3g}")
        self.press("check")
        return {
            row.key: row.agrees for row in self.user.session.solved.rows if row.drawn is not None
        }


def hint_of(student):
    return " ".join(map(student.user.session.notation.plain, student.progress.hint))


def show_until(student, words):
    while words not in hint_of(student):
        assert student.progress.due
        student.press("show")


def on_sheet(user, mark, at):
    return user.paper(at.real, at.imag, mark.figure)


def mark_of(user, key):
    return user.session.solved.board.marks[key]
