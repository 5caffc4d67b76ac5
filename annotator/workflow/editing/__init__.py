"""What the editor does: an analysis typed by hand, and a sentence's comments."""
