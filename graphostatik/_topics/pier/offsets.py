"""Joints at one height that jut out beyond one another, so that none is the real bed."""

from collections.abc import Iterator
from typing import NamedTuple

from graphostatik._topics.masonry.body import Ends, Load, body_of
from graphostatik._topics.pier.model import Pier

_SLACK = 1e-7


class Offset(NamedTuple):
    upper: int
    lower: int
    """The first and the last of the joints."""
    joint: Ends
    shares: tuple[float, float]
    """Of the upper joint: where the stretch that all share begins and ends."""

    @property
    def touches(self) -> bool:
        return self.shares[1] - self.shares[0] > _SLACK

    @property
    def contact(self) -> Ends:
        (a, b), (low, high) = self.joint, self.shares
        return a + low * (b - a), a + high * (b - a)

    def bears(self, load: Load) -> bool:
        """All that acts above passes the contact, and so does a load on the soffit."""
        if load.block != self.upper + 1:
            return load.block <= self.upper
        (a, b), (low, high) = self.joint, self.shares
        share = ((load.at - a) / (b - a)).real
        return (share < low and low > _SLACK) or (share > high and high < 1 - _SLACK)


def offsets_of(pier: Pier) -> Iterator[Offset]:
    joints, upper = body_of(pier).joints, 0
    while upper < len(joints):
        run = list(_in_line(joints, upper))
        low, high = max(a for a, _ in run), min(b for _, b in run)
        if all(b - a > high - low + _SLACK for a, b in run):
            yield Offset(upper, upper + len(run) - 1, joints[upper], (low, high))
        upper += len(run)


def _in_line(joints: list[Ends], upper: int) -> Iterator[tuple[float, float]]:
    """A joint and those that follow on its line, in shares of its length."""
    a, b = joints[upper]
    yield 0.0, 1.0
    for number in range(upper + 1, len(joints)):
        first, last = ((end - a) / (b - a) for end in joints[number])
        if max(abs(first.imag), abs(last.imag)) >= _SLACK:
            return
        yield first.real, last.real
