"""The words that a learner has marked: searching them, and what their exports share."""

from collections.abc import Iterable, Sequence

from annotator.morphology.describe import PARTS_OF_SPEECH
from annotator.senses.inventory import lemma_senses
from annotator.store.learner import Entry
from annotator.support.errors import AnnotatorError
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import MARKS, is_arabic_word, lookup_key
from annotator.text.normalize import search_key
from annotator.text.romanize import romanize
from annotator.workflow.project import Project
from annotator.workflow.reader.text.vowels import radicals
from annotator.workflow.reader.vocabulary.lemmas import summary_of
from annotator.workflow.reader.vocabulary.marked import Vocabulary
from annotator.workflow.reader.vocabulary.phrases import PHRASE


def matching(entries: Iterable[Entry], query: str) -> list[Entry]:
    """Entries with every word of a query, in Arabic with any vowels, Buckwalter or English."""
    found = list(entries)
    for word in query.split():
        if is_arabic_word(word):
            key = search_key(word)
            found = [e for e in found if key in lookup_key(f"{e.lemma} {e.root} {e.sentence}")]
        else:
            key, english = lookup_key(from_buckwalter(word)), word.lower()
            found = [
                e
                for e in found
                if english in f"{e.gloss} {e.source} {e.sentence}".lower()
                or key in (lookup_key(e.lemma), lookup_key(e.root))
            ]
    return found


def to_export(project: Project, entries: Sequence[Entry] | None) -> Sequence[Entry]:
    """The entries given, or else the whole vocabulary, earliest first."""
    entries = Vocabulary(project).listed() if entries is None else entries
    if not entries:
        raise AnnotatorError("There are no words to export: mark some as learning or known first.")
    return sorted(entries, key=lambda entry: (entry.added_at, entry.key))


def headline(entry: Entry) -> list[str]:
    """The word, its transliteration, meaning, part of speech and root. It always has a meaning."""
    kind = "phrase" if entry.upos == PHRASE else PARTS_OF_SPEECH.get(entry.upos, entry.upos)
    words = entry.lemma.split()
    said = " ".join(map(romanize, words))
    meaning = entry.gloss or summary_of(lemma_senses(entry.lemma, entry.upos))
    if not meaning.strip("? "):
        meaning = said.capitalize() if entry.upos == "PROPN" else f"{said} (not in the dictionary)"
    if entry.upos in (PHRASE, "") and any(set(word).isdisjoint(MARKS) for word in words):
        said = ""  # its consonants alone would teach a wrong word
    return [entry.lemma, said, meaning, kind, radicals(entry.root)]
