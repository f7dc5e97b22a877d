"""Case files, libraries, tables and results, from and to plain data."""
