"""Text for Qt's widgets, each of which would read some of a user's characters as markup."""

from html import escape

from graphostatik._language.message import Text, say
from graphostatik._language.notation import Notation, notation_for, plain
from graphostatik._language.units import Units


def tr(template: str, /, **parameters: Text) -> str:
    return plain(say(template, **parameters))


def rich(text: Text, notation: Notation | None = None) -> str:
    """For a label or a tooltip."""
    parts = []
    for run in (notation or notation_for(Units("m", "kN"))).runs(text):
        part = f"<i>{escape(run.text)}</i>" if run.italic else escape(run.text)
        parts.append(f"<sub>{part}</sub>" if run.lowered else part)
    return f"<span>{''.join(parts)}</span>"


def menu_text(text: Text) -> str:
    """For a menu, tab or button, which lowers no index, and where & underlines the next letter."""
    return plain(text, before_index="").replace("&", "&&")
