"""The drawn route for beams."""
