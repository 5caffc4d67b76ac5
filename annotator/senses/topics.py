"""What a sentence is about, by the lemmas that topics.tsv lists."""

from collections.abc import Iterable, Mapping
from functools import cache

from annotator.senses.files import our_lines
from annotator.senses.tokens import Token
from annotator.text.letters import lookup_key


@cache
def topic_lemmas() -> Mapping[str, frozenset[str]]:
    lines = our_lines("topics.tsv")
    return {line.kind: frozenset(lookup_key(line.arabic).split()) for line in lines}


def signs_of(topic: str, tokens: Iterable[Token]) -> set[str]:
    """The lemmas among the tokens that belong to the topic."""
    return {token.lemma for token in tokens} & topic_lemmas()[topic]
