"""A blank sheet for the drafting tools."""
