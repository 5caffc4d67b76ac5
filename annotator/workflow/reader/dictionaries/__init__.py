"""Looking words up: in the program's own dictionary, and in those that a learner adds."""
