"""A text as it is shown to a learner, on the screen and in handouts alike."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from annotator.store.learner import Status
from annotator.store.records import Passage
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import Vowels, transliterate, vocalize

FORMULA = re.compile(
    r"(?<![!-~])(?=[!-~]*[<>=])(?=[!-~]*[A-Za-z0-9])[!-~]*[^\s!,.:;?\x7f-\U0010ffff]"
)
"""Markup and formulas, such as </b> and =1+1, which right-to-left order would scramble."""


class Glosses(StrEnum):
    NONE = "none"
    UNKNOWN = "unknown"
    ALL = "all"


class Display(NamedTuple):
    vowels: Vowels = Vowels.FULL
    glosses: Glosses = Glosses.ALL
    transliteration: bool = False

    @property
    def lines_beneath(self) -> int:
        return self.transliteration + (self.glosses is not Glosses.NONE)


class Shown(NamedTuple):
    """A span of the text. An Arabic word has its `meaning`; other tokens keep their own text."""

    start: int
    end: int
    text: str
    beneath: tuple[str, ...] = ()
    meaning: Meaning | None = None


def in_order(text: str) -> str:
    """Arabic text whose formulas keep their own direction."""
    return FORMULA.sub("\u2066\\g<0>\u2069", text)


def _word(meaning: Meaning, display: Display, statuses: Mapping[str, Status]) -> Shown:
    word, analysis, beneath = meaning.word, meaning.analysis, []
    if display.transliteration:
        beneath.append(transliterate(word.spelling, analysis, display.vowels))
    if display.glosses is not Glosses.NONE:
        known = statuses.get(meaning.lemma.key) is Status.KNOWN
        beneath.append("" if known and display.glosses is Glosses.UNKNOWN else meaning.gloss)
    text = vocalize(word.form, analysis, display.vowels)
    return Shown(word.start, word.end, text, tuple(beneath), meaning)


def show(
    passages: Sequence[Passage],
    meanings: Iterable[Meaning],
    display: Display,
    statuses: Mapping[str, Status],
) -> Iterator[Shown]:
    """Every token of consecutive passages, in order. The tokens of a formula become one."""
    if not passages:
        return
    by_start = {meaning.word.start: meaning for meaning in meanings}
    origin, text = passages[0].start, "".join(passage.text for passage in passages)
    formulas = {origin + found.start(): origin + found.end() for found in FORMULA.finditer(text)}
    done = origin
    for word in (word for passage in passages for word in passage.words):
        if word.end <= done:
            continue
        start = max(word.start, done)
        if meaning := by_start.get(start):
            shown = _word(meaning, display, statuses)
        else:
            end = max(word.end, formulas.get(start, 0))
            shown = Shown(start, end, text[start - origin : end - origin])
        done = shown.end
        yield shown
