"""What no rule gives, from the files in resources/paradigms."""

from functools import cache
from typing import NamedTuple

from annotator.morphology.matching import lemma_key
from annotator.support.paths import resource

_UPOS = {"noun": "NOUN", "adjective": "ADJ"}


class ListedNominal(NamedTuple):
    plurals: tuple[str, ...]
    feminine: str = ""


def _rows(name: str) -> list[list[str]]:
    lines = resource("paradigms", name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


@cache
def verbal_nouns() -> dict[str, tuple[str, ...]]:
    """By the verb's `lemma_key`."""
    return {lemma_key(verb): tuple(nouns.split()) for verb, nouns in _rows("verbal_nouns.txt")}


@cache
def nominals() -> dict[tuple[str, str], ListedNominal]:
    """By `lemma_key` and UPOS."""
    return {
        (lemma_key(lemma), _UPOS[kind]): ListedNominal(tuple(plurals.strip("-").split()), *feminine)
        for lemma, kind, plurals, *feminine in _rows("plurals.txt")
    }
