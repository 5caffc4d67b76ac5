"""The analyzer for Buckwalter-format tables."""

from collections.abc import Iterator
from pathlib import Path

from annotator.morphology.analyzer import Headword
from annotator.morphology.backoff.guesser import Guesser
from annotator.morphology.grammar.affixes import read_prefixes, read_suffixes
from annotator.morphology.grammar.function_words import FunctionWord, FunctionWords
from annotator.morphology.grammar.run_on import may_hide_particle, run_on_readings
from annotator.morphology.grammar.script import arabic_lemma
from annotator.morphology.grammar.splitting import Grammar
from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.compiling import load_lexicon
from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.reading import Reading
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
            read_suffixes(Entry(*row) for row in compiled["suffixes"]),
            *compiled["pairs"],
        )
        self.guesser = Guesser(self.grammar, compiled["vowels"], self.stems.with_lookup_key)

    def _plain(self, letters: str) -> ReadingList:
        found = ReadingList(self.function_words.readings(letters))
        found += self.grammar.readings(letters, self.stems.with_lookup_key)
        return offered(found)

    def readings(self, letters: str) -> list[Reading]:
        found = self._plain(letters)
        if may_hide_particle(letters, has_exact(found.kinds)):
            found += run_on_readings(letters, found, self._plain)
        return found

    def headwords(self) -> Iterator[Headword]:
        for word in self.function_words.words:
            if word.upos != "fused":
                yield Headword(word.lemma_id, arabic_lemma(word.lemma), word.upos, word.gloss, "")
        for stem in self.stems:
            if stem.source == "lexicon":
                upos = Paradigm.unpack(stem.paradigm).upos
                yield Headword(stem.lemma_id, stem.lemma, upos, stem.gloss, stem.root)
