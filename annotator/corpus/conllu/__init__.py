"""CoNLL-U: reading it, writing it, and correcting a treebank in place."""
