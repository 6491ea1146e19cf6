"""Which constructions a frame calls for."""

from graphostatik._topics.frame.chain import chain_of
from graphostatik._topics.frame.model import Frame, FrameCut
from graphostatik._topics.frame.structure import is_tie

LEAST_ORDINATE = 1e-6
"""Of an influence line, as a share of its typical size. Less is the error of an arc's strips."""


def is_chain(frame: Frame) -> bool:
    return chain_of(frame) is not None


def has_legs(frame: Frame) -> bool:
    return bool((chain := chain_of(frame)) and chain.legs)


def is_elastic(frame: Frame) -> bool:
    """Its redundants are constructed."""
    return bool((chain := chain_of(frame)) and chain.redundancy)


def is_arch(frame: Frame) -> bool:
    return bool((chain := chain_of(frame)) and chain.redundancy and chain.ends)


def shows_influence(frame: Frame) -> bool:
    return frame.show.get("influence", False) and is_arch(frame)


def has_strength(frame: Frame) -> bool:
    return any(m.Mp for m in frame.members) and all(m.Mp or is_tie(m) for m in frame.members)


def shows_collapse(frame: Frame) -> bool:
    return has_strength(frame) and frame.show.get("collapse", True)


def has_cases(frame: Frame) -> bool:
    return bool(frame.cases)


def uses_cases(frame: Frame) -> bool:
    return any(load.case for load in frame.loads)


def shows_envelope(frame: Frame) -> bool:
    return has_cases(frame) and frame.show.get("envelope", uses_cases(frame))


def shows_statics(frame: Frame) -> bool:
    return not shows_influence(frame)


def shows_forces(frame: Frame) -> bool:
    """N and V, where the sheet has room for them."""
    return not is_elastic(frame)


def shows_deflection(frame: Frame) -> bool:
    return frame.show.get("deflected", not is_chain(frame))


def chain_cuts(frame: Frame) -> list[FrameCut]:
    """Those that a load can be rolled to. Influence lines are drawn for the first."""
    chain = chain_of(frame)
    members = {leg.member.id for leg in chain.legs} if chain else set()
    return [cut for cut in frame.cuts if cut.member in members]
