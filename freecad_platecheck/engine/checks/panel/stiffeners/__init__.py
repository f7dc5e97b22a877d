"""The checks of stiffeners and end posts."""
