"""One reader for each kind of case."""
