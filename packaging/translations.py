"""Bring the catalogues up to date with the source, and compile them: `make translations`."""

import ast
import json
import re
from collections.abc import Iterator
from pathlib import Path

import polib

ROOT = Path(__file__).parent.parent
RESOURCES = ROOT / "resources" / "graphostatik_resources"
CATALOGUES = sorted(RESOURCES.glob("translations/*/LC_MESSAGES/graphostatik.po"))


def has_words(template: str) -> bool:
    """A formula is the same in every language."""
    return bool(
        re.search(
            r"[A-Za-z]{2}|\$\w_[a-z]{3}|, ", re.sub(r"\{\w+\}|\$\w(_\w\w?)?′?\$", "", template)
        )
    )


def templates() -> dict[str, str]:
    """Every text to translate, with the file in which it first stands."""
    found: dict[str, str] = {}
    for path in sorted([*ROOT.glob("graphostatik/**/*.py"), *ROOT.glob("app/**/*.py")]):
        for template in _said_in(ast.parse(path.read_text("utf-8"))):
            found.setdefault(template, path.relative_to(ROOT).as_posix())
    for path in sorted(RESOURCES.glob("examples/*.gstat")):
        for text in _wording_of(json.loads(path.read_text("utf-8"))):
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    return {template: place for template, place in found.items() if has_words(template)}


def _said_in(tree: ast.AST) -> Iterator[str]:
    """What is passed to `say` or `tr`, directly or by way of a variable."""
    calls = (n for n in ast.walk(tree) if isinstance(n, ast.Call) and n.args)
    firsts = [call.args[0] for call in calls if getattr(call.func, "id", "") in ("say", "tr")]
    names = {first.id for first in firsts if isinstance(first, ast.Name)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") in names:
            firsts.append(node.value)
    for first in sorted(firsts, key=lambda node: node.lineno):
        for each in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
            if isinstance(each, ast.Constant) and isinstance(each.value, str):
                yield each.value


def _wording_of(document: dict) -> Iterator[str]:
    yield document.get("title", "")
    for problem in document["problems"]:
        yield problem.get("title", "")
        yield problem.get("sheet", {}).get("note", "")
        yield from (case.get("name", "") for case in problem.get("cases", ()))


def updated(path: Path) -> polib.POFile:
    old, new = polib.pofile(path), polib.POFile(wrapwidth=0)
    new.metadata, known = old.metadata, {entry.msgid: entry.msgstr for entry in old}
    for template, place in templates().items():
        new.append(
            polib.POEntry(msgid=template, msgstr=known.get(template, ""), occurrences=[(place, "")])
        )
    return new


def main() -> None:
    for path in CATALOGUES:
        catalogue = updated(path)
        catalogue.save(path)
        catalogue.save_as_mofile(path.with_suffix(".mo"))
        print(f"{path.relative_to(ROOT)}: {len(catalogue.untranslated_entries())} untranslated")


if __name__ == "__main__":
    main()
