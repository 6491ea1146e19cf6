"""The lessons on beams, from the simple span to the girder."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

BEAMS = Chapter(
    say("Beams"),
    say("The closing line gives the reactions, and the funicular the bending moments."),
    (
        Lesson(
            "201-simple-beam",
            say(
                "Drag the pole $O$ away from the load line: the moment area flattens, but $M$ "
                "= $H$ · $y$ stays the same. Drag a load: the moment is always greatest where "
                "the shear changes sign."
            ),
        ),
        Lesson(
            "202-overhang",
            say(
                "Over $B$ the balcony bends the beam the other way, and the funicular crosses "
                "the closing line. Drag $B$ to the left: the moment over it grows, and the "
                "span is relieved."
            ),
        ),
        Lesson(
            "203-inclined-load",
            say(
                "Drag the couple along the beam: the jump in the moment area goes with it, "
                "and the reactions stay. Turn $P$ upright by its tail, and the normal force "
                "is gone."
            ),
        ),
        Lesson(
            "204-hinged-purlin",
            say(
                "A hinge carries no moment, so the closing line meets the funicular under it. "
                "Here the greatest moments in the bays and over the supports are nearly "
                "equal. Drag a hinge, and one of them grows."
            ),
        ),
    ),
)

ELASTIC_LINE = Chapter(
    say("The elastic line"),
    say("By Mohr's analogy, the deflected beam is the funicular of its own moment area."),
    (
        Lesson(
            "205-elastic-line",
            say(
                "The strips of the moment area hang as elastic weights from a second pole. "
                "Drag $P$ along the beam: the lowest point of the elastic line hardly leaves "
                "the middle."
            ),
        ),
        Lesson(
            "206-timber-cantilever",
            say(
                "At a clamp the elastic line is measured from its tangent. Take $P$ by its "
                "upper shaft and drag it to the middle: the moment at the clamp falls by a "
                "third, and the deflection by half."
            ),
        ),
        Lesson(
            "207-stepped-shaft",
            say(
                "The moment area is divided by the stiffness, so the reduced area jumps at "
                "each shoulder. Drag a shoulder outwards to lengthen the thick part, and the "
                "shaft sags less."
            ),
        ),
        Lesson(
            "208-equal-strength",
            say(
                "The leaf narrows just as the moment falls, so the reduced moment area is a "
                "rectangle and the curvature is the same everywhere. Drag $P$ inwards, and "
                "the part beyond it stays straight."
            ),
        ),
        Lesson(
            "209-settlement",
            say(
                "The pier $B$ has sunk by 10 mm. The beam is statically determinate, so it "
                "follows without any added moment. Drag the hinge: the kink in the deflected "
                "beam goes with it."
            ),
        ),
    ),
)

CONTINUOUS = Chapter(
    say("Continuous beams"),
    say("With more supports than it needs, a beam's closing line passes through fixed points."),
    (
        Lesson(
            "601-fixed-points",
            say(
                "The fixed points depend on the spans alone, and the crossing lines on the loads. "
                "Drag $P$, then a support, and see which of them move."
            ),
        ),
        Lesson(
            "602-propped",
            say(
                "At a clamp, the fixed point lies at a third of the span. Press Lift, and the "
                "prop rises until span and clamp moment are equal."
            ),
        ),
        Lesson(
            "603-three-shoulders",
            say(
                "With the middle shoulder 14 mm low, each carries a third. Drag it up and down in "
                "the deflected beam: a few millimetres change everything."
            ),
        ),
        Lesson(
            "604-influence-line",
            say(
                "Kinked at the cut, the beam bends into the influence line. Drag the cut or the "
                "vehicle, then press Worst."
            ),
        ),
        Lesson(
            "605-pilgrim-bridge",
            say(
                "Crowd and vehicle stand in their worst place for every section. Drag a pier, and "
                "see the envelope follow."
            ),
        ),
        Lesson(
            "606-collapse",
            say(
                "Eisenmann checked the middle span and found a safety of 3.2. The end spans fail "
                "first, at 2.34. Drag a pier outwards until the middle governs."
            ),
        ),
        Lesson(
            "607-yield-zones",
            say(
                "At each hinge the elastic core shrinks to nothing. Drag the load, or change the "
                "section on the second tab."
            ),
        ),
    ),
)

GIRDERS = Chapter(
    say("Girders"),
    say("The diagrams of a beam say where its material is needed."),
    (
        Lesson(
            "921-flange-plates",
            say(
                "A flange plate is needed only where the moments pass what the girder carries "
                "without it. Drag the load towards a support, and watch the plates follow it and "
                "shrink."
            ),
        ),
        Lesson(
            "922-bent-up-bars",
            say(
                "Each bend takes an equal area of the shear stresses, so the bars crowd towards "
                "the supports. Drag the line of $τ_a$ down: the bars take more, and the stirrups "
                "less."
            ),
        ),
        Lesson(
            "923-lightest-profile",
            say(
                "The profile passes while its level encloses the moments. Drag $P_2$ to the "
                "middle and make it heavier until the check fails, then press Lightest."
            ),
        ),
    ),
)
