"""The tree of the current sentence: its picture, its list of heads, and its keys."""
