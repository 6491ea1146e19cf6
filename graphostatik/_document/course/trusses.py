"""The lessons on trusses."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

TRUSSES = Chapter(
    say("Trusses"),
    say("The force polygons of all joints fit together in one reciprocal diagram."),
    (
        Lesson(
            "501-king-post",
            say(
                "Every joint is a closed polygon in the Cremona diagram: point at one to see it. "
                "Drag the ridge down, and watch all forces grow as the roof flattens."
            ),
        ),
        Lesson(
            "502-pratt",
            say(
                "Culmann's line and Ritter's moment points give the three cut bars at once. "
                "Drag the cut into another panel, or the middle load along the girder."
            ),
        ),
        Lesson(
            "503-polonceau",
            say(
                "Joint by joint, the diagram sticks at the main struts, so a bar is exchanged "
                "for a trial. Step through it, then drag a load to make the roof uneven."
            ),
        ),
        Lesson(
            "504-wind",
            say(
                "The funicular begins at the pin, the one known point of its reaction. Select "
                "the roller and turn its ring: the reactions change, and the tie with them."
            ),
        ),
        Lesson(
            "505-three-hinged",
            say(
                "Each half takes its own loads while the other acts as a strut through the "
                "crown. Drag the crown down, and the thrust grows."
            ),
        ),
        Lesson(
            "506-williot",
            say(
                "Each bar's growth and two perpendiculars find where a joint goes. "
                "Drag a load, and watch the Williot diagram and the dashed truss follow."
            ),
        ),
        Lesson(
            "507-chords",
            say(
                "The chord forces follow the funicular's depth, and each load case counts where "
                "it does harm. Change the girder's depth on the Construction page, and compare."
            ),
        ),
    ),
)
