"""A word's candidates: the analyzer's, those seen in training, and the project's own."""

import copy
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import cast

from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.analyzer import Analyzer
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.morphology.grammar.run_on import is_often_run_on
from annotator.morphology.reading import Reading
from annotator.morphology.selection import ReadingList
from annotator.ranking.candidates.acceptance import Pairs, acceptable
from annotator.ranking.candidates.additions import Addition, Additions, additions_for
from annotator.ranking.candidates.bulk import BulkFinder
from annotator.ranking.candidates.look_up import (
    UNLISTED,
    LookedUp,
    clashes_of,
    fitted_readings,
    look_up,
)
from annotator.ranking.candidates.other_lemmas import OtherLemmas
from annotator.ranking.candidates.own_additions import OwnAdditions
from annotator.ranking.candidates.rules import Guesses, guesses_for, with_seen
from annotator.ranking.candidates.seen import read_other_lemmas, read_seen
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.model import Part
from annotator.text.letters import bare, is_arabic_word, lookup_key
from annotator.text.normalize import clean, is_plain, search_key

_CACHED_WORDS = 80_000
# Words found in bulk take a tenth of the others' memory.
_CACHED_IN_BULK, _OTHERS_IN_BULK = 200_000, 30_000
_MANY = 300  # fewer new words than this are quicker one by one

Readings = Sequence[Reading]


class Candidates:
    def __init__(self, analyzer: Analyzer, seen: Part) -> None:
        self.analyzer = analyzer
        self._seen_part = seen
        self._seen_with_folds = read_seen(seen)
        self._seen = Additions(addition for addition, _ in self._seen_with_folds)
        self._other_lemmas = OtherLemmas(read_other_lemmas(seen))
        self._seen_by_fold: dict[int, tuple[Additions, ...]] = {}
        self._own = OwnAdditions()
        self._lexical: dict[str, LookedUp] = {}
        self._cache: dict[str, Readings] = {}
        self._accepted: dict[tuple[str, Label], tuple[Sequence[Reading], Pairs]] = {}
        self._bulk: BulkFinder | None = None
        self.edition = 0  # rises whenever readings that were given out are changed or dropped

    def snapshot(self) -> "Candidates":
        """The candidates as they are now, for use on another thread."""
        twin = copy.copy(self)
        twin._own = self._own.snapshot()
        twin._forget()
        return twin

    def _forget(self) -> None:
        self._lexical, self._cache, self._accepted, self._bulk = {}, {}, {}, None
        self.edition += 1

    def _look_up(self, form: str) -> LookedUp:
        found = self._lexical.get(form)
        if found is None:
            found = self._lexical[form] = look_up(self.analyzer, form)
        return found

    def letters(self, form: str) -> str:
        """The letters that a token is analysed as."""
        return form if is_plain(form) or not is_arabic_word(form) else self._look_up(form).letters

    def _combine(self, form: str, seen: Additions, own: Additions | None) -> Readings:
        if not is_arabic_word(form):
            return (Reading([token_analysis(form)]),)
        word = self._look_up(form)
        letters, found = word.letters, ReadingList(word.readings)
        if added := seen.readings(letters):
            found = with_seen(found, ReadingList(added))
        guesser, guesses = built_in_analyzer().guesser, guesses_for(found.kinds, len(letters))
        if guesses is Guesses.ALL and found and (word.settled or is_often_run_on(letters)):
            guesses = Guesses.NONE
        if guesses is Guesses.NAME:
            found = found.followed_by([guesser.name(letters)]).distinct()
        elif guesses is Guesses.ALL:
            found = found.followed_by(guesser.readings(letters)).distinct()
        if word.marked:
            if fitted := fitted_readings(word, found):  # these are the better guesses
                found = ReadingList(fitted).followed_by(
                    r for r in found if r.source not in UNLISTED
                )
            found = found.followed_by(self._other_lemmas.readings(word, found)).distinct()
        if own and (added := own.readings(letters)):
            typed = ReadingList(reading for reading in added if reading.source == Origin.USER)
            found = typed.followed_by(found, added).distinct()
        return tuple(found)

    def readings(self, form: str) -> Readings:
        """The readings of any token as it was typed. Never empty."""
        found = self._cache.get(form)
        if found is None:
            if len(self._cache) >= _CACHED_WORDS:
                self._forget()
            found = self._cache[form] = self._combine(form, self._seen, self._own.additions)
        return found

    def readings_of(self, forms: Sequence[str]) -> list[Readings]:
        """Distinct tokens' `readings`. Many are found far more quickly than one by one."""
        limit = _OTHERS_IN_BULK if len(forms) >= _MANY else _CACHED_WORDS
        if len(self._cache) >= _CACHED_IN_BULK or len(self._lexical) >= limit:
            self._forget()
        cache, analyzer = self._cache, built_in_analyzer()
        new = [form for form in forms if form not in cache]
        if len(new) >= _MANY and self.analyzer is analyzer:
            self._bulk = self._bulk or BulkFinder(analyzer, self._seen)
            own = self._own.additions.readings
            cache |= self._bulk.find([f for f in new if not own(f)] if self._own else new)
        found = list(map(cache.get, forms))
        for place in [place for place, readings in enumerate(found) if readings is None]:
            found[place] = cache[forms[place]] = self._combine(
                forms[place], self._seen, self._own.additions
            )
        return cast(list[Readings], found)

    def held_out(self, form: str, fold: int) -> Readings | None:
        """A token's readings had training not seen one fold; None if they are the usual ones."""
        if fold not in self._seen_by_fold:
            groups = (
                [a for a, mask in self._seen_with_folds if (mask == 1 << fold) == only]
                for only in (True, False)
            )
            self._seen_by_fold[fold] = tuple(map(Additions, groups))
        only_there, elsewhere = self._seen_by_fold[fold]
        if not is_arabic_word(form) or not only_there.readings(self.letters(form)):
            return None
        return self._combine(form, elsewhere, None)

    def acceptable(self, form: str, label: Label, readings: Sequence[Reading]) -> Pairs:
        """The candidates that a label allows, as indices of a reading and of its ending."""
        known = self._accepted.get((form, label))
        if known is None or known[0] is not readings:
            known = self._accepted[form, label] = (readings, acceptable(label, readings))
        return known[1]

    def complete(self, form: str, analysis: Analysis) -> Analysis:
        """A treebank's analysis with the vowels, glosses and lemma id of its candidate."""
        if analysis.origin not in (Origin.CORPUS, Origin.LEMMA_ONLY):
            return analysis
        readings = self.readings(form)
        pairs = self.acceptable(form, Label(analysis), readings)
        if not pairs:
            return analysis
        match = readings[pairs[0][0]].analysis(pairs[0][1])
        others = match.segments
        if len(analysis.segments) == 1 and len(others) > 1:
            others = (match.main._replace(gloss=match.gloss, vocalized=match.vocalized),)
        elif len(others) != len(analysis.segments):
            main = analysis.main
            others = tuple(match.main if own is main else own for own in analysis.segments)
        segments = tuple(
            own._replace(vocalized=own.vocalized or other.vocalized, gloss=own.gloss or other.gloss)
            for own, other in zip(analysis.segments, others, strict=True)
        )
        return match._replace(segments=segments, origin=analysis.origin)

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset(self._seen_part.data["words"].split())

    def is_known(self, form: str) -> bool:
        """Whether training saw this word analysed (or vocalized, if it saw no analyses)."""
        return bare(clean(form)) in self._known

    def vowel_clashes(self, form: str, readings: Sequence[Reading]) -> list[list[tuple[int, int]]]:
        """For each reading and ending, the written marks it contradicts: inner ones, and final."""
        word = self._look_up(form) if is_arabic_word(form) else LookedUp(form, (), (form,))
        return clashes_of(word, readings)

    def set_entries(self, entries: Iterable[tuple[str, Analysis]]) -> None:
        """Offer the project's own analyses, and their lemmas in other forms, from now on."""
        self._changed(self._own.set_entries(entries, self._needed))

    def relearn(self, before: Sentence | None, after: Sentence | None) -> None:
        """Keep every taught analysis among its word's candidates, for as long as it is taught."""
        self._changed(self._own.relearn(before, after, self._needed))

    def _changed(self, additions: Iterable[Addition]) -> None:
        for key in {lookup_key(addition.letters) for addition in additions}:
            self.edition += 1
            for form in [form for form in self._cache if key in self._key(form)]:
                del self._cache[form]

    def _needed(self, form: str, label: Label) -> list[Addition]:
        if not is_arabic_word(form):
            return []
        return additions_for(self.letters(form), label, self._combine(form, self._seen, None))

    def _key(self, form: str) -> str:
        found = self._lexical.get(form)
        return lookup_key(found.letters) if found else search_key(form)
