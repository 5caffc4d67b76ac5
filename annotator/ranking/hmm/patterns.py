"""A word's augmented-character form: its pattern, with X for each likely radical."""

import re

_NEVER_RADICAL = "اويىةآ"
# Where the other augmented letters can be part of a pattern or of an affix.
_START = re.compile("[اإأيتنم](?:ست|.?ت(?=.[^ة]))|[اإ]ن(?=...)|[يتم]ن(?=...$)|[اإأتنم](?=..)")
_END = re.compile("(?<=..)(?:[اوي]ن|تان|تين|ات|تا|ت|تم|نا|اء)$")


def _is_servile(start: str, place: int) -> bool:
    """In a start such as اجت of اجتماع, the middle letter is a radical."""
    return place != 1 or len(start) < 3 or start[1] == "س"


def augmented_form(word: str) -> str:
    """The pattern of an unvocalized segment: متخاصمون gives متXاXXون."""
    article = "ال" if word.startswith("ال") and len(word) > 3 else ""
    stem = word[len(article) :]
    start = _START.match(stem)
    end = _END.search(stem)
    head, tail = start.end() if start else 0, end.start() if end else len(stem)
    letters = (
        letter
        if letter in _NEVER_RADICAL
        or place >= tail
        or (place < head and _is_servile(stem[:head], place))
        else "X"
        for place, letter in enumerate(stem)
    )
    return article + "".join(letters)
