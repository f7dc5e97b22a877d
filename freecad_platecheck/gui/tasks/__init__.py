"""What FreeCAD's Tasks view shows while a check or a structure is edited."""
