"""The list of the learner's formats, and the one that Qt draws."""
