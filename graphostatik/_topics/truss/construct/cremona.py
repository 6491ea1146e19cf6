"""The reciprocal force diagram: a point for every field, and a line for every force."""

from collections import defaultdict
from typing import NamedTuple

from graphostatik._drafting.board import Board, Construction, Stuck
from graphostatik._drafting.lanes import step_aside
from graphostatik._drafting.marks import Label, Mark, Shape
from graphostatik._drafting.pencil import Pencil, trim
from graphostatik._drafting.readings import How, Measure
from graphostatik._geometry.plane import cross, dot, unit
from graphostatik._language.message import Text, joined, say, symbol
from graphostatik._language.units import FORCE
from graphostatik._topics.truss.construct.bow import Border, fields_of
from graphostatik._topics.truss.construct.figures import CREMONA, TRUSS
from graphostatik._topics.truss.construct.lettering import draw_trials, name_points
from graphostatik._topics.truss.construct.members import bars_of, outer_forces
from graphostatik._topics.truss.construct.net import Move, Tie, plan
from graphostatik._topics.truss.construct.reactions import point_at
from graphostatik._topics.truss.construct.states import show_states, tone_of
from graphostatik._topics.truss.framework import (
    Framework,
    framework_of,
    of_bar,
    of_reaction,
)
from graphostatik._topics.truss.model import Truss

_MOST_FIELDS = 40
"""Of more, only some outer ones are lettered."""
_MOST_CROSSINGS = 3000


class Diagram(NamedTuple):
    forces: dict[str, float]
    """As drawn, by bar."""
    reactions: dict[str, complex]


class _Cremona:
    def __init__(self, board: Board, frame: Framework) -> None:
        self._board, self._frame, self._bar_count = board, frame, len(frame.bars)
        outer = outer_forces(board, frame)
        self._members = bars_of(board, frame) + outer
        self._bow = fields_of(frame, [(force.joint, force.side) for force in outer])
        if len(self._bow.crossings) > _MOST_CROSSINGS:
            raise Stuck(say("The bars cross too often for a force diagram."))
        self._pencil, self._joints = Pencil(board, CREMONA), list(frame.places)
        self._owners = [self._members[border.member] for border in self._bow.borders]
        self._noise = board.gauge.noise(FORCE)
        self._names = [symbol(field.name) for field in self._bow.fields]
        self._points: dict[int, Mark] = {}
        self._lines: dict[int, Mark] = {}
        """By member: the first of its pieces."""
        self._at_joint: defaultdict[int, list[str]] = defaultdict(list)
        self._gap = 0.0

    def draw(self) -> Diagram:
        self._letter_fields()
        ties = [self._tie(number, border) for number, border in enumerate(self._bow.borders)]
        moves = self._plan(ties)
        self._begin()
        for move in moves:
            self._carry_out(move)
        for tie in ties:
            if tie.a == tie.b:  # A bar with one field on both sides carries nothing.
                self._join(tie)
        self._conclude()
        forces = {bar.id: self._force(n) for n, bar in enumerate(self._frame.bars)}
        show_states(self._board, self._frame, forces, self._lines)
        return Diagram(forces, self._read_reactions())

    def _plan(self, ties: list[Tie]) -> list[Move]:
        try:
            return plan(ties, self._board.gauge.force / 10)
        except Stuck:
            if not self._bow.overlaps:
                raise
            a, b = (self._members[number].name for number in self._bow.overlaps[0])
            sentence = say("{a} and {b} overlap in one line: move a joint off it.", a=a, b=b)
            raise Stuck(sentence) from None

    def _begin(self) -> None:
        sentence = say(
            "From {a}, lay off the outer forces in their clockwise order round the truss."
        )
        self._board.step(sentence.filled(a=self._names[0]))
        # An exercise shows the uninked point, so that the student knows where to begin.
        start = self._pencil.point("field:", "", 0j)
        self._points[0] = self._pencil.carry("field:a", "vertex", start, 0j, start, link="field:a")

    def _tie(self, number: int, border: Border) -> Tie:
        member = self._members[border.member]
        way = member.direction if member.force is None else 0j
        return Tie(number, border.left, border.right, way, member.force or 0j)

    def _letter_fields(self) -> None:
        board, bow, truss = self._board, self._bow, Pencil(self._board, TRUSS)
        if bow.crossings:
            board.step(
                say("Where bars cross, put a notional joint: it passes each force straight on.")
            )
        for number, at in enumerate(bow.crossings):
            truss.found(f"crossing:{number}", "vertex", at, "taken", tone="spent")
        for number, (at, way) in bow.notional.items():
            member = self._members[number]
            sentence = say("{name} acts on an inner joint: lead it outside by a notional bar.")
            board.step(sentence.filled(name=member.name))
            ends = self._frame.box.clip(at, way, 0, self._frame.box.diagonal) or (at, at)
            truss.mark(f"{member.key}:notional", "partial", Shape.SEGMENT, ends, way, weight=-1)
        board.step(say("Letter the fields between the outer forces, and number the inner ones."))
        for number in self._lettered():
            field, label = bow.fields[number], Label(self._names[number], rank=3)
            key = f"field:{field.name}"
            note = truss.mark(f"{key}:name", "bow", Shape.NOTE, (field.at,), 0j, "taken", link=key)
            note.label, note.aside = label, 6.5 * field.outward

    def _lettered(self) -> range:
        count, outer = len(self._names), len(self._members) - self._bar_count
        return range(count) if count <= _MOST_FIELDS else range(0, outer, outer // 8 + 1)

    def _key(self, tie: Tie) -> str:
        key, member = self._owners[tie.number].key, self._bow.borders[tie.number].member
        return f"{key}:{tie.number}" if member in self._lines else key

    def _carry_out(self, move: Move) -> None:
        pencil, tie, key = self._pencil, move.ties[0], f"field:{self._bow.fields[move.point].name}"
        known, member = self._points[tie.other(move.point)], self._owners[tie.number]
        if len(move.ties) > 1:
            self._board.step(self._crossing_step(move))
            lines = [self._parallel(each, move.point) for each in move.ties]
            self._points[move.point] = pencil.meet(key, "vertex", lines[0], lines[1], link=key)
            for each, line in zip(move.ties, lines, strict=True):
                self._finish(each, trim(line, self._points[each.a].at, self._points[each.b].at))
        else:
            by = tie.towards(move.point)
            if move.slide is not None:
                self._board.step(self._trial_step(move))
                draw_trials(pencil, key, move, known)
                by = move.slide * tie.direction
            elif self._bow.borders[tie.number].member < self._bar_count:
                self._board.step(say("Lay off the computed force of bar {bar}.", bar=member.name))
            self._points[move.point] = pencil.carry(
                key, "vertex", known, by, member.source, link=key
            )
            self._join(tie)
        for check in move.checks:
            line = self._join(check)
            miss = (
                cross(check.direction, line.span) if check.direction else line.span - check.offset
            )
            self._gap = max(self._gap, abs(miss))
            if check.direction and (len(move.ties) > 1 or move.slide is not None):
                self._tell_of(check)

    def _tell_of(self, check: Tie) -> None:
        sentence = say(
            "Join {a} and {b}: this line must be parallel to {bar}.",
            a=self._names[check.a],
            b=self._names[check.b],
            bar=self._owners[check.number].name,
        )
        self._board.conclude(joined(" ", (self._board.steps[-1].sentence, sentence)))

    def _parallel(self, tie: Tie, point: int) -> Mark:
        member, known = self._owners[tie.number], self._points[tie.other(point)]
        line = self._pencil.parallel(self._key(tie), "bar-force", member.source, known)
        line.direction *= member.direction / member.source.direction
        self._lines.setdefault(self._bow.borders[tie.number].member, line)
        return line

    def _join(self, tie: Tie) -> Mark:
        ends = self._points[tie.a], self._points[tie.b]
        return self._finish(tie, self._pencil.join(self._key(tie), "bar-force", *ends))

    def _finish(self, tie: Tie, line: Mark) -> Mark:
        border, member = self._bow.borders[tie.number], self._owners[tie.number]
        first = self._lines.setdefault(border.member, line) is line
        line.link = member.source.link
        self._at_joint[border.start].append(line.key)
        self._at_joint[border.end].append(line.key)
        if border.member < self._bar_count:
            line.tone = tone_of(dot(member.direction, line.span), self._noise)
        elif first:
            line.shape, line.direction = Shape.ARROW, unit(line.span)
            line.role = "load" if member.source.role == "load" else "reaction"
            if len(self._members) - self._bar_count <= 14 and self._board.size(line).value:
                line.label = Label(member.name, rank=1)
        else:
            line.role = "partial"
        return line

    def _crossing_step(self, move: Move) -> Text:
        first, second = move.ties
        return say(
            "{place}: the parallels to {s} through {a} and to {t} through {b} meet in {point}.",
            place=self._place(self._bow.borders[first.number], self._bow.borders[second.number]),
            s=self._owners[first.number].name,
            a=self._names[first.other(move.point)],
            t=self._owners[second.number].name,
            b=self._names[second.other(move.point)],
            point=self._names[move.point],
        )

    def _place(self, first: Border, second: Border) -> Text:
        if not (shared := {first.start, first.end} & {second.start, second.end}):
            return say("A section")
        if (joint := min(shared)) >= len(self._joints):
            return say("A notional joint")
        return say("Joint {name}", name=self._frame.name(self._joints[joint]))

    def _trial_step(self, move: Move) -> Text:
        name = self._owners[move.ties[0].number].name
        if move.trials is None:
            return say(
                "Too many forces are unknown at every joint. Exchange {bar} for a substitute bar "
                "(Henneberg), and try forces in the exchanged bars until no substitute is needed.",
                bar=name,
            )
        return say(
            "Too many forces are unknown at every joint. Exchange {bar} for a substitute bar "
            "square to {check} (Henneberg). Two trial forces leave two gaps there, which the "
            "substitute must close; in proportion, find the force that leaves none.",
            bar=name,
            check=self._owners[move.trials.check.number].name,
        )

    def _conclude(self) -> None:
        board = self._board
        named = [(self._points[n], self._names[n]) for n in self._lettered()]
        # In an exercise, a shared label would tell where later points will fall.
        for points in ([each] for each in named) if board.problem.exercise else (named,):
            name_points(points, rank=3)
        for number, joint in enumerate(self._joints):
            board.marks[f"node:{joint}"].lights = tuple(self._at_joint[number])
        sentence = say(
            "The last line must join two points that are known already: the closing error is "
            "{gap}. Mark each bar as pulled (+) or pushed (−)."
        )
        board.step(sentence.filled(gap=board.quantity(self._gap, FORCE)))

    def _force(self, number: int) -> float:
        bar, line = self._frame.bars[number], self._lines[number]
        measure = Measure(of_bar(bar), line, How.ALONG, FORCE, self._members[number].source)
        is_read = not self._frame.indeterminacy
        N = self._board.read(f"bar.{bar.id}.N", measure) if is_read else measure.value
        return N if abs(N) > self._noise else 0.0

    def _read_reactions(self) -> dict[str, complex]:
        board, reactions = self._board, dict[str, complex]()
        for number, member in enumerate(self._members[self._bar_count :], self._bar_count):
            if (line := self._lines[number]).role != "reaction":
                continue
            step_aside(board, line)
            reactions[member.joint] = reactions.get(member.joint, 0j) + line.span
            for part, how in (("fx", How.WIDTH), ("fy", How.HEIGHT)):
                if not self._frame.indeterminacy and member.key.endswith((":", part)):
                    name = of_reaction(self._frame, member.joint, part)
                    board.read(f"reaction.{member.joint}.{part}", Measure(name, line, how, FORCE))
            if member.source.role == "support":
                point_at(board, self._frame, member.joint, reactions[member.joint], line)
        return reactions


def _draw(board: Board, truss: Truss) -> Diagram:
    frame = framework_of(truss)
    if board.has_no_solution or (frame.indeterminacy and not board.handed_over):
        raise Stuck(say("The joints' equilibrium does not settle the forces in this truss."))
    if not frame.loads:
        raise Stuck(say("Drag out a load from a joint, and the force diagram appears."))
    if len(frame.reached_from(frame.bars[0].start)) < len(frame.places):
        raise Stuck(say("The truss is in several pieces: give each a problem of its own."))
    return _Cremona(board, frame).draw()


CREMONA_DIAGRAM = Construction("cremona", say("Cremona diagram"), _draw)
