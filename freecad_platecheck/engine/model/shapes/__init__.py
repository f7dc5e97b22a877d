"""Plane geometry: curves, regions, and the centre lines of profiles."""
