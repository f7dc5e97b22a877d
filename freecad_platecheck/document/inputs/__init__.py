"""Inputs that several kinds of check share."""
