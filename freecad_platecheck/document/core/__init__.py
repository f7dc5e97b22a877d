"""What every object of PlateCheck is made of: fields, properties and types."""
