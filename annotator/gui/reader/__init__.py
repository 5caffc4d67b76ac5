"""Read mode."""
