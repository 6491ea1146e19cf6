"""The checks of the details, as formulas."""
