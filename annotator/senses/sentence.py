"""A sentence's glosses: each word's sense in context, and the phrases among the words."""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.senses.choice import Choice, choose
from annotator.senses.conditions import Context
from annotator.senses.fallback import brief
from annotator.senses.genre import Genre, genre_of, has_quranic_spelling
from annotator.senses.inflection import PREPOSITIONS
from annotator.senses.names import as_name
from annotator.senses.numbers import number_at
from annotator.senses.phrase_matching import PhraseGloss, phrase_at
from annotator.senses.phrases import verb_with
from annotator.senses.sense import Sense
from annotator.senses.tokens import VERBS, Token, tokens_of
from annotator.senses.wording import (
    clitic_meaning,
    is_future,
    main_meaning,
    own_sense,
    word_gloss,
)
from annotator.text.letters import lookup_key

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


def _choices(tokens: Sequence[Token], genre: Genre, chosen: Mapping[int, str]) -> dict[int, Choice]:
    choices = {
        place: choose(Context(tokens, place, genre))
        for place, token in enumerate(tokens)
        if token.analysis
    }
    for place in chosen.keys() & choices.keys():
        if english := chosen[place].strip():
            ours = choices[place]
            sense = own_sense(english, ours.senses)
            senses = (sense, *(other for other in ours.senses if other is not sense))
            preposition = ours.preposition if sense is ours.senses[0] else None
            wording = english if english in sense.wordings else sense.english
            choices[place] = Choice(senses, wording, False, preposition)
    return choices


def _listed_phrases(tokens: Sequence[Token], chosen: Mapping[int, str]) -> list[PhraseGloss]:
    """From left to right, the longest at each place. The learner's own words are in none."""
    tokens = [Token("") if place in chosen else token for place, token in enumerate(tokens)]
    found, place = [], 0
    while place < len(tokens):
        both = filter(None, (phrase_at(tokens, place), number_at(tokens, place)))
        longest = max(both, key=lambda phrase: phrase.end, default=None)
        found += [longest] if longest else []
        place = longest.end if longest else place + 1
    return found


def _split(choice: Choice) -> tuple[str, str]:
    """A wording without the English preposition that renders its Arabic one, and that."""
    found = _LAST_PREPOSITION.fullmatch(brief(choice.wording))
    return (found[1], found[2]) if found and choice.senses[0].prepositions else (choice.wording, "")


def _follows_modal(tokens: Sequence[Token], place: int) -> bool:
    before = tokens[max(place - 1, 0)]
    return is_future(before.main) or (before.main.upos == "PART" and before.lemma == "قد")


def _verb_phrase(tokens: Sequence[Token], place: int, choice: Choice, text: str) -> PhraseGloss:
    """A verb, glossed as `text`, with the preposition that is the next word."""
    verb, preposition = tokens[place], tokens[place + 1]
    pronouns = [clitic_meaning(each) for each in preposition.enclitics]
    words = " ".join(filter(None, [text.removesuffix("!"), _split(choice)[1], *pronouns]))
    cited = next(p for p in choice.senses[0].prepositions if lookup_key(p) == preposition.lemma)
    phrase = verb_with(verb.main.lemma, cited, choice.wording)
    return PhraseGloss(place, place + 2, words + "!" * text.endswith("!"), phrase)


def gloss_sentence(
    forms: Sequence[str],
    analyses: Sequence[Analysis | None],
    genre: Genre | None = None,
    chosen: Mapping[int, str] = _NOTHING_CHOSEN,
) -> SentenceGloss:
    """Gloss a sentence's tokens, punctuation included.

    `genre` is the document's; without it the sentence's own is judged. `chosen` gives the
    learner's senses, as uninflected English, by the places of their words.
    """
    tokens = [as_name(token) for token in tokens_of(forms, analyses)]
    choices = _choices(tokens, _genre(forms, genre), chosen)
    listed = _listed_phrases(tokens, chosen)
    phrases = [phrase for phrase in listed if phrase.end - phrase.start > 1]
    in_phrase = {place for phrase in listed for place in range(phrase.start, phrase.end)}
    # What a preposition means, where the word that governs it has settled that.
    governed = {p.end: "" for p in listed if p.phrase.arabic.count(" ") == p.end - p.start}
    whole = {phrase.start: phrase.text for phrase in listed if phrase not in phrases}
    words: list[WordGloss | None] = [None] * len(tokens)
    for place, choice in choices.items():
        token, sense = tokens[place], choice.senses[0]
        wording, link = (choice.wording, "") if place in chosen else _split(choice)
        if place in chosen and choice.preposition is not None:
            wording, link = _split(choice)
        head = main_meaning(token, wording, sense, _follows_modal(tokens, place))
        if token.main.upos == "ADP" and not token.place and place not in chosen:
            head = governed.get(place) or head
        text = whole.get(place) or word_gloss(token, head, sense, governed.get(place))
        words[place] = WordGloss(text, sense, choice.senses, choice.doubtful and place not in whole)
        if (at := choice.preposition) is None or place in in_phrase:
            continue
        if token.enclitics and not link and token.main.upos in VERBS:
            continue  # the English verb has its object, so the preposition needs its own gloss
        governed.setdefault(at, link)
        free = at not in in_phrase and at not in chosen and place not in chosen
        alone = tokens[at].main.upos == "ADP" and not tokens[at].place
        if token.main.upos in VERBS and at == place + 1 and free and alone and not choice.doubtful:
            phrases.append(_verb_phrase(tokens, place, choice, text))
    return SentenceGloss(words, sorted(phrases))


def with_senses(
    forms: Sequence[str], analyses: Sequence[Analysis | None], genre: Genre | None = None
) -> list[Analysis | None]:
    """The analyses, each glossed with the senses of the one homonym that its context selects.

    A gloss that a person typed or a treebank gave is kept.
    """
    tokens, found = tokens_of(forms, analyses), list(analyses)
    for place, choice in _choices(tokens, _genre(forms, genre), _NOTHING_CHOSEN).items():
        token, best = tokens[place], choice.senses[0]
        if best.ours and token.analysis and token.analysis.origin in (Origin.LEXICON, Origin.GUESS):
            own = (sense for sense in choice.senses if sense.homonym == best.homonym)
            gloss = "; ".join(dict.fromkeys(brief(sense.english) for sense in own))
            segments = (*token.proclitics, token.main._replace(gloss=gloss), *token.enclitics)
            found[place] = token.analysis._replace(segments=segments)
    return found
