"""What is left of a student's work once the solution is shown."""

from msgspec.structs import replace

import graphostatik as g
from graphostatik._editing import exercises
from graphostatik._model.problem import Drawn, Ref
from support import example, solved


def test_shown_steps_are_not_told_twice_and_are_there_when_the_exercise_goes_on():
    beam = g.load(example("201-simple-beam")).problems[0]
    beam = exercises.begun(beam, solved(beam))
    beam = exercises.with_step_shown(beam, solved(beam).progress)
    first = f"sketch:{beam.sketch[0].id}"
    own = Drawn(id="own", op="measure", figure="polygon", of=(Ref(first, 0), Ref(first, 1)))
    beam = replace(beam, sketch=(*beam.sketch, own))
    done = solved(beam).progress.done
    beam = exercises.left(beam, solved(beam).progress)
    board = solved(beam).board
    assert len(board.steps) == len(solved(replace(beam, sketch=())).board.steps) + 1
    assert board.marks["sketch:own"].span == -20j
    assert solved(exercises.begun(beam, solved(beam))).progress.done == done > 0


def test_the_solution_of_a_girders_exercise_has_the_funicular_that_was_asked_for():
    girder = g.load(example("921-flange-plates")).problems[0]
    assert "polygon" not in solved(girder).board.figures
    girder = exercises.begun(girder, solved(girder))
    girder = exercises.with_step_shown(girder, solved(girder).progress)
    assert "polygon" in solved(exercises.left(girder, solved(girder).progress)).board.figures
