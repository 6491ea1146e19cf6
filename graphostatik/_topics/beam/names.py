"""What the two routes call the things they both speak of."""

from graphostatik._language.message import Symbol, Text, indexed, joined, say
from graphostatik._model.items import name_of
from graphostatik._topics.beam.model import Cut, Support
from graphostatik._topics.beam.moving import Subject

_LETTERS = {"N": "N", "V": "V", "M": "M", "slope": "φ", "dy": "w"}
EXTREMES, SIDES = ("min", "max"), ("left", "right")
STRENGTHS = {"Mp": Symbol("M", "p"), "Me": Symbol("M", "e")}
COLLAPSE, YIELD, ZONE = Symbol("n", "b"), Symbol("n", "s"), Symbol("l", "y")


def of_extreme(quantity: str, which: str) -> Symbol:
    return Symbol(_LETTERS[quantity], which)


def at_cut(quantity: str, cut: Cut) -> Symbol:
    return indexed(_LETTERS[quantity], name_of(cut))


def of_reaction(part: str, support: Support) -> Symbol:
    name = name_of(support)
    return name if part == "fy" else indexed("H" if part == "fx" else "M", name)


def of_subject(subject: Subject) -> Symbol:
    item, part = subject
    return at_cut(part, item) if isinstance(item, Cut) else of_reaction(part, item)


def of_ordinate(subject: Subject, cut: Cut) -> Text:
    return say("{of} at {cut}", of=say("$η$({of})", of=of_subject(subject)), cut=name_of(cut))


def of_train(subject: Subject) -> Text:
    return say("Σ$P$·$η$({of})", of=of_subject(subject))


def of_envelope(which: str, subject: Subject | None) -> Text:
    return joined(" ", (which, of_subject(subject) if subject else Symbol("M")))


def of_fixed_point(span: int, side: int) -> Symbol:
    return Symbol("JK"[side], str(span))
