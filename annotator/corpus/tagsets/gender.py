"""The gender of a noun, which the analyzer does not state."""

import re
from functools import cache, lru_cache

from annotator.morphology.analysis import Segment
from annotator.morphology.grammar.gender_lists import gender_lists
from annotator.morphology.matching import lemma_key, name_key
from annotator.text.letters import DAMMA, KASRA, SHADDA, bare

_FEMININE_SUFFIX = {"Sing": re.compile("ة$"), "Dual": re.compile("ت(ان|ين|ا|ي)$")}
_FEMININE_LEMMA = re.compile("ة$|^...+يا$|^[^مأ]..ى$")
_LOAN_IN_ALIF = re.compile("^....+ا$")
# A participle or nisba, whose plural in ـات is that of its feminine.
_PERSON = re.compile(f"^م{DAMMA}.*{KASRA}.$|^.ا.{KASRA}.$|ي{SHADDA}$")


@cache
def _listed() -> dict[str, frozenset[str]]:
    return {
        name: frozenset(name_key(w) if w == bare(w) else lemma_key(w) for w in words)
        for name, words in gender_lists().items()
    }


def _is_listed(lemma: str, name: str) -> bool:
    return not _listed()[name].isdisjoint((lemma_key(lemma), name_key(lemma)))


@lru_cache(maxsize=1 << 15)
def lemma_gender(lemma: str) -> str:
    """Masc or Fem, for a common noun in the singular."""
    if _is_listed(lemma, "masculine"):
        return "Masc"
    letters = bare(lemma_key(lemma))
    feminine = _FEMININE_LEMMA.search(letters) or _LOAN_IN_ALIF.match(letters)
    return "Fem" if feminine or _is_listed(lemma, "feminine") else "Masc"


def noun_gender(segment: Segment) -> str:
    """Masc or Fem; nothing for a name that does not show it. A plural has its singular's gender."""
    lemma, form = segment.lemma or segment.form, bare(segment.form)
    if _is_listed(lemma, "masculine"):
        return "Masc"
    if segment.upos == "PROPN":
        known = _is_listed(lemma, "feminine_names") or _is_listed(form[2:], "feminine_names")
        return "Fem" if known or form.endswith(("ة", "يا")) else ""
    number, key = segment.features.get("Number", "Sing"), lemma_key(lemma)
    if number == "Plur":
        feminine = form.endswith("ات") and _PERSON.search(key) is not None
    else:
        suffix = _FEMININE_SUFFIX.get(number)
        feminine = bool(suffix and suffix.search(form)) and not key.endswith("ت")
        # Before a pronoun, some treebanks leave ة as it is written there.
        feminine = feminine or form == bare(key) + "ت"
    return "Fem" if feminine else lemma_gender(lemma)
