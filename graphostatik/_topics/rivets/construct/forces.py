"""Each rivet's force as the sum of its direct and its turning share."""

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.marks import Figure, Label, Mark, Scale, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, unit
from graphostatik._language.message import Symbol, equals, say, symbol
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._topics.rivets.construct.centre import CENTRE, Centre
from graphostatik._topics.rivets.construct.inputs import MOST_NAMED, PLAN
from graphostatik._topics.rivets.model import RivetLoad, Rivets

_FORCES = Scale("force", say("Forces"), FORCE, 1.1)
_POLYGON = Figure("polygon", say("Forces on the rivets"), _FORCES, _FORCES)
_MOST_SPLIT = 12


def _draw(board: Board, group: Rivets) -> None:
    centre, load = board.use(CENTRE), group.load or RivetLoad()
    pencil, count = Pencil(board, _POLYGON), len(group.rivets)
    board.step(say("Every rivet takes the same direct share, $F$ / $n$."))
    origin = pencil.point("start", "vertex", 0j)
    given = board.marks.get("load", centre.centroid)
    end = pencil.carry("direct:end", "", origin, complex(*load.f) / count, given)
    direct = pencil.join("direct", "load", origin, end, Shape.ARROW, link="load")
    direct.label = Label(say("$F$ / $n$"), rank=3) if direct.span else None
    tips = _turning(pencil, centre, end) if centre.root else [end] * count
    board.step(say("Each sum is a rivet's force. It stands square to the line from the centre."))
    totals = []
    for number, (rivet, tip) in enumerate(zip(group.rivets, tips, strict=True), 1):
        link, name = f"rivets/{rivet.id}", Symbol("F", str(number))
        total = pencil.join(f"total:{rivet.id}", "resultant", origin, tip, Shape.ARROW, link=link)
        total.weight = -1
        if centre.root and count <= MOST_NAMED:
            total.label = Label(name, rank=2, along=0.95, side=total.direction)
        board.read(f"rivet.{number}.force", Measure(name, total, How.LENGTH, FORCE))
        _carry_back(Pencil(board, PLAN), board.marks[f"rivet:{rivet.id}"], direct, total, count)
        totals.append(total)
    worst, name = max(totals, key=lambda total: abs(total.span)), symbol("F_max")
    worst.weight, worst.label = 0, Label(equals(name, board.size(worst)), name, 5, 0.7, result=True)
    board.read("force.max", Measure(name, worst, How.LENGTH, FORCE))


def _turning(pencil: Pencil, centre: Centre, end: Mark) -> list[Mark]:
    """The tips form the group itself, turned by a right angle: one triangle fixes its scale."""
    assert centre.root is not None
    if centre.pivot and pencil.board.gauge.clean(abs(centre.pivot.at - centre.centroid.at), LENGTH):
        sentence = (
            "The turning shares stand square to the radii, and are to $F$ / $n$ as $r$ is to "
            "$S$$C$."
        )
        towards = centre.centroid.at - centre.pivot.at
        per_length = cross(unit(towards), end.at) / abs(towards)
    else:
        sentence = "The turning shares stand square to the radii, and are $m$ · $r$ / $J$."
        per_length = centre.moment / abs(centre.root.span) ** 2
    pencil.board.step(say(sentence))
    tips, role = [], "" if end.at else "vertex"  # Without a direct share, the sums will cover them.
    for radius in centre.radii:
        share = 1j * radius.span * per_length
        tips.append(pencil.carry(f"tip:{radius.key}", role, end, share, radius))
        if end.at:
            pencil.join(
                f"turning:{radius.key}", "shifted", end, tips[-1], link=radius.link, weight=-1
            )
    return tips


def _carry_back(plan: Pencil, rivet: Mark, direct: Mark, total: Mark, count: int) -> None:
    """To the rivet that it acts on, with its two shares if there is room."""
    shares = [("resultant", total.span)]
    if count <= _MOST_SPLIT and direct.span and total.span != direct.span:
        shares += [("load", direct.span), ("shifted", total.span - direct.span)]
    for role, f in shares:
        arrow = plan.mark(f"{role}:{rivet.key}", role, Shape.LOAD, rivet.points, unit(f), "carry")
        arrow.vector, arrow.parents, arrow.link = f, (rivet.key, total.key), rivet.link
        arrow.spread, arrow.weight = True, -(role != "resultant")


FORCES = Construction("forces", _POLYGON.title, _draw)
