"""Who speaks in a sentence, and which earlier word a token may take its case from."""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from annotator.morphology.grammar.gender_lists import gender_lists
from annotator.ranking.two_stage.encoding.layout import Layout
from annotator.ranking.two_stage.encoding.neighbours import Neighbours, bits, distance
from annotator.ranking.two_stage.encoding.tag_facts import Participant, Role
from annotator.ranking.two_stage.encoding.word_table import key_codes
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import Index, mix, run_starts
from annotator.text.letters import bare


class Classes(NamedTuple):
    """Some words' classes in plain text, each numbered from 1; 0 for a word that it lacks."""

    both: np.ndarray
    before: np.ndarray  # by what stands before the word
    after: np.ndarray


class Style(NamedTuple):
    """Of some sentences' documents, as buckets."""

    narrator: np.ndarray  # how often they say "I" and "she"
    distance: np.ndarray  # how unlike the first treebank they are


_MENTIONS = (0.25, 0.7, 1.5)  # the expected numbers of words at which each level begins
_POSSESSORS = ("", "ي", "ك", "ه", "ها", "نا", "كم", "هم")
_PRONOUN_REACH, _PREPOSITION_REACH = 4, 4


@cache
def _unmarked_feminines() -> Index:
    """The look-up keys of the feminine nouns without ة, with the article or a pronoun too."""
    lists = gender_lists()
    nouns = [bare(word) for word in lists["feminine"] + lists["feminine_names"]]
    forms = [f"ال{noun}" for noun in nouns] + [noun + end for noun in nouns for end in _POSSESSORS]
    return Index(np.unique(key_codes(forms)))


class Context(Neighbours):
    """A token's neighbours, with what is known of their words' classes and of its document."""

    def __init__(
        self, words: Words, prior: np.ndarray, layout: Layout, classes: Classes, style: Style
    ) -> None:
        super().__init__(words, prior, layout.token_word, layout.sentence)
        self.classes = Classes(*(column.take(layout.token_word) for column in classes))
        self.style = Style(*(column.take(layout.sentence) for column in style))

    @cached_property
    def open_word(self) -> np.ndarray:
        """A content word by its class in plain text, and any other by itself."""
        return np.where(self.tag.open_class, self.classes.both, self.lexeme)

    def _mentions(self, participant: int) -> np.ndarray:
        named = (self.words.tag.subject == participant) | (self.words.tag.object == participant)
        return np.searchsorted(_MENTIONS, self.elsewhere(self.expected(named)))

    @cached_property
    def speaker_mentions(self) -> np.ndarray:
        """How surely the sentence's other words say "I" or "my"."""
        return self._mentions(Participant.SPEAKER)

    @cached_property
    def participants(self) -> np.ndarray:
        """That, and whether they say "you" and "her"."""
        hearer = self._mentions(Participant.HEARER) > 1
        her = self.elsewhere(self.tag.object == Participant.SHE) > 0
        return mix(self.speaker_mentions, bits(hearer, her))

    @cached_property
    def next_pronoun(self) -> np.ndarray:
        """The first attached pronoun after the token, and whether it is near."""
        place = self.following(self.tag.object != Participant.NOBODY)
        return mix(self.of(self.tag.object, place), place - self.place <= _PRONOUN_REACH)

    @cached_property
    def last_participant(self) -> np.ndarray:
        """Whom the last verb before the token has for its subject, and the last pronoun."""
        pronoun = self.previous(self.tag.object != Participant.NOBODY)
        return mix(self.of(self.tag.subject, self.verb), self.of(self.tag.object, pronoun))

    @cached_property
    def next_subject(self) -> np.ndarray:
        return self.of(self.tag.subject, self.following(self.role == Role.VERB))

    @cached_property
    def manner(self) -> np.ndarray:
        """Whether a colon has opened a speech, and the punctuation that ends the token's clause."""
        speech = self.previous(self.word.last_letter == ord(":")) >= self.first
        stop = self.following(self.role == Role.PUNCTUATION)
        return mix(speech, self.of(self.word.last_letter, stop))

    @cached_property
    def next_preposition(self) -> np.ndarray:
        """The first preposition that follows closely in the clause, joined or not; 0 if none."""
        tag = self.tag
        place = self.following(tag.governed | (self.role == Role.PREPOSITION))
        near = (place < self.clause_end) & (place - self.place <= _PREPOSITION_REACH)
        preposition = np.where(tag.governed, tag.inner_clitic, self.reading.lemma)
        return preposition.take(place, mode="clip") * near

    @cached_property
    def noun_gender(self) -> np.ndarray:
        """Of a noun that could be a subject: whether it is feminine, by its ending or by itself,
        and whether it is definite. 0 for any other token."""
        tag, listed = self.tag, _unmarked_feminines().find(self.word.lookup_key) >= 0
        return self.free_noun * (1 + bits(tag.feminine | listed, tag.article | (tag.object > 0)))

    @cached_property
    def object_room(self) -> np.ndarray:
        """Were the token a verb: whether a free noun follows at once, or later in its clause."""
        noun = self.following(self.free_noun)
        return bits(noun < self.clause_end, noun == self.place + 1)

    def _last_alike(self, kinds: np.ndarray) -> np.ndarray:
        """The place of the last token of each one's kind; before its sentence if there is none."""
        order = np.argsort(kinds, kind="stable")
        found = np.empty_like(order)
        found[order] = np.where(run_starts(kinds.take(order)), -1, np.roll(order, 1))
        return np.maximum(found, self.first - 1)

    @cached_property
    def _case_cue(self) -> np.ndarray:
        """What tells a token's case where it stands: its clitics, and the word before."""
        return mix(self.at(self.marker, -1), self.tag.governed, self.tag.conjoined)

    @cached_property
    def conjunct(self) -> np.ndarray:
        """For a word after و: the cue to the case of the last word of its shape, and how far."""
        tag = self.tag
        place = self._last_alike(
            bits(tag.article, tag.object > 0, self.nominal, self.role == Role.MODIFIER).astype(
                np.uint8
            )
        )
        crossed = place < np.maximum(self.verb, self.previous(self.role == Role.PUNCTUATION))
        cue = mix(self.of(self._case_cue, place), distance(self.place - place), crossed)
        return cue * tag.conjoined

    @cached_property
    def modified(self) -> np.ndarray:
        """For each of the last two nouns: whether it agrees with the token, and its case's cue."""
        tag, found = self.tag, []
        for noun in (self.noun, self.second_noun):
            agrees = self.of(tag.feminine, noun) == tag.feminine
            found += [agrees, self.of(tag.article, noun), self.of(self.at(self.role, -1), noun)]
        return mix(self.role, tag.article, *found)

    @cached_property
    def subject_seen(self) -> np.ndarray:
        """Whether a noun leads up to the clause's verb, and what stands after that verb."""
        before = self.of(self.at(self.role, -1), self.verb)
        opens = self.of(self.tag.conjoined, self.verb)
        return mix(before, opens, self.of(self.tag.object, self.verb) > 0, self.arguments_before)
