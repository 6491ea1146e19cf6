"""Rigid-jointed frames, elastic arches and closed rings."""
