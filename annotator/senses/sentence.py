"""A sentence's glosses: each word's sense in context, and the phrases among the words."""

import re
from collections.abc import Mapping, Sequence, Set
from types import MappingProxyType
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.senses.choice import Choice, choose, overruled, veiled
from annotator.senses.conditions import Context, governs
from annotator.senses.fallback import brief
from annotator.senses.genre import Genre, genre_of, has_quranic_spelling
from annotator.senses.grammar import (
    as_adverb,
    as_in_english,
    follows_demonstrative,
    means_same,
    progressive,
    with_auxiliary,
    without_subject,
)
from annotator.senses.inflection import PREPOSITIONS
from annotator.senses.inventory import senses_of
from annotator.senses.manner import manner_at
from annotator.senses.names.recognition import Evidence, find_names, possible_name
from annotator.senses.numbers import number_at, year_at
from annotator.senses.particles import attached_preposition, is_prohibited
from annotator.senses.phrase_matching import PhraseGloss, phrase_at
from annotator.senses.phrases import verb_with
from annotator.senses.sense import Sense
from annotator.senses.tokens import VERBS, Token, tokens_of
from annotator.senses.wording import (
    clitic_meaning,
    is_future,
    main_meaning,
    word_gloss,
)

_LAST_PREPOSITION = re.compile(rf"(.+?) ({PREPOSITIONS})")
_NOTHING_CHOSEN: Mapping[int, str] = MappingProxyType({})


class WordGloss(NamedTuple):
    """A word's gloss, the sense that it is made from, and all its senses, best first."""

    text: str
    sense: Sense
    senses: tuple[Sense, ...]
    doubtful: bool


class SentenceGloss(NamedTuple):
    """A gloss for each analysed word. A phrase's gloss is shown in place of its words'."""

    words: list[WordGloss | None]
    phrases: list[PhraseGloss]


def _genre(forms: Sequence[str], given: Genre | None) -> Genre:
    text = " ".join(forms)
    return Genre.QURAN if has_quranic_spelling(text) else given or genre_of(text)


def _choices(tokens: Sequence[Token], genre: Genre) -> dict[int, Choice]:
    return {
        place: choose(Context(tokens, place, genre))
        for place, token in enumerate(tokens)
        if token.analysis
    }


def _takes_a_governed_word(phrase: PhraseGloss, choices: Mapping[int, Choice]) -> bool:
    """Whether its preposition is the last word's: الحفاظ على ارتفاع is no "at a height of"."""
    before = choices.get(phrase.start - 1)
    governed = before is not None and before.preposition == phrase.start
    return governed and phrase.phrase.kind == "fixed" and phrase.text.endswith((" of", "until"))


def _listed_phrases(
    tokens: Sequence[Token], choices: Mapping[int, Choice], chosen: Mapping[int, str]
) -> list[PhraseGloss]:
    """From left to right, the longest at each place. The learner's own words are in none."""
    tokens = [Token("") if place in chosen else token for place, token in enumerate(tokens)]
    found, place = [], 0
    while place < len(tokens):
        longest = None
        for find in (phrase_at, number_at, year_at, manner_at) if tokens[place].written else ():
            phrase = find(tokens, place)
            longer = phrase and (longest is None or phrase.end > longest.end)
            if phrase and longer and not _takes_a_governed_word(phrase, choices):
                longest = phrase
        found += [longest] if longest else []
        place = longest.end if longest else place + 1
    return found


def _places(phrases: Sequence[PhraseGloss]) -> set[int]:
    return {place for phrase in phrases for place in range(phrase.start, phrase.end)}


def _split(choice: Choice) -> tuple[str, str]:
    """A wording without the English preposition that renders its Arabic one, and that."""
    found = _LAST_PREPOSITION.fullmatch(brief(choice.wording))
    if found is None or choice.preposition is None:
        return choice.wording, ""
    return found[1], found[2]


def _follows_modal(tokens: Sequence[Token], place: int) -> bool:
    before = tokens[max(place - 1, 0)]
    return (
        is_future(before.main)
        or before.lemma == "لن"
        or (before.main.upos == "PART" and before.lemma == "قد")
    )


def _verb_phrase(tokens: Sequence[Token], place: int, choice: Choice, text: str) -> PhraseGloss:
    """A verb, glossed as `text`, with the preposition that is the next word."""
    verb, preposition = tokens[place], tokens[place + 1]
    pronouns = [clitic_meaning(each) for each in preposition.enclitics]
    words = " ".join(filter(None, [text.removesuffix("!"), _split(choice)[1], *pronouns]))
    cited = governs(choice.senses[0].prepositions, preposition.preposition)
    phrase = verb_with(verb.main.lemma, cited, choice.wording)
    return PhraseGloss(place, place + 2, words + "!" * text.endswith("!"), phrase)


def _governed(
    tokens: Sequence[Token], choices: Mapping[int, Choice], listed: Sequence[PhraseGloss]
) -> dict[int, tuple[int, str]]:
    """For each preposition that an earlier word settles: that word's place, and the English."""
    # A phrase that is a word short of its citation ends in a preposition on the next word.
    short = (p for p in listed if p.end - p.start < len(p.phrase.arabic.split()))
    governed = {phrase.end: (phrase.start, "") for phrase in short}
    inside = _places(listed)
    for place, choice in choices.items():
        link, token = _split(choice)[1], tokens[place]
        # An English verb that has its object cannot also stand for the preposition.
        has_object = token.main.upos in VERBS and token.enclitics
        if choice.preposition is not None and place not in inside and (link or not has_object):
            governed.setdefault(choice.preposition, (place, link))
    return governed


def _word(context: Context, choice: Choice, link: str | None) -> WordGloss:
    """`link` is the English of the word's preposition, where another word governs it."""
    tokens, place, _ = context
    sense, wording = choice.senses[0], _split(choice)[0]
    if sense.is_typed or not sense.ours:
        token, going_on = tokens[place], None
    else:
        wording = as_adverb(context, wording)
        token, going_on = as_in_english(context, wording), progressive(context, brief(wording))
    if "pass" in sense.labels or going_on is None:
        head = main_meaning(token, wording, sense, _follows_modal(tokens, place))
    else:
        head = going_on
    if link is not None and token.is_free_preposition:
        head = link or f"({head})"  # English has no preposition after its verb
    link = attached_preposition(context) if link is None else link
    text = word_gloss(token, head, sense, link)
    if head == going_on or is_prohibited(context):
        text = without_subject(text)
    elif follows_demonstrative(context):
        text = text.removeprefix("the ")
    elif sense.ours and means_same(context):
        text = "same"
    return WordGloss(text, sense, choice.senses, choice.doubtful)


def _linked(phrase: PhraseGloss, context: Context, link: str | None) -> PhraseGloss:
    """A noun or name of several words, with the English that its attached preposition has here."""
    proclitics = context.at(0).proclitics
    link = attached_preposition(context) if link is None else link
    if link is None or phrase.phrase.kind not in ("noun", "name") or not proclitics:
        return phrase
    usual = clitic_meaning(proclitics[-1]) + " "
    return phrase._replace(text=phrase.text.replace(usual, link and link + " ", 1))


def gloss_sentence(
    forms: Sequence[str],
    analyses: Sequence[Analysis | None],
    genre: Genre | None = None,
    chosen: Mapping[int, str] = _NOTHING_CHOSEN,
    names: Set[str] = frozenset(),
) -> SentenceGloss:
    """Gloss a sentence's tokens, punctuation included.

    `genre` is the document's; without it the sentence's own is judged. `chosen` gives the
    learner's senses, as uninflected English, by the places of their words. `names` are the
    document's, from `names_in`.
    """
    ranked, genre = tokens_of(forms, analyses), _genre(forms, genre)
    named = find_names(ranked, genre, names)
    tokens = [named[at][0] if at in named else token for at, token in enumerate(ranked)]
    choices = _choices(tokens, genre)
    for place, choice in choices.items():
        if place in named:  # the senses of the ranker's common word stay on offer
            senses = tuple(dict.fromkeys(choice.senses + senses_of(ranked[place].main)))
            choice = Choice(senses, choice.wording, named[place][1] is not Evidence.SURE)
        elif genre is not Genre.QURAN and (name := possible_name(tokens, place)):
            choice = choice._replace(senses=choice.senses + name, doubtful=True)
        if place not in chosen:
            choice = veiled(choice, Context(tokens, place, genre))
        choices[place] = overruled(choice, chosen.get(place, ""))
    listed = _listed_phrases(tokens, choices, chosen)
    governed = _governed(tokens, choices, listed)
    links = {at: link for at, (_, link) in governed.items() if at not in chosen}
    words = {
        at: _word(Context(tokens, at, genre), choice, links.get(at))
        for at, choice in choices.items()
    }
    for at in words.keys() - _places(listed) - {*chosen}:
        if at - 1 in words and at - 1 not in chosen and choices[at].senses[0].ours:
            pair = words[at - 1], words[at]
            context, wording = Context(tokens, at, genre), brief(choices[at].wording)
            texts = with_auxiliary(context, wording, pair[0].text, pair[1].text)
            words[at - 1], words[at] = (
                w._replace(text=t) for w, t in zip(pair, texts, strict=True)
            )
    listed = [_linked(p, Context(tokens, p.start, genre), links.get(p.start)) for p in listed]
    phrases = [phrase for phrase in listed if phrase.end - phrase.start > 1]
    for phrase in listed:
        if phrase not in phrases and phrase.start in words:
            words[phrase.start] = words[phrase.start]._replace(text=phrase.text, doubtful=False)
    taken = _places(listed) | {*chosen}
    for at, (verb, _) in governed.items():
        together = at == verb + 1 and taken.isdisjoint((verb, at))
        if together and tokens[at].is_free_preposition and tokens[verb].main.upos in VERBS:
            phrases.append(_verb_phrase(tokens, verb, choices[verb], words[verb].text))
    return SentenceGloss([words.get(place) for place in range(len(tokens))], sorted(phrases))


def with_senses(
    forms: Sequence[str], analyses: Sequence[Analysis | None], genre: Genre | None = None
) -> list[Analysis | None]:
    """The analyses, each glossed with the senses of the one homonym that its context selects.

    A gloss that a person typed or a treebank gave is kept.
    """
    tokens, found = tokens_of(forms, analyses), list(analyses)
    for place, choice in _choices(tokens, _genre(forms, genre)).items():
        token, best = tokens[place], choice.senses[0]
        if best.ours and token.analysis and token.analysis.origin in (Origin.LEXICON, Origin.GUESS):
            own = (sense for sense in choice.senses if sense.homonym == best.homonym)
            gloss = "; ".join(dict.fromkeys(brief(sense.english) for sense in own))
            segments = (*token.proclitics, token.main._replace(gloss=gloss), *token.enclitics)
            found[place] = token.analysis._replace(segments=segments)
    return found
