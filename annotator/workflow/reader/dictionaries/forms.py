"""A lemma's principal parts and its table of forms, for the card and for Anki."""

from functools import lru_cache
from typing import NamedTuple

from annotator.corpus.tagsets.gender import lemma_gender
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.paradigms import nouns, verbs
from annotator.morphology.paradigms.derivatives import derivatives
from annotator.morphology.paradigms.inflector import Inflector
from annotator.senses.inventory import lemma_senses
from annotator.store.learner import Entry
from annotator.support.progress import Progress, silent
from annotator.workflow.reader.text.vowels import citation
from annotator.workflow.reader.vocabulary.lemmas import is_verb

_HE = ("Gender=Masc", "Number=Sing", "Person=3")
_DECLINED = ("NOUN", "ADJ")
_MOST_FORMS = 3

_inflector: Inflector | None = None


class PrincipalParts(NamedTuple):
    """`verb_form` is a Roman numeral, `gender` a noun's, and `parts` has forms by their names."""

    parts: dict[str, list[str]]
    verb_form: str = ""
    gender: str = ""


def inflector(progress: Progress = silent) -> Inflector:
    """Forms come from the built-in grammar, whichever analyzer reads the text."""
    global _inflector
    _inflector = _inflector or Inflector(built_in_analyzer(), progress)
    return _inflector


def inflector_ready() -> bool:
    return _inflector is not None


def conjugation(entry: Entry, sense: str = "") -> verbs.Conjugation:
    """`sense` is the lexicon's, and tells apart verbs that differ only in their present."""
    return verbs.conjugation(inflector().forms(entry.lemma, "VERB"), sense)


def declension(entry: Entry) -> nouns.Declension:
    if entry.upos not in _DECLINED:
        return {}
    return nouns.declension(inflector(), entry.lemma, entry.upos)


@lru_cache(maxsize=1 << 10)
def principal_parts(entry: Entry, sense: str = "") -> PrincipalParts:
    found = _of_verb(entry, sense) if is_verb(entry.upos) else _of_nominal(entry)
    return found._replace(parts={name: forms for name, forms in found.parts.items() if any(forms)})


def _of_verb(entry: Entry, sense: str) -> PrincipalParts:
    table = verbs.conjugation(inflector().forms(entry.lemma, "VERB", _HE), sense)
    if verbs.PAST not in table:
        return PrincipalParts({})
    if verbs.PRESENT not in table:  # a frozen verb
        return PrincipalParts({"past": [entry.lemma]})
    made = derivatives(entry.lemma, table[verbs.PRESENT][0])
    has_passive = any(cell.voice == "Pass" for cell in table)
    senses = lemma_senses(entry.lemma, entry.upos)
    prepositions = dict.fromkeys(each for sense in senses for each in sense.prepositions)
    parts = {
        "past": [entry.lemma],
        "present": list(table[verbs.PRESENT]),
        "verbal noun": [citation(noun, "NOUN") for noun in made.verbal_nouns],
        "active participle": [citation(made.active_participle, "ADJ")],
        "passive participle": [citation(made.passive_participle, "ADJ")] * has_passive,
        "prepositions": list(prepositions),
    }
    return PrincipalParts(parts, verb_form=made.form)


def _of_nominal(entry: Entry) -> PrincipalParts:
    declined = entry.upos in _DECLINED
    if not (cited := nouns.cited_forms(inflector(), entry.lemma, entry.upos) if declined else {}):
        return PrincipalParts({})

    def forms(gender: str, number: str) -> list[str]:
        return [citation(form, entry.upos) for form in cited.get((gender, number), ())][
            :_MOST_FORMS
        ]

    if entry.upos == "NOUN":
        parts = {"singular": [entry.lemma] * (("", "Sing") in cited), "plural": forms("", "Plur")}
        return PrincipalParts(parts, gender=lemma_gender(entry.lemma))
    return PrincipalParts(
        {
            "masculine": [entry.lemma],
            "feminine": forms("Fem", "Sing"),
            "plural": forms("Masc", "Plur"),
            "feminine plural": forms("Fem", "Plur"),
        }
    )
