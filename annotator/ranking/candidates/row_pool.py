"""Many words' readings as a `selection.Pool`."""

import numpy as np

from annotator.morphology.lexicon.stem_search import Rows
from annotator.morphology.reading import Source
from annotator.morphology.selection import Kind, Kinds, Rule
from annotator.support.arrays import code, mix
from annotator.support.kernels.sets import distinct_sets, first_of_each

_SOURCES = {code(source): source for source in Source}

_Numbered = tuple[list[Kind], np.ndarray]
"""Some kinds, and the place of each row's among them."""


class RowPool:
    """`size` is the number of words, with readings or without."""

    def __init__(self, rows: Rows, size: int, known: _Numbered | None = None) -> None:
        self.rows, self.size, self._known = rows, size, known

    def _numbered_kinds(self) -> _Numbered:
        rows = self.rows
        fields = rows.source, rows.spelling, rows.could_be_name
        if self._known is None:
            _, examples, numbers = np.unique(mix(*fields), return_index=True, return_inverse=True)
            values = zip(*(column[examples].tolist() for column in fields), strict=True)
            kinds = [Kind(_SOURCES[source], slips, bool(name)) for source, slips, name in values]
            self._known = kinds, numbers
        return self._known

    def _sets(self, kinds: list[Kind], numbers: np.ndarray) -> tuple[list[Kinds], np.ndarray]:
        sets, of_word = distinct_sets(self.rows.word, numbers, self.size, len(kinds))
        return [frozenset(map(kinds.__getitem__, members)) for members in sets], of_word

    def kinds(self) -> tuple[list[Kinds], np.ndarray]:
        """The sets of kinds that the words have, and each word's."""
        return self._sets(*self._numbered_kinds())

    def select(self, marked: np.ndarray) -> "RowPool":
        return self._taken(np.flatnonzero(marked))

    def _taken(self, places: np.ndarray) -> "RowPool":
        known = self._known and (self._known[0], self._known[1][places])
        return RowPool(self.rows.select(places), self.size, known)

    def keep(self, rule: Rule) -> "RowPool":
        kinds, numbers = self._numbered_kinds()
        sets, of_word = self._sets(kinds, numbers)
        place = {kind: number for number, kind in enumerate(kinds)}
        kept = np.zeros((len(sets), len(kinds)), bool)
        for row, present in zip(kept, sets, strict=True):
            row[[place[kind] for kind in rule(present)]] = True
        return self.select(kept[of_word[self.rows.word], numbers])

    def distinct(self) -> "RowPool":
        return self._taken(first_of_each(mix(self.rows.appearance, self.rows.word)))

    def followed_by(self, *others: "RowPool") -> "RowPool":
        parts = (pool.rows for pool in (self, *others))
        rows = Rows(*map(np.concatenate, zip(*parts, strict=True)))
        return RowPool(rows.select(np.argsort(rows.word, kind="stable")), self.size)
