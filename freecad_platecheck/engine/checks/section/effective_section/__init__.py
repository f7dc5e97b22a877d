"""The effective section: its walls, stiffeners and critical stresses."""
