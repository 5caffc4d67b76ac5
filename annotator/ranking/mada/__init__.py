"""The feature classifiers and combiners of Habash and Rambow (2005)."""
