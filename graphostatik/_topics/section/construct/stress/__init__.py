"""The drawn route for a section under load."""
