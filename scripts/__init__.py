"""Maintenance scripts, each run as `python -m scripts.NAME`."""
