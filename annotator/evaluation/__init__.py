"""Metrics, the simulated annotator, and comparison of rankers."""
