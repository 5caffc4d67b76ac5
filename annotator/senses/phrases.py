"""The phrases: fixed expressions, compound nouns and names, and verbal idioms."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from annotator.morphology.matching import lemma_key
from annotator.senses.files import Line, Table, our_lines, teachers_lines
from annotator.senses.inventory import name_kinds, verbs_with_prepositions
from annotator.senses.tokens import ARTICLE, letters
from annotator.text.letters import DAMMA, FATHA, KASRA, TATWEEL, is_arabic_word, lookup_key

PHRASES_FILE = "phrases.tsv"
KINDS = ("fixed", "noun", "name", "verb")
ANY_PRONOUN = "+"
"""Ends the key of a word that is written with ـه, and so takes any attached pronoun."""

ATTACHED = "-"
"""Ends the key of a last word such as بـ, which is a preposition on the word that follows."""

_MOST_FOUND = 50
_INNER_VOWEL = re.compile(f"[{FATHA}{DAMMA}{KASRA}]")


class Phrase(NamedTuple):
    """A phrase as a dictionary cites it. `kind` is one of `KINDS`, or "number"."""

    arabic: str
    english: str
    kind: str


class Pattern(NamedTuple):
    """A phrase with the look-up keys of its words, and the lemma keys of those with vowels."""

    keys: tuple[str, ...]
    lemmas: tuple[str, ...]
    phrase: Phrase


def _key(word: str) -> str:
    if word.endswith(TATWEEL + "ه"):
        return lookup_key(word[:-1]) + ANY_PRONOUN
    return lookup_key(word) + ATTACHED * word.endswith(TATWEEL)


def _pattern(phrase: Phrase) -> Pattern:
    words = phrase.arabic.split()
    lemmas = (lemma_key(word) if _INNER_VOWEL.search(word) else "" for word in words)
    return Pattern(tuple(map(_key, words)), tuple(lemmas), phrase)


def _patterns(lines: Iterable[Line]) -> dict[tuple[str, ...], Pattern]:
    found = {}
    for line in lines:
        if line.kind not in KINDS:
            raise line.error(f"'{line.kind}' is not one of {', '.join(KINDS)}")
        words = line.arabic.split()
        if not all(map(is_arabic_word, words)) or words[0].endswith(TATWEEL):
            raise line.error("the first column must be the Arabic words")
        pattern = _pattern(Phrase(line.arabic, line.english, line.kind))
        found[pattern.keys + pattern.lemmas] = pattern
    return found


@cache
def _teachers() -> Table:
    table = teachers_lines(PHRASES_FILE)
    _patterns(table)
    return table


def check_teachers_files() -> None:
    """Raises an AnnotatorError if a teacher's file of senses or phrases has a faulty line."""
    name_kinds("")
    _teachers()


@lru_cache(maxsize=1 << 16)
def patterns_from(first: str) -> Mapping[str, Sequence[Pattern]]:
    """The phrases that start with a key, by their second key; "" for those of one word."""
    word, index = first.replace(ANY_PRONOUN, "ه"), dict[str, list[Pattern]]()
    lines = [*our_lines(PHRASES_FILE).starting_with(word), *_teachers().starting_with(word)]
    for pattern in _patterns(lines).values():
        if pattern.keys[0] == first:
            index.setdefault("".join(pattern.keys[1:2]), []).append(pattern)
    return index


def verb_with(lemma: str, preposition: str, english: str) -> Phrase:
    """The phrase that a verb makes with a preposition that selects one of its senses."""
    return Phrase(f"{lemma} {preposition}{TATWEEL * (len(preposition) == 1)}", english, "verb")


@cache
def _searched() -> Sequence[Pattern]:
    verbs = (verb_with(*governed) for governed in verbs_with_prepositions())
    return [*_patterns([*our_lines(PHRASES_FILE), *_teachers()]).values(), *map(_pattern, verbs)]


def all_phrases() -> list[Phrase]:
    """The listed phrases, commonest first, then the verbs with their prepositions."""
    return [pattern.phrase for pattern in _searched()]


def _plain(key: str) -> str:
    return key.rstrip(ANY_PRONOUN + ATTACHED).removeprefix(ARTICLE)


def find_phrases(query: str) -> list[Phrase]:
    """The phrases that have all the words of an Arabic or English query; whole matches first."""
    if is_arabic_word(query):
        wanted = [_plain(letters(word)) for word in query.split()]
        texts = (list(map(_plain, pattern.keys)) for pattern in _searched())
    else:
        wanted = re.findall(r"[\w']+", query.lower())
        texts = (re.findall(r"[\w']+", phrase.english.lower()) for phrase in all_phrases())
    found = [
        (words != wanted, phrase)
        for words, phrase in zip(texts, all_phrases(), strict=True)
        if wanted and all(word in words for word in wanted)
    ]
    return [phrase for _, phrase in sorted(found, key=lambda hit: hit[0])][:_MOST_FOUND]
