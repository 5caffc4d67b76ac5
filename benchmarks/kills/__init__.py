"""Kill a process at work, harm its project in the ways that users meet, and look for lost work."""
