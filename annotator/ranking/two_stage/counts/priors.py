"""What the counts say of each reading of a word out of context."""

from typing import NamedTuple

import numpy as np

from annotator.morphology.lexicon import stem_codes as s
from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.codes import bucket
from annotator.ranking.two_stage.features.words import Words
from annotator.support.arrays import code, greatest, mix, totals

_KIN, _OTHER_GENRES = 0.4, 0.15
_SOURCE_ODDS = {
    "derived": 0.2,
    "deverbal": 0.3,
    "vowels": 0.3,
    "guess": 0.02,
    "run-on": 0.1,
    "function": 5.0,
}
_COMMON_SLIPS = (Slip.HAMZA_LEFT_OUT, Slip.YA_FOR_ALIF_MAQSURA, Slip.ALIF_MAQSURA_FOR_YA)
_SLIP_ODDS = np.array(
    [1.0, *(0.1 if n in _COMMON_SLIPS else 0.003 for n in range(1, 2 * max(Slip)))]
)


class Seen(NamedTuple):
    """For each reading, the counts of `counts.Frequencies`."""

    exact: np.ndarray
    exact_label: np.ndarray
    lookup_key: np.ndarray
    lookup_key_label: np.ndarray
    lookup_key_stem: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray
    name: np.ndarray


def look_up(words: Words, counts: Counts) -> tuple[Seen, Seen, Seen]:
    """Each reading's counts in its genre's own corpus, in that one's kin, and in the others."""
    label, owner, known = words.label, words.reading_word, counts.frequencies
    exact, lookup_key = words.word[w.EXACT], words.word[w.LOOKUP_KEY]
    genres, lookup_keys = words.genre.take(owner), lookup_key.take(owner)
    found = (
        known.exact.counts(exact, words.genre).take(owner, 1),
        known.exact_label.counts(mix(exact.take(owner), label.whole), genres),
        known.lookup_key.counts(lookup_key, words.genre).take(owner, 1),
        known.lookup_key_label.counts(mix(lookup_keys, label.whole), genres),
        known.lookup_key_stem.counts(mix(lookup_keys, label.stem), genres),
        known.lemma.counts(label.lemma, genres),
        known.stem.counts(label.stem, genres),
        known.lexeme.counts(label.lexeme, genres),
        known.name.counts(label.name, genres),
    )
    own, kin, other = (Seen(*counted) for counted in zip(*found, strict=True))
    return own, kin, other


def prior_of(words: Words, own: Seen, kin: Seen, other: Seen) -> np.ndarray:
    """A rough probability from the counts alone: the word's, smoothed by the lemma's and the tag's.

    It needs no weights, so it describes a word's neighbours in training just as it does later.
    """

    def normalized(values: np.ndarray) -> np.ndarray:
        return values / totals(words.reading_word, values, len(words.genre)).take(
            words.reading_word
        )

    spelling, source = words.reading[w.SPELLING], words.reading[s.SOURCE]
    odds = _SLIP_ODDS.take(spelling)
    if words.penalty.any():
        odds *= np.exp(greatest(words.ending_reading, -words.penalty, len(odds)))
    lexeme = (
        own.lexeme + _KIN * kin.lexeme + _OTHER_GENRES * other.lexeme + 0.1 * (own.lemma > 0) + 0.05
    )
    smooth = (
        odds * lexeme**0.8 * (own.name + _KIN * kin.name + _OTHER_GENRES * other.name + 0.3) ** 0.8
    )
    for name, factor in _SOURCE_ODDS.items():
        smooth[source == code(name)] *= factor
    elsewhere = 0.3 * other.lookup_key_label / (1 + other.lookup_key) ** 0.7
    elsewhere += _KIN * kin.lookup_key_label / (1 + kin.lookup_key) ** 0.3
    seen = np.sqrt(odds) * (own.exact_label + 0.2 * own.lookup_key_label + elsewhere)
    return normalized(seen + 0.7 * normalized(smooth) + 1e-12)


def _share(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """A bucket for a share and for the evidence behind it."""
    share = np.ceil(5 * part / whole.clip(1e-9) - 1e-6).astype(np.int64)
    return share + 8 * np.minimum(bucket(whole, 0.7), 5)


def reading_features(
    words: Words, own: Seen, kin: Seen, other: Seen, prior: np.ndarray
) -> dict[str, np.ndarray]:
    """The context-free features of each reading, named group/kind of evidence/feature."""
    reading, morph_tag, label = words.reading, words.morph_tag, words.label
    genre = words.genre[words.reading_word]
    source, spelling, pattern = reading[s.SOURCE], reading[w.SPELLING], reading[s.PATTERN]
    upos, fine = morph_tag[o.UPOS], morph_tag[o.FINE]
    known = np.minimum(bucket(own.lookup_key, 0.7), 2)
    setting = mix(genre, known, kin.lookup_key > 0)
    new_lemma = (own.lemma == 0).astype(np.int64)
    lexeme = own.lexeme + kin.lexeme
    commonest = greatest(words.reading_word, lexeme, len(words.genre)).take(words.reading_word)
    own_share = _share(own.lookup_key_label, own.lookup_key)
    kin_share = np.ceil(3 * kin.lookup_key_label / kin.lookup_key.clip(1e-9)).astype(np.int64)
    kin_stem = _share(kin.lookup_key_stem, kin.lookup_key)
    # No text is ranked as kin, so what is joined with the corpus takes up the kin's own habits.
    corpus = words.source[words.reading_word]
    return {
        "label/word/by corpus": mix(own_share, corpus),
        "label/word/kin by corpus": mix(kin_stem, corpus, known > 0),
        "label/word/with kin": mix(own_share, kin_share, genre),
        "elements/lemma/class in kin": mix(
            _share(kin.lexeme, kin.lemma), morph_tag[o.CLASS], known
        ),
        "elements/lemma/against rivals": mix(bucket(commonest / (lexeme + 0.3)), setting),
        "sparse/form/class by corpus": mix(morph_tag[o.CLASS], morph_tag[o.AGREEMENT], corpus),
        "sparse/form/tag when new": mix(fine, known > 0, own.lexeme > 0),
        "label/word/exact": mix(_share(own.exact_label, own.exact), genre),
        "label/word/count": mix(bucket(own.exact_label), bucket(own.exact), genre),
        "label/word/skeleton": mix(own_share, genre, own.exact > 0),
        "label/word/elsewhere": mix(_share(other.lookup_key_label, other.lookup_key), setting),
        "label/word/kin": mix(_share(kin.lookup_key_label, kin.lookup_key), setting),
        "elements/word/stem in kin": mix(kin_stem, setting),
        "elements/lemma/kin": mix(bucket(kin.lexeme), new_lemma, setting),
        "elements/lemma/stem in kin": mix(bucket(kin.stem), own.stem > 0, setting),
        "elements/word/stem": mix(_share(other.lookup_key_stem, other.lookup_key), setting),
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
        "sparse/form/tag by corpus": mix(fine, corpus),
        "sparse/form/tag and source": mix(morph_tag[o.COARSE], source, known),
        "sparse/form/pattern": mix(pattern, morph_tag[o.AGREEMENT], new_lemma),
        "sparse/form/pattern and class": mix(pattern, morph_tag[o.CLASS]),
        "sparse/form/length": mix(reading[s.LENGTH], source, upos),
        "sparse/form/category": mix(reading[s.CATEGORY], morph_tag[o.AGREEMENT], known > 0),
        "sparse/lemma/richness": mix(reading[s.RICHNESS], upos, new_lemma),
        "sparse/lemma/lexeme": label.lexeme,
        "sparse/lemma/stem": mix(label.stem, corpus),
    }


def ending_features(words: Words) -> dict[str, np.ndarray]:
    """The context-free features of each ending."""
    rows, ending = words.ending_reading, words.ending[o.ENDING]
    lemma, word = words.label.lemma[rows], words.reading_word[rows]
    return {
        "label/form/ending": mix(words.morph_tag[o.COARSE].take(rows), ending),
        "sparse/form/tag and ending": mix(
            words.morph_tag[o.FINE].take(rows), ending, words.genre[word]
        ),
        "sparse/lemma/ending": mix(lemma, ending),
        "sparse/lemma/state": mix(words.label.stem[rows], words.ending[o.STATE]),
        "sparse/form/pattern": mix(
            words.reading[s.PATTERN].take(rows), ending, words.morph_tag[o.UPOS].take(rows)
        ),
    }
