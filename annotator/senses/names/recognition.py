"""Telling the names that a ranker took for common words, by the words around them."""

import re
from collections.abc import Sequence, Set
from enum import IntEnum

from annotator.senses.genre import Genre
from annotator.senses.inventory import name_senses, senses_of
from annotator.senses.names.foreign import first_names, foreign_name
from annotator.senses.names.words import NO_WORD, Word, word_of
from annotator.senses.sense import Sense
from annotator.senses.tokens import Token
from annotator.senses.topics import signs_of

_OPENING_QUOTES, _CLOSING_QUOTES = frozenset('«"“'), frozenset('»"”')
_COMMAS = frozenset("،,")
_SON_OF = ("بن", "بنت")
_FAMILY_OF = (*_SON_OF, "ال")
_NOT_IN_FOREIGN_NAMES = re.compile(".[أءئؤىة]")
_BECOMING = ("كان", "اصبح", "صار", "بدا")
_SURE_SIGNS_OF_SPORT = 3


class Evidence(IntEnum):
    NONE = 0
    LIKELY = 1
    SURE = 2


def _stands_alone(before: Word, word: Word, after: Word) -> bool:
    """Whether a word is a noun or adjective that neither has a genitive nor describes a noun."""
    token, genitive = word.token, after.token.labels & {"def", "pron"} and not after.kinds
    if ("of" in token.labels and genitive) or token.main.upos not in ("NOUN", "ADJ"):
        return False
    agrees = before.token.labels & token.labels & {"indef", "def"}
    describes = token.main.upos == "ADJ" and word.follows and agrees
    return not describes or bool(before.sign) or before.is_name


def _is_subject(word: Word) -> bool:
    """Whether an adjective after it says what it is: أنا سعيد."""
    token = word.token
    return word.is_name or token.main.upos == "PRON" or bool(token.labels & {"def", "pron"})


def _as_given_name(before: Word, word: Word, after: Word, story: bool) -> Evidence:
    """الدكتور جميل، جميل بن سعد، يا هدى، ابتسمت أمل."""
    follows = word.follows and (before.is_given_name or before.name in _SON_OF)
    family = "family" in after.kinds and (after.is_name or not after.is_common)
    precedes = after.follows and (after.is_given_name or after.name in _SON_OF or family)
    titled = word.follows and before.sign == "title"
    if not word.is_content:  # علي is more often على
        return Evidence((follows or titled) and (precedes or after.is_unknown_name))
    if titled and (precedes or not word.is_common or _stands_alone(before, word, after)):
        return Evidence.SURE
    # Stories seldom give a full name, and there أحمد سعيد is "Ahmad is happy".
    if not story and (follows or precedes):
        return Evidence.LIKELY if word.token.is_verb or word.is_common else Evidence.SURE
    if not story and after.follows and after.is_unknown_name:
        return Evidence.LIKELY
    acts = story and before.token.is_verb and "rare" not in name_senses(word.name)[0].labels
    introduced = word.follows and (before.sign in ("kin", "speaks") or acts)
    if before.token.lemma in _BECOMING and word.token.main.upos == "ADJ":
        return Evidence.NONE
    joined = word.lead and before.is_given_name
    return Evidence(bool(introduced or joined) and _stands_alone(before, word, after))


def _as_family_name(earlier: Word, before: Word, word: Word, after: Word) -> Evidence:
    """خالد الدخيل، وقال الملحم."""
    token, listed = word.token, "family" in word.kinds
    if not word.follows or not word.is_content or word.sign:
        return Evidence.NONE
    if listed and (before.is_given_name or before.name in _FAMILY_OF):
        return Evidence.SURE
    if listed and before.is_name and "family" in before.kinds:
        return Evidence.LIKELY
    if not before.is_given_name:
        spoke = listed and before.sign in ("speaks", "title") and "adj" not in after.token.labels
        return Evidence(spoke and not word.is_common)
    if "def" in token.labels:
        # A common word is rather the verb's object, or describes what is named after the person.
        subject = earlier.sign in ("speaks", "title") and after.name in ("", "ان", "الي")
        feminine = "fem" in token.labels and token.main.upos == "ADJ"
        relative = token.stem.endswith("ي") and not word.is_rare
        return Evidence(not feminine and (subject or not (word.is_common or relative)))
    titled = earlier.sign == "title" or earlier.is_name or earlier.name in _SON_OF
    return Evidence(titled and word.is_rare and not token.is_verb and "adv" not in token.labels)


def _in_lineage(words: Sequence[Word], place: int) -> bool:
    """Whether بن joins a word, listed or not, to a name: ساعد بن سعد."""
    word = words[place]
    if not word.is_content or word.sign or word.token.labels & {"def", "pron"}:
        return False
    sides = (step for step in (1, -1) if words[place + step].name == _SON_OF[0])
    return any(words[place + 2 * step].is_given_name for step in sides)


def _as_foreign_name(before: Word, word: Word, after: Word) -> Evidence:
    """جو بايدن، مارك توين، قالت ليف."""
    token = word.token
    native = "def" in token.labels or _NOT_IN_FOREIGN_NAMES.search(token.main.form)
    if not word.is_content or native or word.sign or (word.is_common and token.is_verb):
        return Evidence.NONE
    precedes = after.follows and after.is_name and not after.kinds - {"name"}
    if precedes and foreign_name(word.name, True) in first_names():
        foreign = after.is_unknown_name or bool(foreign_name(after.name, True))
        return Evidence(foreign or not (word.is_common or token.is_verb or after.kinds))
    if word.is_common:
        return Evidence.NONE
    surname = word.follows and before.is_foreign_first_name
    if surname and word.is_rare and not token.is_verb and "adv" not in token.labels:
        return Evidence.LIKELY
    beside = (word.follows and before.is_unknown_name) or (precedes and after.is_unknown_name)
    introduced = word.follows and before.sign in ("title", "speaks", "place")
    likely = surname or (word.is_rare and (beside or introduced))
    return Evidence(likely and bool(foreign_name(word.name, True)))


def _as_club(words: Sequence[Word], word: Word) -> Evidence:
    """فاز الهلال على النصر: each other club and each word of sport is a sign."""
    rivals = {other.name for other in words if "club" in other.kinds} - {word.name}
    sport = signs_of("sport", (other.token for other in words))
    signs = len(sport) + len(rivals) - word.is_common
    if signs >= _SURE_SIGNS_OF_SPORT and not word.is_common:
        return Evidence.SURE
    return Evidence(signs > (not sport))


def _beside(words: Sequence[Word], place: int, step: int) -> Word:
    """The item before or after a word in a list, where a comma or و parts them."""
    if words[place + step].token.written in _COMMAS:
        return words[place + 2 * step]
    return words[place + step] if words[max(place, place + step)].lead else NO_WORD


def _as_listed_name(words: Sequence[Word], place: int) -> Evidence:
    """محافظة الضالع، صحيفة «الوطن»، تعز والضالع."""
    before, word, after = words[place - 1 : place + 2]
    opened = before.token.written in _OPENING_QUOTES
    quoted = opened and after.token.written in _CLOSING_QUOTES
    sign = words[place - 1 - opened].sign if word.follows else ""
    if not word.is_content:
        return Evidence.NONE
    if sign in word.kinds or (quoted and (sign == "paper" or word.kinds & {"paper", "club"})):
        return Evidence.SURE
    if sign == "paper" and {"def", "sg", "noun"} <= word.token.labels:
        return Evidence.LIKELY
    if not word.kinds:
        return Evidence.NONE
    if "club" in word.kinds and "adj" not in after.token.labels and (club := _as_club(words, word)):
        return club
    listed = (_beside(words, place, -1), _beside(words, place, 1))
    joined = any(other.is_name and "place" in other.kinds & word.kinds for other in listed)
    unusual = word.line is None or (word.is_rare and "place" in word.kinds)
    usual_name = unusual and "rare" not in name_senses(word.name)[0].labels
    alone = (word.token.is_verb and word.line is None) or _stands_alone(before, word, after)
    return Evidence(joined or (quoted and not word.is_common) or (usual_name and alone))


def _is_glossed_so(word: Word) -> bool:
    """Whether the common word's usual sense is the name, as محمد is no "praised"."""
    usual = senses_of(word.token.main)[:1]
    return bool(usual) and usual[0].english == name_senses(word.name)[0].english


def _evidence(words: Sequence[Word], place: int, genre: Genre, known: Set[str]) -> Evidence:
    before, word, after = words[place - 1 : place + 2]
    if not word.token.main.gloss and word.line is None:
        return Evidence.SURE if word.kinds else Evidence(word.lead < len(word.token.proclitics))
    if genre is Genre.QURAN:
        return Evidence.NONE
    if word.kinds and len(word.name) == 1:  # an initial or an abbreviation
        return Evidence.SURE
    miscut = word.kinds and word.lead < len(word.token.proclitics)  # فورد is no ف and ورد
    if miscut and (word.is_rare or word.is_name) and "rare" not in name_senses(word.name)[0].labels:
        return Evidence.LIKELY
    if not word.kinds and _in_lineage(words, place):
        return Evidence.LIKELY
    if not (word.kinds or before.is_name or before.sign or after.is_name):
        return _as_listed_name(words, place) if before.token.is_punctuation else Evidence.NONE
    if word.kinds - {"name"} and word.is_content and _is_glossed_so(word):
        return Evidence.SURE
    found = [_as_listed_name(words, place), _as_foreign_name(before, word, after)]
    if "person" in word.kinds:
        found.append(_as_given_name(before, word, after, genre is Genre.STORY))
    if genre is not Genre.STORY:
        found.append(_as_family_name(words[max(place - 2, 0)], before, word, after))
    predicate = word.token.main.upos == "ADJ" and word.follows and _is_subject(before)
    if word.name in known and not predicate and _stands_alone(before, word, after):
        found.append(Evidence.SURE if max(found) or word.is_rare else Evidence.LIKELY)
    return max(found)


def find_names(
    tokens: Sequence[Token], genre: Genre, known: Set[str] = frozenset()
) -> dict[int, tuple[Token, Evidence]]:
    """The words that are names here, by their places, each tagged as one.

    `known` are the names that the document introduces.
    """
    words = [NO_WORD, *map(word_of, tokens), NO_WORD]
    found: dict[int, tuple[Token, Evidence]] = {}
    waiting = [place for place, word in enumerate(words) if word.is_open][::-1]
    while waiting:
        place = waiting.pop()
        if words[place].is_open and (evidence := _evidence(words, place, genre, known)):
            words[place] = words[place].as_name()
            found[place - 1] = words[place].token, evidence
            waiting.append(place - 1)  # one name shows its neighbours on both sides
    return found


def possible_name(tokens: Sequence[Token], place: int) -> tuple[Sense, ...]:
    """The given name that a common word may be, unless it has a genitive or describes a noun."""
    word = word_of(tokens[place])
    if "person" not in word.kinds or not word.is_open:
        return ()
    before = word_of(tokens[place - 1]) if place else NO_WORD
    after = word_of(tokens[place + 1]) if place + 1 < len(tokens) else NO_WORD
    names = name_senses(word.name)[:1] if _stands_alone(before, word, after) else ()
    return tuple(name for name in names if "rare" not in name.labels)
