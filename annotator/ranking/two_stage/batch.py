"""Sentences as arrays of features, ready for stage two."""

from collections.abc import Sequence, Set
from typing import NamedTuple

import numpy as np

from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage import priors
from annotator.ranking.two_stage import words as w
from annotator.ranking.two_stage.codes import bucket, code, mix, slots, spread, starts_of, totals
from annotator.ranking.two_stage.context import Context
from annotator.ranking.two_stage.counts import CONTEXTS, Counts
from annotator.ranking.two_stage.documents import Documents
from annotator.ranking.two_stage.words import Words, WordTable

GROUPS = ("label", "elements", "cooccurrence", "document", "sparse", "network", "sequence")
"""The feature groups, each of which can be switched off."""

TRANSPARENT = frozenset("\"'«»“”‘’")
"""Quotation marks, which words look past to find their neighbours."""

EVIDENCE_LEVELS = 4
_LIVE_FROM = 1e-3


class Setting(NamedTuple):
    """A sentence's genre, and the training documents nearest to its own."""

    genre: int
    nearest: tuple[int, ...]


class Matches(NamedTuple):
    """Readings set against the labels counted for their word in their context."""

    row: np.ndarray
    group: np.ndarray  # the genre, the statistic, and how much evidence it has
    low: np.ndarray  # a bit for each of the first eight label elements that agrees
    high: np.ndarray
    share: np.ndarray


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
            if self.groups.issuperset(name.split("/")[0].split("+"))
        }  # type: ignore[attr-defined]
        return list(kept), slots(kept) if kept else np.zeros((0, size), np.int32)

    def _count_in_context(
        self, words: Words, context: Context, counts: Counts
    ) -> dict[str, np.ndarray]:
        """Look each token up in the seven statistics: for its endings, whole labels and elements."""
        token_count, live_token = len(self.token_word), self.row_token[self.live]
        live_counts = np.bincount(live_token, minlength=token_count)
        live_starts = starts_of(live_counts)
        elements = words.label.elements[self.row_reading[self.live]]
        keys = [context.word] + [
            mix(context.word, context.at(context.words[:, column], side))
            for _, side, column in CONTEXTS
        ]
        keys = keys if "cooccurrence" in self.groups else keys[:1]
        endings = np.zeros((token_count, 1 + len(CONTEXTS), len(o.ENDING_VALUES)), np.float32)
        shares = np.zeros((len(keys), len(self.live)))
        levels = np.zeros((len(keys), token_count), np.int64)
        matches = []
        for genre in np.unique(context.genre).tolist():
            tokens = np.flatnonzero(context.genre == genre)
            for number, statistic in enumerate(counts.statistics(genre)[: len(keys)]):
                places = statistic.find(keys[number][tokens])
                endings[tokens, number] = statistic.endings[places]
                level = np.minimum(bucket(statistic.sums[places], 0.6), EVIDENCE_LEVELS)
                levels[number, tokens] = level
                hit = (places >= 0) & (live_counts[tokens] > 0)
                found, places = tokens[hit], places[hit]
                firsts = statistic.starts[places]
                owner, entry = spread(firsts, statistic.starts[places + 1] - firsts)
                which, live = spread(live_starts[found[owner]], live_counts[found[owner]])
                entry = entry[which]
                bits = np.packbits(
                    elements[live] == counts.labels.elements[statistic.labels[entry]],
                    axis=1,
                    bitorder="little",
                )
                share = statistic.shares[entry]
                shares[number] += totals(live, share * (bits[:, 0] & 1), len(self.live))
                group = (
                    (genre * (1 + len(CONTEXTS)) + number) * EVIDENCE_LEVELS
                    + levels[number, live_token[live]]
                    - 1
                )
                matches.append(
                    (self.live[live].astype(np.int32), group.astype(np.int32), *bits.T, share)
                )
        self.matches = Matches(*map(np.concatenate, zip(*matches, strict=True)))
        self.counted_endings = endings.reshape(token_count, -1)
        if "elements" not in self.groups:
            self.matches = Matches(*(column[:0] for column in self.matches))
            self.counted_endings[:] = 0
        buckets = np.ceil(4 * shares - 1e-4).astype(np.int64) + 8 * levels[:, live_token]
        return {
            f"label+cooccurrence/{'previous' if side < 0 else 'next'}/{name}": mix(
                column, context.genre[live_token]
            )
            for (name, side, _), column in zip(CONTEXTS, buckets[1:], strict=False)
        }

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
        self.ending_attributes = words.ending[:, o.ENDING_ATTRIBUTES].T.copy()
        self.penalty = words.penalty
        lemma = words.label.lemma[words.ending_reading]
        self.views = []
        for side, columns, lexical in (
            (1, o.LEFT_VIEWS, o.LEXICAL_LEFT),
            (2, o.RIGHT_VIEWS, o.LEXICAL_RIGHT),
        ):
            views = words.ending[:, columns].copy()
            views[:, lexical] += lemma[:, None] << 20
            self.views.append(slots({"view": mix(views, np.arange(views.shape[1]), side)})[0])
