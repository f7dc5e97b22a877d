"""A panel under pressure, to EN 1993-1-7."""
