"""The plate element: its shape functions, DOFs, strains and section."""
