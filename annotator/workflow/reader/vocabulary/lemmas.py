"""The unit that a learner knows or does not know: a lemma, across all documents."""

import re
from collections.abc import Iterable
from functools import lru_cache

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzer import Headword
from annotator.morphology.matching import lemma_key
from annotator.senses.inventory import Sense, lemma_senses
from annotator.store.learner import Entry, Status
from annotator.workflow.reader.text.vowels import citation

_MOST_SENSES = 5
_BETWEEN_WORDINGS = re.compile(r", (?![^(]*\))")


def summary_of(senses: Iterable[Sense]) -> str:
    """The first few, each with the prepositions that select it: "search; look for (عن)". No
    wording is given twice."""
    said: set[tuple[str, str]] = set()
    labels = []
    for sense in senses:
        governs = f" ({'/'.join(sense.prepositions)})" if sense.prepositions else ""
        wordings = _BETWEEN_WORDINGS.split(sense.text)
        if new := [each for each in wordings if (each.lower(), governs) not in said]:
            labels.append(", ".join(new) + governs)
            said.update((each.lower(), governs) for each in new)
    return "; ".join(labels[:_MOST_SENSES])


def is_verb(upos: str) -> bool:
    return upos in ("VERB", "AUX")


@lru_cache(maxsize=1 << 14)
def entry_of(word: Headword) -> Entry:
    """A new word of the vocabulary.

    A verb is another word than a noun with its letters and vowels; finer classes are not, since
    the ranker may call one lemma a noun here and an adjective there. Decks hold the key.
    """
    key = lemma_key(word.lemma) + "/verb" * is_verb(word.upos)
    gloss = summary_of(lemma_senses(word.lemma, word.upos, word.gloss))
    return Entry(key, Status.NEW, citation(word.lemma, word.upos), word.upos, gloss, word.root)


@lru_cache(maxsize=1 << 14)
def entry_for(analysis: Analysis) -> Entry:
    """Treebanks give all personal pronouns one lemma, but a learner learns each of them."""
    main = analysis.main
    personal = main.upos == "PRON" and "Person" in main.features
    lemma = (main.vocalized or main.form) if personal else (main.lemma or main.form)
    return entry_of(Headword(analysis.lemma_id, lemma, main.upos, main.gloss, analysis.root))


def distinct_entries(words: Iterable[Headword]) -> list[Entry]:
    """A dictionary's headwords in their order, with those of one lemma put together.

    A Latin letter's name is no sense of the word that it sounds like: في is not "V.".
    """
    entries: dict[str, Entry] = {}
    for entry in map(entry_of, words):
        first = entries.setdefault(entry.key, entry)
        if first.gloss != entry.gloss and entry.upos != "X":
            gloss = "; ".join(
                dict.fromkeys(filter(None, f"{first.gloss}; {entry.gloss}".split("; ")))
            )
            entries[entry.key] = first._replace(gloss=gloss)
    return list(entries.values())
