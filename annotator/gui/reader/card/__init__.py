"""The card beside the text."""
