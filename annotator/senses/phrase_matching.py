"""Finding a phrase in a sentence, in any inflection, and wording it as the sentence has it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.matching import lemma_key
from annotator.senses.fallback import without_remarks
from annotator.senses.inflection import plural_phrase, verb_phrase
from annotator.senses.phrases import ANY_PRONOUN, ATTACHED, Pattern, Phrase, patterns_from
from annotator.senses.tokens import ARTICLE, NOMINALS, VERBS, Token, letters
from annotator.senses.wording import (
    as_case_after,
    as_subject,
    clitic_meaning,
    is_future,
    verb_gloss,
    with_owner,
)

_POSSESSIVE = {"me": "my", "us": "our", "you": "your", "him": "his", "it": "its", "them": "their"}
_QUANTITIES = ("many", "more", "some", "a few", "several", "both", "each")
_OWNER_SLOT = re.compile(r"\b(?:one's|oneself|someone)")


class PhraseGloss(NamedTuple):
    """The tokens from `start` up to `end`, and the one gloss that stands under them."""

    start: int
    end: int
    text: str
    phrase: Phrase


class _Spelling(NamedTuple):
    """How a token is read to match a word of a phrase.

    The first `lead` proclitics and a `spare_pronoun` are outside the phrase.
    """

    lead: int = 0
    spare_pronoun: bool = False
    by_lemma: bool = False
    other_article: bool = False


def _stems(token: Token) -> Iterator[tuple[str, bool, bool]]:
    """The main segment as a phrase may cite it: whether by its lemma, and with another article."""
    definite, nominal = "def" in token.labels, token.main.upos in NOMINALS
    stems = [(token.stem, False), (token.lemma, True)]
    if token.main.upos == "ADJ":
        stems.append((token.lemma + "ه", True))
    for stem, by_lemma in stems:
        yield ARTICLE * definite + stem, by_lemma, False
        if nominal:
            yield ARTICLE * (not definite) + stem, by_lemma, True


@lru_cache(maxsize=1 << 15)
def _spellings(token: Token) -> Mapping[str, _Spelling]:
    """Each key that the token can match, read in the closest way."""
    found = {token.written: _Spelling()}
    proclitics, pronoun = [letters(each.form) for each in token.proclitics], bool(token.enclitics)
    for lead in range(len(proclitics) + 1) if token.analysis else ():
        prefix = "".join(proclitics[lead:])
        if token.written.startswith(outside := "".join(proclitics[:lead])):
            found.setdefault(token.written[len(outside) :], _Spelling(lead))
        for stem, by_lemma, other_article in _stems(token):
            key = prefix + (stem[1:] if prefix[-1:] == "ل" and stem.startswith(ARTICLE) else stem)
            found.setdefault(key, _Spelling(lead, pronoun, by_lemma, other_article))
            if pronoun:
                found.setdefault(key + ANY_PRONOUN, _Spelling(lead, False, by_lemma, other_article))
    return found


def _fits(kind: str, token: Token, spelling: _Spelling, first: bool, last: bool) -> bool:
    if (spelling.lead and not first) or (spelling.spare_pronoun and not last):
        return False
    if kind == "fixed" and spelling.spare_pronoun and token.main.upos == "NOUN" and not first:
        return False  # على يده is "on his hand", and no form of على يد "by"
    is_verb = token.main.upos in VERBS
    if kind == "verb" and first:
        return is_verb
    if kind == "noun" and first:
        return not is_verb
    # The case endings of أبو and of sound plurals change a word's letters but not its number.
    same_number = token.main.upos in ("ADJ", "ADP") or "pl" not in token.labels
    if kind in ("fixed", "name"):
        if first and last and ((spelling.spare_pronoun and token.main.upos in NOMINALS) or is_verb):
            return False  # بسرعته is "at his speed", and no form of بسرعة "quickly"
        if "du" in token.labels and spelling.by_lemma and token.main.upos == "NOUN":
            return False  # الأسبوعين المقبلين is no "next week"
        inflected = spelling.by_lemma and (kind == "name" if is_verb else not same_number)
        return not inflected and not spelling.other_article
    return kind == "verb" or not spelling.by_lemma or (same_number and not is_verb)


def _matched(pattern: Pattern, tokens: Sequence[Token], start: int) -> list[_Spelling] | None:
    """How each token is read, if the phrase starts here. An attached preposition needs none."""
    keys, kind = pattern.keys, pattern.phrase.kind
    if start + len(keys) > len(tokens):
        return None
    spellings = []
    for offset, key in enumerate(keys):
        token, last = tokens[start + offset], offset == len(keys) - 1
        if key.endswith(ATTACHED):
            opening = token.analysis.segments[0].upos if token.analysis else ""
            if token.preposition != key[:-1] or opening != "ADP":
                return None
            if token.is_free_preposition:  # به is a word of the phrase
                spellings.append(_Spelling(spare_pronoun=bool(token.enclitics)))
            continue
        spelling = _spellings(token).get(key)
        if spelling is None or not _fits(kind, token, spelling, not offset, last):
            return None
        if pattern.lemmas[offset] not in ("", lemma_key(token.main.lemma)):
            return None
        spellings.append(spelling)
    return (
        spellings
        if _stands_alone(pattern.phrase, tokens[start : start + len(keys) + 1], len(spellings))
        else None
    )


def _stands_alone(phrase: Phrase, tokens: Sequence[Token], length: int) -> bool:
    """Whether the first `length` tokens are a unit, and no part of another construction."""
    first, last = tokens[0], tokens[length - 1]
    if phrase.kind == "noun":  # الطاقة شمسية is a sentence
        return not ("def" in first.labels and "indef" in last.labels and not last.preposition)
    if phrase.kind == "verb" and " " not in phrase.english:  # حقق نجاحا كبيرا is no "succeeded big"
        return not any("adj" in after.labels for after in tokens[length : length + 1])
    adverb = length == 1 and phrase.english.endswith("ly")  # بسرعة الضوء is no "quickly"
    return not (adverb and "of" in first.labels)


def _owner(token: Token) -> str:
    """The possessive of a token's pronoun, which may be glossed as an object."""
    meaning = clitic_meaning(token.enclitics[0])
    return re.sub(r"\w+", lambda found: _POSSESSIVE.get(found[0], found[0]), meaning)


def _noun(english: str, tokens: Sequence[Token], spellings: Sequence[_Spelling]) -> str:
    first, last = tokens[0], tokens[-1]
    if spellings[0].by_lemma and not first.labels.isdisjoint(("pl", "du")):
        english = "two " * ("du" in first.labels) + plural_phrase(english)
    if spellings[-1].spare_pronoun:
        return f"{_owner(last)} {english}"
    definite = any("def" in token.labels for token in tokens[:2])
    return f"the {english}" if definite and re.match("(?!the )[a-z]", english) else english


def _worded(phrase: Phrase, tokens: Sequence[Token], spellings: Sequence[_Spelling]) -> str:
    first, last, english = tokens[0], tokens[-1], without_remarks(phrase.english)
    before = [clitic_meaning(each) for each in first.proclitics[: spellings[0].lead]]
    after = [clitic_meaning(each) for each in last.enclitics] if spellings[-1].spare_pronoun else []
    owners = [
        t for t, s in zip(tokens, spellings, strict=True) if t.enclitics and not s.spare_pronoun
    ]
    if owners and _OWNER_SLOT.search(english):
        english = with_owner(english, _owner(owners[-1]))
    if before == ["and"] and english in ("but", "however"):
        before = []
    if phrase.kind == "noun":
        return " ".join([*before, _noun(english, tokens, spellings)])
    if after and last.main.upos in NOMINALS:  # اتخذ قراره is "made his decision"
        owned, count = re.subn(r"\b(?:an?|the) (?=\S+$)", f"{_owner(last)} ", english)
        english, after = (owned, []) if count else (english, [_as_object(after[0])])
    if phrase.kind != "verb":
        after = [as_case_after(last.main, pronoun) for pronoun in after]
        if after and english.endswith((" have", "can", "could")):  # لم يكن لديه
            before, after = [*before, as_subject(after[0])], []
        if after and last.lemma == "من" and english in _QUANTITIES:  # كثير منهم
            english += " of"
        return " ".join([*before, english, *after])
    if spellings[-1].by_lemma and "pl" in last.labels and last is not first:
        english = re.sub(r"\ban? (\S+)$", lambda found: plural_phrase(found[1]), english)
    head = verb_phrase(english, first.main.features, any(map(is_future, first.proclitics)))
    return verb_gloss(first, before, head, after)


def _as_object(possessive: str) -> str:
    return with_owner("someone", possessive)


def _closeness(pattern: Pattern, spellings: Sequence[_Spelling]) -> tuple[int, int]:
    liberties = sum(each.by_lemma + each.other_article + each.lead for each in spellings)
    liberties += sum(key.endswith(ANY_PRONOUN) for key in pattern.keys)
    return len(pattern.keys), -liberties - 2 * spellings[-1].spare_pronoun


@lru_cache(maxsize=1 << 15)
def _starting_with(token: Token) -> Sequence[Mapping[str, Sequence[Pattern]]]:
    return list(filter(None, map(patterns_from, _spellings(token))))


def phrase_at(tokens: Sequence[Token], start: int) -> PhraseGloss | None:
    """The longest phrase that starts at this token; of equals, the one spelled most exactly."""
    indexes = _starting_with(tokens[start])
    seconds = [""]
    if indexes and start + 1 < len(tokens):
        seconds += [*_spellings(tokens[start + 1]), tokens[start + 1].preposition + ATTACHED]
    found = [
        (pattern, spellings)
        for index in indexes
        for key in seconds
        for pattern in index.get(key, ())
        if (spellings := _matched(pattern, tokens, start))
    ]
    if not found:
        return None
    pattern, spellings = max(found, key=lambda hit: _closeness(*hit))
    end = start + len(spellings)
    text = _worded(pattern.phrase, tokens[start:end], spellings)
    return PhraseGloss(start, end, text, pattern.phrase)
