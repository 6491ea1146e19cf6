"""The one gettext catalogue, for the engine and the window alike, and the language in use."""

import gettext
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from graphostatik_resources import FOLDER

LANGUAGES = {"en": "English", "de": "Deutsch"}

_spoken = "en"


def language() -> str:
    return _spoken


def speak(code: str) -> None:
    global _spoken
    _spoken = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    before = language()
    speak(code)
    try:
        yield
    finally:
        speak(before)


def decimal_sign(code: str = "") -> str:
    """Of a language, or of that in use."""
    return "." if (code or _spoken) == "en" else ","


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    return gettext.translation("graphostatik", FOLDER / "translations", [code], fallback=True)


def translate(template: str, code: str) -> str:
    return _catalogue(code).gettext(template) if template else ""
