"""The lists of function words, and each word's forms with a pronoun."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.script import arabic_lemma, letters_of
from annotator.morphology.lexicon.nominals import is_uninflected_name
from annotator.morphology.lexicon.stem_rows import headword_of
from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.reading import Source
from annotator.text.letters import lookup_key

_UPOS = {
    "ADV": "ADV",
    "ADJ": "ADV",
    "CONJ": "SCONJ",
    "SUB_CONJ": "SCONJ",
    "PREP": "ADP",
    "INTERJ": "INTJ",
    "ABBREV": "X",
}


class FunctionWord(NamedTuple):
    """A row of `function_words.tsv`, whose header explains `grammar`."""

    vocalized: str
    lemma: str
    upos: str
    grammar: str
    gloss: str
    lemma_id: str
    source: str = Source.FUNCTION
    dialects: str = ""


def read_function_words(table: str) -> Iterator[FunctionWord]:
    for line in table.splitlines():
        if "\t" in line:
            vocalized, lemma, classes, grammar, gloss, *dialects = line.split("\t")
            lemma = vocalized if lemma == "=" else lemma
            for upos in classes.split():
                word = FunctionWord(vocalized, lemma, upos, grammar, gloss, f"{lemma}_1")
                if dialects:
                    word = word._replace(lemma_id=f"{lemma}_dialect", dialects=dialects[0])
                    yield word._replace(source=Source.DIALECT)
                else:
                    yield word._replace(source=Source.RARE) if "r" in grammar.split() else word
        elif line and not line.startswith("#"):
            vocalized, parts, *flags = re.split("[= ]", line)
            source = Source.RARE if "r" in flags else Source.FUNCTION
            yield FunctionWord(vocalized, parts, "fused", " ".join(flags), "", "", source)


def other_function_words(
    entries: Iterable[Entry], closed: Sequence[FunctionWord], nouns: Container[str]
) -> Iterator[FunctionWord]:
    """The tables' uninflected words, less the closed classes and the accusatives of `nouns`."""
    covered = {
        lookup_key(letters_of(spelling))
        for word in closed
        if word.source == Source.FUNCTION
        for spelling in (word.vocalized, *(form for form, _, _ in with_pronouns(word)))
    }
    for entry in entries:
        single = len(entry.tags) < 2 and entry.category in ("FW", "FW-Wa", "FW-WaBi")
        tag = entry.tags[0] if entry.tags else "ADV"
        key = lookup_key(letters_of(entry.vocalized))
        if (
            not single
            or not key
            or is_uninflected_name(entry)
            or (key in covered and tag != "ABBREV")
        ):
            continue
        if (
            entry.vocalized.endswith("F")
            and arabic_lemma(re.sub("A?F$", "", entry.vocalized)) in nouns
        ):
            continue
        upos = _UPOS.get(tag, "PRON" if "PRON" in tag else "PART" if tag != "NOUN" else "")
        if upos:
            own = lookup_key(letters_of(headword_of(entry.lemma_id))) == key
            lemma = headword_of(entry.lemma_id) if own else entry.vocalized
            lemma_id = entry.lemma_id if own else f"{lemma}_0"
            grammar = "p" * (entry.category == "FW-WaBi")
            yield FunctionWord(
                entry.vocalized, lemma, upos, grammar, entry.gloss, lemma_id, "lexicon"
            )


def _host(word: FunctionWord, code: str) -> str:
    """A word's form before a pronoun."""
    if word.vocalized == "li" and code != "1MS":
        return "la"
    return "siwA" if word.vocalized == "siwaY" else re.sub("aY$", "ayo", word.vocalized)


def with_pronouns(word: FunctionWord) -> Iterator[tuple[str, str, str]]:
    """Each form with a pronoun: the whole of it, the word's own part, and the pronoun's code."""
    flags = word.grammar.split()
    if "g" not in flags and "a" not in flags:
        return
    for code in clitics.PRONOUNS:
        host = _host(word, code)
        hosts = [host]
        if host.endswith("A'a"):
            hosts.append(host[:-2] + "}i")
        if not (code.startswith("1") and host.endswith("no")):
            yield from ((clitics.attach_pronoun(one, code)[0], one, code) for one in hosts)
        if code in ("1MS", "1MP") and host.endswith(("no", "n~a")):
            start = host[: host.rindex("n")]
            yield start + ("n~iy" if code == "1MS" else "n~A"), host, code
        if code == "1MS" and "a" in flags and host.endswith("a"):
            yield host + "niy", host, code
