"""Finds the plates, junctions and stiffened panels of a structure."""
