"""Looking across a project: the concordance, the consistency check, lists and progress."""
