"""An analysis in JSON output."""

from functools import lru_cache
from typing import Any

from annotator.morphology.analysis import Analysis, parse_features


@lru_cache(maxsize=4096)
def _features(feats: str) -> dict[str, str]:
    return dict(parse_features(feats))


def candidate(analysis: Analysis) -> dict[str, Any]:
    """An analysis as the JSON object that `analyze` and `export` both write."""
    return {
        "vocalized": analysis.vocalized,
        "segments": [
            {"form": s.form, "lemma": s.lemma, "upos": s.upos, "feats": _features(s.feats)}
            for s in analysis.segments
        ],
        "gloss": analysis.gloss,
        "lemma_id": analysis.lemma_id,
        "tag": analysis.tag,
    }
