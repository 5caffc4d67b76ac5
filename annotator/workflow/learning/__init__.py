"""Keeping the ranker in step with a project's decisions."""
