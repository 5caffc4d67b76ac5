"""Telling names from common words, and spelling an unknown one as a newspaper would."""

import re
import unicodedata
from collections.abc import Sequence

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.senses.foreign_names import foreign_name
from annotator.senses.genre import Genre
from annotator.senses.inventory import is_given_name, name_senses, senses_of
from annotator.senses.sense import Sense
from annotator.senses.tokens import VERBS, Token, token_of
from annotator.text.letters import bare, lookup_key
from annotator.text.romanize import romanize

_LONGEST_ROOT = 3  # letters; a longer unknown name without Arabic sounds is taken as foreign
_RARE_BEFORE_NAMES = ("ف", "ك")
_TITLES = frozenset(map(lookup_key, ("بن", "دكتور", "دكتورة", "مهندس", "شيخ", "أمير", "عميد")))
_PEOPLES_VERBS = frozenset(
    lookup_key(
        "قال سأل أجاب صاح صرخ همس نادى ابتسم ضحك بكى فكر قرر أحب أراد جلس نظر استيقظ"
    ).split()
)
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


def _retagged(token: Token, analysis: Analysis, whole: bool) -> Token:
    """The token as a name: the `whole` word, or what follows its proclitics."""
    word = (analysis if whole else token.main).vocalized or token.written
    name = Segment(bare(word), word, "PROPN", vocalized=word)
    segments = (name,) if whole else (*token.proclitics, name)
    return token_of(token.written, analysis._replace(segments=segments))


def _uncut(token: Token) -> Token:
    """A guessed word as one name, where the guess took a name's letters for affixes."""
    if token.analysis is None or token.analysis.origin is not Origin.GUESS:
        return token
    opening, unknown = token.proclitics[0].form if token.proclitics else "", not token.main.gloss
    cut = opening in _RARE_BEFORE_NAMES and unknown and is_unknown_name(token)
    listed = unknown and not foreign_name(token.stem) and foreign_name(token.written)
    whole = cut or listed or name_senses(token.written)
    return _retagged(token, token.analysis, True) if whole else token


def _may_be_given_name(token: Token) -> bool:
    return token.labels.isdisjoint(("def", "pron")) and is_given_name(token.stem)


def _is_person(token: Token) -> bool:
    gloss, proper = token.main.gloss, token.main.upos == "PROPN"
    named = proper or any(sense.english.istitle() for sense in senses_of(token.main)[:1])
    return (proper and not gloss) or (is_given_name(token.stem) and named)


def _is_family_name(token: Token) -> bool:
    return "def" in token.labels and token.stem.endswith("ي") and not token.proclitics


def _in_full_name(before: Token, token: Token, after: Token) -> bool:
    """Whether a common word is part of a person's name here, as in الدكتور جميل القرني."""
    titled = before.stem in _TITLES and ("def" in before.labels or before.stem == "بن")
    follows = not token.proclitics and (_is_person(before) or titled)
    if _is_family_name(token):
        return follows and _is_person(before) and is_given_name(before.stem)
    unknown_family = _is_family_name(after) and not after.main.gloss
    precedes = not after.proclitics and (_is_person(after) or after.stem in ("بن", "بنت"))
    return _may_be_given_name(token) and (follows or precedes or unknown_family)


def _is_first_name(before: Token, token: Token, after: Token) -> bool:
    """Whether a common word is a first name that stands alone: يا هدى، ابتسمت سارة."""
    if token.proclitics or token.main.upos == "VERB" or not _may_be_given_name(token):
        return False
    acts = before.main.upos == "VERB" and before.lemma in _PEOPLES_VERBS
    owns = "of" in token.labels and "def" in after.labels  # قال أمين الصندوق
    return (acts or before.written == "يا") and not owns


def with_names(tokens: Sequence[Token], genre: Genre) -> list[Token]:
    """The tokens, with the names that the ranker took for other words tagged as names."""
    found = [Token(""), *map(_uncut, tokens), Token("")]
    places = range(0) if genre is Genre.QURAN else range(1, len(tokens) + 1)
    # Stories seldom give a full name, and there أحمد سعيد is "Ahmad is happy".
    tests = (_is_first_name,) if genre is Genre.STORY else (_is_first_name, _in_full_name)
    for place in (*reversed(places), *places):  # one name shows its neighbours on both sides
        token = found[place]
        ranked = token.analysis and token.analysis.origin in (Origin.LEXICON, Origin.GUESS)
        common = token.main.upos in ("NOUN", "ADJ", "VERB")
        around = found[place - 1 : place + 2]
        if ranked and token.analysis and common and any(test(*around) for test in tests):
            found[place] = _retagged(token, token.analysis, False)
    return found[1:-1]


def possible_name(tokens: Sequence[Token], place: int) -> tuple[Sense, ...]:
    """The given name that a common word may be, unless it has a genitive or describes a noun."""
    token = tokens[place]
    if token.main.upos not in ("NOUN", "ADJ") or not _may_be_given_name(token):
        return ()
    describes = token.main.upos == "ADJ" and place > 0 and "indef" in tokens[place - 1].labels
    owns = "of" in token.labels and any("def" in t.labels for t in tokens[place + 1 : place + 2])
    known = {sense.english for sense in senses_of(token.main)[:1]}
    names = tuple(sense for sense in name_senses(token.stem) if sense.english not in known)
    return () if describes or owns else names[:1]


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
