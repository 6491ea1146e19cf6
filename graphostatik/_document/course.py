"""The examples as a course: what to drag in each, and what to notice."""

from pathlib import Path
from typing import NamedTuple

from graphostatik._document.examples import EXAMPLES
from graphostatik._language.message import Text, say


class Lesson(NamedTuple):
    example: str
    """The name of its file, which also holds the title."""
    text: Text

    @property
    def path(self) -> Path:
        return EXAMPLES / f"{self.example}.gstat"


class Chapter(NamedTuple):
    title: Text
    idea: Text
    lessons: tuple[Lesson, ...]


_COMPOSING = Chapter(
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

_EQUILIBRIUM = Chapter(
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

_BEAMS = Chapter(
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

_ELASTIC_LINE = Chapter(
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

_SECTIONS = Chapter(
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

_STRESSES = Chapter(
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

_TRUSSES = Chapter(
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

_CONTINUOUS = Chapter(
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

_MASONRY = Chapter(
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

_FRAMES = Chapter(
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

_MEMBERS = Chapter(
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

_GIRDERS = Chapter(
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

COURSE = (
    _COMPOSING,
    _EQUILIBRIUM,
    _BEAMS,
    _ELASTIC_LINE,
    _SECTIONS,
    _STRESSES,
    _TRUSSES,
    _CONTINUOUS,
    _MASONRY,
    _FRAMES,
    _MEMBERS,
    _GIRDERS,
)
"""In teaching order. A test insists on one lesson for every example."""
