"""Bringing documents into a project, and taking them out."""
