"""Gathering stage one's counts from labelled sentences."""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.counts.index import WHOLE_SHARE
from annotator.ranking.two_stage.counts.statistics import WORD_COLUMNS
from annotator.ranking.two_stage.encoding.layout import TRANSPARENT
from annotator.ranking.two_stage.encoding.tag_facts import Participant
from annotator.ranking.two_stage.encoding.tag_table import ENDING_VALUES
from annotator.ranking.two_stage.encoding.word_table import WordTable

_OUTSIDE = 0  # the number of the word beyond a sentence's ends


class _Token(NamedTuple):
    source: int
    before: int
    word: int
    after: int
    label_set: int
    fold: int


class _Counted(NamedTuple):
    """A reading as it is counted: its lemma's and its stem's codes, and its tag's number."""

    lemma: int
    stem: int
    tag: int


class _Use(NamedTuple):
    label_set: int
    lemma: int  # the code of the set's first lemma
    named: int  # the `Participant` that it names, the speaker before any other


class CountGatherer:
    """Every labelled token, as its source, word, neighbours, set of labels and fold."""

    def __init__(self, table: WordTable, genres: Sequence[int]) -> None:
        self._table, self._genres = table, genres
        self._words: dict[tuple[int, ...], int] = {(0,) * len(WORD_COLUMNS): _OUTSIDE}
        self._word_numbers: dict[str, int] = {}
        self._labels: dict[_Counted, int] = {}
        self._sets: dict[tuple[tuple[int, ...], bytes], int] = {}
        self._known: dict[tuple[str, Label], _Use | None] = {}
        self._tokens = array("q")  # the fields of each `_Token` in turn
        self.participants: list[tuple[str, int]] = []  # each token, and whom it names

    def _word(self, form: str) -> int:
        if form not in self._word_numbers:
            word = self._table.words.at(self._table.look_up([form])[0])
            codes = tuple(getattr(word, column).item() for column in WORD_COLUMNS)
            self._word_numbers[form] = self._words.setdefault(codes, len(self._words))
        return self._word_numbers[form]

    def _set(self, form: str, label: Label) -> _Use | None:
        table = self._table
        number, (options,) = table.look_up([form])
        pairs = table.candidates.acceptable(form, label, options)
        if not pairs:
            return None
        places, endings = np.array(pairs).T
        reading = table.readings.at(table.words.at(number).first_reading + places)
        columns = (reading.lemma.tolist(), reading.stem.tolist(), reading.tag.tolist())
        counted = dict(zip(places.tolist(), map(_Counted, *columns), strict=True))
        ordered = [counted[place] for place in sorted(counted)]
        labels = tuple(self._labels.setdefault(key, len(self._labels)) for key in ordered)
        tag = table.tags.tags.at(reading.tag)
        rows = tag.first_ending + endings
        shares = table.tags.endings.at(rows).values.mean(0)
        key = (labels, np.round(WHOLE_SHARE * shares).astype(np.uint8).tobytes())
        named = (tag.subject[0], tag.object[0])
        who = Participant.SPEAKER if Participant.SPEAKER in named else int(named[0])
        return _Use(self._sets.setdefault(key, len(self._sets)), ordered[0].lemma, who)

    def add(self, sentence: Sentence, source: int, fold: int) -> list[int]:
        """Count a sentence, and return the codes of its lemmas."""
        kept = [
            (form, sentence.label(i))
            for i, form in enumerate(sentence.words)
            if form not in TRANSPARENT
        ]
        numbers = [_OUTSIDE, *(self._word(form) for form, _ in kept), _OUTSIDE]
        lemmas = []
        for (form, label), before, word, after in zip(
            kept, numbers, numbers[1:], numbers[2:], strict=False
        ):
            if label is None:
                continue
            if (form, label) not in self._known:
                self._known[form, label] = self._set(form, label)
            if found := self._known[form, label]:
                self._tokens.extend(_Token(source, before, word, after, found.label_set, fold))
                lemmas.append(found.lemma)
                self.participants.append((form, found.named))
        return lemmas

    def arrays(self, folds: Sequence[int]) -> dict[str, np.ndarray]:
        """The arrays that `Counts` reads, from the tokens of some folds."""
        tokens = np.array(self._tokens, np.int64).reshape(-1, len(_Token._fields)).T
        *columns, fold = tokens
        source, before, word, after, label_set = np.compress(np.isin(fold, folds), columns, 1)

        # A related source is counted word by word only, so its neighbours would be dead weight.
        leads = np.take(self._genres, source) == source

        def pairs(neighbour: np.ndarray, kept: np.ndarray | slice) -> np.ndarray:
            columns = np.stack((source, word, neighbour, label_set))[:, kept]
            columns = columns[:, np.lexsort(columns[::-1])]
            firsts = np.flatnonzero(np.diff(columns, prepend=-1).any(0))
            counts = np.diff(firsts, append=columns.shape[1])
            return np.vstack((columns[:, firsts], counts)).astype(np.int32)

        tag = self._table.tags.tags.all()
        labels = np.array(list(self._labels), np.uint32).reshape(-1, len(_Counted._fields))
        endings = np.frombuffer(b"".join(shares for _, shares in self._sets), np.uint8)
        return {
            "before": pairs(np.where(leads, before, _OUTSIDE), slice(None)),
            "after": pairs(after, leads),
            "words": np.array(list(self._words), np.uint32).T.copy(),
            "labels": labels.T.copy(),
            # The tags, under the key that released models have for them.
            "outlines": np.column_stack((tag.name, tag.word_class, tag.elements)).astype(np.uint32),
            "set_sizes": np.array([len(labels) for labels, _ in self._sets], np.uint16),
            "set_labels": np.array([n for labels, _ in self._sets for n in labels], np.int32),
            "set_endings": endings.reshape(-1, len(ENDING_VALUES)),
        }
