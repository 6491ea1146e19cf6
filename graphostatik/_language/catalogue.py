"""The one gettext catalogue, for the engine and the window alike."""

import gettext
from functools import cache

from graphostatik_resources import FOLDER


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    return gettext.translation("graphostatik", FOLDER / "translations", [language], fallback=True)


def translate(template: str, language: str) -> str:
    return _catalogue(language).gettext(template) if template else ""
