"""Learned weights: of words for each genre, and of our wordings in the Quran's contexts.

`python -m scripts.train_senses` makes the file. It holds checksums of features, and no text.
"""

import zlib
from collections.abc import Mapping
from functools import cache
from typing import Literal

import numpy as np

from annotator.support.paths import resource

MODEL_FILE = resource("senses", "model.npz")


def feature_key(*parts: str) -> int:
    return zlib.crc32("\t".join(parts).encode(errors="replace"))


@cache
def weights(part: Literal["genres", "wordings"]) -> Mapping[int, float]:
    with np.load(MODEL_FILE) as arrays:
        return dict(zip(arrays[f"{part}_keys"].tolist(), arrays[part].tolist(), strict=True))


def save_weights(genres: Mapping[int, float], wordings: Mapping[int, float]) -> None:
    arrays: dict[str, np.ndarray] = {}
    for part, learned in (("genres", genres), ("wordings", wordings)):
        arrays[f"{part}_keys"] = np.array(sorted(learned), np.uint32)
        arrays[part] = np.array([learned[key] for key in sorted(learned)], np.float16)
    np.savez_compressed(MODEL_FILE, allow_pickle=False, **arrays)
