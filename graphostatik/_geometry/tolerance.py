"""The one tolerance policy: everything is judged relative to the problem's own size."""

import sys

RELATIVE = 1e-9
"""Places closer than this share of the size are one place; a sum below it of its terms is zero."""

_ROUNDING = 64 * sys.float_info.epsilon


def place_tolerance(size: float, reach: float) -> float:
    """How close two places are when they are one, in a figure `reach` away from the origin.

    At map coordinates the spacing of floating-point numbers outweighs the relative rule.
    """
    return RELATIVE * size + _ROUNDING * reach
