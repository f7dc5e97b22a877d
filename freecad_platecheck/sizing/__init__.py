"""Finds the thinnest stock with which a check passes."""
