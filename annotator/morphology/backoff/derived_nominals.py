"""The regular derivatives of the lexicon's words that some letters may spell.

Too many are possible to list them all, so they are made only for a word whose marks ask for one.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.backoff.verb_guesses import possible_verbs
from annotator.morphology.grammar.script import arabic_lemma, letters_of
from annotator.morphology.grammar.stem import Declension, Paradigm, Stem, make_stem
from annotator.morphology.lexicon.conjugation import conjugate
from annotator.morphology.lexicon.derivation import (
    ACTIVE,
    VERBAL_NOUN,
    category_of,
    deverbal_gloss,
    deverbals,
    nominal_paradigms,
)
from annotator.morphology.reading import Source

# What is left of a derivative's letters is a stem of its verb.
_VERB_STEMS = tuple(
    (re.compile(pattern), stem)
    for pattern, stem in (
        ("م?(.+)", r"\1"),
        ("م?(.+)ا", r"\1ي"),
        ("(.)و?ا(..?)", r"\1\2"),
        ("(.)و?ائ(.)", r"\1ا\2"),
        ("آ(..?)", r"أ\1"),
        ("م?(..)[او](.)", r"\1\2"),
        ("ت(..)ي(.)", r"\1\2"),
        ("([اإ].+)ا(.)", r"\1\2"),
    )
)
_PARTICIPLE_PLURALS = (
    (re.compile("(.)A([^}])i([^y])"), (r"\1u\2~a\3", r"\1u\2~A\3", r"\1a\2a\3ap")),
    (re.compile("(.)A(.+)"), (r"\1awA\2",)),
)
_SINGLE_ACT = "a single act"
_FORM_ONE = re.compile("(.)a([^Awy])(?:[aiu]([^AYwy])|~)-.")
_OF_FORM_ONE = (
    ("{0}a{1}o{2}ap", _SINGLE_ACT, "NduAt"),
    ("{0}a{1}~A{2}", "intensive", "Nall"),
    ("{0}a{1}uw{2}", "intensive", "Nall"),
)
_DOUBLED = re.compile(r"(.)o\1")
_COMPARABLE = re.compile("(.)(?:a(.)iy?|A(.)i)(.)")

Listed = Callable[[str], Sequence[Stem]]


class _Derivative(NamedTuple):
    word: str
    lemma: str
    relation: str
    category: str
    number: str = "Sing"


def _made(
    lemma: str, gloss: str, source: Stem, forms: Iterable[tuple[str, Paradigm]]
) -> Iterator[Stem]:
    for stem, paradigm in forms:
        known = (f"{lemma}_0", Source.DEVERBAL, gloss, source.root)
        yield make_stem(stem, paradigm, arabic_lemma(lemma), *known)


@lru_cache(maxsize=1024)
def _derivatives(lemma_id: str) -> list[_Derivative]:
    made = []
    if simple := _FORM_ONE.fullmatch(lemma_id):
        first, second, third = simple[1], simple[2], simple[3] or simple[2]
        for measure, relation, category in _OF_FORM_ONE:
            word = _DOUBLED.sub(r"\1~", measure.format(first, second, third))
            made.append(_Derivative(word, word, relation, category))
    for lemma, relation, _ in deverbals(lemma_id.partition("-")[0], conjugate(lemma_id)):
        made.append(_Derivative(lemma, lemma, relation, category_of(relation)))
        if relation == VERBAL_NOUN and not lemma.endswith(("p", "iy")):
            made.append(_Derivative(lemma + "ap", lemma + "ap", _SINGLE_ACT, "NduAt"))
        for pattern, templates in _PARTICIPLE_PLURALS if relation == ACTIVE else ():
            for template in templates if pattern.fullmatch(lemma) else ():
                made.append(_Derivative(pattern.sub(template, lemma), lemma, relation, "N", "Plur"))
    return made


def _of_verb(letters: str, lemma_id: str, verb: Stem) -> Iterator[Stem]:
    for word, lemma, relation, category, number in _derivatives(lemma_id):
        if letters_of(word).startswith(letters[:-1]):  # only its last letter varies
            forms = nominal_paradigms(word, category, number)
            stems = _made(lemma, deverbal_gloss(verb.gloss, relation), verb, forms)
            yield from (stem for stem in stems if stem.letters == letters)


def _elatives(letters: str, listed: Listed) -> Iterator[Stem]:
    if len(letters) == 4 and letters[0] == "أ":
        first, second, third = tuple(letters[1:])
        for plain in (f"{first}{second}ي{third}", f"{first}ا{second}{third}", letters[1:]):
            for stem in listed(plain):
                found = _COMPARABLE.fullmatch(stem.vocalized)
                if found and Paradigm.unpack(stem.paradigm).upos == "ADJ":
                    lemma = found.expand(r">a\1o\2\3a\4")
                    paradigm = Paradigm("Nel", "ADJ", Declension.DIPTOTE, number="Sing")
                    gloss = f"more/most {stem.gloss.partition(';')[0]}"
                    yield from _made(lemma, gloss, stem, [(lemma, paradigm)])
                    return


def derived_nominals(
    letters: str, listed: Listed, listed_verb: Callable[[str], Stem | None]
) -> Iterator[Stem]:
    """Participles and their plurals, intensives, verbal nouns and elatives so spelled."""
    stems = (found.expand(stem) for rule, stem in _VERB_STEMS if (found := rule.fullmatch(letters)))
    for lemma_id in dict.fromkeys(verb for stem in stems for verb in possible_verbs(stem)):
        if verb := listed_verb(lemma_id.partition("-")[0]):
            yield from _of_verb(letters, lemma_id, verb)
    yield from _elatives(letters, listed)
