"""Read mode: glosses, vowels, the learner's choices and vocabulary, and their exports."""
