"""What the user turns on and off: constructions, layers and units."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from graphostatik._editing import settings
from graphostatik._language.message import Text, say
from graphostatik._language.units import Units
from graphostatik._model.items import with_problem
from graphostatik._model.switches import LAYERS
from graphostatik._solving.solution import solve_problem
from graphostatik_app.commands import units_for_another
from graphostatik_app.session import Session
from graphostatik_app.wording import tr


class Switch(NamedTuple):
    title: Text
    on: bool
    turn: Callable[[bool], None]


def construction_switches(session: Session) -> list[Switch]:
    def turn(key: str, on: bool) -> None:
        problem = settings.with_shown(session.held_problem(), key, on)
        if (
            not on
            and key in solve_problem(with_problem(session.document, problem), problem.id).shown
        ):
            session.refused.emit(tr("Another construction that is shown builds on this one."))
        else:
            title = say("Show construction") if on else say("Hide construction")
            session.edit(title, lambda held: settings.with_shown(held, key, on))

    solved = session.solved
    return [
        Switch(
            each.title,
            each.key in solved.shown or each.is_wanted(solved.problem),
            partial(turn, each.key),
        )
        for each in solved.topic.constructions
        if each.applies(solved.problem)
    ]


def show_or_hide(session: Session, key: str, shown: bool) -> None:
    """A layer, or a row of the check table."""
    title = say("Show") if shown else say("Hide")
    session.edit(title, lambda problem: settings.with_hidden(problem, key, not shown))


def layer_switches(session: Session) -> list[Switch]:
    hidden = session.problem.hide
    return [
        Switch(title, key not in hidden, partial(show_or_hide, session, key))
        for key, title in LAYERS.items()
    ]


def unit_switches(session: Session) -> list[Switch]:
    def turn(units: Units, _on: bool) -> None:
        session.edit(say("Switch units"), lambda problem: settings.shown_in_system(problem, units))

    current = units_for_another(session)
    return [
        Switch(title, units == current, partial(turn, units))
        for units, title in settings.UNIT_SYSTEMS
    ]
