"""An unknown name in Latin letters, as a newspaper would spell it."""

import re
import unicodedata

from annotator.morphology.analysis import Origin, Segment
from annotator.senses.foreign_names import foreign_name
from annotator.senses.inventory import name_senses
from annotator.senses.tokens import VERBS, Token, token_of
from annotator.text.letters import bare
from annotator.text.romanize import romanize

_LONGEST_ROOT = 3  # letters; a longer unknown name without Arabic sounds is taken as foreign
_RARE_BEFORE_NAMES = ("ف", "ك")
_ARABIC_SOUNDS = re.compile("[حصضطظعق]")
_ENDING = re.compile("(?:[\u064b-\u0650\u0652]|(?<=ي)[\u064b-\u0652]+)+$")
_FOREIGN = [
    (re.compile(pattern), spelling)
    for pattern, spelling in (
        ("t[aiu]?sh", "ch"),
        ("gh", "g"),
        ("iyy?(?=[aāuū])", "i"),
        ("īy", "i"),
        ("uww?|ū", "o"),
        ("k[aiu]?s(?!h)", "x"),
        ("ay(?![aāiīo])", "ei"),
        ("ī(?=r$|l$|t$)", "e"),
        ("[ai](?=r$|l$)", "e"),
        (r"(.)\1", r"\1"),
    )
]


def is_unknown_name(token: Token) -> bool:
    """Whether a word that has no gloss is likely a name; rankers take many for nouns."""
    if token.main.upos in ("PROPN", "X") or foreign_name(token.stem):
        return True
    common = "def" in token.labels and not token.stem.endswith("ي")  # السبيعي is a family's name
    return not (common or token.main.upos in VERBS or token.labels & {"pron", "pl", "du"})


def as_name(token: Token) -> Token:
    """A guessed word as one name, where the guess took a name's letters for affixes."""
    analysis = token.analysis
    if analysis is None or analysis.origin is not Origin.GUESS:
        return token
    opening = token.proclitics[0].form if token.proclitics else ""
    cut = opening in _RARE_BEFORE_NAMES and not token.main.gloss and is_unknown_name(token)
    listed = not token.main.gloss and not foreign_name(token.stem) and foreign_name(token.written)
    if not (cut or listed or name_senses(token.written)):
        return token
    word = analysis.vocalized or token.written
    name = Segment(bare(word), word, "PROPN", vocalized=word)
    return token_of(token.written, analysis._replace(segments=(name,)))


def spelled(token: Token) -> str:
    """The name's English spelling if it is listed, else its sounds in Latin letters."""
    if listed := foreign_name(token.stem):
        return listed
    main = token.main
    whole = len(token.stem) == len(token.lemma) and "def" not in token.labels
    latin = romanize(_ENDING.sub("", main.lemma if whole else main.vocalized or main.form))
    if len(token.stem) > _LONGEST_ROOT and not _ARABIC_SOUNDS.search(token.stem):
        for pattern, spelling in _FOREIGN:
            latin = pattern.sub(spelling, latin)
    plain = unicodedata.normalize("NFD", latin).encode("ascii", "ignore").decode()
    article, hyphen, name = plain.rpartition("-")
    return ("al-" if article and hyphen else "") + name.capitalize() or main.form
