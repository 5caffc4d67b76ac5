"""Looking across a project: searches, checks and progress."""
