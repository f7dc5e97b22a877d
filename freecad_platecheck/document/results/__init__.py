"""Keeps results in step with the model, and says what they cover."""
