"""The lessons on columns, rivets and details."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

MEMBERS = Chapter(
    say("Members and joints"),
    say("From forces to a checked member, by the rules that it was built to."),
    (
        Lesson(
            "901-steel-column",
            say(
                "Drag the column's point along the chart until it leaves the green field. Then "
                "press Lightest to find the profile that passes at this length."
            ),
        ),
        Lesson(
            "902-battened-column",
            say(
                "Two channels carry more than twice what one would, once they stand far enough "
                "apart. Drag $e$ smaller, and watch the free axis take over."
            ),
        ),
        Lesson(
            "903-timber-post",
            say(
                "A post with a free head buckles over twice its length. Drag the load onto the "
                "axis, and see how much of the stress was bending."
            ),
        ),
        Lesson(
            "904-cast-iron-column",
            say(
                "The curve has a knee: short columns crush, and long ones buckle. Shorten this "
                "one until its point lies under the level part."
            ),
        ),
        Lesson(
            "905-spiral-column",
            say(
                "The spiral counts three times as much as bars of the same weight. Double its "
                "pitch, and the column no longer passes."
            ),
        ),
        Lesson(
            "906-bracket",
            say(
                "Each rivet takes the same direct share, and a turning share that grows with its "
                "radius. Drag $F$ towards $S$: the centre of rotation $C$ runs away."
            ),
        ),
        Lesson(
            "907-gusset",
            say(
                "The group need not be regular. Turn $F$ until it aims at $S$, and all rivets "
                "carry the same."
            ),
        ),
        Lesson(
            "908-rivet-row",
            say(
                "The second rivet lies in the centre of rotation and carries nothing, while the "
                "last is overloaded. Drag the first rivet to the left to relieve it."
            ),
        ),
        Lesson(
            "909-bolt-circle",
            say(
                "Under a couple the plate turns about $S$, and all bolts carry the same. Drag "
                "one outwards: it takes more, and the others less."
            ),
        ),
        Lesson(
            "910-beam-connection",
            say(
                "A couple only shifts the load's line of action. Double-click its value, and "
                "type 0."
            ),
        ),
        Lesson(
            "911-butt-joint",
            say(
                "A joint can fail in four ways. Shorten the end distance $a$ until the rivets "
                "would tear out."
            ),
        ),
        Lesson(
            "912-lap-joint",
            say(
                "In single shear the rivet is weaker than its hole. Drag $d$ larger until "
                "bearing governs."
            ),
        ),
        Lesson(
            "913-web-splice",
            say(
                "The rivets take the web's moment in proportion to their height. Drag $h_1$ "
                "shorter, and the outermost rivet fails."
            ),
        ),
        Lesson(
            "914-pin",
            say(
                "The order of the bars decides the pin's moment. Choose the packing “like bars "
                "together”, and it grows sixteenfold."
            ),
        ),
        Lesson(
            "915-base-plate",
            say(
                "The anchors pull only once the joint has opened as far as their line. Drag the "
                "side $b$ longer until they rest."
            ),
        ),
        Lesson(
            "916-bearing-plate",
            say(
                "A short plate keeps the load off the wall's edge, but must be thick. Drag it "
                "longer and narrower, and less iron will do."
            ),
        ),
        Lesson(
            "917-stepped-footing",
            say(
                "Each course spreads the load until the weaker one under it can bear it. Drag a "
                "course wider, and it must grow higher too."
            ),
        ),
        Lesson(
            "918-cantilever-in-wall",
            say(
                "The greatest moment lies inside the wall, and not at its face. Shorten $l$, and "
                "watch both pressures rise."
            ),
        ),
    ),
)
