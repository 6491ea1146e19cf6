"""What the two routes call the things they both speak of."""

from string import ascii_lowercase

from graphostatik._language.message import Quantity, Symbol, Text, indexed, joined, say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._model.items import name_of
from graphostatik._topics.beam.model import Axle, Beam, Cut, Support
from graphostatik._topics.beam.moving import Subject

MOST_VALUES = 10
"""Of more loads than this, the figure gives only the names."""
_LETTERS = {"N": "N", "V": "V", "M": "M", "slope": "φ", "dy": "w"}
EXTREMES, SIDES = ("min", "max"), ("left", "right")
STRENGTHS = {"Mp": Symbol("M", "p"), "Me": Symbol("M", "e")}
COLLAPSE, YIELD, ZONE = Symbol("n", "b"), Symbol("n", "s"), Symbol("l", "y")
BARKHAUSEN = say("Barkhausen's rules for iron (1901)")
RULES = {"pilgrim": say("Pilgrim (1911)"), "foerster": say("Foerster (1927)")}
GREATEST_M, FROM_DIAGRAM = say("Greatest moment"), say("the greater of sagging and hogging")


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


def of_cut_off(plate: int, number: int) -> tuple[str, Symbol]:
    """Key and name, as for the next two. All count from the left."""
    return f"girder.plate.{plate}.end.{number}", Symbol("x", f"{plate}{_letter(number)}")


def of_plate(plate: int, number: int) -> tuple[str, Symbol]:
    return f"girder.plate.{plate}.length.{number}", Symbol("l", f"{plate}{_letter(number)}")


def of_bend(number: int) -> tuple[str, Symbol]:
    return f"concrete.bend.{number}.x", Symbol("x", str(number))


def _letter(number: int) -> str:
    return ascii_lowercase[number - 1] if number <= len(ascii_lowercase) else f"-{number}"


def of_train_as_given(beam: Beam, *, briefly: bool = False) -> Text:
    ordered = sorted(beam.axles, key=lambda axle: axle.offset)
    axles: Text = joined(", ", map(_of_axle, ordered))
    if briefly:
        axles = say(
            "{count} axles over {length}, {weight} in all",
            count=len(ordered),
            length=Quantity(ordered[-1].offset - ordered[0].offset, LENGTH),
            weight=Quantity(-sum(axle.fy for axle in ordered), FORCE),
        )
    both, one = say("The train runs both ways: {axles}"), say("The train runs one way: {axles}")
    return (both if beam.train.both_ways else one).filled(axles=axles)


def _of_axle(axle: Axle) -> Text:
    return say("{P} at {offset}", P=Quantity(-axle.fy, FORCE), offset=Quantity(axle.offset, LENGTH))
