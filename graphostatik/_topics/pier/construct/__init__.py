"""The line of pressure, and Culmann's wedges."""
