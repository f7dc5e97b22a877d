"""Steel plates loaded out of plane, to EN 1993-1-7."""
