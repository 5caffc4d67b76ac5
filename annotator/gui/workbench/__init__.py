"""The annotator's tools: the editor, corrections, reviews, the concordance and team work."""
