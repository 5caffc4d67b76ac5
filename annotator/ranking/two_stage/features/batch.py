"""Sentences as arrays of features, ready for stage two."""

from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

import numpy as np

from annotator.morphology.lexicon import stem_codes as s
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.counts import cooccurrence, priors
from annotator.ranking.two_stage.counts.documents import Documents
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.codes import (
    CONTEXT_BITS,
    TABLE_BITS,
    Columns,
    bucket,
    slots,
)
from annotator.ranking.two_stage.features.context import Context
from annotator.ranking.two_stage.features.crossed import crossed_features
from annotator.ranking.two_stage.features.layout import Layout
from annotator.ranking.two_stage.features.words import Words
from annotator.support.arrays import code, hashed, mix, renumbered

GROUPS = ("label", "elements", "cooccurrence", "document", "sparse", "network", "sequence")
"""The feature groups, each of which can be switched off."""

_LIVE_FROM = 2e-3


class Setting(NamedTuple):
    """The training corpus that a sentence's document is most like, and the nearest documents."""

    source: int
    nearest: tuple[int, ...]


class Batch(Layout):
    def __init__(
        self,
        sentences: Sequence[Sentence],
        settings: Sequence[Setting],
        table: w.WordTable,
        stage_one: tuple[Counts, Documents],
        groups: Set[str],
        fold: int | None = None,
    ) -> None:
        counts, documents = stage_one
        self.groups = groups
        forms, sources = self._place_tokens(sentences, [setting.source for setting in settings])
        words = Words(forms, sources, counts.genres, table, fold)
        self._place_candidates(words)
        own, kin, other = priors.look_up(words, counts)
        self.prior = priors.prior_of(words, own, kin, other)
        self.evidence = own.lookup_key[words.reading_starts[:-1]]
        self.reading_names, self.reading_slots = self._slots(
            priors.reading_features(words, own, kin, other, self.prior)
        )
        self.ending_names, self.ending_slots = self._slots(priors.ending_features(words))

        context = Context(words, self.prior, self.token_word, self.sentence)
        # Readings that the counts all but rule out, or leave no rival, are spared costly features.
        live = self.prior >= _LIVE_FROM
        live &= (np.bincount(words.reading_word, live) > 1).take(words.reading_word)
        self.live = np.flatnonzero(live.take(self.row_reading))
        features = self._count_in_context(words, context, counts)
        features |= crossed_features(
            words, context, self.row_token[self.live], self.row_reading[self.live]
        )
        if "document" in groups:
            features["document/topic/support"] = self._support(words, settings, documents, own)
        self.live_names, self.live_slots = self._slots(features)

        surroundings = context.features() if "network" in groups else {"form/none": context.genre}
        self.context_names = list(surroundings)
        self.context = slots(surroundings, len(self.token_word), CONTEXT_BITS)
        self._describe(words)

    def _slots(self, features: dict[str, np.ndarray]) -> tuple[list[str], np.ndarray]:
        size = len(next(iter(features.values())))
        kept = {
            name: column
            for name, column in features.items()
            if set(name.partition("/")[0].split("+")) <= self.groups
        }
        return list(kept), slots(kept, size)

    def _count_in_context(
        self, words: Words, context: Context, counts: Counts
    ) -> dict[str, np.ndarray]:
        elements = words.label.elements.take(self.row_reading[self.live], 0)
        neighbours = "cooccurrence" in self.groups
        found = cooccurrence.look_up(
            self.row_token[self.live], elements, context, counts, neighbours
        )
        self.matches, self.counted_endings = found.matches, found.endings
        if "elements" not in self.groups:
            self.matches = cooccurrence.Matches(*(column[:0] for column in found.matches))
            self.counted_endings[:] = 0
        return found.features

    def _support(
        self, words: Words, settings: Sequence[Setting], documents: Documents, own: priors.Seen
    ) -> np.ndarray:
        numbers: dict[tuple[int, ...], int] = {}
        topic = np.array([numbers.setdefault(s.nearest, len(numbers)) for s in settings])
        reading = self.row_reading[self.live]
        topics = topic[self.sentence[self.row_token[self.live]]]
        support = documents.support(words.label.lemma[reading], topics, np.array(list(numbers)))
        genre = words.genre[words.reading_word[reading]]
        return mix(bucket(support), bucket(own.lemma[reading], 0.5), genre)

    def _describe(self, words: Words) -> None:
        """The attributes that the context votes for, and what links a word to its neighbours."""
        self.morph_tag = Columns(words.morph_tag.table, words.morph_tag.rows)
        self.ending = Columns(words.ending.table, words.ending.rows)
        closed = np.flatnonzero(words.morph_tag[o.ROLE] & o.OPEN_CLASS == 0)
        self.closed = closed, mix(words.morph_tag[o.UPOS][closed], words.label.lemma[closed])
        self.penalty, self._lemma = words.penalty, words.label.lemma
        guessed = (words.reading[s.SOURCE] == code("guess")) & (words.morph_tag[o.ARTICLE] == 0)
        # The readings whose opening alif, if they have one, is surely a joining alif.
        self.joins = ~guessed & (words.reading[w.SPELLING] == 0)

    def views(self, endings: np.ndarray) -> Iterator[np.ndarray]:
        """The slots of some endings' views: as the first of two neighbours, then as the second."""
        rows, which = renumbered(self.ending.rows.take(endings), len(self.ending.table))
        lemma = self._lemma.take(self.ending_reading.take(endings)) << 20
        sides = ((1, o.LEFT_VIEWS, o.LEXICAL_LEFT), (2, o.RIGHT_VIEWS, o.LEXICAL_RIGHT))
        for side, columns, lexical in sides:
            views = self.ending.table[rows, columns]
            found = _view_slots(views, np.arange(views.shape[1]), side).take(which, 0)
            for view in lexical:
                found[:, view] = _view_slots(views[:, view].take(which) + lemma, view, side)
            yield found


def _view_slots(views: np.ndarray, number: np.ndarray | int, side: int) -> np.ndarray:
    return hashed(mix(views, number, side), TABLE_BITS).astype(np.int32)
