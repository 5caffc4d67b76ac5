"""The candidates of ordinary words, found many at a time.

An ordinary word is short, spelled in standard letters, and made of affixes and a known stem. Its
readings are those that `Candidates` gives word by word, in the same order, but they stay rows of
numbers until one is asked for.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from annotator.morphology.analyzers.buckwalter import (
    MADE_BY_RULE,
    BuckwalterAnalyzer,
    is_tolerated,
    may_hide_particle,
)
from annotator.morphology.grammar.array_grammar import ArrayGrammar, Keys, Rows, StemGroups
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.lexicon import stem_codes as s
from annotator.morphology.lexicon.packed import LETTER_BITS, Packed, cut, pack
from annotator.morphology.reading import Reading
from annotator.morphology.spelling import Slip
from annotator.ranking.candidates.additions import Additions
from annotator.ranking.candidates.policy import FAR_FETCHED, LONGEST_CHANCE_MATCH, looks_like_name
from annotator.support.arrays import Growing, anywhere, code, codes, mix, starts_of
from annotator.text.normalize import is_plain

SPELLING, SHAPE, _STEM = range(s.STEM_CODES, s.STEM_CODES + 3)
"""The columns of `OrdinaryWords.rows` that follow the stem's codes."""

_GUESSED_NAME = 0xFFFFFFFF
_TOLERATED = np.array(
    [[is_tolerated(slips, rule) for rule in (False, True)] for slips in range(2 * max(Slip))]
)


def _plausible(rows: Rows, size: int) -> Rows:
    """As `buckwalter.plausible`."""
    likely = rows.spelling & Slip.UNLIKELY == 0
    exact, some = (anywhere(rows.word, mask, size) for mask in (rows.spelling == 0, likely))
    by_rule = np.isin(rows.source, codes(MADE_BY_RULE)).view(np.int8)
    tolerated = _TOLERATED[rows.spelling, by_rule]
    return rows.select(
        np.flatnonzero(np.where(exact[rows.word], tolerated, likely | ~some[rows.word]))
    )


def _distinct(rows: Rows) -> Rows:
    """As `buckwalter.distinct`."""
    kept = np.zeros(len(rows.word), bool)
    kept[np.unique(mix(rows.identity, rows.word), return_index=True)[1]] = True
    return rows.select(np.flatnonzero(kept))


def _joined(*parts: Rows) -> Rows:
    rows = Rows(*map(np.concatenate, zip(*parts, strict=True)))
    return rows.select(np.argsort(rows.word, kind="stable"))


class OrdinaryWords:
    def __init__(self, analyzer: BuckwalterAnalyzer, seen: Additions) -> None:
        self._analyzer = analyzer
        self._seen_stems = seen.stems()
        paradigms = {name: number for number, name in enumerate(analyzer.stems.paradigms)}
        self._lexicon = StemGroups(analyzer.stems.columns)
        self._seen = StemGroups(s.stem_columns(self._seen_stems, paradigms))
        self._grammar = ArrayGrammar(analyzer.grammar, list(paradigms))
        self._whole_words = Keys(seen.whole_words())
        self._chains, self._function_words = map(Keys, analyzer.function_words.lookup_keys())
        self.shapes = self._grammar.shapes
        self._name_like: list[bool] = []
        self._name_shapes: dict[str, int] = {}
        self.rows = Growing(_STEM + 1, np.uint32)

    def find(self, forms: Sequence[str]) -> dict[str, "Found"]:
        """The readings of those of the words that are ordinary."""
        words, size = pack(forms), len(forms)
        splits = self._grammar.splits(words)
        rows = _distinct(_plausible(self._grammar.readings(words, splits, self._lexicon), size))
        exact = anywhere(rows.word, rows.spelling == 0, size).tolist()
        added = self._grammar.readings(words, splits, self._seen)
        added = added._replace(stem=added.stem + self._analyzer.stems.size)
        first = added.select(added.source == code("lexicon"))
        rows = _plausible(_distinct(_joined(first, rows, added)), size)

        ordinary = anywhere(rows.word, ~np.isin(rows.source, codes(FAR_FETCHED)), size)
        ordinary &= self._whole_words.find(words.lookup_key) < 0
        for place in np.flatnonzero(ordinary & self._may_be_closed(words)).tolist():
            ordinary[place] = not self._analyzer.function_words.has(forms[place])
        ordinary &= np.array(list(map(is_plain, forms)), bool)
        ordinary &= ~np.array(list(map(may_hide_particle, forms, exact)), bool)
        rows = rows.select(np.flatnonzero(ordinary[rows.word]))
        names = self._names(forms, rows, ordinary & (words.size <= LONGEST_CHANCE_MATCH))
        return self._kept(forms, _joined(rows, names))

    def _may_be_closed(self, words: Packed) -> np.ndarray:
        """Whether each word is spelled like a function word behind some proclitics."""
        lookup_key, cuts = words.lookup_key[:, None], np.arange(self._chains.longest + 1)
        chained = self._chains.find(cut(lookup_key, 0, cuts)) >= 0
        closed = self._function_words.find(lookup_key >> LETTER_BITS * cuts) >= 0
        return np.count_nonzero(chained & closed, 1) > 0

    def _names(self, forms: Sequence[str], rows: Rows, short: np.ndarray) -> Rows:
        """A guessed name for each short word that has no reading like one."""
        new = self.shapes[len(self._name_like) :]
        self._name_like += [looks_like_name(shape.morph_tag) for shape in new]
        covered = np.array(self._name_like, bool)[rows.shape] & (rows.spelling == 0)
        word = np.flatnonzero(short & ~anywhere(rows.word, covered, len(forms)))
        endings = [forms[place][-1] for place in word.tolist()]
        for letter in sorted(set(endings) - set(self._name_shapes)):
            self._name_shapes[letter] = self._grammar.add(self._analyzer.guesser.name(letter).shape)
        shape = np.array([self._name_shapes[letter] for letter in endings], np.int64)
        nothing = np.zeros_like(word)
        return Rows(word, nothing + _GUESSED_NAME, shape, nothing, nothing, nothing)

    def _kept(self, forms: Sequence[str], rows: Rows) -> dict[str, "Found"]:
        table = np.empty((len(rows.word), _STEM + 1), np.uint32)
        table[:, : s.STEM_CODES] = self._lexicon.columns.take(rows.stem, 0, mode="clip")[
            :, :SPELLING
        ]
        named, listed = rows.stem == _GUESSED_NAME, self._analyzer.stems.size
        seen = (rows.stem >= listed) & ~named
        table[seen, : s.STEM_CODES] = self._seen.columns[rows.stem[seen] - listed, : s.STEM_CODES]
        table[named, : s.STEM_CODES] = s.name_codes([forms[n] for n in rows.word[named].tolist()])
        table[:, SPELLING], table[:, SHAPE], table[:, _STEM] = rows.spelling, rows.shape, rows.stem
        sizes = np.bincount(rows.word, minlength=len(forms))
        firsts = starts_of(sizes)[:-1] + self.rows.extend(table)
        return {
            form: Found(self, form, first, size)
            for form, first, size in zip(forms, firsts.tolist(), sizes.tolist(), strict=True)
            if size
        }

    def readings(self, forms: Iterable[str], rows: np.ndarray) -> Iterator[Reading]:
        """Some rows as readings, given the word of each."""
        spellings, shapes, stems = self.rows.rows.take(rows, 0)[:, SPELLING:].T
        size, all_shapes = self._analyzer.stems.size, self.shapes
        listed = self._analyzer.stems.take(stems[stems < size])
        for form, stem, shape, spelling in zip(
            forms, stems.tolist(), shapes.tolist(), spellings.tolist(), strict=True
        ):
            if stem == _GUESSED_NAME:
                yield self._analyzer.guesser.name(form)
            else:
                entry = next(listed) if stem < size else self._seen_stems[stem - size]
                yield StemReading(entry, all_shapes[shape], spelling)


class Found(Sequence[Reading]):
    """An ordinary word's readings: `size` rows of its owner, from `first` on."""

    __slots__ = ("_made", "first", "form", "owner", "size")

    def __init__(self, owner: OrdinaryWords, form: str, first: int, size: int) -> None:
        self.owner, self.form, self.first, self.size = owner, form, first, size
        self._made: tuple[Reading, ...] = ()

    @property
    def _all(self) -> tuple[Reading, ...]:
        if not self._made:
            rows = np.arange(self.first, self.first + self.size)
            self._made = tuple(self.owner.readings([self.form] * self.size, rows))
        return self._made

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, place: Any) -> Any:
        return self._all[place]

    def __iter__(self) -> Iterator[Reading]:
        return iter(self._all)


def picked(lists: Sequence[Sequence[Reading]], places: Sequence[int]) -> Iterator[Reading]:
    """One reading from each list. Those of ordinary words are made together, and not kept."""
    owner = next((own.owner for own in lists if type(own) is Found), None)
    found = [own if type(own) is Found and own.owner is owner else None for own in lists]
    rows = [own.first + n for own, n in zip(found, places, strict=True) if own is not None]
    forms = [own.form for own in found if own is not None]
    made = owner.readings(forms, np.array(rows)) if owner else iter(())
    for own, ordinary, place in zip(lists, found, places, strict=True):
        yield own[place] if ordinary is None else next(made)
