"""Learned weights: of words for each genre, and of our wordings in the Quran's contexts.

`python -m scripts.train_senses` makes the file. It holds checksums of features, and no text.
"""

import zlib
from collections.abc import Mapping
from functools import cache

import numpy as np

from annotator.support.paths import resource

MODEL_FILE = resource("senses", "model.npz")


def feature_key(*parts: str) -> int:
    return zlib.crc32("\t".join(parts).encode(errors="replace"))


@cache
def weights() -> Mapping[int, float]:
    with np.load(MODEL_FILE) as arrays:
        return dict(zip(arrays["keys"].tolist(), arrays["weights"].tolist(), strict=True))


def save_weights(learned: Mapping[int, float]) -> None:
    keys = sorted(learned)
    values = np.array([learned[key] for key in keys], np.float16)
    np.savez_compressed(MODEL_FILE, keys=np.array(keys, np.uint32), weights=values)
    weights.cache_clear()
