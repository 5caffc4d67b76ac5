"""The choice of a word's sense in its sentence, and whether that choice is doubtful."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.senses.conditions import Context, Support, support
from annotator.senses.fallback import is_coarse, lexicon_senses
from annotator.senses.genre import Genre
from annotator.senses.inflection import plural_phrase
from annotator.senses.inventory import lemma_senses, name_senses, noun_spelled, senses_of
from annotator.senses.model import feature_key, weights
from annotator.senses.names.spelling import is_unknown_name, spelled
from annotator.senses.sense import TYPED, Sense
from annotator.senses.tokens import CONTENT_WORDS, Token

UNKNOWN = "?"

# A sense's weight where no condition of it holds.
_USUAL, _RIVAL, _UNSUPPORTED, _RARE = 1.0, 0.6, 0.0, -1.0
_SURE_MARGIN = 0.75
_SURE_PROBABILITY = 0.8  # of the Quran's model
_SYNONYM = -0.7  # each later wording of a sense, until the model knows better
_RELATIVE = re.compile("(.{4,})ي[ها]?")
_AGREEING = frozenset(("def", "fem"))
_GRAMMAR = ("pl", "def", "of", "pron", "adv", "adj", "pass", "fem")


class Choice(NamedTuple):
    """`senses` are best first, and `wording` is one of the first's.

    `preposition` is the place of the word whose preposition selected the sense.
    """

    senses: tuple[Sense, ...]
    wording: str
    doubtful: bool = False
    preposition: int | None = None


def is_persons_gloss(analysis: Analysis) -> bool:
    return analysis.origin is Origin.USER and bool(analysis.main.gloss)


def _unknown(token: Token, english: str) -> Sense:
    return Sense(f"{token.lemma}:unknown", (english,), ours=False, adjective=True)


def _noun_of_relative(token: Token) -> tuple[Sense, ...]:
    """An unknown adjective in ـيّ has the English of its noun: التحفيزية is "motivation"."""
    relative = _RELATIVE.fullmatch(token.stem)
    if relative is None or token.main.upos not in ("NOUN", "ADJ") or not token.labels & _AGREEING:
        return ()
    english = noun_spelled(relative[1]) or noun_spelled(relative[1] + "ه")
    return (_unknown(token, english),) if english else ()


def candidates(token: Token, genre: Genre) -> tuple[Sense, ...]:
    """The senses that a word may have; at least one."""
    main, analysis = token.main, token.analysis
    if analysis and is_persons_gloss(analysis):
        return lexicon_senses(main.gloss, main.lemma, main.upos == "ADJ") or senses_of(main)
    guessed = analysis is not None and analysis.origin is Origin.GUESS
    if guessed and (name := name_senses(token.stem)):
        return name
    senses = senses_of(main)
    if genre is Genre.QURAN and main.upos == "PROPN" and not (senses and senses[0].ours):
        senses = lemma_senses(main.lemma, "NOUN") or senses  # الحميد is no Hameed there
    if senses:
        return senses
    if related := _noun_of_relative(token):
        return related
    return (_unknown(token, spelled(token) if is_unknown_name(token) else UNKNOWN),)


def weighed(senses: Sequence[Sense], context: Context) -> list[Support]:
    """Each sense's support. The usual sense is the first general one, else the first."""
    usual = next((sense for sense in senses if sense.general), senses[0])
    supports = []
    for sense in senses:
        if sense is usual:
            best = Support(_USUAL)
        elif sense.general:
            best = Support(_RIVAL)
        else:
            best = Support(_RARE if "rare" in sense.labels else _UNSUPPORTED)
        for condition in sense.conditions:
            if (found := support(condition, context)) and found.weight > best.weight:
                best = found
        supports.append(best)
    return supports


class Option(NamedTuple):
    """A wording of the sense at `place`, with its weight by rule and the model's features."""

    place: int
    wording: str
    prior: float
    features: list[int]


def options(senses: Sequence[Sense], supports: Sequence[Support], context: Context) -> list[Option]:
    token = context.at(0)
    after = context.at(1)
    clues = ["", f"stem {token.stem}", f"before {context.at(-1).lemma}", f"after {after.lemma}"]
    clues += [f"then {after.preposition}", *(each for each in _GRAMMAR if each in token.labels)]
    lemma = senses[0].id.rpartition(":")[0]
    return [
        Option(
            index,
            wording,
            supports[index].weight + _SYNONYM * min(rank, 2),
            [feature_key(lemma, wording, clue) for clue in clues],
        )
        for index, sense in enumerate(senses)
        for rank, wording in enumerate(sense.wordings)
    ]


def _by_model(senses: Sequence[Sense], supports: Sequence[Support], context: Context) -> Choice:
    known, offered = weights("wordings"), options(senses, supports, context)
    scores = [one.prior + sum(known.get(key, 0.0) for key in one.features) for one in offered]
    shares = [0.0] * len(senses)
    for option, score in zip(offered, scores, strict=True):
        shares[option.place] += math.exp(score)
    best = offered[scores.index(max(scores))]
    order = sorted(range(len(senses)), key=lambda index: (index != best.place, -shares[index]))
    doubtful = shares[best.place] < _SURE_PROBABILITY * sum(shares)
    ranked = tuple(senses[index] for index in order)
    return Choice(ranked, best.wording, doubtful, supports[best.place].preposition)


def _differ(one: Sense, other: Sense) -> bool:
    """False where neither would mislead in the other's place: "plan to", "plans" and "plan"."""
    pairs = ((one.english, other), (other.english, one))
    return not any(
        english in (wording, plural_phrase(wording)) or english.startswith(wording + " ")
        for english, sense in pairs
        for wording in sense.wordings
    )


def choose(context: Context) -> Choice:
    """The sense of the word at the context's place, which has an analysis."""
    token = context.at(0)
    senses, content = candidates(token, context.genre), token.main.upos in CONTENT_WORDS
    first = senses[0]
    if not first.ours:
        origin = token.analysis and token.analysis.origin
        unsure = not token.main.gloss or origin is Origin.GUESS
        several = content and len(senses) > 1 and origin is not Origin.USER
        return Choice(senses, first.english, unsure or several)
    if len(senses) == 1 and not first.conditions and context.genre is not Genre.QURAN:
        return Choice(senses, first.english)
    supports = weighed(senses, context)
    if context.genre is Genre.QURAN and (content or token.main.upos == "PROPN"):
        return _by_model(senses, supports, context)
    order = sorted(range(len(senses)), key=lambda index: -supports[index].weight)
    best = supports[order[0]]
    ranked = tuple(senses[index] for index in order)
    rivals = (index for index in order[1:] if best.weight - supports[index].weight < _SURE_MARGIN)
    close = content and any(_differ(senses[index], ranked[0]) for index in rivals)
    return Choice(ranked, ranked[0].english, close, best.preposition)


def veiled(choice: Choice, context: Context) -> Choice:
    """No gloss in place of a coarse sense that may be an accident, as مني read as "semen".

    That is one of the lexicon's, or one of ours whose conditions all fail.
    """
    sense, analysis = choice.senses[0], context.at(0).analysis
    if not is_coarse(choice.wording) or (analysis and analysis.origin is not Origin.LEXICON):
        return choice
    if sense.ours and (sense.general or any(support(each, context) for each in sense.conditions)):
        return choice
    return Choice((_unknown(context.at(0), UNKNOWN), *choice.senses), UNKNOWN, True)


def overruled(choice: Choice, english: str) -> Choice:
    """The choice with the sense that a learner picked or typed, if any, in place of ours."""
    if not (english := english.strip()):
        return choice
    picked = (s for s in choice.senses if english == s.text or english in s.wordings)
    sense = next(picked, Sense(TYPED + english, (english,), ours=False))
    senses = (sense, *(other for other in choice.senses if other is not sense))
    preposition = choice.preposition if sense is choice.senses[0] else None
    wording = english if english in sense.wordings else sense.english
    return Choice(senses, wording, False, preposition)
