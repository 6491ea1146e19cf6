"""Two joints at one height that each jut out beyond the other, so that neither is the real bed."""

from itertools import pairwise
from typing import NamedTuple

from graphostatik._topics.masonry.body import Ends, Load, body_of
from graphostatik._topics.pier.model import Pier

_SLACK = 1e-7


class Offset(NamedTuple):
    lower: Ends
    contact: Ends
    """The stretch that the two share."""

    def is_on_the_soffit(self, load: Load) -> bool:
        """Of the loads between the joints, these pass the contact; those on the ledge do not."""
        (a, b), to_the_left = self.lower, self.contact[0] == self.lower[0]
        share = ((load.at - a) / (b - a)).real
        return share < 0 if to_the_left else share > 1


def offsets_of(pier: Pier) -> dict[int, Offset]:
    """By the block between their joints, which has no height."""
    found = {}
    for block, ((a, b), (c, d)) in enumerate(pairwise(body_of(pier).joints), 1):
        first, last = ((end - a) / (b - a) for end in (c, d))
        if abs(first.imag) < _SLACK > abs(last.imag):
            if _SLACK < first.real < 1 - _SLACK and last.real > 1 + _SLACK:
                found[block] = Offset((c, d), (c, b))
            elif first.real < -_SLACK and _SLACK < last.real < 1 - _SLACK:
                found[block] = Offset((c, d), (a, d))
    return found


def bears_on_a_contact(offsets: dict[int, Offset], load: Load) -> bool:
    return load.block in offsets and offsets[load.block].is_on_the_soffit(load)
