"""Every feature, declared once by name; and the set of them that a model was trained with."""
