"""The effective width method of EN 1993-1-5, sections 4 to 7."""
