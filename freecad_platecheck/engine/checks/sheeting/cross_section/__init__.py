"""What one pitch resists, whatever its spans and loads."""
