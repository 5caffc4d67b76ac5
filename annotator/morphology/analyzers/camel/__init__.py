"""CAMeL Tools morphology databases."""
