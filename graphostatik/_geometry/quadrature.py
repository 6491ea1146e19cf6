"""Gauss-Legendre rules on 0 to 1, as places and weights."""


def _rule(*half: tuple[float, float]) -> list[tuple[float, float]]:
    both = {((1 + sign * node) / 2, weight / 2) for node, weight in half for sign in (-1, 1)}
    return sorted(both)


TWO_POINTS = _rule((3**-0.5, 1.0))
THREE_POINTS = _rule((0.0, 8 / 9), (0.6**0.5, 5 / 9))
"""Exact to the fifth degree."""
TWELVE_POINTS = _rule(
    (0.1252334085114689, 0.2491470458134028),
    (0.3678314989981802, 0.2334925365383548),
    (0.5873179542866175, 0.2031674267230659),
    (0.7699026741943047, 0.1600783285433462),
    (0.9041172563704749, 0.1069393259953184),
    (0.9815606342467192, 0.0471753363865118),
)
