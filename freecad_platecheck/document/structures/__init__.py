"""A structure: the panels that were found in a model, and their stresses."""
