"""The plate's lettering, measured without a toolkit so that every output is laid out alike."""

import importlib.util
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate, repeat
from pathlib import Path

from graphostatik._language.notation import Run, Runs
from graphostatik._language.numbers import with_units_bound
from graphostatik._plate.truetype import Metrics

FAMILY = "DejaVu Sans"

SMALL, BODY, HEADING = 2.3, 3.0, 3.7
"""Type sizes in millimetres."""
LEAST = 2.0
INDEX_DROP = 0.2
ASCENT, DESCENT = 0.8, 0.27
"""As shares of the type size."""
_BEFORE_VALUE = re.compile(r"(?<![^ ]{7}) = (?=[−\d])")
"""A symbol stays on one line with its value. A long name may not fit there, and so does not."""


@cache
def index_size(size: float) -> float:
    return max(LEAST, round(0.72 * size, 2))


@cache
def font_file(bold: bool, italic: bool) -> Path:
    """One of the faces that matplotlib ships, found without the cost of importing it."""
    spec = importlib.util.find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    face = "Bold" * bold + "Oblique" * italic
    name = f"DejaVuSans-{face}.ttf" if face else "DejaVuSans.ttf"
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / name


@cache
def _metrics(bold: bool) -> Metrics:
    return Metrics(font_file(bold, False).read_bytes())


@lru_cache(maxsize=8192)
def _step(character: str, following: str, bold: bool) -> float:
    return _metrics(bold).step(character, following)


def _steps(text: str, bold: bool) -> Iterator[float]:
    """In ems."""
    return map(_step, text, text[1:] + "\0", repeat(bold))


def has_glyph(character: str) -> bool:
    return bool(_metrics(False).glyph(character))


_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


def pattern_of(text: str) -> bytes:
    """All digits are equally wide and unkerned, so a dragged number is measured once."""
    return text.encode("utf-8", "replace").translate(_ZEROS)


def starts(text: str, bold: bool) -> list[float]:
    """Where each character begins, and where the last one ends, in ems."""
    return list(accumulate(_steps(text, bold), initial=0.0))


def text_width(text: str, size: float, bold: bool = False) -> float:
    return _ems(pattern_of(text), bold) * size


@lru_cache(maxsize=8192)
def _ems(text: bytes, bold: bool) -> float:
    return sum(_steps(text.decode(), bold))


def run_width(run: Run, size: float, bold: bool = False) -> float:
    # The oblique faces advance as the upright ones do.
    return text_width(run.text, index_size(size) if run.lowered else size, bold)


@lru_cache(maxsize=8192)
def width(runs: Runs, size: float, bold: bool = False) -> float:
    return sum([run_width(run, size, bold) for run in runs])


def placed_runs(runs: Runs, size: float, bold: bool) -> Iterator[tuple[Run, complex, float]]:
    """Each run with its offset from the start of the baseline, and its type size."""
    x = 0.0
    for run in runs:
        if run.lowered:
            yield run, complex(x, INDEX_DROP * size), index_size(size)
        else:
            yield run, complex(x, 0), size
        x += run_width(run, size, bold)


@lru_cache(maxsize=1024)
def elided(runs: Runs, size: float, room: float, bold: bool = False) -> Runs:
    """As much of a text as fits."""
    if width(runs, size, bold) <= room:
        return runs
    kept: list[Run] = []
    room -= run_width(Run("…"), size, bold)
    for run in runs:
        text = run.text[: int(room / size * 5) + 1]
        while text and run_width(run._replace(text=text), size, bold) > room:
            text = text[:-1]
        kept.append(run._replace(text=text))
        room -= run_width(kept[-1], size, bold)
        if text != run.text:
            break
    return (*(run for run in kept if run.text), Run("…"))


@lru_cache(maxsize=256)
def wrapped(runs: Runs, size: float, room: float, bold: bool = False) -> tuple[Runs, ...]:
    """A text broken into lines at its spaces; a word longer than a line is cut short."""
    if width(runs, size, bold) <= room:
        return (runs,)
    pattern = tuple([Run(pattern_of(run.text).decode(), run.italic, run.lowered) for run in runs])
    return tuple(
        _between(runs, start, end) if fits else elided(_between(runs, start, end), size, room, bold)
        for start, end, fits in _lines(pattern, size, room, bold)
    )


@lru_cache(maxsize=256)
def _lines(runs: Runs, size: float, room: float, bold: bool) -> list[tuple[int, int, bool]]:
    """The characters at which each begins and ends, and whether it fits."""
    steps = (
        step * (index_size(size) if run.lowered else size)
        for run in runs
        for step in _steps(run.text, bold)
    )
    x, lines = list(accumulate(steps, initial=0.0)), list[tuple[int, int, bool]]()
    text = "".join(with_units_bound(run.text) for run in runs)
    for word in re.finditer("[^ ]+", _BEFORE_VALUE.sub("\u00a0=\u00a0", text)):
        start, end = word.span() if lines else (0, word.end())
        if lines and x[end] - x[lines[-1][0]] <= room:
            start = lines.pop()[0]
        lines.append((start, end, x[end] - x[start] <= room))
    return lines or [(0, 0, True)]


def _between(runs: Runs, start: int, end: int) -> Runs:
    kept = []
    for run in runs:
        if end > 0 and (text := run.text[max(start, 0) : end]):
            kept.append(run if text == run.text else Run(text, run.italic, run.lowered))
        start, end = start - len(run.text), end - len(run.text)
    return tuple(kept)
