"""How a section is edited."""

from collections.abc import Collection

from msgspec.structs import replace

from graphostatik._drafting.board import Board
from graphostatik._language.message import say
from graphostatik._topics.controls import Command
from graphostatik._topics.section.edits import changes, fields
from graphostatik._topics.section.edits.handles import handles
from graphostatik._topics.section.edits.tools import TOOLS
from graphostatik._topics.section.model import Section, SectionLoad
from graphostatik._topics.topic import Editor


def _principal(section: Section, board: Board, _selection: Collection[str]) -> Section:
    shown = dict.fromkeys(("product", "circle", "ellipse"), "circle" not in board.outcomes)
    return replace(section, show=section.show | shown)


_COMMANDS = (
    Command("turn", say("Turn"), say("Turn the selected parts by 90°"), changes.turn_selected),
    Command(
        "mirror",
        say("Mirror"),
        say("Mirror the selected parts left to right"),
        changes.mirror_selected,
    ),
    Command(
        "cut-out",
        say("Cut out"),
        say("Make the selected parts holes, or solid again"),
        changes.cut_out_selected,
    ),
    Command(
        "principal",
        say("Principal"),
        say("Show or hide the circle of inertia, principal axes and ellipse"),
        _principal,
    ),
)

EDITOR = Editor(
    TOOLS,
    fields.tables,
    handles,
    fields.settings,
    _COMMANDS,
    lambda section: section,
    parts=("load",),
    borrowing={"load": SectionLoad()},
    typed_over=fields.typed_over,
    details=fields.details,
    fresh_points=True,
)
