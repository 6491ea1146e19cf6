"""Both routes side by side."""
