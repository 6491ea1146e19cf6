"""The lessons on arches, piers and walls."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

MASONRY = Chapter(
    say("Masonry"),
    say("Masonry stands if a line of pressure can be drawn inside it."),
    (
        Lesson(
            "701-thrust-line",
            say(
                "A trial funicular is turned twice, until it passes $A$, $C$ and $B$. Drag $C$ "
                "and $P$, and keep the line in the middle third."
            ),
        ),
        Lesson(
            "702-least-thrust",
            say(
                "The arch's true thrust lies between these two. Drag the ring above the crown to "
                "thin the arch, and see the two lines meet."
            ),
        ),
        Lesson(
            "703-thinnest-ring",
            say(
                "The dashed ring would just hold a line. Drag the crown up and down to find the "
                "safest rise."
            ),
        ),
        Lesson(
            "704-hanging-chain",
            say("Turned upside down, a chain stands as an arch. Drag $C$, and both follow."),
        ),
        Lesson(
            "705-bridge",
            say(
                "Traffic on half the span pushes the line out of the middle third. Slide the line "
                "load along, then press Safest."
            ),
        ),
        Lesson(
            "706-four-hinges",
            say(
                "Four hinges make an arch a mechanism. Roll $P$ along the road, then raise the "
                "road: the fill's weight helps."
            ),
        ),
        Lesson(
            "711-pinnacle",
            say(
                "A weight on top steers the line of pressure back into the middle third. Shorten "
                "$P$, and "
                "watch the base."
            ),
        ),
        Lesson(
            "712-buttress",
            say(
                "The thrust $S$ comes from the vault on the second tab. Lower the vault's crown "
                "there, and come back."
            ),
        ),
        Lesson(
            "713-retaining-wall",
            say(
                "Of all wedges that could slide, the one at the tangent pushes hardest. Tilt the "
                "ground, and narrow the base until it gapes."
            ),
        ),
        Lesson(
            "714-stepped-wall",
            say(
                "The soil that stands on the steps helps to hold the wall. Change the number of "
                "courses on the Construction page."
            ),
        ),
        Lesson(
            "715-dam",
            say(
                "Water pushes with the square of its depth. Drag its level, and the line of "
                "pressure crosses the middle third from one "
                "side to the other."
            ),
        ),
    ),
)
