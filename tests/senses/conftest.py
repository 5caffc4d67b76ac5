import unicodedata

import pytest

from annotator.senses import files, inventory, phrase_matching, phrases
from annotator.senses.genre import Genre
from annotator.senses.names import words
from annotator.senses.sentence import gloss_sentence
from annotator.text.letters import bare, is_arabic_word


def nfc(text):
    return unicodedata.normalize("NFC", text)


@pytest.fixture
def read(analyzer):
    """The first analysis with these vowels; "/ADJ" or "/Cons" after the word narrows it."""

    def find(written):
        word, *wanted = written.split("/")
        analyses = (a for reading in analyzer.readings(bare(word)) for a in reading.analyses)
        same = (a for a in analyses if nfc(a.vocalized) == nfc(word))
        return next(a for a in same if {a.upos, *a.main.features.values()} >= {*wanted})

    return find


@pytest.fixture
def sentence(read):
    """The forms and analyses of vocalized words."""

    def analyse(text):
        words = text.split()
        analyses = [read(word) if is_arabic_word(word) else None for word in words]
        return [bare(word.split("/")[0]) for word in words], analyses

    return analyse


@pytest.fixture
def shown(sentence):
    """A sentence's glosses as a reader sees them, with | between them."""

    def show(text, genre=Genre.MODERN, **options):
        each, found = gloss_sentence(*sentence(text), genre, **options)
        glosses = [word and word.text for word in each]
        for phrase in found:
            glosses[phrase.start : phrase.end] = [phrase.text] + [""] * (
                phrase.end - phrase.start - 1
            )
        return " | ".join(filter(None, glosses))

    return show


@pytest.fixture
def teacher(home):
    """Writes a file into the data folder, as if before the program started."""

    def restart():
        for module in (inventory, phrases, phrase_matching, words):
            for function in vars(module).values():
                if hasattr(function, "cache_clear") and function is not files.our_lines:
                    function.cache_clear()

    def write(name, text, encoding="utf-8"):
        (home / name).write_text(text, encoding)
        restart()

    yield write
    restart()
