"""Phrases in the vocabulary. One is known by its words' lemmas, and so in any inflection."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from annotator.morphology.analysis import Analysis, main_index
from annotator.senses.phrases import Phrase
from annotator.store.learner import Entry, Status
from annotator.text.letters import bare
from annotator.text.normalize import search_key
from annotator.workflow.reader.vocabulary.lemmas import entry_for

PHRASE = "PHRASE"
"""What an entry for a phrase has as its part of speech."""

_KEY = "phrase/"


def _lemma_letters(analysis: Analysis) -> str:
    """Beside the phrase's other words the letters are enough, and the vowels may be misjudged."""
    return search_key(entry_for(analysis).lemma)


def _word_key(analysis: Analysis) -> str:
    """A word's lemma after any attached preposition, which is part of باسم الله."""
    proclitics = analysis.segments[: main_index(analysis.segments)]
    prepositions = [bare(segment.form) for segment in proclitics if segment.upos == "ADP"]
    return "+".join([*prepositions, _lemma_letters(analysis)])


def phrase_key(analyses: Iterable[Analysis]) -> str:
    return _KEY + " ".join(map(_word_key, analyses))


def spelled_key(words: Iterable[str]) -> str:
    return _KEY + " ".join(map(search_key, words))


def phrase_entry(phrase: Phrase) -> Entry:
    """The entry for one of the program's phrases, which is known by its spelling."""
    key = spelled_key(phrase.arabic.split())
    return Entry(key, Status.NEW, phrase.arabic, PHRASE, phrase.english, "")


class SavedPhrases:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_first: dict[str, list[tuple[list[tuple[str, str]], Entry]]] = defaultdict(list)
        self.entries = [entry for entry in entries if entry.upos == PHRASE]
        for entry in self.entries:
            keys = entry.key.removeprefix(_KEY).split()
            words = list(zip(keys, map(search_key, entry.lemma.split()), strict=False))
            for first in set(words[0]):
                self._by_first[first].append((words, entry))

    def find(
        self, forms: Sequence[str], analyses: Sequence[Analysis | None]
    ) -> Iterator[tuple[range, Entry]]:
        """The longest phrase at each token of a sentence, with its tokens. None overlap.

        A word fits by its lemma, or by being spelled as it was saved.
        """
        if not self._by_first:
            return
        names = [
            {_word_key(analysis), search_key(form)} if analysis else set()
            for form, analysis in zip(forms, analyses, strict=True)
        ]
        end = 0
        for start, analysis in enumerate(analyses):
            if start < end or analysis is None:
                continue
            names[start].add(_lemma_letters(analysis))  # a preposition may come before a phrase
            found = [
                (len(words), entry)
                for name in sorted(names[start])
                for words, entry in self._by_first.get(name, ())
                if start + len(words) <= len(names)
                and all(names[at].intersection(word) for at, word in enumerate(words, start))
            ]
            if found:
                size, entry = max(found, key=lambda each: (each[0], each[1].changed_at))
                end = start + size
                yield range(start, end), entry
