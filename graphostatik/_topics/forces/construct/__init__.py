"""The drawn route for forces, one construction to a file."""
