"""The parts from which forms and dialogs are built."""
