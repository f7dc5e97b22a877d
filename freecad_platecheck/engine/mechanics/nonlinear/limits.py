"""Where linear theory and the theory of moderate rotations end, for plates and panels alike."""

SECOND_ORDER = 10
"""Below this buckling factor compression amplifies bending, as in EN 1993-1-1, 5.2.1(3)."""
GREATEST_ROTATION = 0.2
"""In radians. Up to here, von Kármán's theory errs by about 2 % in the deflection."""
