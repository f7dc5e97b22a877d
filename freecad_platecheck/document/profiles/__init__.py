"""The checks of cold-formed sections and sheeting."""
