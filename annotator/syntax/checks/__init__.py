"""What is pointed out in a tree: cases that contradict it, and breaches of UD's rules."""
