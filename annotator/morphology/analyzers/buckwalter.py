"""The analyzer for Buckwalter-format tables."""

from collections.abc import Iterator
from pathlib import Path

from annotator.morphology.analyzer import Headword
from annotator.morphology.backoff.fitting import Fitter
from annotator.morphology.backoff.guesser import Guesser
from annotator.morphology.grammar.added_suffixes import added_suffixes
from annotator.morphology.grammar.affixes import read_prefixes, read_suffixes
from annotator.morphology.grammar.contractions import (
    lamented,
    may_hide_pronoun,
    merged_nun,
    merged_ta,
    shortened_pronouns,
    two_objects,
)
from annotator.morphology.grammar.function_table import FunctionWord
from annotator.morphology.grammar.function_words import FunctionWords
from annotator.morphology.grammar.run_on import (
    is_often_run_on,
    is_set_phrase,
    may_hide_particle,
    run_on_readings,
)
from annotator.morphology.grammar.script import arabic_lemma
from annotator.morphology.grammar.splitting import Grammar
from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.compiling import load_lexicon
from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.reading import Reading, Source
from annotator.morphology.selection import ReadingList, has_exact, offered


class BuckwalterAnalyzer:
    """The built-in lexicon, or the tables in `folder`."""

    def __init__(self, folder: Path | None = None) -> None:
        compiled, self.stems = load_lexicon(folder)
        self.function_words = FunctionWords(
            [FunctionWord(*row) for row in compiled["function_words"]]
        )
        self.grammar = Grammar(
            read_prefixes(Entry(*row) for row in compiled["prefixes"]),
            [*read_suffixes(Entry(*row) for row in compiled["suffixes"]), *added_suffixes()],
            *compiled["pairs"],
        )
        self.guesser = Guesser(
            self.grammar, compiled["vowels"], compiled["names"], self.stems.with_lookup_key
        )
        patterns = frozenset(compiled["patterns"])
        self.fitter = Fitter(self.grammar, self.guesser, self.stems.with_lookup_key, patterns)

    def _plain(self, letters: str) -> ReadingList:
        found = ReadingList(self.function_words.readings(letters))
        found += self.grammar.readings(letters, self.stems.with_lookup_key)
        return offered(found)

    def shortened(self, letters: str) -> list[Reading]:
        """The readings that need a final kasra to stand for the pronoun ي."""
        return list(shortened_pronouns(letters, self._plain))

    def _with_pronouns(self, letters: str) -> list[Reading]:
        return [*two_objects(letters, self._plain), *self.shortened(letters)]

    def _hosts(self, letters: str) -> list[Reading]:
        return [
            *self._plain(letters),
            *self._with_pronouns(letters),
            *lamented(letters, self._plain),
        ]

    def rare_readings(self, letters: str) -> list[Reading]:
        """The readings that a word is offered only if its marks, or the lack of others, ask."""
        return [
            *self._with_pronouns(letters),
            *merged_ta(letters, self._plain),
            *merged_nun(letters, self._plain),
            *run_on_readings(letters, self._hosts),
        ]

    def readings(self, letters: str) -> list[Reading]:
        found = self._plain(letters)
        exact = has_exact(found.kinds)
        if may_hide_pronoun(letters, exact):
            found = found.followed_by(self._with_pronouns(letters))
        if may_hide_particle(letters, exact):
            hosts = self._hosts if may_hide_pronoun(letters, exact) else self._plain
            found = found.followed_by(run_on_readings(letters, hosts)).distinct()
            if is_often_run_on(letters):
                found = ReadingList(r for r in found if is_set_phrase(letters, r)) or found
        return found

    def headwords(self) -> Iterator[Headword]:
        for word in self.function_words.words:
            if word.upos != "fused" and word.source != Source.DIALECT:
                yield Headword(word.lemma_id, arabic_lemma(word.lemma), word.upos, word.gloss, "")
        for stem in self.stems:
            if stem.source in (Source.LEXICON, Source.LATENT):
                upos = Paradigm.unpack(stem.paradigm).upos
                yield Headword(stem.lemma_id, stem.lemma, upos, stem.gloss, stem.root)
