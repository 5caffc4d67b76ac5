"""How each family of treebanks writes an analysis, and what its columns say of one.

A module has `write(analysis)`, a `Columns` for each segment with every feature that the family
knows, and `read(columns)`, a word's segments in the analyzer's tags.
"""

from annotator.corpus.tagsets.conventions import catib, padt, ud

CONVENTIONS = {"padt": padt, "ud": ud, "catib": catib}
