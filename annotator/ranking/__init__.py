"""The rankers, their common interface, and model files."""
