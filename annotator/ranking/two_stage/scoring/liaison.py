"""How a word's end sounds in its sentence.

A helping vowel replaces a final sukun before a joining alif (مِنَ الْبَيْتِ), and dialect has no case.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.morphology.reading import Reading
from annotator.ranking.doubt import without_case_vowels
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.batch import Batch
from annotator.text.letters import DAMMA, FATHA, KASRA, SUKUN, bare

LINKS = 4
NONE, BEFORE_ALIF, BEFORE_ARTICLE, IN_DIALECT = range(LINKS)

_CLOSED_BY_SUKUN = ("من", "عن")
_OPEN_PLURAL = f"{FATHA}و{SUKUN}ا"  # أَلْقَوْا, which becomes أَلْقَوُا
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


def linked(analysis: Analysis, link: int) -> Analysis:
    if link == IN_DIALECT:
        return without_case_vowels(analysis)
    if analysis.upos == "VERB" and analysis.vocalized.endswith(_OPEN_PLURAL):
        return analysis._replace(
            vocalized=analysis.vocalized.removesuffix(SUKUN + "ا") + DAMMA + "ا"
        )
    word = analysis.vocalized.removesuffix(SUKUN)
    if word == analysis.vocalized or bare(word).endswith("ا"):
        return analysis
    vowel = DAMMA if _PLURAL_PRONOUN.search(word) else KASRA
    if link == BEFORE_ARTICLE and word.endswith(f"م{KASRA}ن") and analysis.upos == "ADP":
        vowel = FATHA
    return analysis._replace(vocalized=word + vowel)


@lru_cache(maxsize=1 << 15)
def linked_reading(reading: Reading, link: int) -> Reading:
    """A reading as it sounds in its sentence. A helping vowel is not put on its segments."""
    return reading.respelled(lambda analysis: linked(analysis, link))


def links(batch: Batch, best: np.ndarray, rows: np.ndarray, written: np.ndarray) -> np.ndarray:
    """How each of some rows is linked to the next word, given each token's best row.

    `written` says for each genre whether it writes helping vowels. A sukun in the text stays.
    """
    words, reading = batch.token_word, batch.row_reading.take(best)
    kinds = batch.word.opening.take(words) * batch.joins.take(reading)
    open_ended = written[batch.genre] & ~batch.word.final_sukun
    by_token = np.append(kinds[1:] * batch.adjacent, NONE) * open_ended.take(words)
    tags = batch.tag_rows.take(batch.row_reading.take(rows))
    closing = batch.tag_table.tags.at(tags).may_end_in_sukun
    tokens = batch.row_token.take(rows)
    in_dialect = batch.doubts.in_dialect & ~batch.word.marked.take(words)
    return np.where(in_dialect.take(tokens), IN_DIALECT, by_token.take(tokens) * closing)
