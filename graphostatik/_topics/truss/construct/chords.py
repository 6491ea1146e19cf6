"""The chord forces of a parallel girder, read from the funicular as H · y / h."""

from bisect import bisect_left

from graphostatik._drafting.board import Board, Construction, Stuck, never
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._language.message import Symbol, equals, indexed, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.truss.construct.figures import HANGING, POLYGON
from graphostatik._topics.truss.construct.reactions import REACTIONS
from graphostatik._topics.truss.cuts import chords_of
from graphostatik._topics.truss.framework import MOST_LABELLED, framework_of
from graphostatik._topics.truss.model import Truss


def _draw(board: Board, truss: Truss) -> None:
    frame, funicular = framework_of(truss), board.use(REACTIONS).funicular
    if funicular is None:
        raise Stuck(say("Drag out a load from a joint, and the force diagram appears."))
    board.step(
        say(
            "Under the joint that faces a chord, measure the funicular's depth $y$. The chord's "
            "force is $H$ · $y$ / $h$."
        )
    )
    polygon, pencil, pole = Pencil(board, POLYGON), Pencil(board, HANGING), funicular.fan.pole
    foot = polygon.foot("H:foot", pole, board.marks[f"side:{funicular.stations[0].id}"])
    H = polygon.join("H", "lever", foot, pole)
    H.label = Label(equals(Symbol("H"), board.size(H)), Symbol("H"), rank=2)
    # Under a load that stands on a support, a string has no length.
    spanning = [each for each in funicular.strings if board.gauge.clean(each.span.real, LENGTH)]
    strings = sorted(
        spanning or funicular.strings, key=lambda string: max(string.at.real, string.end.real)
    )
    ends = [max(string.at.real, string.end.real) for string in strings]
    chords = chords_of(frame)

    def ordinate(joint: str) -> Mark:
        key, node = f"y:{joint}", board.marks[f"node:{joint}"]
        plumb = pencil.mark(f"{key}:plumb", "", Shape.UNINKED, node.points, 1j, "on", (node.key,))
        string = strings[min(bisect_left(ends, node.at.real), len(ends) - 1)]
        low = pencil.meet(f"{key}:low", "", plumb, string)
        high = pencil.meet(f"{key}:high", "", plumb, board.marks["closing"])
        mark = pencil.join(key, "ordinate", low, high, link=node.link)
        if len(frame.bars) <= MOST_LABELLED and board.size(mark).value:
            mark.label = Label(indexed("y", frame.name(joint)), rank=2)
        return mark

    ordinates = {joint: ordinate(joint) for _, joint in chords}
    # The funicular sags if its strings run from the pin the way their rays run to the pole.
    sense = 1 if board.marks["closing"].span.real > 0 else -1
    for bar, joint in chords:
        below = frame.places[bar.start].imag < frame.places[joint].imag
        board.read(
            f"chord.{bar.id}.N",
            Measure(Symbol("H"), H, How.WIDTH, FORCE),
            Measure(Symbol("y"), ordinates[joint], How.HEIGHT, LENGTH),
            Measure(Symbol("h"), board.marks["overall:h"], How.LENGTH, LENGTH, power=-1),
            factor=sense if below else -sense,
        )


def _applies(truss: Truss) -> bool:
    return bool(chords_of(framework_of(truss)))


CHORDS: Construction[Truss, None] = Construction(
    "chords", say("Chord forces from the funicular"), _draw, _applies, never
)
