"""Where the manual's pages are, and their order."""

import re
from pathlib import Path

from graphostatik_resources import FOLDER

_FOR_DEVELOPERS = ("architecture", "performance")


def docs_folder() -> Path:
    """A wheel carries the README and the docs among its resources; a checkout, at its root."""
    packed = FOLDER / "manual"
    return (packed if packed.is_dir() else FOLDER.parent.parent) / "docs"


def page_text(name: str) -> str:
    return (docs_folder() / f"{name}.md").read_text("utf-8")


def page_titles() -> dict[str, str]:
    """The user's pages by name: those in the README's table in its order, then any others."""
    readme = (docs_folder().parent / "README.md").read_text("utf-8")
    listed = re.findall(r"^\|.*?\(docs/([\w-]+)\.md\)", readme, re.MULTILINE)
    present = sorted(path.stem for path in docs_folder().glob("*.md"))
    return {
        name: page_text(name).partition("\n")[0].lstrip("# ") or name
        for name in (*listed, *present)
        if name in present and name not in _FOR_DEVELOPERS
    }
