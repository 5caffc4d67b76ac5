"""Names: telling them from common words, and their English spelling."""
