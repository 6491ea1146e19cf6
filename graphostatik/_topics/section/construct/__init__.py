"""The drawn route for sections."""
