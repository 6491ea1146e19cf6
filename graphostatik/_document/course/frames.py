"""The lessons on frames."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

FRAMES = Chapter(
    say("Frames and elastic arches"),
    say("A moment is a force times its distance from the pressure line."),
    (
        Lesson(
            "801-three-hinged-frame",
            say(
                "The pressure line must pass the three hinges, and its distance from the frame is "
                "the moment. Drag the ridge down, and watch the thrust grow."
            ),
        ),
        Lesson(
            "802-engine-shed",
            say(
                "At the elastic centre, each of the three redundants has an equation to itself. "
                "Drag an eaves corner, and see the axis of $X$ tilt."
            ),
        ),
        Lesson(
            "803-tunnel",
            say(
                "Pilgrim's tunnel lining keeps its pressure line close to the axis. Drag the cut "
                "round it, and read the offset."
            ),
        ),
        Lesson(
            "804-shaft-ring",
            say(
                "Where the earth pressure fails, a single force takes its place and bends the "
                "ring. Drag the cut to the opposite side."
            ),
        ),
        Lesson(
            "805-tied-arch",
            say(
                "Arch and tie are a ring with two hinges, and so have one redundant. Select the "
                "tie and halve its area."
            ),
        ),
        Lesson(
            "806-arch-influence",
            say(
                "The funiculars of the elastic weights are the arch's influence lines. Drag the "
                "cut from the haunch to the crown."
            ),
        ),
        Lesson(
            "807-portal-collapse",
            say(
                "Roof load and wind together make a mechanism that neither makes alone. Lengthen "
                "$W$: the hinge in the beam moves against the wind, until the frame only sways."
            ),
        ),
        Lesson(
            "808-load-cases",
            say(
                "Snow and wind do their harm in different places. Choose a case or a combination "
                "on the Construction page, and compare it with the envelope."
            ),
        ),
    ),
)
