"""Array routines for many strings at once. They know nothing of any language."""
