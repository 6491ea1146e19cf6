"""Pages with a band above the frame. Figures keep inside the frame, so the band stays free."""

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._model.problem import Layout, Problem
from graphostatik._plate.display import Group, Item, Sheet
from graphostatik._plate.pages import MARGIN, Page

_BAND = 9.0
_INTO_MARGIN = 3.0
"""Still within what an office printer can reach."""


class HeadedPage(Page):
    __slots__ = ()

    @property
    def frame(self) -> Box:
        return super().frame._replace(y0=MARGIN + _BAND)

    @property
    def band(self) -> Box:
        return self.frame._replace(y0=MARGIN - _INTO_MARGIN, y1=MARGIN + _BAND - 1)


def with_heading(sheet: Sheet, items: list[Item]) -> Sheet:
    return replace(sheet, groups=[*sheet.groups, Group("caption", items)])


def for_paper(problem: Problem) -> Problem:
    """What was laid out for a projector needs its frame and tables back."""
    if not problem.sheet.slide:
        return problem
    layout, held = Layout(points=problem.layout.points), Layout(points=problem.held.points)
    return replace(problem, sheet=replace(problem.sheet, slide=False), layout=layout, held=held)
