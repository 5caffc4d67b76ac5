"""Words, readings and neighbours as columns of integer codes."""
