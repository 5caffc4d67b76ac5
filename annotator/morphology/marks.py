"""A word in its author's own letters and marks, with only the missing marks added."""

import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache

from annotator.morphology.vowels import clashes_with, is_vocalized, letters_and_marks
from annotator.text.letters import DAGGER_ALIF, FATHATAN, MARKS, SHADDA, TATWEEL, lookup_key
from annotator.text.normalize import clean, spellings
from annotator.text.uthmani import is_uthmani


def _clusters(word: str) -> list[str]:
    """Each letter with the marks, tatweels and invisible characters that follow it."""
    clusters: list[str] = []
    for character in word:
        if clusters and unicodedata.category(character) != "Lo":
            clusters[-1] += character
        else:
            clusters.append(character)
    return clusters


def _aligned(clusters: list[str], vocalized: str) -> Iterator[tuple[int, str]]:
    """The place of each written letter that the vocalization has too, and its marks there."""
    letters = letters_and_marks(vocalized)
    written = [lookup_key(clean(cluster)) for cluster in clusters]
    matcher = SequenceMatcher(None, written, [lookup_key(one) for one, _ in letters], False)
    for own, other, size in matcher.get_matching_blocks():
        yield from ((own + step, letters[other + step][1]) for step in range(size))


def _completed(cluster: str, marks: str) -> str:
    """A written vowel or sukun is all that its letter says, but for a shadda."""
    own = {mark for mark in clean(cluster) if mark in MARKS}
    wanted = SHADDA if own - {SHADDA, DAGGER_ALIF} else MARKS
    missing = "".join(mark for mark in marks if mark in wanted and mark not in own)
    end = len(cluster)
    while end > 1 and (cluster[end - 1] == TATWEEL or not unicodedata.combining(cluster[end - 1])):
        end -= 1
    end -= end > 1 and cluster[end - 1] == DAGGER_ALIF
    return cluster[:end] + missing + cluster[end:]


@lru_cache(maxsize=1 << 14)
def with_missing_marks(written: str, vocalized: str) -> str:
    """`written`, with every character kept in order, and the marks of `vocalized` that it lacks.

    Nothing is added from a vocalization that contradicts a mark inside the word, nor to a
    vocalized Uthmani word, where a bare letter has a meaning.
    """
    options = spellings(written)
    if is_uthmani(written) and is_vocalized(options[0]):
        return written
    if clashes_with(options, vocalized).inner:
        return written
    clusters = _clusters(written)
    own_tanwin = FATHATAN in options[0]  # it may stand on the alif, or before it
    for place, marks in _aligned(clusters, vocalized):
        marks = marks.replace(FATHATAN, "") if own_tanwin else marks
        clusters[place] = _completed(clusters[place], marks)
    return "".join(clusters)
