"""The dialogs that edit or show one object."""
