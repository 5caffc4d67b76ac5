"""Training both stages from corpora."""
