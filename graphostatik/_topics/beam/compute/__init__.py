"""The computed route for beams."""
