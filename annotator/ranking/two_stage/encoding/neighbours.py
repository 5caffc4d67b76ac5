"""What stands around each token. A neighbour is described by its likeliest reading alone."""

from functools import cached_property

import numpy as np

from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage.encoding.tag_facts import HEARER, SPEAKER, Role
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import first_best, mix, starts_of, totals
from annotator.support.columns import select

_AMBIGUOUS_FROM = 0.05
_CLASS_BITS = 59  # a prime that fits an integer, so that each part of speech has a bit of its own
_DISTANCE_BUCKETS = np.searchsorted((1, 2, 3, 4, 6, 10), np.arange(12))
_NEAR_BEFORE, _NEAR_AFTER = 3, 1  # how far a subject may stand from its verb and count as near
_MOST_ARGUMENTS = 2


def distance(distances: np.ndarray) -> np.ndarray:
    """Distances in words, as buckets."""
    return _DISTANCE_BUCKETS.take(distances, mode="clip")


def bits(*flags: np.ndarray) -> np.ndarray:
    """One number for several truths, the first in the lowest bit."""
    return np.asarray(sum(flag * (1 << place) for place, flag in enumerate(flags)))


class Neighbours:
    """For each token of a batch, codes that describe it, and ways to look along its sentence."""

    def __init__(
        self, words: Words, prior: np.ndarray, tokens: np.ndarray, sentence: np.ndarray
    ) -> None:
        self.words, self._prior, self._tokens = words, prior, tokens
        self.sentence = sentence
        self.place = np.arange(len(tokens))
        starts = starts_of(np.bincount(sentence))
        self.first, self.last = starts.take(sentence), starts.take(sentence + 1) - 1
        self._reaches: dict[int, tuple[np.ndarray, np.ndarray]] = {}
        self.best = best = first_best(words.reading_word, prior, words.count).take(tokens)
        self.word = select(words.word, tokens)
        self.tag, self.reading = select(words.tag, best), select(words.reading, best)
        self.source, self.genre = words.source.take(tokens), words.genre.take(tokens)
        self.lexeme = words.label.lexeme.take(best)
        self.role, self.coarse = self.tag.role, self.tag.coarse
        # A function word by itself, and any other by its tag.
        self.marker = np.where(self.tag.open_class, self.coarse, mix(self.lexeme, self.coarse))

    def at(self, values: np.ndarray, offset: int) -> np.ndarray:
        """Each token's neighbour's value; 0 beyond the sentence."""
        if offset not in self._reaches:
            places = self.place + offset
            self._reaches[offset] = places, self._inside(places)
        places, inside = self._reaches[offset]
        return values.take(places, mode="clip") * inside

    def _inside(self, places: np.ndarray) -> np.ndarray:
        return (places >= self.first) & (places <= self.last)

    def of(self, values: np.ndarray, places: np.ndarray) -> np.ndarray:
        """For each token, the value at some place; 0 beyond its sentence."""
        return values.take(places, mode="clip") * self._inside(places)

    def previous(self, marked: np.ndarray) -> np.ndarray:
        """The place of the last marked token before each one; before its sentence if none."""
        latest = np.maximum.accumulate(np.where(marked, self.place, -1))
        return np.maximum(np.concatenate(([-1], latest[:-1])), self.first - 1)

    def following(self, marked: np.ndarray) -> np.ndarray:
        """The place of the first marked token after each one; after its sentence if none."""
        soonest = np.minimum.accumulate(np.where(marked, self.place, len(marked))[::-1])[::-1]
        return np.minimum(np.concatenate((soonest[1:], [len(marked)])), self.last + 1)

    def between(
        self, marked: np.ndarray, after: np.ndarray, before: np.ndarray, most: int
    ) -> np.ndarray:
        """How many marked tokens lie between two places, up to `most`."""
        passed = starts_of(marked)
        return np.minimum(passed.take(before) - passed.take(after + 1), most)

    def elsewhere(self, values: np.ndarray) -> np.ndarray:
        """The sum over the other tokens of each one's sentence."""
        return totals(self.sentence, values, self.sentence[-1] + 1).take(self.sentence) - values

    def expected(self, marked: np.ndarray) -> np.ndarray:
        """For each token, how likely it is out of context to have one of the marked readings."""
        words = self.words
        return totals(words.reading_word, self._prior * marked, words.count).take(self._tokens)

    @cached_property
    def ambiguity(self) -> np.ndarray:
        """A bit for each part of speech that the word may well have."""
        words, likely = self.words, np.flatnonzero(self._prior >= _AMBIGUOUS_FROM)
        classes = np.zeros(words.count, np.int64)
        own = 1 << words.tag.upos.take(likely) % _CLASS_BITS
        np.bitwise_or.at(classes, words.reading_word.take(likely), own)
        return classes.take(self._tokens)

    @cached_property
    def persons(self) -> np.ndarray:
        """Whether the sentence's other words name the speaker, and the hearer."""
        return bits(*(self.elsewhere(self.tag.persons & one > 0) > 0 for one in (SPEAKER, HEARER)))

    @cached_property
    def spelling_habits(self) -> np.ndarray:
        """Whether the sentence's other words leave out hamzas, write them, and confuse ى with ي."""
        slips = self.reading.spelling
        left_out, dotless = (
            slips & int(slip) > 0 for slip in (Slip.HAMZA_LEFT_OUT, Slip.ALIF_MAQSURA_FOR_YA)
        )
        return bits(*(self.elsewhere(one) > 0 for one in (left_out, self.word.hamza, dotless)))

    # Were the token a verb.

    @cached_property
    def unattached(self) -> np.ndarray:
        """Whether no preposition or conjunction leads a token in."""
        joined = self.tag.governed | self.tag.conjoined
        return ~joined & (self.at(self.role, -1) != Role.PREPOSITION)

    @cached_property
    def free_noun(self) -> np.ndarray:
        return self.unattached & (self.role == Role.NOMINAL)

    @cached_property
    def clause_end(self) -> np.ndarray:
        role = self.role
        ends = (role == Role.VERB) | (role == Role.PUNCTUATION) | (role == Role.SUBORDINATOR)
        return self.following(ends)

    @cached_property
    def feminine_subjects(self) -> np.ndarray:
        """Whether a feminine subject is absent, far or near: before the token, and after it."""
        feminine = (self.role == Role.NOMINAL) & self.tag.feminine
        earlier, later = self.previous(feminine), self.following(self.free_noun & feminine)
        before = np.where(earlier < self.first, 0, 1 + (self.place - earlier <= _NEAR_BEFORE))
        after = np.where(later < self.clause_end, 1 + (later - self.place <= _NEAR_AFTER), 0)
        return np.ravel_multi_index((before, after), (3, 3))

    @cached_property
    def arguments_after(self) -> np.ndarray:
        """How many noun phrases follow in the clause, and how it goes on."""
        role, free = self.role, self.free_noun
        opening = free & (self.at(role, -1) != Role.NOMINAL)
        count = self.between(opening, self.place, self.clause_end, _MOST_ARGUMENTS)
        return mix(count, self.at(role, 1), self.at(free, 1), self.at(role, 2))

    # The places of the words that may govern the token from further off.

    @cached_property
    def verb(self) -> np.ndarray:
        return self.previous(self.role == Role.VERB)

    @cached_property
    def clause_head(self) -> np.ndarray:
        return self.previous((self.role == Role.VERB) | (self.role == Role.SUBORDINATOR))

    @cached_property
    def nominal(self) -> np.ndarray:
        return (self.role == Role.NOMINAL) | (self.role == Role.MODIFIER)

    @cached_property
    def arguments_before(self) -> np.ndarray:
        """How many noun phrases stand between the clause's head and the token."""
        opening = self.nominal & self.unattached & ~self.at(self.nominal, -1)
        return self.between(opening, self.clause_head, self.place, _MOST_ARGUMENTS)

    @cached_property
    def phrase_start(self) -> np.ndarray:
        """A phrase starts at a preposition, or with any word that no nominal runs into."""
        return self.previous(~self.nominal | self.tag.governed)

    @cached_property
    def noun(self) -> np.ndarray:
        return self.previous(self.role == Role.NOMINAL)

    @cached_property
    def second_noun(self) -> np.ndarray:
        return np.where(self.noun < self.first, self.noun, self.noun.take(self.noun))

    @cached_property
    def next_verb_or_stop(self) -> np.ndarray:
        return self.following((self.role == Role.VERB) | (self.role == Role.PUNCTUATION))
