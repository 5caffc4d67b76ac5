"""Tags as a document's tagset writes them."""

from collections.abc import Sequence

from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Columns


def short_tags(tagset: Tagset, columns: Sequence[Columns]) -> str:
    """Each segment's tag, with its case, state and mood."""
    return " + ".join(
        " ".join(filter(None, (one.upos, *map(one.features.get, tagset.ending_features))))
        for one in columns
    )


def full_tags(columns: Sequence[Columns]) -> str:
    """Each segment's tag, XPOS and features."""
    fields = (filter(None, (one.upos, one.xpos, one.feats)) for one in columns)
    return "   +   ".join(filter(None, map("  ".join, fields)))
