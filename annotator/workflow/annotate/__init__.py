"""Deciding words, one after another."""
