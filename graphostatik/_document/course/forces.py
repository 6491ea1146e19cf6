"""The lessons on composing forces, and their equilibrium."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

COMPOSING = Chapter(
    say("Composing forces"),
    say("Many forces become one, by the force polygon and the funicular."),
    (
        Lesson(
            "101-resultant",
            say(
                "Drag the pole $O$. The funicular takes a new shape, yet its outer strings "
                "always meet on the same line: the line of action of the resultant $R$."
            ),
        ),
        Lesson(
            "102-parallelogram",
            say(
                "Drag the tip of $S_1$ or $S_2$. The resultant is the diagonal of their "
                "parallelogram: it grows as the ropes close up, and shrinks as they spread."
            ),
        ),
        Lesson(
            "103-chain",
            say(
                "Each force is joined to the resultant of those before it, where their lines "
                "cross. Drag $G_2$ sideways: the resultant moves too, but keeps its size and "
                "direction."
            ),
        ),
        Lesson(
            "104-moment",
            say(
                "The outer strings cut the length $u$ from the vertical through $P$, and the "
                "moment is $H$ · $u$. Drag $P$ towards the resultant: on its line $u$ is "
                "gone, and the crane is about to tip."
            ),
        ),
        Lesson(
            "105-couple",
            say(
                "The force polygon closes, but the outer strings are parallel: a couple "
                "remains. Drag a force by its shaft, and the gap $h$ between them changes "
                "with the moment."
            ),
        ),
        Lesson(
            "106-polar-line",
            say(
                "Two poles give two funiculars for the same forces. Drag either pole: "
                "matching strings always meet on one line, which is parallel to the line "
                "between the poles."
            ),
        ),
    ),
)

EQUILIBRIUM = Chapter(
    say("Holding forces in equilibrium"),
    say("Struts, supports, arches and cables take up the loads."),
    (
        Lesson(
            "107-culmann",
            say(
                "Culmann's line joins the point where the load meets strut $a$ to the "
                "crossing of $b$ and $c$. Drag $W$ until its line passes through that "
                "crossing: $a$ then carries nothing."
            ),
        ),
        Lesson(
            "108-two-parallels",
            say(
                "The ray parallel to the closing line divides the load line into $A$ and $B$. "
                "Drag an axle towards $B$, and $B$ takes more of it. Drag the pole, and "
                "neither changes."
            ),
        ),
        Lesson(
            "109-arch",
            say(
                "The grey trial funicular finds the one pole whose line of thrust passes "
                "through all three hinges. Drag the crown $C$ down: the flatter the arch, the "
                "greater its thrust."
            ),
        ),
        Lesson(
            "110-cable",
            say(
                "A cable hangs in the funicular of its loads. Drag $C$ up to lessen the sag: "
                "the pole $O_1$ moves away from the load line, and the pull in every piece "
                "grows."
            ),
        ),
    ),
)
