"""The drawn stresses against the allowable ones."""

from msgspec.structs import astuple

from graphostatik._drafting.board import Board, Construction
from graphostatik._drafting.readings import Reading
from graphostatik._language.message import say
from graphostatik._language.units import NUMBER, STRESS
from graphostatik._topics.section import loading
from graphostatik._topics.section.model import Section


def _draw(board: Board, section: Section) -> None:
    """Nothing more is drawn: the ordinate that governs is read against its allowable stress."""
    checks = [
        (abs(reading.value) / limit, limit, reading)
        for key, reading in board.readings.items()
        if isinstance(reading, Reading)
        and (limit := loading.allowable_for(section, key, reading.value))
    ]
    if checks:
        share, limit, worst = max(checks, key=lambda check: check[0])
        constant = say("{a} / {b}", a=worst.constant, b=board.quantity(limit, STRESS))
        board.readings["utilisation"] = Reading(
            worst.measures, abs(worst.factor) / limit, 0.0, constant
        )
        board.step(
            say(
                "Against the allowable stresses, the utilisation is {share}.",
                share=board.quantity(share, NUMBER),
            )
        )


def _is_checked(section: Section) -> bool:
    return any(astuple(section.allowable)) and (section.load is not None or bool(section.planes))


UTILISATION = Construction("utilisation", say("Utilisation"), _draw, _is_checked, by_hand=False)
