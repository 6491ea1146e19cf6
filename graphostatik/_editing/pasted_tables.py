"""Forces or an outline from the clipboard. The importer loads topics, so it is imported late."""

from msgspec.structs import replace

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._model.fields import converted
from graphostatik._model.items import item_lists, with_ids
from graphostatik._model.problem import MOST_ITEMS, Problem, kind_of
from graphostatik._topics.registry import KINDS, topic_of


def takes_tables(problem: Problem) -> bool:
    return kind_of(problem) in ("forces", "section")


def is_headed_table_for(problem: Problem, text: str) -> bool:
    from graphostatik._document.importing.table import has_header

    return takes_tables(problem) and has_header(text)


def with_table(problem: Problem, text: str) -> Problem | None:
    from graphostatik._document.importing.table import pasted_problem

    table = pasted_problem(text, problem.display or problem.units)
    if table is None:
        return None
    if type(table) is not type(problem):
        sentence = say(
            "The pasted table fits a problem of the kind “{kind}”.", kind=KINDS[kind_of(table)]
        )
        raise GraphostatikError(sentence)
    for field in item_lists(type(problem)):
        added = (converted(i, table.units, problem.units) for i in getattr(table, field))
        items = with_ids([*getattr(problem, field), *(replace(item, id="") for item in added)])
        if len(items) > MOST_ITEMS:
            raise GraphostatikError(say("A list holds at most {most} entries.", most=MOST_ITEMS))
        problem = replace(problem, **{field: items})
    notes = tuple(dict.fromkeys(problem.notes + table.notes))
    mended: Problem = topic_of(problem).editor.mend(replace(problem, notes=notes))
    return mended
