"""Recognises flat plates in solids, faces and drawings."""
