"""Sparse factorisations and eigen-solvers."""
