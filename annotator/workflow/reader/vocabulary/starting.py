"""Marking many words at once, for a learner who does not start from nothing."""

import csv
import html
import random
import re
from collections.abc import Collection, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from annotator.morphology.analyzer import Headword
from annotator.morphology.dictionary import Dictionary
from annotator.senses.inventory import common_lemmas
from annotator.senses.phrases import all_phrases
from annotator.store.learner import Entry, Status
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent
from annotator.text.decode import decode
from annotator.text.letters import is_arabic_word
from annotator.workflow.reader.vocabulary.lemmas import distinct_entries, entry_of
from annotator.workflow.reader.vocabulary.phrases import phrase_entry, spelled_key

BANDS = (0, 100, 250, 500, 1000, 2000, 3000, 5000, 8000)
"""The check asks about a few words between each two of these ranks."""
ASKED_IN_A_BAND = 4

_CONTENT = ("NOUN", "VERB", "ADJ")
_LARGEST_LIST = 20 << 20
_WORD = re.compile(r"[^\s\d!-/:-@\[-`{-~،؛؟«»–—]+")
_ABBREVIATIONS = ("ج", "م")  # vocabulary lists put these before a plural and a singular or feminine


@cache
def common_entries() -> Sequence[Entry]:
    """The lemmas in order of frequency, without names."""
    words = (Headword("", lemma, upos, "", "") for lemma, upos in common_lemmas())
    return distinct_entries(word for word in words if word.upos != "PROPN")


def check_words(chance: random.Random) -> list[list[Entry]]:
    """The words to ask about, band by band."""
    bands = (common_entries()[low:high] for low, high in pairwise(BANDS))
    content = ([entry for entry in band if entry.upos in _CONTENT] for band in bands)
    return [
        chance.sample(band, ASKED_IN_A_BAND) for band in content if len(band) >= ASKED_IN_A_BAND
    ]


def estimate(bands: Sequence[Sequence[Entry]], known: Collection[Entry]) -> int:
    """How many of the commonest lemmas to take as known: every band with at most one miss, and of
    the first that has more, the share that was known."""
    for (low, high), band in zip(pairwise(BANDS), bands, strict=False):
        right = sum(entry in known for entry in band)
        if right < len(band) - 1:
            return low + (high - low) * right // len(band)
    return min(BANDS[len(bands)], len(common_entries()))


class WordList(NamedTuple):
    entries: list[Entry]
    not_found: list[str]


def _words_of(cells: Sequence[str]) -> list[str]:
    """Beside a translation only the first Arabic cell counts: others hold roots and examples."""
    cells = [html.unescape(re.sub("<[^<>]*>", " ", cell)) for cell in cells if cell.strip()]
    arabic = [cell for cell in cells if is_arabic_word(cell)]
    words = _WORD.findall(" ".join(arabic if len(arabic) == len(cells) else arabic[:1]))
    return [word for word in words if is_arabic_word(word) and word not in _ABBREVIATIONS]


def read_word_list(path: Path, dictionary: Dictionary, progress: Progress = silent) -> WordList:
    """The lemmas of a text or a table, and the phrases that are a row of it. They are known, but
    for rows with a cell "learning"."""
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_LIST + 1)
    except OSError as error:
        raise AnnotatorError(f"Cannot read {path}: {error.strerror}.") from error
    if len(data) > _LARGEST_LIST:
        raise AnnotatorError(f"{path.name} is larger than {_LARGEST_LIST >> 20} MB.")
    lines = [line for line in decode(data, path.name).text.splitlines() if line[:1] != "#"]
    entries: dict[str, Entry] = {}
    missed: dict[str, None] = {}
    phrases = {entry.key: entry for entry in map(phrase_entry, reversed(all_phrases()))}
    for number, line in enumerate(lines):
        progress(number / len(lines), "Importing")
        separator = next((mark for mark in "\t,;" if mark in line), ",")
        cells = next(csv.reader([line[: csv.field_size_limit()]], delimiter=separator), [])
        status = Status.LEARNING if Status.LEARNING in cells else Status.KNOWN
        words = _words_of(cells)
        if len(words) > 1 and (phrase := phrases.get(spelled_key(words))):
            entries.setdefault(phrase.key, phrase._replace(status=status, source=path.name))
        for word in words:
            if headword := dictionary.headword(word):
                entry = entry_of(headword)
                entries.setdefault(entry.key, entry._replace(status=status, source=path.name))
            else:
                missed[word] = None
    if not entries:
        raise AnnotatorError(f"{path.name} has no Arabic word that the dictionary knows.")
    return WordList(list(entries.values()), list(missed))
