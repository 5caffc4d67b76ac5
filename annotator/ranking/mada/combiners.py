"""Scoring a word's readings by how far the classifiers agree with them."""

import zlib
from collections.abc import Sequence

import numpy as np

from annotator.ranking.classical.features import NAMES
from annotator.ranking.classical.words import WordType
from annotator.ranking.mada.rules import Rule, classify

VOTERS = NAMES.index("adjective")
"""The features before this place vote: the paper's ten, with its particles as two features."""
FORM_COLUMN = 2 * VOTERS


def voting_columns(word: WordType) -> np.ndarray:
    return word.derived("voting", lambda word: word.columns[word.starts, :VOTERS].astype(np.intp))


def rule_inputs(word: WordType, chosen: np.ndarray, confidence: np.ndarray) -> np.ndarray:
    """For each reading: whether each classifier agrees, its confidence, and the word's form."""
    columns = voting_columns(word)
    form = np.full((len(columns), 1), float(zlib.crc32(word.key.encode(errors="replace"))))
    return np.hstack([chosen[columns], confidence[columns], form])


def agreement_scores(
    combiner: str, word: WordType, chosen: np.ndarray, confidence: np.ndarray, rules: Sequence[Rule]
) -> np.ndarray:
    """Each reading's score, scaled so that one classifier's full support is worth about 1."""
    columns = voting_columns(word)
    agreement, weighted = chosen[columns].sum(1), confidence[columns].sum(1)
    if combiner == "con":
        return weighted
    if combiner == "add":
        return (agreement + weighted) / 2
    if combiner == "mul":
        return agreement * weighted / (2 * VOTERS)
    if combiner == "rip":
        good = classify(rules, rule_inputs(word, chosen, confidence))
        # Readings with the same features are one analysis to the classifiers.
        if good.any() and (columns[good] == columns[good][0]).all():
            above_the_rest = agreement[~good].max(initial=0) + 1
            return np.where(good, np.maximum(agreement, above_the_rest), agreement)
    return agreement
