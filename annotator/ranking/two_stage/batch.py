"""Sentences as arrays of features, ready for stage two."""

from collections.abc import Iterator, Sequence

import numpy as np

from annotator.morphology.reading import Source
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.counts import matches, priors
from annotator.ranking.two_stage.counts.documents import Topics
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.encoding.codes import TABLE_BITS
from annotator.ranking.two_stage.encoding.context import Context
from annotator.ranking.two_stage.encoding.layout import Layout
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.encoding.words import Words
from annotator.ranking.two_stage.features.crossed import CrossedInputs
from annotator.ranking.two_stage.features.doubts import Doubts
from annotator.ranking.two_stage.features.ending import EndingInputs
from annotator.ranking.two_stage.features.feature_set import FeatureSet
from annotator.ranking.two_stage.features.reading import ReadingInputs
from annotator.support.arrays import code, hashed, mix, renumbered

_CONTESTED_FROM = 2e-3
_LEFT, _RIGHT = 1, 2
_LEMMA_SHIFT = 20  # keeps a lemma's code clear of a view's low bits


class Batch(Layout):
    """`contested` are the rows that get the costly features, which join a reading with its
    context: those that the counts neither rule out nor leave without a rival."""

    def __init__(
        self,
        sentences: Sequence[Sentence],
        topics: Topics,
        table: WordTable,
        counts: Counts,
        features: FeatureSet,
        fold: int | None = None,
    ) -> None:
        self.features, self.tag_table = features, table.tags
        forms, sources = self._place_tokens(sentences, topics.sources)
        words = Words(forms, sources, counts.genres, table, fold)
        self._place_candidates(words)
        counted = priors.look_up(words, counts)
        prior = priors.prior_of(words, counted)
        self.times_seen = counted.own.word.take(words.reading_starts[:-1])
        alone = ReadingInputs(words, counted, prior, topics.plain_lemmas.of(words.label.lemma))
        self.reading_slots = features.reading.slots(alone, len(prior))
        self.ending_slots = features.ending.slots(EndingInputs(words), len(words.penalty))

        classes = topics.classes.of(words.word.lookup_key)
        context = Context(words, prior, self, classes, topics.style)
        self.context = features.context.slots(context, len(self.token_word))
        possible = prior >= _CONTESTED_FROM
        possible &= (np.bincount(words.reading_word, possible) > 1).take(words.reading_word)
        self.contested = np.flatnonzero(possible.take(self.row_reading))
        tokens, readings = self.row_token[self.contested], self.row_reading[self.contested]
        elements = words.label.elements.take(readings, 0)
        found = matches.look_up(
            tokens, elements, context, counts, "cooccurrence" in features.groups
        )
        self.matches, self.counted_endings = found.matches, found.endings
        if "elements" not in features.groups:
            self.matches = matches.Matches(*(column[:0] for column in found.matches))
            self.counted_endings[:] = 0
        crossed = CrossedInputs(alone, readings, context, tokens, found.shares, topics)
        self.crossed_slots = features.crossed.slots(crossed, len(readings))
        self._keep(words)
        self.doubts = Doubts(self, sentences, alone, context, topics)

    def _keep(self, words: Words) -> None:
        """What scoring needs of the words. The rest is let go, since training holds every batch."""
        tag, reading = words.tag, words.reading
        self.tag_rows, self.ending_rows = reading.tag, words.ending_rows
        self.function_words = np.flatnonzero(~tag.open_class)
        self.function_word_codes = mix(
            tag.upos.take(self.function_words), reading.lemma.take(self.function_words)
        )
        self.penalty, self._lemma = words.penalty, reading.lemma
        guessed = (reading.source == code(Source.GUESS)) & ~tag.article
        # The readings whose opening alif, if they have one, is surely a joining alif.
        self.joins = ~guessed & (reading.spelling == 0)

    def pair_slots(self, endings: np.ndarray) -> Iterator[np.ndarray]:
        """Some endings' halves of the pair features' slots: as the left word, then as the right."""
        table, pairs = self.tag_table.endings, self.features.pairs
        rows, which = renumbered(self.ending_rows.take(endings), table.size)
        lemma = self._lemma.take(self.ending_reading.take(endings)) << _LEMMA_SHIFT
        distinct = table.at(rows)
        for side, views, with_lemma in (
            (_LEFT, distinct.as_left, [pair.left_lemma for pair in pairs]),
            (_RIGHT, distinct.as_right, [pair.right_lemma for pair in pairs]),
        ):
            found = _half_slots(views, np.arange(len(pairs)), side).take(which, 0)
            lexical = np.flatnonzero(with_lemma)
            joined = views.take(lexical, 1).take(which, 0) + lemma[:, None]
            found[:, lexical] = _half_slots(joined, lexical, side)
            yield found


def _half_slots(views: np.ndarray, pairs: np.ndarray, side: int) -> np.ndarray:
    return hashed(mix(views, pairs, side), TABLE_BITS).astype(np.int32)
