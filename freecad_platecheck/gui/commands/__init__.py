"""The commands of the toolbar and the menu, and what they do."""
