"""A text as a learner reads it: readings, glosses, phrases and vowels."""
