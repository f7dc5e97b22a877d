"""Steel, its national choices, and stacks of layers."""
