"""The usual trusses, from their span, depth and number of panels."""

from collections.abc import Callable
from itertools import pairwise
from typing import TypeAlias

from graphostatik._language.message import Text, say
from graphostatik._language.numbers import tidy
from graphostatik._topics.truss.model import Form, Node, Pattern, TrussBar

_Net: TypeAlias = tuple[dict[str, complex], list[tuple[str, str]]]
"""Joints within the unit square, and bars."""

FORMS: dict[Form, Text] = {
    "king-post": say("King post"),
    "pratt": say("Pratt girder"),
    "howe": say("Howe girder"),
    "warren": say("Warren girder"),
    "k": say("K truss"),
    "fink": say("Fink or Polonceau roof"),
    "lattice": say("Lattice girder"),
}


def _chords(lower: dict[str, complex], upper: dict[str, complex]) -> _Net:
    return lower | upper, [*pairwise(lower), *pairwise(upper)]


def _row(letter: str, numbers: range, n: int, y: float, shift: float = 0) -> dict[str, complex]:
    return {f"{letter}{k}": complex((k + shift) / n, y) for k in numbers}


def _posted(n: int, upper: dict[str, complex], *, falling: bool) -> _Net:
    """With a post at every inner joint, and diagonals that fall or rise towards the middle."""
    joints, bars = _chords(_row("L", range(n + 1), n, 0), upper)
    bars += [("L0", "U1"), (f"U{n - 1}", f"L{n}"), *((f"L{k}", f"U{k}") for k in range(1, n))]
    for k in range(1, n - 1):
        falls_right = falling == (2 * k < n)
        bars.append((f"U{k}", f"L{k + 1}") if falls_right else (f"L{k}", f"U{k + 1}"))
    return joints, bars


def _roof(n: int) -> dict[str, complex]:
    return {f"U{k}": complex(k / n, 1 - abs(2 * k / n - 1)) for k in range(1, n)}


def _warren(n: int) -> _Net:
    joints, bars = _chords(_row("L", range(n + 1), n, 0), _row("U", range(1, n + 1), n, 1, -0.5))
    for k in range(1, n + 1):
        bars += [(f"L{k - 1}", f"U{k}"), (f"U{k}", f"L{k}")]
    return joints, bars


def _k(n: int) -> _Net:
    joints, bars = _chords(_row("L", range(n + 1), n, 0), _row("U", range(1, n), n, 1))
    bars += [("L0", "U1"), (f"U{n - 1}", f"L{n}"), (f"L{n // 2}", f"U{n // 2}")]
    for k in (k for k in range(1, n) if 2 * k != n):
        joints[f"M{k}"], inner = complex(k / n, 0.5), k + (1 if 2 * k < n else -1)
        bars += [(f"M{k}", f"{chord}{to}") for chord in "LU" for to in (k, inner)]
    return joints, bars


def _fink(n: int) -> _Net:
    """Each rafter is trussed by a strut at its middle, and each half again."""
    joints = {"L0": 0j, **_roof(n), f"L{n}": 1 + 0j}
    rafters, bars = list(joints), list(pairwise(joints))
    feet = []
    for side, names in (("A", rafters[: n // 2 + 1]), ("B", rafters[: n // 2 - 1 : -1])):
        eave, ridge, foot = names[0], names[-1], f"{side}1"
        joints[foot] = complex(1 / 3 if side == "A" else 2 / 3)
        feet.append(foot)
        bars.append((names[n // 4], foot))
        for number, end, top in ((2, eave, names[1]), (3, ridge, names[-2])):
            if n == 4:
                bars.append((end, foot))
                continue
            half = f"{side}{number}"
            joints[half] = (joints[end] + joints[foot]) / 2
            bars += [(end, half), (half, foot), (top, half), (names[2], half)]
    return joints, [*bars, (feet[0], feet[1])]


def _lattice(n: int) -> _Net:
    joints, bars = _chords(_row("L", range(n + 1), n, 0), _row("U", range(n + 1), n, 1))
    bars += [("L0", "U0"), (f"L{n}", f"U{n}")]
    for k in range(n):
        bars += [(f"L{k}", f"U{k + 1}"), (f"U{k}", f"L{k + 1}")]
    return joints, bars


_NETS: dict[Form, Callable[[int], _Net]] = {
    "king-post": lambda n: _posted(n, _roof(n), falling=True),
    "pratt": lambda n: _posted(n, _row("U", range(1, n), n, 1), falling=True),
    "howe": lambda n: _posted(n, _row("U", range(1, n), n, 1), falling=False),
    "warren": _warren,
    "k": _k,
    "fink": _fink,
    "lattice": _lattice,
}


def possible_panels(form: Form, wanted: int) -> int:
    if form == "fink":
        return 4 if wanted <= 5 else 8
    return wanted + wanted % 2 if form in ("king-post", "k") else max(wanted, 2)


def members_of(pattern: Pattern) -> tuple[tuple[Node, ...], tuple[TrussBar, ...]]:
    joints, bars = _NETS[pattern.form](possible_panels(pattern.form, pattern.panels))
    x, y = pattern.at
    nodes = (
        Node(id=name, at=(tidy(x + at.real * pattern.span), tidy(y + at.imag * pattern.depth)))
        for name, at in joints.items()
    )
    return tuple(nodes), tuple(TrussBar(id=f"{a}-{b}", start=a, end=b) for a, b in bars)
