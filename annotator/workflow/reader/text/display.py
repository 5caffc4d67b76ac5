"""A text as it is shown to a learner, on the screen and in handouts alike."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from annotator.store.learner import Status
from annotator.store.records import Passage
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import Vowels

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
    """A span of the text. An Arabic word has its `meaning`; other tokens keep their own text.

    Words with one `phrase` all have its gloss as their last line, which is to be shown once.
    """

    start: int
    end: int
    text: str
    beneath: tuple[str, ...] = ()
    meaning: Meaning | None = None
    phrase: int | None = None
    doubtful_gloss: bool = False


def in_order(text: str) -> str:
    """Arabic text whose formulas keep their own direction."""
    return FORMULA.sub("\u2066\\g<0>\u2069", text)


def _word(meaning: Meaning, display: Display, statuses: Mapping[str, Status]) -> Shown:
    word, beneath = meaning.word, []
    if display.transliteration:
        beneath.append(meaning.transliterated(display.vowels))

    def wanted(key: str) -> bool:
        return display.glosses is Glosses.ALL or statuses.get(key) is not Status.KNOWN

    phrase, doubtful = None, False
    if display.glosses is not Glosses.NONE:
        if meaning.phrase is None:
            beneath.append(meaning.gloss.text if wanted(meaning.lemma.key) else "")
            doubtful = meaning.gloss.doubtful and bool(beneath[-1])
        elif wanted(meaning.phrase.entry.key):
            beneath.append(meaning.phrase.text)
            phrase = meaning.phrase.start
        else:
            beneath.append("")
    text = meaning.vocalized(display.vowels)
    return Shown(word.start, word.end, text, tuple(beneath), meaning, phrase, doubtful)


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


def with_vowels(
    passages: Sequence[Passage], meanings: Iterable[Meaning], start: int, end: int
) -> str:
    """A span of consecutive passages as fully vocalized text."""
    origin, text = passages[0].start, "".join(passage.text for passage in passages)
    pieces, done = [], start
    for shown in show(passages, meanings, Display(Vowels.FULL, Glosses.NONE), {}):
        if start <= shown.start and shown.end <= end:
            pieces += [text[done - origin : shown.start - origin], shown.text]
            done = shown.end
    return "".join(pieces) + text[done - origin : end - origin]
