"""From a solution to a display list in paper millimetres."""
