"""The supports and loads of each kind, drawn as the check understood them."""
