"""The drawn route: figures, marks, steps and readings."""
