"""The symbols of an arch."""

from graphostatik._language.message import Symbol, say

POINTS = (Symbol("A"), Symbol("C"), Symbol("B"))
"""The three points of the thrust line, from left to right."""
THRUSTS = {"min": Symbol("H", "min"), "max": Symbol("H", "max")}
SAFETY = Symbol("n", "geo")
COLLAPSE = Symbol("P", "u")
LEAST_COLLAPSE = say("min $P_u$")
TOTAL = say("standing loads")
SIDES = {"left": "l", "right": "r"}
PUSHES = {"left": say("push $R_l$"), "right": say("push $R_r$")}
