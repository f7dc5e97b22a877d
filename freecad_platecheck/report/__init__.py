"""The calculation report: results become blocks, which are then set as HTML or as PDF."""
