"""Whether a text is a story, religious or the Quran, each of which has senses of its own."""

import re
from enum import StrEnum

from annotator.senses.model import feature_key, weights
from annotator.senses.tokens import letters

# Alif wasla and the small letters and signs of the Uthmani spelling.
_QURANIC_SPELLING = re.compile("[\u0671\u06d6-\u06dc\u06df-\u06e8\u06ea-\u06ed\u08f0-\u08f2]")
_WORD = re.compile("[\u0621-\u065f\u0670\u0671\u06d6-\u06ed\u08f0-\u08f2]+")
_SAMPLE = 20_000  # characters
_QURANIC_SHARE = 0.12  # of the words; about a third of the Quran's have such a sign
_MODERN_ODDS = 6.0  # the log odds that the words must overcome


class Genre(StrEnum):
    MODERN = "modern"
    STORY = "story"  # tales, letters and everyday talk
    RELIGIOUS = "religious"  # hadith, law and other classical prose
    QURAN = "quran"


LEARNED_GENRES = (Genre.STORY, Genre.RELIGIOUS, Genre.QURAN)


def genre_feature(genre: Genre, word: str) -> int:
    """The key of a word's log odds of `genre` against modern text."""
    return feature_key("genre", genre.value, word)


def words_of(text: str) -> list[str]:
    return _WORD.findall(text)


def has_quranic_spelling(text: str) -> bool:
    words = words_of(text) if _QURANIC_SPELLING.search(text) else []
    marked = sum(_QURANIC_SPELLING.search(word) is not None for word in words)
    return marked > _QURANIC_SHARE * len(words)


def genre_of(text: str) -> Genre:
    """The genre of a document or sentence, by its spelling, else by naive Bayes on its words."""
    text = text[:_SAMPLE]
    if has_quranic_spelling(text):
        return Genre.QURAN
    words, known = [letters(word) for word in words_of(text)], weights("genres")
    odds = {Genre.MODERN: _MODERN_ODDS}
    for genre in LEARNED_GENRES:
        odds[genre] = sum(known.get(genre_feature(genre, word), 0.0) for word in words)
    return max(odds, key=odds.__getitem__)
