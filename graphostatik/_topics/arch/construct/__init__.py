"""The thrust lines of an arch."""
