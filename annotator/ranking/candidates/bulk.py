"""The candidates of many words at once, which stay rows of numbers until one is asked for.

The rules are those of `morphology.selection` and `rules`. Only words that need nothing but affixes,
listed stems and a guessed name are taken; `Candidates` looks up the rest one by one.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.contractions import may_hide_pronoun
from annotator.morphology.grammar.run_on import may_hide_particle
from annotator.morphology.lexicon.stem_codes import ALPHABET, StemCode, name_codes, stem_arrays
from annotator.morphology.lexicon.stem_search import Rows, StemIndex, StemSearch
from annotator.morphology.reading import MorphTag, Reading, Source
from annotator.morphology.selection import has_exact, offered
from annotator.ranking.candidates.additions import Additions
from annotator.ranking.candidates.row_pool import RowPool
from annotator.ranking.candidates.rules import Guesses, guesses_for, with_seen
from annotator.support.arrays import Growing, code, renumbered, spread, starts_of
from annotator.support.kernels.packing import Packed
from annotator.support.kernels.search import Keys, is_pair
from annotator.text.normalize import is_plain

_GUESSED_NAME = np.iinfo(np.uint32).max  # in place of a stem's number


class _Kept(NamedTuple):
    """What it takes to make a reading."""

    stem: np.ndarray
    affixation: np.ndarray
    spelling: np.ndarray


class BulkFinder:
    def __init__(self, analyzer: BuckwalterAnalyzer, seen: Additions) -> None:
        self._analyzer = analyzer
        self._seen_stems = seen.stems()
        paradigms = {name: number for number, name in enumerate(analyzer.stems.paradigms)}
        self._lexicon = StemIndex(analyzer.stems.arrays)
        self._seen = StemIndex(stem_arrays(self._seen_stems, paradigms), analyzer.stems.size)
        self._search = StemSearch(analyzer.grammar, list(paradigms))
        self._whole_words = Keys(ALPHABET, seen.whole_words())
        self._function_words = [Keys(ALPHABET, k) for k in analyzer.function_words.lookup_keys()]
        self._name_affixations: dict[str, int] = {}  # by a name's last letter
        self.affixations = self._search.affixations
        self._kept = Growing(len(_Kept._fields), np.uint32)
        self.stem_codes = Growing(len(StemCode), np.uint32)

    def find(self, forms: Sequence[str]) -> dict[str, "BulkReadings"]:
        """The readings of those of the words that can be found in bulk."""
        words = ALPHABET.pack(forms)
        splits = self._search.splits(words)
        lexical, seen = (
            RowPool(self._search.readings(words, splits, stems), len(forms))
            for stems in (self._lexicon, self._seen)
        )
        lexical = offered(lexical)
        found = with_seen(lexical, seen)
        sets, of_word = found.kinds()
        kinds = map(sets.__getitem__, of_word.tolist())
        guesses = np.array(list(map(guesses_for, kinds, words.size.tolist())))
        taken = (guesses != Guesses.ALL) & ~self._has_other_readings(forms, words, lexical)
        names = self._names(forms, np.flatnonzero(taken & (guesses == Guesses.NAME)))
        return self._store(forms, found.select(taken[found.rows.word]).followed_by(names).rows)

    def _has_other_readings(
        self, forms: Sequence[str], words: Packed, lexical: RowPool
    ) -> np.ndarray:
        """Whether each word may be respelled, hide a clitic, or be listed as a whole."""
        sets, of_word = lexical.kinds()
        exact = np.array(list(map(has_exact, sets)))[of_word].tolist()
        other = np.array(list(map(may_hide_particle, forms, exact)), bool)
        other |= np.array(list(map(may_hide_pronoun, forms, exact)), bool)
        other |= ~np.array(list(map(is_plain, forms)), bool)
        other |= self._whole_words.find(words.key) >= 0
        for place in np.flatnonzero(~other & is_pair(words, *self._function_words)).tolist():
            other[place] = self._analyzer.function_words.has(forms[place])
        return other

    def _names(self, forms: Sequence[str], word: np.ndarray) -> RowPool:
        """Some of the words as guessed names."""
        endings, known = [forms[place][-1] for place in word.tolist()], self._name_affixations
        for letter in sorted(set(endings) - set(known)):
            known[letter] = self._search.add([self._analyzer.guesser.name(letter).affixation])
        rows = Rows(
            word=word,
            stem=np.full_like(word, _GUESSED_NAME),
            affixation=np.array([known[letter] for letter in endings], np.int64),
            spelling=np.zeros_like(word),
            source=np.full_like(word, code(Source.GUESS)),
            could_be_name=np.ones_like(word),
            appearance=np.zeros_like(word),
        )
        return RowPool(rows, len(forms))

    def _store(self, forms: Sequence[str], rows: Rows) -> dict[str, "BulkReadings"]:
        codes = self._lexicon.arrays.codes.take(rows.stem, 0, mode="clip")
        named = rows.stem == _GUESSED_NAME
        seen = (rows.stem >= self._seen.first) & ~named
        codes[seen] = self._seen.arrays.codes[rows.stem[seen] - self._seen.first]
        codes[named] = name_codes([forms[n] for n in rows.word[named].tolist()])
        codes[:, StemCode.SOURCE] = rows.source
        self.stem_codes.extend(codes)
        kept = np.column_stack(_Kept(rows.stem, rows.affixation, rows.spelling))
        sizes = np.bincount(rows.word, minlength=len(forms))
        firsts = starts_of(sizes)[:-1] + self._kept.extend(kept)
        return {
            form: BulkReadings(self, form, first, size)
            for form, first, size in zip(forms, firsts.tolist(), sizes.tolist(), strict=True)
            if size
        }

    def kept(self, rows: np.ndarray) -> _Kept:
        return _Kept(*self._kept.rows.take(rows, 0).T)

    def readings(self, forms: Iterable[str], rows: np.ndarray) -> Iterator[Reading]:
        """Some rows as readings, given the word of each."""
        kept, first_seen = self.kept(rows), self._seen.first
        listed = self._analyzer.stems.take(kept.stem[kept.stem < first_seen])
        for form, stem, affixation, spelling in zip(
            forms, *(column.tolist() for column in kept), strict=True
        ):
            if stem == _GUESSED_NAME:
                yield self._analyzer.guesser.name(form)
            else:
                entry = next(listed) if stem < first_seen else self._seen_stems[stem - first_seen]
                yield StemReading(entry, self.affixations[affixation], spelling)


class BulkReadings(Sequence[Reading]):
    """A word's readings: `size` rows of its finder, from `first` on."""

    __slots__ = ("_made", "finder", "first", "form", "size")

    def __init__(self, finder: BulkFinder, form: str, first: int, size: int) -> None:
        self.finder, self.form, self.first, self.size = finder, form, first, size
        self._made: tuple[Reading, ...] = ()

    @property
    def _all(self) -> tuple[Reading, ...]:
        if not self._made:
            rows = np.arange(self.first, self.first + self.size)
            self._made = tuple(self.finder.readings([self.form] * self.size, rows))
        return self._made

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, place: Any) -> Any:
        return self._all[place]

    def __iter__(self) -> Iterator[Reading]:
        return iter(self._all)


class CodedReadings(NamedTuple):
    """How many readings each word has; then for each reading its `StemCode`s, its `Slip` bits,
    and the place of its tag in `morph_tags`."""

    sizes: np.ndarray
    stems: np.ndarray
    spelling: np.ndarray
    morph_tags: list[MorphTag]
    morph_tag: np.ndarray


def coded(lists: Sequence[BulkReadings]) -> CodedReadings:
    """One or more lists from one call of `Candidates.readings_of`, without making the readings."""
    finder, sizes = lists[0].finder, np.array([own.size for own in lists])
    _, rows = spread(np.array([own.first for own in lists]), sizes)
    kept = finder.kept(rows)
    used, places = renumbered(kept.affixation, len(finder.affixations))
    tags = [finder.affixations[number].morph_tag for number in used.tolist()]
    return CodedReadings(sizes, finder.stem_codes.rows.take(rows, 0), kept.spelling, tags, places)


def picked(lists: Sequence[Sequence[Reading]], places: Sequence[int]) -> Iterator[Reading]:
    """One reading from each list. Those found in bulk are made together, and not kept."""
    finder = next((own.finder for own in lists if type(own) is BulkReadings), None)
    found = [own if type(own) is BulkReadings and own.finder is finder else None for own in lists]
    rows = [own.first + n for own, n in zip(found, places, strict=True) if own is not None]
    forms = [own.form for own in found if own is not None]
    made = finder.readings(forms, np.array(rows)) if finder else iter(())
    for own, in_bulk, place in zip(lists, found, places, strict=True):
        yield own[place] if in_bulk is None else next(made)
