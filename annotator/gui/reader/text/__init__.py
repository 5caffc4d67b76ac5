"""The text, and the ways to move, select and search in it."""
