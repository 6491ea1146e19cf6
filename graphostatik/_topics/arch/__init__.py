"""Masonry arches."""
