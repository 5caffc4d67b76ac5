"""The two-stage ranker of Shah and others (2010): stage one counts, stage two weighs."""
