"""Which readings a word is offered, and which of them a label allows."""
