"""The display list as files."""
