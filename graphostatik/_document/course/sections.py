"""The lessons on cross-sections and their stresses."""

from graphostatik._document.course.lesson import Chapter, Lesson
from graphostatik._language.message import say

SECTIONS = Chapter(
    say("Cross-sections"),
    say("Areas are taken as forces, to find centroids and second moments."),
    (
        Lesson(
            "301-centroid",
            say(
                "The parts' areas act as forces, first in one direction and then in the "
                "other; the two resultants cross at the centroid $S$. Drag the hole, which "
                "counts backwards: $S$ moves the opposite way."
            ),
        ),
        Lesson(
            "302-rail",
            say(
                "The area $F$ between the funicular and its outer strings gives the second "
                "moment, $I$ = 2 · $H$ · $F$. Drag the pole $O$: $H$ and $F$ both change, and "
                "their product stays."
            ),
        ),
        Lesson(
            "303-angle",
            say(
                "The angle has no axis of symmetry, so its principal axes are inclined. "
                "Select it and turn it by its ring: the central ellipse turns with it, while "
                "Mohr's circle keeps its size."
            ),
        ),
        Lesson(
            "304-plate-girder",
            say(
                "The flanges lie far from the centroid and give most of $I_x$, even with the "
                "rivet holes taken off. Select the girder and drag its corner to deepen it: "
                "$I_x$ grows much faster than the area."
            ),
        ),
        Lesson(
            "305-culmann-tee",
            say(
                "The steel counts 15 times, and a second funicular gives $I$ = $H$ · $H′$ · "
                "$u′$. Drag the row of bars up towards the centroid, and see how much of the "
                "second moment is lost."
            ),
        ),
        Lesson(
            "306-axis",
            say(
                "About the axis $a$ the second moment gains a triangle, which is Steiner's "
                "term. Drag the axis up to the base and on to $S$: the triangle shrinks to "
                "nothing, and the moment is at its least."
            ),
        ),
        Lesson(
            "307-guldin",
            say(
                "The surface is the length of the meridian times the path of its centroid "
                "round the axis. Drag the axis to the left: the length stays, and the surface "
                "grows with the radius $ρ$."
            ),
        ),
        Lesson(
            "308-crane-girder",
            say(
                "The beam in the second tab takes its stiffness from this section. Select the "
                "bottom plate and drag its lower edge down: $S$ sinks, $I_x$ grows, and the "
                "beam sags less."
            ),
        ),
    ),
)

STRESSES = Chapter(
    say("Stresses"),
    say("A load on a section gives a neutral axis, and a stress diagram square to it."),
    (
        Lesson(
            "401-kern",
            say(
                "Drag the load $N$ over the pier and watch the neutral axis swing. While the "
                "load stays inside the green kern, the axis stays outside the section, and "
                "nothing is pulled."
            ),
        ),
        Lesson(
            "402-purlin",
            say(
                "The chord of a stress circle in the direction of the loads is the stress at "
                "that corner. Drag a load arrow round the purlin to find the direction that it "
                "bears worst."
            ),
        ),
        Lesson(
            "403-chimney",
            say(
                "The wind has pushed the load out of the kern, and the joint gapes. Drag $N$ "
                "towards the rim: the compressed zone shrinks, and the edge pressure climbs ever "
                "faster."
            ),
        ),
        Lesson(
            "404-cracked-tee",
            say(
                "The neutral axis lies where the funiculars of concrete and steel cross. "
                "Drag the bars up: the lever arm shortens, and more steel is needed."
            ),
        ),
        Lesson(
            "405-eccentric-thrust",
            say(
                "Each area times its distance from the load is hung as a force. Drag $N$ down "
                "towards the section until the crack closes, or sideways to tilt the axis."
            ),
        ),
        Lesson(
            "406-dowels",
            say(
                "The shear stress follows the funicular of the areas. Drag the joint $j$ away "
                "from the centroid: the shear flow falls, and the dowels may stand further apart."
            ),
        ),
        Lesson(
            "407-plastic",
            say(
                "Move the slider on the Construction page from first yield to full plasticity. "
                "The elastic core shrinks, and the neutral axis leaves the centroid for the line "
                "that halves the area."
            ),
        ),
        Lesson(
            "408-edge-stresses",
            say(
                "Lines from the kern points, or from the third points, give the edge stresses "
                "without a formula. Drag $N$ down to the kern's corner, and the far edge is just "
                "unloaded."
            ),
        ),
        Lesson(
            "409-skew-bending",
            say(
                "Upright loads bend an angle sideways too, since its principal axes are "
                "inclined. Drag the arrow round until the neutral axis stands square to it: "
                "that is a principal direction."
            ),
        ),
    ),
)
