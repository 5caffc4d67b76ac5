"""What the counts say of each reading of a word out of context."""

from typing import NamedTuple

import numpy as np

from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage import words as w
from annotator.ranking.two_stage.codes import bucket, code, mix, totals
from annotator.ranking.two_stage.counts import Counts
from annotator.ranking.two_stage.words import Words

_OTHER_GENRES = 0.15
_SOURCE_ODDS = {
    "derived": 0.2,
    "deverbal": 0.3,
    "vowels": 0.3,
    "guess": 0.02,
    "run-on": 0.1,
    "function": 5.0,
}
_COMMON_SLIPS = (Slip.HAMZA_LEFT_OUT, Slip.YA_FOR_ALIF_MAQSURA, Slip.ALIF_MAQSURA_FOR_YA)


class Seen(NamedTuple):
    """For each reading, the counts of `counts.Frequencies`."""

    exact: np.ndarray
    exact_label: np.ndarray
    skeleton: np.ndarray
    skeleton_label: np.ndarray
    skeleton_stem: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray
    name: np.ndarray


def look_up(words: Words, counts: Counts, own: bool) -> Seen:
    """Each reading's counts in its text's own genre, or in the other genres."""
    label, word = words.label, words.word[words.reading_word]
    exact, skeleton = word[:, w.EXACT], word[:, w.SKELETON]
    keys = (
        exact,
        mix(exact, label.whole),
        skeleton,
        mix(skeleton, label.whole),
        mix(skeleton, label.stem),
    )
    found = np.zeros((len(Seen._fields), len(exact)))
    genres = words.genre[words.reading_word]
    for genre in np.unique(words.genre).tolist():
        rows = np.flatnonzero(genres == genre)
        all_keys = (*keys, label.lemma, label.stem, label.lexeme, label.name)
        for place, tally in enumerate(counts.frequencies(genre, own)):
            found[place, rows] = tally[all_keys[place][rows]]
    return Seen(*found)


def prior_of(words: Words, own: Seen, other: Seen) -> np.ndarray:
    """A rough probability from the counts alone: the word's, smoothed by the lemma's and the tag's.

    It needs no weights, so it describes a word's neighbours in training just as it does later.
    """

    def normalized(values: np.ndarray) -> np.ndarray:
        return values / totals(words.reading_word, values, len(words.word))[words.reading_word]

    spelling, source = words.reading[:, w.SPELLING], words.reading[:, w.SOURCE]
    odds = np.where(spelling == 0, 1.0, np.where(np.isin(spelling, _COMMON_SLIPS), 0.1, 0.003))
    odds *= np.exp(-np.minimum.reduceat(words.penalty, words.ending_starts[:-1]))
    lexeme = own.lexeme + _OTHER_GENRES * other.lexeme + 0.1 * (own.lemma > 0) + 0.05
    smooth = odds * lexeme**0.8 * (own.name + _OTHER_GENRES * other.name + 0.3) ** 0.8
    for name, factor in _SOURCE_ODDS.items():
        smooth[source == code(name)] *= factor
    elsewhere = other.skeleton_label / (1 + other.skeleton) ** 0.7
    seen = np.sqrt(odds) * (own.exact_label + 0.2 * own.skeleton_label + 0.3 * elsewhere)
    return normalized(seen + 0.7 * normalized(smooth) + 1e-12)


def _share(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """A bucket for a share and for the evidence behind it."""
    share = np.ceil(5 * part / whole.clip(1e-9) - 1e-6).astype(np.int64)
    return share + 8 * np.minimum(bucket(whole, 0.7), 5)


def reading_features(
    words: Words, own: Seen, other: Seen, prior: np.ndarray
) -> dict[str, np.ndarray]:
    """The context-free features of each reading, named group/kind of evidence/feature."""
    reading, outline, label = words.reading, words.outline, words.label
    genre = words.genre[words.reading_word]
    source, spelling, pattern = (reading[:, c] for c in (w.SOURCE, w.SPELLING, w.PATTERN))
    upos, fine = outline[:, o.UPOS], outline[:, o.FINE]
    known = np.minimum(bucket(own.skeleton, 0.7), 2)
    setting = mix(genre, known)
    new_lemma = (own.lemma == 0).astype(np.int64)
    return {
        "label/word/exact": mix(_share(own.exact_label, own.exact), genre),
        "label/word/count": mix(bucket(own.exact_label), bucket(own.exact), genre),
        "label/word/skeleton": mix(_share(own.skeleton_label, own.skeleton), genre, own.exact > 0),
        "label/word/elsewhere": mix(_share(other.skeleton_label, other.skeleton), setting),
        "elements/word/stem": mix(_share(other.skeleton_stem, other.skeleton), setting),
        "elements/word/prior": mix(np.ceil(np.log(prior).clip(-12)), setting),
        "elements/lemma/lexeme": mix(
            bucket(own.lexeme), bucket(own.lemma - own.lexeme + 1e-9, 0.5), setting
        ),
        "elements/lemma/class": mix(_share(own.lexeme, own.lemma), upos, known),
        "elements/lemma/stem": mix(bucket(own.stem), new_lemma, setting),
        "elements/lemma/elsewhere": mix(bucket(other.lexeme), new_lemma, setting),
        "elements/lemma/stem elsewhere": mix(bucket(other.stem), own.stem > 0, setting),
        "elements/form/tag count": mix(bucket(own.name, 0.7), setting),
        "sparse/form/source": mix(source, upos, setting),
        "sparse/form/new lemma": mix(source, upos, new_lemma, other.lemma > 0),
        "sparse/spelling/slip": mix(spelling, known),
        "sparse/spelling/source": mix(spelling, source, genre),
        "sparse/form/tag": fine,
        "sparse/form/tag in genre": mix(fine, genre),
        "sparse/form/tag and source": mix(outline[:, o.COARSE], source, known),
        "sparse/form/pattern": mix(pattern, outline[:, o.AGREEMENT], new_lemma),
        "sparse/form/pattern and class": mix(pattern, outline[:, o.CLASS]),
        "sparse/form/length": mix(reading[:, w.LENGTH], source, upos),
        "sparse/form/category": mix(reading[:, w.CATEGORY], outline[:, o.AGREEMENT], known > 0),
        "sparse/lemma/richness": mix(reading[:, w.RICHNESS], upos, new_lemma),
        "sparse/lemma/lexeme": label.lexeme,
        "sparse/lemma/stem": mix(label.stem, genre),
    }


def ending_features(words: Words) -> dict[str, np.ndarray]:
    """The context-free features of each ending."""
    rows, ending = words.ending_reading, words.ending(o.ENDING)
    lemma, word = words.label.lemma[rows], words.reading_word[rows]
    return {
        "label/form/ending": mix(words.outline[rows, o.COARSE], ending),
        "sparse/form/tag and ending": mix(words.outline[rows, o.FINE], ending, words.genre[word]),
        "sparse/lemma/ending": mix(lemma, ending),
        "sparse/lemma/state": mix(words.label.stem[rows], words.ending(o.STATE)),
        "sparse/form/pattern": mix(
            words.reading[rows, w.PATTERN], ending, words.outline[rows, o.UPOS]
        ),
    }
