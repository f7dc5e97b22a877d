"""The ultimate limit states of a laminate."""
