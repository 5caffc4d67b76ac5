"""The analysis type, the analyzers, endings, and back-off for unknown words."""
