"""The checks of steel plates and laminates, with their supports and loads."""
