"""The symbols of a pier."""

from graphostatik._language.message import Symbol, say

EARTH = Symbol("E")
WATER = Symbol("W")
OVERTURNING = say("safety against overturning")
SLIDING = say("safety against sliding")
