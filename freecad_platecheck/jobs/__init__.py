"""Runs cases: one at a time, or in a pool of threads and processes."""
