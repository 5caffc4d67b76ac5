"""Gathering stage one's counts from labelled sentences."""

from collections.abc import Sequence

import numpy as np

from annotator.morphology.lexicon.stem_codes import LEMMA, STEM
from annotator.morphology.reading import Reading
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.layout import TRANSPARENT


class Counter:
    """Every labelled token, as its source, word, neighbours, set of labels and fold."""

    def __init__(self, table: w.WordTable) -> None:
        self._table = table
        self._words: dict[tuple[int, ...], int] = {(0, 0, 0, 0): 0}  # beyond the sentence
        self._word_numbers: dict[str, int] = {}
        self._labels: dict[tuple[int, int, int], int] = {}
        self._sets: dict[tuple[tuple[int, ...], bytes], int] = {}
        self._known: dict[tuple[str, Label], tuple[int, int] | None] = {}
        self._tokens: list[tuple[int, ...]] = []

    def _entry(self, form: str) -> tuple[list[int], np.ndarray, Sequence[Reading]]:
        """A word's row in the table, its readings' rows, and its readings."""
        (number,), (readings,) = self._table.look_up([form])
        word = self._table.words.rows[number].tolist()
        return word, self._table.rows.rows[word[w.FIRST_READING] :][: word[w.SIZE]], readings

    def _word(self, form: str) -> int:
        if form not in self._word_numbers:
            codes = tuple(self._entry(form)[0][: w.LAST_LETTER + 1])
            self._word_numbers[form] = self._words.setdefault(codes, len(self._words))
        return self._word_numbers[form]

    def _set(self, form: str, label: Label) -> tuple[int, int] | None:
        """The number of the set that a label allows, and the code of its first lemma."""
        (_, rows, options), table = self._entry(form), self._table.morph_tags
        pairs = self._table.candidates.acceptable(form, label, options)
        if not pairs:
            return None
        keys = [
            tuple(row)
            for row in rows[sorted({r for r, _ in pairs})][:, [LEMMA, STEM, w.MORPH_TAG]].tolist()
        ]
        labels = tuple(self._labels.setdefault(key, len(self._labels)) for key in keys)
        readings, endings = np.array(pairs).T
        firsts = table.morph_tags.rows[rows[readings, w.MORPH_TAG], o.FIRST_ENDING]
        shares = table.endings.rows[firsts + endings, o.ENDING_FLAGS].mean(0)
        key = (labels, np.round(255 * shares).astype(np.uint8).tobytes())
        return self._sets.setdefault(key, len(self._sets)), keys[0][0]

    def add(self, sentence: Sentence, source: int, fold: int) -> list[int]:
        """Count a sentence, and return the codes of its lemmas."""
        kept = [
            (form, sentence.label(i))
            for i, form in enumerate(sentence.words)
            if form not in TRANSPARENT
        ]
        numbers = [0, *(self._word(form) for form, _ in kept), 0]
        lemmas = []
        for place, (form, label) in enumerate(kept):
            if label is None:
                continue
            if (form, label) not in self._known:
                self._known[form, label] = self._set(form, label)
            if found := self._known[form, label]:
                self._tokens.append((source, *numbers[place : place + 3], found[0], fold))
                lemmas.append(found[1])
        return lemmas

    def arrays(self, folds: Sequence[int]) -> dict[str, np.ndarray]:
        """The arrays that `Counts` reads, from the tokens of some folds."""
        tokens = np.array(self._tokens, np.int64).reshape(-1, 6)
        source, before, word, after, chosen, _ = tokens[np.isin(tokens[:, 5], folds)].T

        def pairs(neighbour: np.ndarray) -> np.ndarray:
            columns = np.stack((source, word, neighbour, chosen))
            columns = columns[:, np.lexsort(columns[::-1])]
            firsts = np.flatnonzero(np.diff(columns, prepend=-1).any(0))
            counts = np.diff(firsts, append=columns.shape[1])
            return np.vstack((columns[:, firsts], counts)).astype(np.int32)

        morph_tags = self._table.morph_tags.morph_tags
        endings = np.frombuffer(b"".join(shares for _, shares in self._sets), np.uint8)
        return {
            "before": pairs(before),
            "after": pairs(after),
            "words": np.array(list(self._words), np.uint32).T.copy(),
            "labels": np.array(list(self._labels), np.uint32).reshape(-1, 3).T.copy(),
            "outlines": morph_tags.rows[: morph_tags.size, o.LABEL_COLUMNS].astype(np.uint32),
            "set_sizes": np.array([len(labels) for labels, _ in self._sets], np.uint16),
            "set_labels": np.array([n for labels, _ in self._sets for n in labels], np.int32),
            "set_endings": endings.reshape(-1, len(o.ENDING_VALUES)),
        }
