"""What works on whole checks: defaults, resizing, and reading CAD files."""
