"""Commands on a session that menus, buttons and keys share."""

import re
from itertools import count
from typing import Any

from msgspec.structs import replace
from PySide6.QtWidgets import QApplication, QTableView

from graphostatik._document.images import check_room
from graphostatik._document.reading import MOST_PROBLEMS
from graphostatik._drafting.parentage import without_orphans
from graphostatik._editing import exercises, inputs, settings, settling
from graphostatik._editing.links import is_left_wanting, without_links
from graphostatik._editing.sketch_edits import marks_gone
from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import Text, joined, say
from graphostatik._language.units import Units
from graphostatik._model.items import address, free_id, item_at, with_item, with_problem
from graphostatik._model.problem import Document, Problem, Source
from graphostatik._solving.references import with_source
from graphostatik._topics.controls import Command
from graphostatik._topics.registry import title_of, topic_for
from graphostatik_app.session import Session
from graphostatik_app.wording import tr


def rearrange(session: Session) -> None:
    problem = settling.rearranged(session.problem)
    if problem.exercise:  # Its lines are judged on the paper, so the scales must be settled.
        session.commit(say("Re-arrange"), problem)
    else:
        session.replace_document(say("Re-arrange"), with_problem(session.document, problem))


def reset(session: Session, part: str, key: str) -> None:
    """Hand one free point, figure or label back to the program."""

    def change(problem: Problem) -> Problem:
        kept: dict[str, Any] = {
            part: {k: v for k, v in getattr(problem.layout, part).items() if k != key}
        }
        problem = settling.without_attempts_points(problem) if part == "points" else problem
        held = replace(problem.held, figures={}) if part == "figures" else problem.held
        return replace(problem, layout=replace(problem.layout, **kept), held=held)

    session.edit(say("Place automatically"), change, anew=part == "points")


def select_all(session: Session) -> None:
    if isinstance(table := QApplication.focusWidget(), QTableView):
        table.selectAll()
        return
    session.end_preview()
    problem, lists = session.problem, session.solved.topic.editor.off_the_sheet
    undrawn = (address(name, item) for name in lists for item in getattr(problem, name))
    session.select((*drawn_inputs(session), *undrawn))


def drawn_inputs(session: Session) -> list[str]:
    return [mark.owner for mark in session.solved.board.marks.values() if mark.owner]


def delete(session: Session, *, for_good: bool = True) -> None:
    _delete(session, set(session.selection), for_good)


def delete_mistakes(session: Session) -> None:
    if progress := session.solved.progress:
        _delete(session, {address("sketch", mistake.item) for mistake in progress.mistakes}, True)


def _delete(session: Session, places: set[str], for_good: bool) -> None:
    held = session.held_problem()
    # Rows are deleted to be entered anew, for which their joints must stay.
    in_a_table = for_good and isinstance(QApplication.focusWidget(), QTableView)
    problem = inputs.deleted(held, places, sweeping=not in_a_table)
    unseen = inputs.loads_lost(held, problem, {*places, *drawn_inputs(session)})
    gone = marks_gone(session.document, problem, session.solved.board)
    problem, orphans = without_orphans(problem, gone)
    if for_good:  # Or the next input, which takes the same id, would inherit its moved labels.
        labels = {key: at for key, at in problem.layout.labels.items() if key not in gone}
        problem = replace(problem, layout=replace(problem.layout, labels=labels))
    session.edit(
        say("Delete"),
        lambda _: exercises.without_deleted(problem),
        anew=not session.solved.progress and not all(p.startswith("sketch/") for p in places),
    )
    session.select(set(session.selection) - places)  # The next joint takes a deleted one's number.
    if unseen:
        sentence = "Loads that were not shown have gone too: {names}. Undo brings all back."
        session.told.emit(tr(sentence, names=joined(", ", [*unseen[:4], *"…" * (len(unseen) > 4)])))
    elif orphans:
        sentence = "What was drawn from it has gone too ({count}); Undo brings all back."
        session.told.emit(tr(sentence, count=orphans))
    elif inputs.has_lost_a_case(problem, held):
        session.told.emit(tr("The loads of that case stay, and now belong to no case."))


def toggle_exercise(session: Session) -> None:
    solved = session.solved
    if session.problem.exercise:
        session.edit(say("Leave the exercise"), lambda p: exercises.left(p, solved.progress))
    else:
        session.edit(say("Begin the exercise"), lambda p: exercises.begun(p, solved))


def reorder(session: Session, step: int) -> None:
    places = dict.fromkeys(session.selection)
    problem, followed = inputs.reordered(session.held_problem(), places, step)
    if session.edit(say("Reorder"), lambda _: problem, anew=True):
        session.select(followed)


def guards_the_givens(session: Session) -> bool:
    if is_exercise := session.solved.progress is not None:
        session.refused.emit(tr("End the exercise to change what is given."))
    return is_exercise


def link(session: Session, place: str, field: str, source: Source | None) -> None:
    # From the solved problem, so that a value no longer borrowed stays as it was.
    as_typed = session.solved.topic.editor.as_typed
    item = with_source(as_typed(item_at(session.solved.problem, place)), field, source)
    session.edit(
        say("Take over a result"), lambda p: with_item(p, place.partition("/")[0], item), anew=True
    )


def units_for_another(session: Session) -> Units:
    """A section or a joint takes the small length of a system, which would not suit a beam."""
    shown, systems = session.notation.shown, [units for units, _ in settings.UNIT_SYSTEMS]
    origins = (units for units in systems if session.solved.topic.blank(units).units == shown)
    return shown if shown in systems else next(origins, shown)


def new_document(kind: str, units: Units) -> Document:
    return Document((replace(topic_for(kind).blank(units), id="p1"),))


def add_problem(session: Session, kind: str) -> None:
    _add(session, say("New problem"), topic_for(kind).blank(units_for_another(session)))


def duplicate_problem(session: Session) -> None:
    problem, taken = session.problem, {each.title for each in session.document.problems}
    if problem.title:
        stem = re.sub(r" \(\d{1,2}\)$", "", problem.title)[:990]
        titles = (f"{stem} ({number})" for number in count(2))
        problem = replace(problem, title=next(title for title in titles if title not in taken))
    _add(session, say("Duplicate problem"), problem)


def _add(session: Session, title: Text, problem: Problem) -> None:
    problems = session.document.problems
    if len(problems) >= MOST_PROBLEMS:
        session.refused.emit(tr("A document holds at most {most} problems.", most=MOST_PROBLEMS))
        return
    problem = replace(problem, id=free_id("p", {each.id for each in problems}))
    document = with_problem(session.document, problem)
    try:
        if problem.underlay:
            check_room(document)
    except GraphostatikError as error:
        session.refuse(error)
        return
    session.replace_document(title, document, problem.id)


def delete_problem(session: Session) -> None:
    problems = list(session.document.problems)
    index = problems.index(session.problem)
    if len(problems) > 1:
        del problems[index]
        before, lender = session.document, session.problem.id
        document = replace(
            before, problems=tuple(without_links(before, p, lender) for p in problems)
        )
        session.replace_document(say("Delete problem"), document, problems[max(index - 1, 0)].id)
        if wanting := next((p for p in problems if is_left_wanting(before, p, lender)), None):
            sentence = (
                "That problem gave no value, so “{problem}” has an old one: check it, or undo."
            )
            session.refused.emit(tr(sentence, problem=title_of(wanting)))
        elif document.problems != tuple(problems):
            session.told.emit(
                tr("What was taken from that problem is now a typed value: check it.")
            )


def move_problem(session: Session, step: int) -> None:
    problems = list(session.document.problems)
    index = problems.index(session.problem)
    problems.insert(max(index + step, 0), problems.pop(index))
    session.replace_document(
        say("Move problem"), replace(session.document, problems=tuple(problems))
    )


def turn_to_problem(session: Session, step: int) -> None:
    problems = session.document.problems
    session.show_problem(problems[(problems.index(session.problem) + step) % len(problems)].id)


def carry_out(session: Session, command: Command) -> None:
    session.interrupted.emit()
    if guards_the_givens(session):
        return
    session.edit(
        command.explanation,
        lambda problem: command.run(problem, session.solved.board, session.selection),
    )
