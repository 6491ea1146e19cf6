"""Joints, bases and bearings: each a dimensioned sketch with its working."""
