"""Annotating dependency trees: what stands, what is proposed, and what each key does."""
