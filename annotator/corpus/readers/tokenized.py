"""Tokenized text whose clitics are marked with a plus, as in `و+ قرأ` and `كتاب +ه`."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from annotator.corpus.marked_clitics import ARTICLE, written
from annotator.morphology.analysis import Segment, main_index
from annotator.morphology.analyzers import built_in_analyzer
from annotator.text.letters import MARKS, bare

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker

_LETTERS = f"[\u0621-\u064a\u0671{MARKS}]+"
_PROCLITIC = re.compile(f"({_LETTERS})\\+_?")
_ENCLITIC = re.compile(f"_?\\+({_LETTERS})")
_HOST = re.compile(_LETTERS)
_LONGEST_CLITIC = 3
_RUN = re.compile(
    f"(?<![\u0621-\u0652+])"
    f"(?:{_LETTERS}\\+_? ?)*{_LETTERS}(?:(?:\\+ | ?)_?\\+{_LETTERS})*(?![\u0621-\u0652])"
)
_HAMZA_SEATS = {"Gen": "ئ", "Nom": "ؤ", "Acc": "ء"}


class SplitWord(NamedTuple):
    """A written word's tokens, without their pluses."""

    proclitics: tuple[str, ...]
    host: str
    enclitics: tuple[str, ...]

    @property
    def tokens(self) -> tuple[str, ...]:
        return (*self.proclitics, self.host, *self.enclitics)

    @property
    def segments(self) -> int:
        """How many an analysis of it has: the article is none."""
        return len(self.tokens) - (bare("".join(self.proclitics[-1:])) == ARTICLE)


def _clitic(pattern: re.Pattern[str], token: str) -> str:
    found = pattern.fullmatch(token)
    return found[1] if found and len(bare(found[1])) <= _LONGEST_CLITIC else ""


def is_marked(token: str) -> bool:
    return "+" in token and bool(_clitic(_PROCLITIC, token) or _clitic(_ENCLITIC, token))


def split_words(tokens: Sequence[str]) -> list[SplitWord]:
    """Each token is in one word. A clitic with no Arabic host is a word by itself."""
    words: list[SplitWord] = []
    waiting: list[str] = []
    for token in (*tokens, ""):
        if proclitic := _clitic(_PROCLITIC, token):
            waiting.append(proclitic)
            continue
        enclitic = _clitic(_ENCLITIC, token)
        if waiting and (enclitic or not _HOST.fullmatch(token)):
            words.append(SplitWord(tuple(waiting[:-1]), waiting[-1], ()))
            waiting = []
        if enclitic and words and _HOST.fullmatch(words[-1].host):
            words[-1] = words[-1]._replace(enclitics=(*words[-1].enclitics, enclitic))
        elif token:
            words.append(SplitWord(tuple(waiting), enclitic or token, ()))
            waiting = []
    return words


def _spellings(word: SplitWord) -> Iterator[str]:
    """The usual spelling, then those that only the lexicon can prefer: جاءه, كتبتموه, لالتقاء."""
    before, after = [f"{clitic}+" for clitic in word.proclitics], "".join(word.enclitics)
    host = word.host
    if word.segments < len(word.tokens):
        host = before.pop()[:-1] + host
    if not (after and host.endswith("اء") and _is_verb(word)):
        yield written([*before, host, *(f"+{clitic}" for clitic in word.enclitics)])
    yield written([*before, host + after])
    if after and host.endswith("تم"):
        yield written([*before, f"{host}و{after}"])
    yield "".join(word.tokens)


def _has_reading(spelling: str, word: SplitWord) -> bool:
    readings = built_in_analyzer().readings(bare(spelling))
    return any(len(reading.analysis(0).segments) == word.segments for reading in readings)


@lru_cache(maxsize=1 << 16)
def _spelling(word: SplitWord) -> tuple[str, bool]:
    """The written word, and whether the lexicon reads it with that many segments."""
    spellings = list(_spellings(word))
    known = next((spelling for spelling in spellings if _has_reading(spelling, word)), None)
    return known or spellings[0], known is not None


def _is_verb(word: SplitWord) -> bool:
    readings = built_in_analyzer().readings(bare(word.host))
    return any(r.morph_tag.upos == "VERB" and not r.spelling for r in readings)


@cache
def _ranker() -> "Ranker":
    from annotator.ranking.registry import DEFAULT, open_ranker

    return open_ranker(DEFAULT)


def written_words(words: Sequence[SplitWord]) -> list[str]:
    """A sentence's words as they are written. The seat of the hamza in زملاء +ه shows its case,
    so it follows the case that the ranker finds for الزملاء in that place."""
    from annotator.ranking.labels import Sentence

    words = [("+" in word.host and _unspaced_word(word.host)) or word for word in words]
    spellings = [_spelling(word)[0] if len(word.tokens) > 1 else word.host for word in words]
    for place, word in enumerate(words):
        if word.host.endswith("اء") and word.enclitics and word.enclitics != ("ي",):
            genitive = word._replace(host=word.host[:-1] + _HAMZA_SEATS["Gen"])
            if _spelling(genitive)[1] and not _is_verb(word):
                definite = _spelling(SplitWord((*word.proclitics, ARTICLE), word.host, ()))[0]
                probe = Sentence((*spellings[:place], definite, *spellings[place + 1 :]), (), ())
                case = _ranker().rank_one(probe, place)[0].best.main.features.get("Case", "Acc")
                seated = word.host[:-1] + _HAMZA_SEATS[case] + "".join(word.enclitics)
                spellings[place] = next(_spellings(SplitWord(word.proclitics, seated, ())))
    return spellings


def _unspaced_word(run: str) -> SplitWord | None:
    """Some tools write no spaces beside the plus, so the clitics must be known by their letters."""

    def main(*forms: str) -> int:
        return main_index([Segment(form, "", "PRON") for form in forms])

    pieces, host = re.split("_?\\+_?", run), 0
    if not all(map(_HOST.fullmatch, pieces)):
        return None
    pronoun = (pieces.pop(),) if main("ب", pieces[-1]) == 0 else ()
    while pieces[host + 1 :] and (bare(pieces[host]) == ARTICLE or main(pieces[host], "") == 1):
        host += 1
    if pieces[host + 1 :] or len(bare(pieces[host])) + len(pronoun) < 2:
        return None
    return SplitWord(tuple(pieces[:host]), pieces[host], pronoun)


def _word_of(run: str) -> SplitWord:
    """A run of letters and pluses as one word. A sum, such as أ+ب, stays as it is."""
    word, *more = split_words(run.split(" "))
    lone_letter = len(bare(word.host)) == 1 and not word.enclitics and word.host != "ه"
    return SplitWord((), run, ()) if more or lone_letter else word


def _joined_line(line: str) -> str:
    words = [_word_of(run) for run in _RUN.findall(line)]
    spellings = iter(written_words(words))
    return _RUN.sub(lambda run: next(spellings), line)


def join_clitics(text: str) -> str:
    """The text with each marked clitic joined to its word, spelled as Arabic spells the two."""
    if "+" not in text:
        return text
    marked = re.compile("[\u0621-\u0652]_? ?_?\\+_? ?[\u0621-\u064a]")
    lines = text.split("\n")
    return "\n".join(
        _joined_line(line) if "+" in line and marked.search(line) else line for line in lines
    )
