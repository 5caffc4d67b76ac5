"""The words that a learner knows or is learning."""
