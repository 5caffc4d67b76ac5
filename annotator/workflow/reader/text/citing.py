"""A phrase as the vocabulary cites it, with the vowels that it has in the text."""

from collections.abc import Sequence

from annotator.morphology.analysis import main_index
from annotator.store.learner import Entry
from annotator.text.letters import MARKS, TATWEEL, bare
from annotator.text.normalize import search_key
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import Vowels

_NOMINAL = ("NOUN", "ADJ", "PROPN", "NUM")
_PARTICLES = ("ADP", "PART", "SCONJ")


def cited_words(words: Sequence[Meaning]) -> list[str]:
    """Without what the sentence adds: a conjunction, the last vowel, and the case of a phrase that
    is a noun."""
    first, last = words[0].analysis, words[-1]
    governed = any(segment.upos == "ADP" for segment in first.segments)
    level = Vowels.INNER if first.upos in _NOMINAL and not governed else Vowels.FULL
    cited = [*(each.vocalized(level) for each in words[:-1]), last.vocalized(Vowels.INNER)]
    if last.analysis.upos in _PARTICLES and bare(last.lemma.lemma) == bare(cited[-1]):
        cited[-1] = last.lemma.lemma  # مِنْ, where the next word made it مِنَ
    if main_index(first.segments) and first.segments[0].upos == "CCONJ":
        cited[0] = cited[0][1:].lstrip(MARKS)
    return cited


def vocalized_entry(phrase: Entry, words: Sequence[Meaning]) -> Entry:
    """One of the program's phrases, which are listed with few vowels. Each word takes those of
    the text's word with its letters, or else those of that word's lemma."""
    known = {search_key(each.lemma.lemma): each.lemma.lemma for each in words}
    known |= {search_key(form): form for form in cited_words(words)}
    listed = phrase.lemma.split()
    cited = (word if TATWEEL in word else known.get(search_key(word), word) for word in listed)
    return phrase._replace(lemma=" ".join(cited))
