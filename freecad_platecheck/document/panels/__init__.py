"""The checks of stiffened panels, alone or in a structure."""
