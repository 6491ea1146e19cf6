"""The places that a worksheet of any masonry states."""

from collections.abc import Iterable, Iterator

from graphostatik._language.message import Text, joined, say
from graphostatik._model.items import name_of
from graphostatik._topics.masonry.model import Masonry
from graphostatik._topics.tape import MOST_CORNERS, Tape, listed


def loads_on(tape: Tape, masonry: Masonry) -> Iterator[Text]:
    """With the loads' sizes, since a borrowed one has often no room for its label."""
    yield from listed(
        tape.force(name_of(load), load.at, complex(*load.f), sized=True) for load in masonry.loads
    )


def joints_in(tape: Tape, masonry: Masonry) -> Iterator[Text]:
    joints: Iterable[Text] = (
        joined("–", (tape.point(number, joint.p0), tape.place(joint.p1)))
        for number, joint in enumerate(masonry.joints)
    )
    if 2 * len(masonry.joints) > MOST_CORNERS:
        joints = [say("as drawn")]
    yield from listed(joints, say("Bed joints"))
