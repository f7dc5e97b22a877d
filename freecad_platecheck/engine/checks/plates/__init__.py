"""What the checks of steel plates and laminates share."""
