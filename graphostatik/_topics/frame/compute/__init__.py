"""A frame by the stiffness method."""
