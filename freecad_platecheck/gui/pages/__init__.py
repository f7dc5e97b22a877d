"""The tabs in which the inputs of each kind are entered."""
