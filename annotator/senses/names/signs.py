"""The words that a name follows, and the names that they show a document to have."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache
from itertools import pairwise

from annotator.senses.files import our_lines
from annotator.senses.inventory import name_kinds
from annotator.senses.tokens import ARTICLE, letters
from annotator.text.letters import lookup_key

_TOKEN = re.compile('[\u0621-\u065f\u0670]+|[^\\s«"“]')
_MENTIONS = 3  # of a word that never has the article, to show it to be a first name
_PROCLITICS = re.compile("^[وف]?[بل]?")


@cache
def _signs() -> Mapping[str, str]:
    lines = our_lines("name_signs.tsv")
    return {word: line.kind for line in lines for word in lookup_key(line.arabic).split()}


def sign_of(word: str) -> str:
    """What a word, without its clitics, shows the next one to be; see name_signs.tsv."""
    return _signs().get(word, "")


def _written_sign(word: str) -> str:
    """The same for a word that has not been analysed: والدكتور، بمدينة، أخته."""
    core = _PROCLITICS.sub("", word)
    spellings = (word, core, ARTICLE + core[1:], re.sub("ت?(?:ها|ه|ي|نا)$", "", core))
    return next(filter(None, map(sign_of, spellings)), "")


def names_in(text: str) -> frozenset[str]:
    """The listed names that a text introduces, as in اسمها أمل or محافظة الضالع, or repeats.

    They are names elsewhere in it too, where nothing shows them to be.
    """
    words = list(map(letters, _TOKEN.findall(text)))
    counts = Counter(words)
    found = {
        word
        for word, count in counts.items()
        if count >= _MENTIONS and "person" in name_kinds(word) and ARTICLE + word not in counts
    }
    for before, word in pairwise(words):
        if kinds := name_kinds(word):
            sign = _written_sign(before)
            sign = "person" if sign in ("title", "kin", "speaks") else sign
            if (sign in kinds and sign != "club") or (
                "family" in kinds and "person" in name_kinds(before)
            ):
                found.add(word)
    return frozenset(found)
