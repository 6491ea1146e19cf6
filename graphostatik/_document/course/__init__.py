"""The examples as a course: what to drag in each, and what to notice."""

from graphostatik._document.course.beams import BEAMS, CONTINUOUS, ELASTIC_LINE, GIRDERS
from graphostatik._document.course.forces import COMPOSING, EQUILIBRIUM
from graphostatik._document.course.frames import FRAMES
from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._document.course.masonry import MASONRY
from graphostatik._document.course.members import MEMBERS
from graphostatik._document.course.sections import SECTIONS, STRESSES
from graphostatik._document.course.trusses import TRUSSES

__all__ = ["COURSE", "Chapter", "Lesson"]

COURSE = (
    COMPOSING,
    EQUILIBRIUM,
    BEAMS,
    ELASTIC_LINE,
    SECTIONS,
    STRESSES,
    TRUSSES,
    CONTINUOUS,
    MASONRY,
    FRAMES,
    MEMBERS,
    GIRDERS,
)
"""In teaching order. A test insists on one lesson for every example."""
