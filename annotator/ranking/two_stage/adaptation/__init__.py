"""Learning from a project's decisions."""
