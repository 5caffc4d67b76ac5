"""What the counts say of each reading of a word out of context."""

from typing import NamedTuple

import numpy as np

from annotator.arrays import code, greatest, mix, totals
from annotator.morphology import stem_codes as s
from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage import word_table as w
from annotator.ranking.two_stage.codes import bucket
from annotator.ranking.two_stage.counts import Counts
from annotator.ranking.two_stage.words import Words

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
    skeleton: np.ndarray
    skeleton_label: np.ndarray
    skeleton_stem: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray
    name: np.ndarray


def look_up(words: Words, counts: Counts) -> tuple[Seen, Seen, Seen]:
    """Each reading's counts in its genre's own corpus, in that one's kin, and in the others."""
    label, owner, known = words.label, words.reading_word, counts.frequencies
    exact, skeleton = words.word[w.EXACT], words.word[w.SKELETON]
    genres, skeletons = words.genre.take(owner), skeleton.take(owner)
    found = (
        known.exact.counts(exact, words.genre).take(owner, 1),
        known.exact_label.counts(mix(exact.take(owner), label.whole), genres),
        known.skeleton.counts(skeleton, words.genre).take(owner, 1),
        known.skeleton_label.counts(mix(skeletons, label.whole), genres),
        known.skeleton_stem.counts(mix(skeletons, label.stem), genres),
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
    elsewhere = 0.3 * other.skeleton_label / (1 + other.skeleton) ** 0.7
    elsewhere += _KIN * kin.skeleton_label / (1 + kin.skeleton) ** 0.3
    seen = np.sqrt(odds) * (own.exact_label + 0.2 * own.skeleton_label + elsewhere)
    return normalized(seen + 0.7 * normalized(smooth) + 1e-12)


def _share(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """A bucket for a share and for the evidence behind it."""
    share = np.ceil(5 * part / whole.clip(1e-9) - 1e-6).astype(np.int64)
    return share + 8 * np.minimum(bucket(whole, 0.7), 5)


def reading_features(
    words: Words, own: Seen, kin: Seen, other: Seen, prior: np.ndarray
) -> dict[str, np.ndarray]:
    """The context-free features of each reading, named group/kind of evidence/feature."""
    reading, outline, label = words.reading, words.outline, words.label
    genre = words.genre[words.reading_word]
    source, spelling, pattern = reading[s.SOURCE], reading[w.SPELLING], reading[s.PATTERN]
    upos, fine = outline[o.UPOS], outline[o.FINE]
    known = np.minimum(bucket(own.skeleton, 0.7), 2)
    setting = mix(genre, known, kin.skeleton > 0)
    new_lemma = (own.lemma == 0).astype(np.int64)
    lexeme = own.lexeme + kin.lexeme
    commonest = greatest(words.reading_word, lexeme, len(words.genre)).take(words.reading_word)
    own_share = _share(own.skeleton_label, own.skeleton)
    kin_share = np.ceil(3 * kin.skeleton_label / kin.skeleton.clip(1e-9)).astype(np.int64)
    kin_stem = _share(kin.skeleton_stem, kin.skeleton)
    # No text is ranked as kin, so what is joined with the corpus takes up the kin's own habits.
    corpus = words.source[words.reading_word]
    return {
        "label/word/by corpus": mix(own_share, corpus),
        "label/word/kin by corpus": mix(kin_stem, corpus, known > 0),
        "label/word/with kin": mix(own_share, kin_share, genre),
        "elements/lemma/class in kin": mix(_share(kin.lexeme, kin.lemma), outline[o.CLASS], known),
        "elements/lemma/against rivals": mix(bucket(commonest / (lexeme + 0.3)), setting),
        "sparse/form/class by corpus": mix(outline[o.CLASS], outline[o.AGREEMENT], corpus),
        "sparse/form/tag when new": mix(fine, known > 0, own.lexeme > 0),
        "label/word/exact": mix(_share(own.exact_label, own.exact), genre),
        "label/word/count": mix(bucket(own.exact_label), bucket(own.exact), genre),
        "label/word/skeleton": mix(own_share, genre, own.exact > 0),
        "label/word/elsewhere": mix(_share(other.skeleton_label, other.skeleton), setting),
        "label/word/kin": mix(_share(kin.skeleton_label, kin.skeleton), setting),
        "elements/word/stem in kin": mix(kin_stem, setting),
        "elements/lemma/kin": mix(bucket(kin.lexeme), new_lemma, setting),
        "elements/lemma/stem in kin": mix(bucket(kin.stem), own.stem > 0, setting),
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
        "sparse/form/tag by corpus": mix(fine, corpus),
        "sparse/form/tag and source": mix(outline[o.COARSE], source, known),
        "sparse/form/pattern": mix(pattern, outline[o.AGREEMENT], new_lemma),
        "sparse/form/pattern and class": mix(pattern, outline[o.CLASS]),
        "sparse/form/length": mix(reading[s.LENGTH], source, upos),
        "sparse/form/category": mix(reading[s.CATEGORY], outline[o.AGREEMENT], known > 0),
        "sparse/lemma/richness": mix(reading[s.RICHNESS], upos, new_lemma),
        "sparse/lemma/lexeme": label.lexeme,
        "sparse/lemma/stem": mix(label.stem, corpus),
    }


def ending_features(words: Words) -> dict[str, np.ndarray]:
    """The context-free features of each ending."""
    rows, ending = words.ending_reading, words.ending[o.ENDING]
    lemma, word = words.label.lemma[rows], words.reading_word[rows]
    return {
        "label/form/ending": mix(words.outline[o.COARSE].take(rows), ending),
        "sparse/form/tag and ending": mix(
            words.outline[o.FINE].take(rows), ending, words.genre[word]
        ),
        "sparse/lemma/ending": mix(lemma, ending),
        "sparse/lemma/state": mix(words.label.stem[rows], words.ending[o.STATE]),
        "sparse/form/pattern": mix(
            words.reading[s.PATTERN].take(rows), ending, words.outline[o.UPOS].take(rows)
        ),
    }
