"""What is left of a student's work once the solution is shown."""

from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing import exercises
from graphostatik._model.problem import Drawn, Ref
from support import example, solved


def test_shown_steps_go_and_what_was_drawn_from_them_stays():
    beam = g.load(example("201-simple-beam")).problems[0]
    beam = exercises.begun(beam, solved(beam))
    beam = exercises.with_step_shown(beam, solved(beam).progress)
    first = f"sketch:{beam.sketch[0].id}"
    own = Drawn(id="own", op="measure", figure="polygon", of=(Ref(first, 0), Ref(first, 1)))
    beam = replace(beam, sketch=(*beam.sketch, own))
    beam = exercises.left(beam, solved(beam).progress)
    assert [item.id for item in beam.sketch] == ["own"]
    assert solved(beam).board.marks["sketch:own"].span == -20j
