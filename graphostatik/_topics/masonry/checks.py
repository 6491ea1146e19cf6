"""The ways in which masonry can contradict itself."""

from typing import NoReturn

from graphostatik._geometry.tolerance import place_tolerance
from graphostatik._language.message import Text, say
from graphostatik._model.faults import Unsolvable
from graphostatik._model.items import name_of
from graphostatik._topics.masonry.body import body_of, is_twisted
from graphostatik._topics.masonry.model import MOST_JOINTS, Masonry


def refuse(sentence: Text) -> NoReturn:
    raise Unsolvable("invalid", sentence)


def check_masonry(masonry: Masonry, order: Text) -> None:
    """`order` says how the joints of this kind run."""
    count = len(masonry.joints)
    if not 2 <= count <= MOST_JOINTS:
        refuse(say("Masonry needs from 2 to {most} joints.", most=MOST_JOINTS))
    if masonry.unit_weight < 0 or masonry.depth <= 0:
        refuse(say("The depth must be greater than zero, and the unit weight not negative."))
    if not 0 <= masonry.friction < 90:
        refuse(say("The joints' angle of friction must lie between 0° and 90°."))
    _check_blocks(masonry, order)
    for load in masonry.loads:
        if not 1 <= load.block < count:
            sentence = say("{name} names block {block}, but the blocks run from 1 to {last}.")
            refuse(sentence.filled(name=name_of(load), block=load.block, last=count - 1))


def _check_blocks(masonry: Masonry, order: Text) -> None:
    body = body_of(masonry)
    slack = place_tolerance(body.box.diagonal, abs(body.box.centre))
    noise = slack * body.box.diagonal
    for number, (a, b) in enumerate(body.joints):
        if abs(b - a) <= slack:
            refuse(say("Joint {number} has no length.", number=number))
    for number, (block, area) in enumerate(zip(body.blocks, body.areas, strict=True), 1):
        if is_twisted(block, noise):
            refuse(say("The outline of block {number} crosses itself.", number=number))
        if area < -noise:
            refuse(say("Block {number} is inside out: {order}.", number=number, order=order))
