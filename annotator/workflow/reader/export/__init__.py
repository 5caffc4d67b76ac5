"""The files that a learner takes away, a module for each format."""
