"""What all checks of a panel start from: its stresses, columns and critical loads."""
