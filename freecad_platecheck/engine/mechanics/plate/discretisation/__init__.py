"""Lays the supports, loads and singular points of a plate out on its meshes."""
