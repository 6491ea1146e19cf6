"""Paper sizes."""

import math
import re
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik._geometry.box import Box
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.problem import Layout, Orientation, Paper, Problem
from graphostatik._solving.solution import Solved

PAPERS: dict[Paper, tuple[float, float]] = {
    "A4": (210, 297),
    "A3": (297, 420),
    "A2": (420, 594),
    "A1": (594, 841),
    "Letter": (215.9, 279.4),
}
MARGIN = 10.0
_SLIDES = {
    "A4": (270.0, 135.0),
    "Letter": (270.0, 135.0),
    "A3": (370.0, 185.0),
    "A2": (500.0, 250.0),
}
"""Smaller than the paper, so that on a screen pens and lettering come out large."""


class Page(NamedTuple):
    paper: Paper
    orientation: Orientation
    slide: bool = False

    @property
    def size(self) -> tuple[float, float]:
        if self.slide:
            return _SLIDES.get(self.paper, _SLIDES["A2"])
        short, long = PAPERS[self.paper]
        return (short, long) if self.orientation == "portrait" else (long, short)

    @property
    def frame(self) -> Box:
        (width, height), margin = self.size, 1 if self.slide else MARGIN
        return Box(margin, margin, width - margin, height - margin)

    @property
    def roominess(self) -> float:
        """How many times as wide as A4 it is."""
        return math.sqrt(math.prod(self.size) / math.prod(PAPERS["A4"]))


def page_of(solved: Solved) -> Page:
    setup = solved.problem.sheet
    return Page(
        setup.paper or solved.topic.paper(solved.problem),
        setup.orientation or "landscape",
        setup.slide,
    )


def parse_page(text: str) -> tuple[Paper, Orientation | None]:
    """Read `A3`, `a4-portrait` or `Letter landscape`."""
    match = re.fullmatch(r"(a\d|letter)(?:[-_ :,]?(p|portrait|l|landscape))?", text.strip().lower())
    paper = next((name for name in PAPERS if match and name.lower() == match[1]), None)
    if match is None or paper is None:
        sentence = "The page “{page}” is unknown: use one of {papers}, perhaps with -portrait."
        raise GraphostatikError(say(sentence, page=text, papers=", ".join(PAPERS)))
    if not match[2]:
        return paper, None
    return paper, "portrait" if match[2].startswith("p") else "landscape"


def on_page(problem: Problem, paper: Paper | None, orientation: Orientation | None) -> Problem:
    """The problem on other paper, where its figures must find new places."""
    sheet = replace(
        problem.sheet, paper=paper, orientation=orientation or problem.sheet.orientation
    )
    turned = (sheet.orientation or "landscape") != (problem.sheet.orientation or "landscape")
    if not turned and paper in (None, problem.sheet.paper or problem.held.paper):
        return replace(problem, sheet=sheet)
    layout, held = replace(problem.layout, figures={}), Layout(points=problem.held.points)
    return replace(problem, sheet=sheet, layout=layout, held=held)


def as_slide(problem: Problem) -> Problem:
    """With its free points as they are, but scales, places and labels left to be chosen anew."""
    layout, held = Layout(points=problem.layout.points), Layout(points=problem.held.points)
    sheet = replace(problem.sheet, slide=True, paper=None, style="colour")
    return replace(problem, sheet=sheet, layout=layout, held=held)
