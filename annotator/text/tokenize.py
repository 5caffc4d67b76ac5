"""Sentences and tokens, as offsets into a text."""

import re
from collections.abc import Iterator
from functools import cache

from annotator.text.letters import bare, is_arabic_word
from annotator.text.limits import MAX_WORD_LETTERS, word_too_long

Span = tuple[int, int]

MAX_SENTENCE_TOKENS = 150

_ARABIC = (
    "\u0610-\u061a\u0620-\u065f\u066e-\u06d3\u06d5-\u06dc\u06df-\u06e8\u06ea-\u06ef\u06fa-\u06ff"
    "\u0750-\u077f\u0870-\u088e\u0898-\u08e1\u08e3-\u08ff"
    "\ufb50-\ufbc2\ufbd3-\ufd3d\ufd50-\ufdc7\ufdf0-\ufdf9\ufdfc\ufe70-\ufefc"
)
# Direction marks, joiners and soft hyphens belong to a word only between its letters.
_INVISIBLE = "\u00ad\u034f\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_CONTROL = "\x00-\x1f\x7f-\x9f"
_LINE_BREAKS = "\n\r\x0b\x0c\x85\u2028\u2029"
_COMBINING = "\u0300-\u036f\u20d0-\u20ff\ufe00-\ufe0f"
_FOREIGN = f"[^\\W_{_ARABIC}\ufdfa\ufdfb]"
_FOREIGN_RUN = f"(?:{_FOREIGN}[{_COMBINING}]*+)++"
_EMOJI_TAIL = f"[{_COMBINING}\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]*+"
_PICTURE = "[\u2190-\u2bff\U0001f000-\U0001faff]"
_NOT_IN_URL = f'\\s<>"«»“”،؛؟{_INVISIBLE}{_CONTROL}'
# Some Quran texts make room for a mark with a thin space, which then parts no words.
_ROOM_FOR_MARK = "[\u2009\u200a\u202f][\u2060]?(?=[\u0653-\u0655\u0670\u06e5-\u06e8])"
_ARABIC_WORD = f"[{_ARABIC}]++(?:(?:[{_INVISIBLE}]++|{_ROOM_FOR_MARK})[{_ARABIC}]++)*+"
_OTHER_KINDS = (
    f"[{_LINE_BREAKS}]",
    f"(?i:https?|ftp)://[^{_NOT_IN_URL}]*[^{_NOT_IN_URL}.,;:!?)\\]}}']",
    r"(?i:www)\.[!#-;=?-~]*[A-Za-z0-9/]",
    r"[A-Za-z0-9][A-Za-z0-9._+-]{0,63}+@[A-Za-z0-9-]++(?:\.[A-Za-z0-9-]++)++",
    r"\d{1,4}-\d{1,2}-\d{1,4}(?!\d)",
    r"\d++(?:[.,:/٫٬]\d++)++",
    f"\\d++(?!{_FOREIGN}|[{_COMBINING}])",
    f"{_FOREIGN_RUN}(?:['’&._-]{_FOREIGN_RUN})*+",
    "[\U0001f1e6-\U0001f1ff]{2}",
    r"\.{2,}+|-{2,}+",
    f"[^\\s{_INVISIBLE}{_CONTROL}]{_EMOJI_TAIL}(?:\u200d{_PICTURE}{_EMOJI_TAIL})*+",
)
_STOPS = frozenset(".!?؟…۔")
_CLOSERS = frozenset(")]}»”’\"'﴾﴿")
_PAUSES = frozenset("،,؛;:")


@cache
def _run() -> re.Pattern[str]:
    """A token, or as the first group, Arabic words with single spaces between them."""
    words = f"{_ARABIC_WORD}(?: {_ARABIC_WORD}){{0,{MAX_SENTENCE_TOKENS}}}+"
    return re.compile("|".join((f"({words})", *_OTHER_KINDS)))


def _spans(text: str, runs: list[Span]) -> list[Span]:
    spans = []
    for start, end in runs:
        for word in text[start:end].split(" "):
            spans.append((start, start + len(word)))
            start += len(word) + 1
    return spans


def _sentence_runs(text: str) -> Iterator[list[Span]]:
    """Each sentence as the matches of `_run`, which are far fewer than its tokens."""
    sentence: list[Span] = []
    size, stopped = 0, False
    for match in _run().finditer(text):
        start, end = match.span()
        first = text[start]
        if first in _LINE_BREAKS or (stopped and not _trails(text, sentence, start)):
            if sentence:
                yield sentence
            sentence, size, stopped = [], 0, False
            if first in _LINE_BREAKS:
                continue
        if first in _STOPS:
            stopped |= match[0] != "." or not _abbreviates(text, sentence, match)
        sentence.append((start, end))
        size += 1 + text.count(" ", start, end)
        while size > MAX_SENTENCE_TOKENS:
            sentence = _spans(text, sentence)
            cut = _last_pause(text, sentence[:MAX_SENTENCE_TOKENS])
            yield sentence[:cut]
            sentence, size = sentence[cut:], size - cut
    if sentence:
        yield sentence


def tokenize(text: str) -> Iterator[list[Span]]:
    """Each sentence's tokens. Only white space and invisible characters lie between them.

    A sentence ends at a stop, at a line break, and before it outgrows `MAX_SENTENCE_TOKENS`.
    """
    return (_spans(text, runs) for runs in _sentence_runs(text))


def sentence_words(text: str) -> Iterator[tuple[Span, list[str]]]:
    """The sentences of `tokenize`, each as its own span and the text of its tokens."""
    for runs in _sentence_runs(text):
        words = " ".join([text[start:end] for start, end in runs]).split(" ")
        yield (runs[0][0], runs[-1][1]), words


def _trails(text: str, sentence: list[Span], start: int) -> bool:
    """Whether the token after a stop still belongs to the stop's sentence."""
    character = text[start]
    if character in "\"'":
        opened = sum(text[place] == character for place, _ in sentence) % 2 == 1
        return opened or (start == sentence[-1][1] and not text[start + 1 : start + 2].strip())
    return character in _STOPS or character in _CLOSERS or character in _PAUSES


def _abbreviates(text: str, sentence: list[Span], dot: re.Match[str]) -> bool:
    """Whether a dot follows an initial (د. أحمد) or the number of a list item."""
    if not sentence or sentence[-1][1] != dot.start():
        return False
    earlier, _, before = text[slice(*sentence[-1])].rpartition(" ")
    if before.isdigit():
        return len(sentence) == 1
    after_year = not earlier and len(sentence) > 1 and text[sentence[-2][1] - 1].isdigit()
    return len(bare(before)) == 1 and before[0].isalpha() and not after_year


def _last_pause(text: str, sentence: list[Span]) -> int:
    """Where to divide an overlong sentence: after a late comma, or else before a late و."""
    late = range(len(sentence) - 1, len(sentence) // 3, -1)
    for place in late:
        if text[sentence[place][0]] in _PAUSES:
            return place + 1
    return next((place for place in late if text[sentence[place][0]] == "و"), len(sentence))


def check_word_lengths(name: str, text: str) -> None:
    """Refuse a text that holds a word over the limit."""
    for run in re.finditer(f"(?<!\\S)\\S{{{MAX_WORD_LETTERS + 1},}}", text):
        for token in _run().finditer(run[0]):
            if len(token[0]) > MAX_WORD_LETTERS and is_arabic_word(token[0]):
                raise word_too_long(name, text.count("\n", 0, run.start()) + 1)
