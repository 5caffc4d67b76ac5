"""Decoding, normalization, sentences and words, transliteration."""
