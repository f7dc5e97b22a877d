"""Analyses a steel plate, from LA to GMNIA."""
