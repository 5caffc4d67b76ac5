"""The helping vowel that replaces a final sukun before a joining alif: مِنَ الْبَيْتِ."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from annotator.morphology.analysis import Analysis
from annotator.morphology.reading import Reading
from annotator.ranking.base import Ranking
from annotator.ranking.labels import Sentence
from annotator.text.letters import DAMMA, FATHA, KASRA, SUKUN, WASLA, bare

_CLOSED_BY_SUKUN = ("من", "عن")
_PLURAL_PRONOUN = re.compile(f"[هكت]{DAMMA}م$")


def writes_liaison(sentences: Iterable[Sentence]) -> bool:
    """Whether a corpus writes helping vowels; true if it shows nothing against them."""
    balance = 0
    for sentence in sentences:
        for word, label, following in zip(
            sentence.words, sentence.labels, sentence.words[1:], strict=False
        ):
            if label and label.vowels and word in _CLOSED_BY_SUKUN and following.startswith("ال"):
                balance += -1 if label.vowels.endswith(SUKUN) else 1
    return balance >= 0


def _linked(analysis: Analysis, before_article: bool) -> Analysis:
    word = analysis.vocalized.removesuffix(SUKUN)
    if word == analysis.vocalized or bare(word).endswith("ا"):
        return analysis
    vowel = DAMMA if _PLURAL_PRONOUN.search(word) else KASRA
    if before_article and word.endswith(f"م{KASRA}ن") and analysis.upos == "ADP":
        vowel = FATHA
    return analysis._replace(vocalized=word + vowel)


@lru_cache(maxsize=1 << 15)
def _before_alif(reading: Reading, before_article: bool) -> Reading:
    """A reading as it sounds before a joining alif. Its segments keep their own vowels."""
    outline = reading.outline
    if outline.upos in ("NOUN", "ADJ", "PROPN") and not (outline.pronoun or outline.suffix == "An"):
        return reading
    analyses = tuple(_linked(analysis, before_article) for analysis in reading.analyses)
    return reading if analyses == reading.analyses else reading.respelled(analyses)


def link(words: Sequence[str], rankings: Sequence[Ranking]) -> None:
    """Give a sentence's readings their helping vowels, except where a sukun is written."""
    for place in range(1, len(words)):
        if words[place].startswith(("ا", WASLA)) and not words[place - 1].endswith(SUKUN):
            following = rankings[place][0].reading
            unsure = following.source == "guess" and not following.outline.article
            if not (following.spelling or unsure):
                article = bare(words[place]).startswith("ال")
                for choice in rankings[place - 1]:
                    choice.reading = _before_alif(choice.reading, article)
