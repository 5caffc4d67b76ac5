"""Annotate mode: the text, the ranked readings of the current word, and their endings."""
