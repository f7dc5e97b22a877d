"""The windows for a whole job: all checks, stock, the report and preferences."""
