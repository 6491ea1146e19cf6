"""Style sheets: the pen for each role, in colour, in black and white, and on a dark screen."""

from functools import cache
from typing import NamedTuple

from graphostatik._language.errors import GraphostatikError
from graphostatik._language.message import say
from graphostatik._plate.display import Nib, Words

DASHED = (1.6, 1.0)
CHAIN = (4.5, 0.9, 0.7, 0.9)
DOTTED = (0.5, 0.8)
LONG_DASHED = (3.0, 1.0)

PENS = (0.13, 0.25, 0.35, 0.5, 1.0)


class Pen(NamedTuple):
    colour: str
    width: float
    dash: tuple[float, ...]
    text: str
    """The colour of its lettering, which must be darker than a faint line."""
    fill: str
    hatch: tuple[float, float] | None
    """The angle and spacing of lines across its fill."""


class _Role(NamedTuple):
    ink: str
    width: float
    dash: tuple[float, ...] = ()
    layer: str = ""
    fill: str = ""
    hatch: tuple[float, float] | None = None


_ROLES = {
    "load": _Role("green", 0.5),
    "reaction": _Role("green", 0.5),
    "resultant": _Role("black", 0.5),
    "resultant-line": _Role("black", 0.25, CHAIN),
    "partial": _Role("black", 0.25, LONG_DASHED),
    "action": _Role("grey", 0.13, DASHED, "guides"),
    "guide": _Role("grey", 0.13, DASHED, "guides"),
    "extension": _Role("grey", 0.13, (), "guides"),
    "locus": _Role("black", 0.13, CHAIN, "guides"),
    "line": _Role("black", 0.25),
    "ray": _Role("black", 0.25, (), "rays"),
    "string": _Role("black", 0.35),
    "fibre": _Role("black", 0.25, DASHED),
    "jump": _Role("black", 0.25, DOTTED),
    "closing": _Role("black", 0.35, CHAIN),
    "polar": _Role("black", 0.35, CHAIN),
    "intercept": _Role("black", 0.5),
    "lever": _Role("black", 0.13, (), "dimensions"),
    "dimension": _Role("black", 0.13, (), "dimensions"),
    "tick": _Role("black", 0.35, (), "dimensions"),
    "axes": _Role("grey", 0.25, (), "axes"),
    "point": _Role("black", 0.35),
    "hinge": _Role("black", 0.35),
    "pole": _Role("black", 0.25),
    "rivet-head": _Role("black", 0.13),
    "vertex": _Role("black", 0.25),
    "structure": _Role("black", 1.0),
    "member": _Role("black", 0.5),
    "joint": _Role("black", 0.25),
    "idle": _Role("black", 0.25),
    "bar-force": _Role("black", 0.35),
    "bow": _Role("violet", 0.25),
    "deflected": _Role("violet", 0.25, DASHED),
    "support": _Role("black", 0.25),
    "spread": _Role("green", 0.25),
    "weight": _Role("green", 0.35),
    "cut": _Role("black", 0.25, CHAIN),
    "chain": _Role("black", 0.13, (), "dimensions"),
    "curve": _Role("black", 0.5),
    "outline": _Role("black", 0.25),
    "baseline": _Role("black", 0.35),
    "ordinate": _Role("black", 0.35),
    "reading": _Role("grey", 0.13),
    "strip": _Role("black", 0.13, (), "guides"),
    "third": _Role("grey", 0.13, (), "guides"),
    "turning": _Role("grey", 0.13, CHAIN, "guides"),
    "aid": _Role("violet", 0.13),
    "crossing": _Role("green", 0.25, DASHED),
    "fixed-point": _Role("violet", 0.35),
    "plastic-hinge": _Role("tension", 1.0),
    "motion": _Role("black", 0.5, LONG_DASHED),
    "thrust": _Role("green", 1.0),
    "pressure-line": _Role("compression", 0.5),
    "limit": _Role("violet", 0.35),
    "far-limit": _Role("violet", 0.35, DASHED),
    "thrust-load": _Role("green", 0.5),
    "diagram": _Role("black", 0.25),
    "diagram-area": _Role("hatch", 0.13, fill="warm tint"),
    "force": _Role("black", 0.25),
    "pulled": _Role("tension", 0.25),
    "pushed": _Role("compression", 0.25),
    "ruling": _Role("pale", 0.13),
    "bed": _Role("black", 0.13),
    "flag": _Role("wrong", 1.0),
    "block-area": _Role("brick", 0.13, fill="brick tint"),
    "fill-area": _Role("hatch", 0.13, fill="warm tint"),
    "water": _Role("compression", 0.35),
    "water-area": _Role("compression", 0.13, fill="blue tint"),
    "neutral": _Role("black", 0.5, CHAIN),
    "stress-line": _Role("black", 0.25),
    "leg": _Role("black", 0.13),
    "kern": _Role("green", 0.35),
    "kern-corner": _Role("green", 0.25),
    "tangent": _Role("green", 0.13, DASHED),
    "kern-area": _Role("green", 0.13, fill="kern tint"),
    "pushed-area": _Role("compression", 0.13, fill="blue tint"),
    "pulled-area": _Role("tension", 0.13, fill="red tint"),
    "zone-area": _Role("pale", 0.13, fill="blue tint", hatch=(135, 3.0)),
    "sketch": _Role("violet", 0.25),
    "contour": _Role("black", 0.35),
    "bar": _Role("black", 0.25),
    "centroid": _Role("black", 0.5),
    "axis": _Role("black", 0.35, CHAIN),
    "projector": _Role("grey", 0.13, DASHED, "guides"),
    "principal": _Role("violet", 0.35),
    "shifted": _Role("violet", 0.35),
    "principal-axis": _Role("violet", 0.25, CHAIN),
    "principal-area": _Role("violet", 0.13, fill="violet tint"),
    "section-area": _Role("pale", 0.13, fill="cool tint", hatch=(45, 2.2)),
    "steel-area": _Role("grey", 0.13, fill="steel tint", hatch=(135, 0.9)),
    "iron-area": _Role("grey", 0.13, fill="grey tint", hatch=(45, 1.1)),
    "concrete-area": _Role("pale", 0.13, fill="stone tint", hatch=(45, 3.6)),
    "timber-area": _Role("hatch", 0.13, fill="timber tint", hatch=(135, 2.2)),
    "masonry-area": _Role("brick", 0.13, fill="brick tint", hatch=(45, 1.6)),
    "spread-area": _Role("green", 0.13, fill="green tint"),
    "structure-area": _Role("grey", 0.13, fill="grey tint"),
    "plain-area": _Role("grey", 0.13, fill="cool tint"),
    "moment-area": _Role("hatch", 0.13, fill="warm tint", hatch=(90, 1.8)),
    "force-area": _Role("grey", 0.13, fill="cool tint"),
    "leader": _Role("grey", 0.13),
    "beyond": _Role("black", 0.25),
    "legend": _Role("black", 0.35),
    "frame": _Role("black", 0.5),
    "rule": _Role("black", 0.25),
    "hairline": _Role("black", 0.13),
    "text": _Role("black", 0.25),
    "remark": _Role("grey", 0.25),
    "badge": _Role("black", 0.35, fill="badge"),
}
_HATCHED_WITHOUT_COLOUR = {
    "pushed-area": (135.0, 1.4),
    "pulled-area": (45.0, 2.8),
    "fill-area": (45.0, 5.0),
}
_DASHED_WITHOUT_COLOUR = {"limit": CHAIN}

_COLOUR = {
    "paper": "#ffffff",
    "black": "#1b1c20",
    "grey": "#8d9199",
    "grey text": "#6b7079",
    "green": "#1b7a3a",
    "tension": "#c5321f",
    "compression": "#1f55b5",
    "lit": "#ee8500",
    "badge": "#ffd54a",
    "hatch": "#cdbb8c",
    "warm tint": "#f5ecd4",
    "cool tint": "#e7ebf3",
    "green tint": "#e6f2e9",
    "grey tint": "#dfe1e5",
    "violet": "#7336a8",
    "wrong": "#b8600a",
    "kern tint": "#cfe8d5",
    "blue tint": "#cddcf5",
    "red tint": "#f8d9d3",
    "violet tint": "#f5effa",
    "pale": "#b4bac6",
    "steel tint": "#ccd5e3",
    "stone tint": "#ecebe7",
    "timber tint": "#f3e2c3",
    "brick": "#b5a18c",
    "brick tint": "#ebe3d9",
}
_PALETTES = {
    "colour": _COLOUR,
    "bw": {ink: "#ffffff" if ink.endswith("tint") else "#000000" for ink in _COLOUR}
    | {"paper": "#ffffff", "badge": "#ffffff", "lit": _COLOUR["lit"]},
    "dark": {
        "paper": "#1f2227",
        "black": "#e6e8ec",
        "grey": "#8a919d",
        "grey text": "#a0a6b0",
        "green": "#5cc67f",
        "tension": "#ff7a66",
        "compression": "#74a9ff",
        "lit": "#ffaa33",
        "badge": "#8a6a00",
        "hatch": "#6b6040",
        "warm tint": "#38352a",
        "cool tint": "#2c3442",
        "green tint": "#24362b",
        "grey tint": "#3d424b",
        "violet": "#c9a0f2",
        "wrong": "#f0b25a",
        "kern tint": "#2b4a35",
        "blue tint": "#2a3d60",
        "red tint": "#552f2b",
        "violet tint": "#2e2838",
        "pale": "#525a68",
        "steel tint": "#3b475c",
        "stone tint": "#34353a",
        "timber tint": "#453a28",
        "brick": "#6e5f50",
        "brick tint": "#3a332c",
    },
}


def colour(style: str, ink: str) -> str:
    return _PALETTES[style][ink]


def layer_of(role: str) -> str:
    return _ROLES[role].layer


@cache
def is_tint(nib: Nib) -> bool:
    """Whether it fills an area in a colour pale enough to write on."""
    return nib[0].endswith("-area")


def is_backed(words: Words, style: str) -> bool:
    """Whether paper is laid under it. Black hatching would run through any label."""
    return words.backed or (style == "bw" and words.mark is not None and not words.row)


def is_faint(nib: Nib) -> bool:
    """Whether a label may stand on such a line if it finds no better place."""
    return _ROLES[nib[0]].ink == "grey" or nib[1] == "spent"


@cache
def pen(style: str, nib: Nib) -> Pen:
    name, tone, heavier = nib
    ink, width, dash, _, fill, hatch = _ROLES[name]
    if tone == "spent":
        ink, width = "grey", PENS[max(PENS.index(width) - 1, 0)]
        if style == "bw":
            width, dash = PENS[0], dash or DOTTED
    elif tone:
        ink = tone
        # Without colour, a dash has to tell compression from tension.
        dash = LONG_DASHED if style == "bw" and tone == "compression" and not dash else dash
        dash = DASHED if tone == "wrong" else dash
        # A bar's state is drawn over the bar, in which dashes of its own width would be lost.
        heavier += (style, name, tone) == ("bw", "member", "compression")
    if style == "bw":
        hatch = hatch or _HATCHED_WITHOUT_COLOUR.get(name)
        dash = dash or _DASHED_WITHOUT_COLOUR.get(name, dash)
    width = PENS[min(max(PENS.index(width) + heavier, 0), len(PENS) - 1)]
    palette = _PALETTES[style]
    text = palette["grey text" if ink == "grey" else ink]
    return Pen(palette[ink], width, dash, text, palette[fill or ink], hatch)


def parse_style(text: str) -> str:
    names = {"color": "colour", "mono": "bw", "black-and-white": "bw"}
    style = names.get(text.lower(), text.lower())
    if style not in _PALETTES:
        raise GraphostatikError(
            say("The style “{style}” is unknown: use colour, bw or dark.", style=text)
        )
    return style
