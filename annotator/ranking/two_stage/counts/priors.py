"""What the counts say of each reading of a word out of context."""

from typing import NamedTuple

import numpy as np

from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage.counts.statistics import Counts, Frequencies
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import code, greatest, mix, totals

_SOURCE_ODDS = {
    "derived": 0.2,
    "deverbal": 0.3,
    "vowels": 0.3,
    "guess": 0.02,
    "run-on": 0.1,
    "function": 5.0,
    "rare": 0.05,
    "fitted": 0.02,
    "dialect": 0.05,
}
_COMMON_SLIPS = (Slip.HAMZA_LEFT_OUT, Slip.YA_FOR_ALIF_MAQSURA, Slip.ALIF_MAQSURA_FOR_YA)
_COMMON_SLIP_ODDS, _RARE_SLIP_ODDS = 0.1, 0.003
_SLIP_ODDS = np.full(2 * max(Slip), _RARE_SLIP_ODDS)
_SLIP_ODDS[0], _SLIP_ODDS[list(_COMMON_SLIPS)] = 1, _COMMON_SLIP_ODDS

# What one occurrence is worth against one of the same spelling in the text's own corpus.
_OTHER_SPELLING, _RELATED, _OTHER_GENRE_WORD, _OTHER_GENRE_LEMMA = 0.2, 0.4, 0.3, 0.15
# Many occurrences in another corpus are worth less each: their number is raised to 1 less this.
_RELATED_DAMPING, _OTHER_GENRE_DAMPING = 0.3, 0.7
# The counts that are given to what was never seen.
_UNSEEN_LEXEME, _UNSEEN_CLASS_OF_LEMMA, _UNSEEN_TAG, _UNSEEN_READING = 0.05, 0.1, 0.3, 1e-12
_BACK_OFF_COUNT, _BACK_OFF_POWER = 0.7, 0.8


class CountsByCorpus(NamedTuple):
    """Each reading's counts in its genre's own corpus, in the related ones, and in the others."""

    own: Frequencies[np.ndarray]
    related: Frequencies[np.ndarray]
    other: Frequencies[np.ndarray]


def look_up(words: Words, counts: Counts) -> CountsByCorpus:
    label, owner, known = words.label, words.reading_word, counts.frequencies
    exact, word = words.word.exact, words.word.lookup_key
    genres, reading_word = words.genre.take(owner), word.take(owner)
    found = Frequencies(
        exact=known.exact.counts(exact, words.genre).take(owner, 1),
        exact_label=known.exact_label.counts(mix(exact.take(owner), label.whole), genres),
        word=known.word.counts(word, words.genre).take(owner, 1),
        word_label=known.word_label.counts(mix(reading_word, label.whole), genres),
        word_stem=known.word_stem.counts(mix(reading_word, label.stem), genres),
        lemma=known.lemma.counts(label.lemma, genres),
        stem=known.stem.counts(label.stem, genres),
        lexeme=known.lexeme.counts(label.lexeme, genres),
        tag=known.tag.counts(label.name, genres),
    )
    return CountsByCorpus(*(Frequencies(*counted) for counted in zip(*found, strict=True)))


def _source_odds(words: Words) -> np.ndarray:
    odds = np.ones(len(words.reading_word))
    for name, factor in _SOURCE_ODDS.items():
        odds[words.reading.source == code(name)] = factor
    return odds


def form_odds(words: Words) -> np.ndarray:
    """What a reading's source, and the slips of spelling that it needs, say of its odds."""
    return _SLIP_ODDS.take(words.reading.spelling) * _source_odds(words)


def prior_of(words: Words, counts: CountsByCorpus) -> np.ndarray:
    """A rough probability from the counts alone: the word's, smoothed by the lemma's and the tag's.

    It needs no weights, so it describes a word's neighbours in training just as it does later.
    """
    (own, related, other), owners = counts, words.reading_word

    def normalized(values: np.ndarray) -> np.ndarray:
        return values / totals(owners, values, words.count).take(owners)

    odds = _SLIP_ODDS.take(words.reading.spelling)
    if words.penalty.any():
        odds *= np.exp(greatest(words.ending_reading, -words.penalty, len(odds)))
    lexeme = own.lexeme + _RELATED * related.lexeme + _OTHER_GENRE_LEMMA * other.lexeme
    lexeme = lexeme + _UNSEEN_CLASS_OF_LEMMA * (own.lemma > 0) + _UNSEEN_LEXEME
    tag = own.tag + _RELATED * related.tag + _OTHER_GENRE_LEMMA * other.tag + _UNSEEN_TAG
    back_off = odds * lexeme**_BACK_OFF_POWER * tag**_BACK_OFF_POWER
    back_off *= _source_odds(words)
    elsewhere = _OTHER_GENRE_WORD * other.word_label / (1 + other.word) ** _OTHER_GENRE_DAMPING
    elsewhere += _RELATED * related.word_label / (1 + related.word) ** _RELATED_DAMPING
    seen = np.sqrt(odds) * (own.exact_label + _OTHER_SPELLING * own.word_label + elsewhere)
    return normalized(seen + _BACK_OFF_COUNT * normalized(back_off) + _UNSEEN_READING)
