"""Piers, buttresses and gravity walls."""
