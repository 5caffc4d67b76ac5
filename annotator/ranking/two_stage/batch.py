"""Sentences as arrays of features, ready for stage two."""

from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

import numpy as np

from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage import cooccurrence, priors
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage import words as w
from annotator.ranking.two_stage.codes import bucket, code, mix, slots, spread, starts_of
from annotator.ranking.two_stage.context import Context
from annotator.ranking.two_stage.counts import Counts
from annotator.ranking.two_stage.documents import Documents
from annotator.ranking.two_stage.words import Words, WordTable

GROUPS = ("label", "elements", "cooccurrence", "document", "sparse", "network", "sequence")
"""The feature groups, each of which can be switched off."""

TRANSPARENT = frozenset("\"'«»“”‘’")
"""Quotation marks, which words look past to find their neighbours."""

_LIVE_FROM = 1e-3


class Setting(NamedTuple):
    """A sentence's genre, and the training documents nearest to its own."""

    genre: int
    nearest: tuple[int, ...]


class Batch:
    """Three levels: tokens, each token's readings (rows), and each row's endings (candidates).

    Whatever does not depend on context is kept once for each distinct word.
    """

    def __init__(
        self,
        sentences: Sequence[Sentence],
        settings: Sequence[Setting],
        table: WordTable,
        stage_one: tuple[Counts, Documents],
        groups: Set[str],
        fold: int | None = None,
    ) -> None:
        counts, documents = stage_one
        self.groups = groups
        words = self._index(sentences, settings, table, fold)
        own, other = priors.look_up(words, counts, True), priors.look_up(words, counts, False)
        self.prior = priors.prior_of(words, own, other)
        self.evidence = own.skeleton[words.reading_starts[:-1]]
        self.reading_names, self.reading_slots = self._slots(
            priors.reading_features(words, own, other, self.prior)
        )
        self.ending_names, self.ending_slots = self._slots(priors.ending_features(words))

        context = Context(words, self.prior, self.token_word, self.sentence)
        ambiguous = words.word[self.token_word, w.SIZE] > 1
        # Readings that the counts all but rule out are spared the costly features.
        self.live = np.flatnonzero(
            (self.prior[self.row_reading] >= _LIVE_FROM) & ambiguous[self.row_token]
        )
        features = self._count_in_context(words, context, counts)
        features |= self._crossed(words, context)
        if "document" in groups:
            features["document/topic/support"] = self._support(words, settings, documents, own)
        self.live_names, self.live_slots = self._slots(features)

        surroundings = context.features() if "network" in groups else {"form/none": context.genre}
        self.context_names = list(surroundings)
        self.context = np.stack([mix(column, code(name)) for name, column in surroundings.items()])
        self._describe(words)

    def _index(
        self,
        sentences: Sequence[Sentence],
        settings: Sequence[Setting],
        table: WordTable,
        fold: int | None,
    ) -> Words:
        numbers: dict[tuple[str, int], int] = {}
        tokens, sizes = [], []
        for sentence, (genre, _) in zip(sentences, settings, strict=True):
            kept = [
                numbers.setdefault((form, genre), len(numbers))
                for form in sentence.words
                if form not in TRANSPARENT
            ]
            tokens += kept
            sizes.append(len(kept))
        entries = [table.entry(form, fold) for form, _ in numbers]
        words = Words(entries, np.array([genre for _, genre in numbers]), table.outlines)
        self.readings = [entry.readings for entry in entries]
        self.token_word = np.array(tokens)
        self.sentence = np.repeat(np.arange(len(sizes)), sizes)
        row_counts = words.word[self.token_word, w.SIZE]
        self.row_starts = starts_of(row_counts)
        self.row_token, self.row_reading = spread(words.reading_starts[self.token_word], row_counts)
        ending_counts = words.outline[self.row_reading, o.ENDINGS]
        self.ending_starts = starts_of(ending_counts)
        self.candidate_row, self.candidate_ending = spread(
            words.ending_starts[self.row_reading], ending_counts
        )
        self.candidate_token = self.row_token[self.candidate_row]
        self.candidate_starts = self.ending_starts[self.row_starts]
        return words

    def _slots(self, features: dict[str, np.ndarray]) -> tuple[list[str], np.ndarray]:
        size = len(next(iter(features.values())))
        kept = {
            name: column
            for name, column in features.items()
            if set(name.partition("/")[0].split("+")) <= self.groups
        }
        return list(kept), slots(kept) if kept else np.zeros((0, size), np.int32)

    def _count_in_context(
        self, words: Words, context: Context, counts: Counts
    ) -> dict[str, np.ndarray]:
        elements = words.label.elements.take(self.row_reading[self.live], 0)
        readings = cooccurrence.Readings(self.live, self.row_token[self.live], elements)
        found = cooccurrence.look_up(readings, context, counts, "cooccurrence" in self.groups)
        self.matches, self.counted_endings = found.matches, found.endings
        if "elements" not in self.groups:
            self.matches = cooccurrence.Matches(*(column[:0] for column in found.matches))
            self.counted_endings[:] = 0
        return found.features

    def _crossed(self, words: Words, context: Context) -> dict[str, np.ndarray]:
        """A reading's lemma and tag, each joined with what its neighbours are."""
        token, reading = self.row_token[self.live], self.row_reading[self.live]
        lexeme = mix(words.label.stem[reading], words.outline[reading, o.UPOS])
        fine = words.outline[reading, o.FINE]
        found = {
            "sparse/spelling/habit": mix(
                words.reading[reading, w.SPELLING], context.carelessness()[token]
            )
        }
        for kind, side in (("previous", -1), ("next", 1)):
            lemma, marker, coarse = (
                context.at(v, side)[token] for v in (context.lemma, context.marker, context.coarse)
            )
            found[f"sparse/{kind}/lemmas"] = mix(lexeme, lemma)
            found[f"sparse/{kind}/lemma and tag"] = mix(lexeme, coarse)
            found[f"sparse/{kind}/tags"] = mix(fine, marker)
        found["sparse/context/two before"] = mix(lexeme, context.at(context.lemma, -2)[token])
        found["sparse/context/two after"] = mix(lexeme, context.at(context.marker, 2)[token])
        person = words.outline[reading, o.ROLE] & (o.SPEAKER | o.HEARER)
        found["sparse/context/persons"] = mix(
            person, words.outline[reading, o.UPOS], context.persons[token]
        )
        found["sparse/context/verb"] = mix(lexeme, context.verb[token])
        return found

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
        """The attributes that the context votes for, and the views that neighbours agree on."""
        attributes = words.outline[:, o.ATTRIBUTES].copy()
        closed = words.outline[:, o.ROLE] & o.OPEN_CLASS == 0
        attributes[closed, -1] = mix(attributes[closed, -1], words.label.lemma[closed])
        self.reading_attributes = attributes.T
        self.ending_attributes = words.ending(o.ENDING_ATTRIBUTES).T
        self.penalty = words.penalty
        self._ending_views = words.ending_table, words.ending_rows
        self._ending_lemma = words.label.lemma[words.ending_reading]

    def views(self, endings: np.ndarray) -> Iterator[np.ndarray]:
        """The slots of some endings' views: as the first of two neighbours, then as the second."""
        table, rows = self._ending_views
        chosen, lemma = table.take(rows[endings], 0), self._ending_lemma[endings, None] << 20
        sides = ((1, o.LEFT_VIEWS, o.LEXICAL_LEFT), (2, o.RIGHT_VIEWS, o.LEXICAL_RIGHT))
        for side, columns, lexical in sides:
            views = chosen[:, columns]
            views[:, lexical] += lemma
            yield slots({"view": mix(views, np.arange(views.shape[1]), side)})[0]
