"""Sentences as arrays of features."""
