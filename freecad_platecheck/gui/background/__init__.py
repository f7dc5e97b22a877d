"""Notices changes, and runs checks without blocking the window."""
