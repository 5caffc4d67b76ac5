"""Sentences as arrays of features, ready for stage two."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from itertools import chain, count
from typing import NamedTuple

import numpy as np

from annotator.arrays import code, hashed, mix, renumbered, spread, starts_of
from annotator.morphology import stem_codes as s
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage import cooccurrence, priors
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage import word_table as w
from annotator.ranking.two_stage.codes import CONTEXT_BITS, TABLE_BITS, Columns, bucket, slots
from annotator.ranking.two_stage.context import Context
from annotator.ranking.two_stage.counts import Counts
from annotator.ranking.two_stage.documents import Documents
from annotator.ranking.two_stage.words import Words

GROUPS = ("label", "elements", "cooccurrence", "document", "sparse", "network", "sequence")
"""The feature groups, each of which can be switched off."""

TRANSPARENT = frozenset("\"'«»“”‘’")
"""Quotation marks, which words look past to find their neighbours."""

_LIVE_FROM = 2e-3


class Setting(NamedTuple):
    """The training corpus that a sentence's document is most like, and the nearest documents."""

    source: int
    nearest: tuple[int, ...]


class Batch:
    """Three levels: tokens, each token's readings (rows), and each row's endings (candidates).

    Whatever does not depend on context is kept once for each distinct word.
    """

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
        words = self._index(sentences, settings, table, counts.genres, fold)
        own, kin, other = priors.look_up(words, counts)
        self.prior = priors.prior_of(words, own, kin, other)
        self.evidence = own.skeleton[words.reading_starts[:-1]]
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
        features |= self._crossed(words, context)
        if "document" in groups:
            features["document/topic/support"] = self._support(words, settings, documents, own)
        self.live_names, self.live_slots = self._slots(features)

        surroundings = context.features() if "network" in groups else {"form/none": context.genre}
        self.context_names = list(surroundings)
        self.context = slots(surroundings, len(self.token_word), CONTEXT_BITS)
        self._describe(words)

    def _index(
        self,
        sentences: Sequence[Sentence],
        settings: Sequence[Setting],
        table: w.WordTable,
        genres: Sequence[int],
        fold: int | None,
    ) -> Words:
        written = chain.from_iterable(sentence.words for sentence in sentences)
        numbers: defaultdict[str, int] = defaultdict(count().__next__)
        tokens = np.fromiter(map(numbers.__getitem__, written), np.int64)
        forms, opaque = list(numbers), np.ones(len(numbers), bool)
        opaque[[numbers[mark] for mark in TRANSPARENT if mark in numbers]] = False
        self.places = np.flatnonzero(opaque.take(tokens))  # among all the tokens written
        self.adjacent = np.diff(self.places) == 1
        sizes = [len(sentence.words) for sentence in sentences]
        self.sentence = np.arange(len(sizes)).repeat(sizes).take(self.places)
        self.adjacent &= self.sentence[1:] == self.sentence[:-1]
        sources = np.array([setting.source for setting in settings]).take(self.sentence)
        keys = sources * len(forms) + tokens.take(self.places)
        distinct, self.token_word = renumbered(keys, len(genres) * len(forms))
        sources, which = np.divmod(distinct, len(forms))
        words = Words([forms[number] for number in which.tolist()], sources, genres, table, fold)
        self.genre = words.genre
        self.word, self.readings, self.reading_keys = words.word, words.readings, words.reading_keys
        self.reading_starts, self.reading_word = words.reading_starts, words.reading_word
        self.reading_ending_starts, self.ending_reading = words.ending_starts, words.ending_reading
        row_counts = words.word[w.SIZE].take(self.token_word)
        self.row_starts = starts_of(row_counts)
        self.row_token, self.row_reading = spread(words.reading_starts[self.token_word], row_counts)
        ending_counts = words.outline[o.ENDINGS].take(self.row_reading)
        self.ending_starts = starts_of(ending_counts)
        self.candidate_row, self.candidate_ending = spread(
            words.ending_starts[self.row_reading], ending_counts
        )
        self.candidate_token = self.row_token[self.candidate_row]
        self.candidate_starts = self.ending_starts.take(self.row_starts)
        return words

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

    def _crossed(self, words: Words, context: Context) -> dict[str, np.ndarray]:
        """A reading's lemma and tag, each joined with what its neighbours are."""
        token, reading = self.row_token[self.live], self.row_reading[self.live]
        lexeme = mix(words.label.stem[reading], words.outline[o.UPOS].take(reading))
        fine = words.outline[o.FINE].take(reading)
        found = {
            "sparse/spelling/habit": mix(
                words.reading[w.SPELLING].take(reading), context.carelessness()[token]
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
        person = words.outline[o.ROLE].take(reading) & (o.SPEAKER | o.HEARER)
        found["sparse/context/persons"] = mix(
            person, words.outline[o.UPOS].take(reading), context.persons[token]
        )
        agreement, kind = (words.outline[c].take(reading) for c in (o.AGREEMENT, o.CLASS))
        found["sparse/context/subject"] = mix(agreement, kind, context.subjects[token])
        found["sparse/context/arguments"] = mix(kind, context.arguments[token])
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
        """The attributes that the context votes for, and what links a word to its neighbours."""
        self.outline = Columns(words.outline.table, words.outline.rows)
        self.ending = Columns(words.ending.table, words.ending.rows)
        closed = np.flatnonzero(words.outline[o.ROLE] & o.OPEN_CLASS == 0)
        self.closed = closed, mix(words.outline[o.UPOS][closed], words.label.lemma[closed])
        self.penalty, self._lemma = words.penalty, words.label.lemma
        guessed = (words.reading[s.SOURCE] == code("guess")) & (words.outline[o.ARTICLE] == 0)
        self.joins = ~guessed & (
            words.reading[w.SPELLING] == 0
        )  # an opening alif is surely joining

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
