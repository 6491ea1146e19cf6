"""The constructions of a rivet group."""
