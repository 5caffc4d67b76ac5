"""An unknown name in Latin letters, as a newspaper would spell it."""

import re
import unicodedata

from annotator.senses.names.foreign import foreign_name
from annotator.senses.tokens import ARTICLE, VERBS, Token
from annotator.text.romanize import romanize

_LONGEST_ROOT = 3  # letters; a longer unknown name without Arabic sounds is taken as foreign
_SHORTEST_LOAN = 6  # letters after an article; a shorter word is taken as a family's name
_ARABIC = re.compile("[حصضطظعقذءخ]|^ال|ه$")
_ENDING = re.compile("(?:[\u064b-\u0650\u0652]|(?<=ي)[\u064b-\u0652]+)+$")

# A foreign name's long vowels are all written, so the analyzer's guess at short ones is dropped.
_SOUNDS = {
    "^اي": "i", "^او": "o", "^ي": "y", "^و": "w", "تش": "C", "كس": "x", "اي(?![او])": "ai",
    "يي": "ie", "(?<=[او])ي(?=[او])": "y", "(?<=[اي])و(?=[اي])": "w", "ي(?=[رل](?![اوي]))": "e",
    "وو": "oo", "ج(?![اوي])": "g", "ش": "S", "ث": "T",
}  # fmt: skip
_SOUND = re.compile("|".join(f"({letters})" for letters in _SOUNDS))
_LATIN = list(_SOUNDS.values())
_LETTERS = str.maketrans("ابتجدرزسغفكلمنهوي", "abtjdrzsgfklmnhoi")
_DIGRAPHS = str.maketrans({"C": "ch", "S": "sh", "T": "th"})
_ONSET = "(?:[sS][tkb]r?|[sS][lmn]|[bfgk][lr]|[tdT]r|.)"
_CODA = "(?:[lr][^lrh]|[nms][tdkgbCs]|[fk]t|.)[sz]?"
_FIRST, _INNER, _LAST = map(re.compile, (_ONSET, f"(?:{_CODA})?{_ONSET}", _CODA))


def _sounds_foreign(letters: str) -> bool:
    return len(letters) > _LONGEST_ROOT and not _ARABIC.search(letters)


def is_unknown_name(token: Token) -> bool:
    """Whether a word that has no gloss is likely a name; rankers take many for nouns."""
    if token.main.upos in ("PROPN", "X") or foreign_name(token.stem):
        return True
    if _sounds_foreign(token.stem) and not token.enclitics and not token.stem.endswith("ات"):
        return True
    common = "def" in token.labels and not token.stem.endswith("ي")  # السبيعي is a family's name
    return not (common or token.main.upos in VERBS or token.labels & {"pron", "pl", "du"})


def _pronounceable(found: re.Match[str]) -> str:
    """A run of consonants, with a vowel where English could not say it."""
    run, first, last = found[0], found.start() == 0, found.end() == len(found.string)
    if (_FIRST if first else _LAST if last else _INNER).fullmatch(run):
        return run
    if first:
        cut = 2 if len(run) > 2 and _FIRST.fullmatch(run[:2]) else 1
        return f"{run[:cut]}a{run[cut:]}"
    cut = len(run) - 1 - (run[-1] in "sz") if last else len(run) // 2
    return f"{run[:cut]}e{run[cut:]}"


def _as_foreign(letters: str) -> str:
    sounds = _SOUND.sub(lambda found: _LATIN[(found.lastindex or 1) - 1], letters)
    return re.sub("[^aeiou]{2,}", _pronounceable, sounds.translate(_LETTERS)).translate(_DIGRAPHS)


def spelled(token: Token) -> str:
    """The name's English spelling if it is listed, else its sounds in Latin letters."""
    if listed := foreign_name(token.unattached, token.unattached.startswith(ARTICLE)):
        return listed
    main, latin = token.main, ""
    family = "def" in token.labels and (len(token.stem) < _SHORTEST_LOAN or token.stem[-1] == "ي")
    if not family and (listed := foreign_name(token.stem)):
        return listed
    if token.stem.startswith("و") and (listed := foreign_name(token.stem[1:], True)):
        return f"and {listed}"
    if _sounds_foreign(token.stem) and not family:
        latin = _as_foreign(token.stem)
    if not (latin and latin.isascii()):
        whole = len(token.stem) == len(token.lemma) and "def" not in token.labels
        latin = romanize(_ENDING.sub("", main.lemma if whole else main.vocalized or main.form))
    plain = unicodedata.normalize("NFD", latin).encode("ascii", "ignore").decode()
    article, hyphen, name = plain.rpartition("-")
    return ("al-" if article and hyphen else "") + name.capitalize() or main.form
