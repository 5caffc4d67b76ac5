# mypy: ignore-errors
"""The former names of `bulk`, until the two-stage ranker reads `bulk.coded`."""

from types import SimpleNamespace

import numpy as np

from annotator.morphology.lexicon.stem_codes import StemCode
from annotator.ranking.candidates.bulk import BulkReadings as Found
from annotator.ranking.candidates.bulk import picked

__all__ = ["SHAPE", "Found", "picked"]

SHAPE = len(StemCode) + 1


def _owner(found):
    kept = found.finder.kept(np.arange(found.finder.stem_codes.size))
    codes = found.finder.stem_codes.rows[: len(kept.stem)]
    rows = np.column_stack((codes, kept.spelling, kept.affixation))
    return SimpleNamespace(rows=SimpleNamespace(rows=rows), shapes=found.finder.affixations)


Found.owner = property(_owner)
