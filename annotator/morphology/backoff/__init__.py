"""Guessing the stems and vowels of words that the lexicon lacks."""
