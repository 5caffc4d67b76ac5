"""Features of a reading out of context, named group/kind of evidence/feature."""

from collections.abc import Callable

import numpy as np

from annotator.ranking.two_stage.counts.plain_lemmas import LemmaUse
from annotator.ranking.two_stage.counts.priors import CountsByCorpus
from annotator.ranking.two_stage.encoding.codes import bucket, share_bucket
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import greatest, mix

_COARSE, _COARSER = 0.7, 0.5  # buckets to each doubling of a count
_TINY = 1e-9
_UNSEEN_COUNT = 0.3
_LEAST_LOG_PRIOR = -12
_OFTEN_SEEN = 2  # the last level of `ReadingInputs.known`
_THIRDS = 3


class ReadingInputs:
    """What the features read, with an entry for each reading of each word."""

    def __init__(
        self, words: Words, counts: CountsByCorpus, prior: np.ndarray, plain: LemmaUse
    ) -> None:
        self.words, self.prior, self.plain = words, prior, plain
        self.reading, self.tag, self.label = words.reading, words.tag, words.label
        self.own, self.related, self.other = own, related, _ = counts
        self.genre = words.genre.take(words.reading_word)
        self.corpus = words.source.take(words.reading_word)
        self.known = np.minimum(bucket(own.word, _COARSE), _OFTEN_SEEN)
        # How far the word's own counts can be relied on.
        self.familiarity = mix(self.genre, self.known, related.word > 0)
        self.new_lemma = (own.lemma == 0).astype(np.int64)
        self.own_share = share_bucket(own.word_label, own.word)
        self.related_stem_share = share_bucket(related.word_stem, related.word)

    def behind_commonest(self, counts: np.ndarray) -> np.ndarray:
        """How many times greater the count of the word's commonest reading is, as a bucket."""
        owners = self.words.reading_word
        commonest = greatest(owners, counts, self.words.count).take(owners)
        return bucket(commonest / (counts + _UNSEEN_COUNT))


def _related_share(r: ReadingInputs) -> np.ndarray:
    return np.ceil(_THIRDS * r.related.word_label / r.related.word.clip(_TINY)).astype(np.int64)


READING_FEATURES: dict[str, Callable[[ReadingInputs], np.ndarray]] = {
    # How the word was read in training.
    "label/word/exact": lambda r: mix(share_bucket(r.own.exact_label, r.own.exact), r.genre),
    "label/word/count": lambda r: mix(bucket(r.own.exact_label), bucket(r.own.exact), r.genre),
    "label/word/any spelling": lambda r: mix(r.own_share, r.genre, r.own.exact > 0),
    "label/word/by corpus": lambda r: mix(r.own_share, r.corpus),
    "label/word/with related": lambda r: mix(r.own_share, _related_share(r), r.genre),
    "label/word/related": lambda r: mix(
        share_bucket(r.related.word_label, r.related.word), r.familiarity
    ),
    "label/word/related by corpus": lambda r: mix(r.related_stem_share, r.corpus, r.known > 0),
    "label/word/elsewhere": lambda r: mix(
        share_bucket(r.other.word_label, r.other.word), r.familiarity
    ),
    "elements/word/stem in related": lambda r: mix(r.related_stem_share, r.familiarity),
    "elements/word/stem": lambda r: mix(
        share_bucket(r.other.word_stem, r.other.word), r.familiarity
    ),
    "elements/word/prior": lambda r: mix(
        np.ceil(np.log(r.prior).clip(_LEAST_LOG_PRIOR)), r.familiarity
    ),
    # How common its lemma, stem and tag are.
    "elements/lemma/lexeme": lambda r: mix(
        bucket(r.own.lexeme), bucket(r.own.lemma - r.own.lexeme + _TINY, _COARSER), r.familiarity
    ),
    "elements/lemma/class": lambda r: mix(
        share_bucket(r.own.lexeme, r.own.lemma), r.tag.upos, r.known
    ),
    "elements/lemma/stem": lambda r: mix(bucket(r.own.stem), r.new_lemma, r.familiarity),
    "elements/lemma/against rivals": lambda r: mix(
        r.behind_commonest(r.own.lexeme + r.related.lexeme), r.familiarity
    ),
    "elements/lemma/related": lambda r: mix(bucket(r.related.lexeme), r.new_lemma, r.familiarity),
    "elements/lemma/class in related": lambda r: mix(
        share_bucket(r.related.lexeme, r.related.lemma), r.tag.word_class, r.known
    ),
    "elements/lemma/stem in related": lambda r: mix(
        bucket(r.related.stem), r.own.stem > 0, r.familiarity
    ),
    "elements/lemma/elsewhere": lambda r: mix(bucket(r.other.lexeme), r.new_lemma, r.familiarity),
    "elements/lemma/stem elsewhere": lambda r: mix(
        bucket(r.other.stem), r.own.stem > 0, r.familiarity
    ),
    "elements/form/tag count": lambda r: mix(bucket(r.own.tag, _COARSE), r.familiarity),
    # Its spelling, its form, and the lexicon's own clues.
    "sparse/spelling/slip": lambda r: mix(r.reading.spelling, r.known),
    "sparse/spelling/source": lambda r: mix(r.reading.spelling, r.reading.source, r.genre),
    "sparse/form/source": lambda r: mix(r.reading.source, r.tag.upos, r.familiarity),
    "sparse/form/new lemma": lambda r: mix(
        r.reading.source, r.tag.upos, r.new_lemma, r.other.lemma > 0
    ),
    "sparse/form/tag": lambda r: r.tag.fine,
    "sparse/form/tag when new": lambda r: mix(r.tag.fine, r.known > 0, r.own.lexeme > 0),
    "sparse/form/tag by corpus": lambda r: mix(r.tag.fine, r.corpus),
    "sparse/form/class by corpus": lambda r: mix(r.tag.word_class, r.tag.agreement, r.corpus),
    "sparse/form/tag and source": lambda r: mix(r.tag.coarse, r.reading.source, r.known),
    "sparse/form/pattern": lambda r: mix(r.reading.pattern, r.tag.agreement, r.new_lemma),
    "sparse/form/pattern and class": lambda r: mix(r.reading.pattern, r.tag.word_class),
    "sparse/form/length": lambda r: mix(r.reading.length, r.reading.source, r.tag.upos),
    "sparse/form/category": lambda r: mix(r.reading.category, r.tag.agreement, r.known > 0),
    "sparse/lemma/richness": lambda r: mix(r.reading.richness, r.tag.upos, r.new_lemma),
    "sparse/lemma/gloss": lambda r: mix(r.reading.gloss_shape, r.tag.upos, r.new_lemma),
    "sparse/lemma/lexeme": lambda r: r.label.lexeme,
    "sparse/lemma/stem anywhere": lambda r: mix(r.label.stem, r.tag.subject),
    "sparse/form/transitivity": lambda r: mix(r.reading.category, r.tag.tense, r.tag.object > 0),
    "elements/lemma/everywhere": lambda r: mix(
        r.behind_commonest(r.own.stem + r.related.stem + r.other.stem), r.corpus, r.known
    ),
    "label/word/elsewhere by corpus": lambda r: mix(
        share_bucket(r.other.word_stem, r.other.word), r.corpus, r.known > 0
    ),
    "sparse/lemma/stem": lambda r: mix(r.label.stem, r.corpus),
    "elements/lemma/plain text": lambda r: mix(bucket(r.plain.frequency), r.familiarity),
    "elements/lemma/plain text against rivals": lambda r: mix(
        r.behind_commonest(r.plain.frequency), r.familiarity, r.tag.role
    ),
}
