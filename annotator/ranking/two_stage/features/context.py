"""What stands around each word, described by each neighbour's likeliest reading."""

import numpy as np

from annotator.morphology.lexicon import stem_codes as s
from annotator.morphology.spelling import Slip
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.words import Words
from annotator.support.arrays import first_best, mix, starts_of, totals

_AMBIGUOUS_FROM = 0.05
_DISTANCES = np.searchsorted((1, 2, 3, 4, 6, 10), np.arange(12))


class Context:
    """For each token of a batch, codes that describe it, and ways to look along its sentence."""

    def __init__(
        self, words: Words, prior: np.ndarray, tokens: np.ndarray, sentence: np.ndarray
    ) -> None:
        self._sentence = sentence
        self._place = np.arange(len(tokens))
        starts = starts_of(np.bincount(sentence))
        self._first, self._last = starts.take(sentence), starts.take(sentence + 1) - 1
        self._reaches: dict[int, np.ndarray] = {}
        best = first_best(words.reading_word, prior, len(words.genre))[tokens]
        morph_tag = words.morph_tag.select(best)
        self.words = words.word.take(tokens, 1)
        self.word = self.words[w.LOOKUP_KEY]
        self.source, self.genre = words.source[tokens], words.genre[tokens]
        self.lemma = words.label.lexeme[best]
        self.coarse, self.fine = morph_tag[o.COARSE], morph_tag[o.FINE]
        self.agreement, self.role = morph_tag[o.AGREEMENT], morph_tag[o.ROLE]
        self.pattern = words.reading[s.PATTERN].take(best)
        self.slips = words.reading[w.SPELLING].take(best)
        closed = self.role & o.OPEN_CLASS == 0
        self.marker = np.where(closed, mix(self.lemma, self.coarse), self.coarse)
        self.verb = self._of(self.lemma, self._previous(self.role & o.PLAIN_ROLE == o.VERB))
        self.persons = self._elsewhere(self.role & o.SPEAKER > 0) + 2 * self._elsewhere(
            self.role & o.HEARER > 0
        )
        self.subjects, self.arguments = self._around_verb()
        likely = np.flatnonzero(prior >= _AMBIGUOUS_FROM)
        kinds = np.zeros(len(words.genre), np.int64)
        np.bitwise_or.at(
            kinds, words.reading_word[likely], 1 << words.morph_tag[o.UPOS][likely] % 59
        )
        self.ambiguity = kinds[tokens]

    def at(self, values: np.ndarray, offset: int) -> np.ndarray:
        """Each token's neighbour's value; 0 beyond the sentence."""
        if offset not in self._reaches:
            self._reaches[offset] = self._inside(self._place + offset)
        return np.roll(values, -offset) * self._reaches[offset]

    def _inside(self, places: np.ndarray) -> np.ndarray:
        return (places >= self._first) & (places <= self._last)

    def _of(self, values: np.ndarray, places: np.ndarray) -> np.ndarray:
        return values.take(places, mode="clip") * self._inside(places)

    def _previous(self, marked: np.ndarray) -> np.ndarray:
        """The place of the last marked token before each one; before its sentence if none."""
        latest = np.maximum.accumulate(np.where(marked, self._place, -1))
        return np.maximum(np.append(-1, latest[:-1]), self._first - 1)

    def _following(self, marked: np.ndarray) -> np.ndarray:
        soonest = np.minimum.accumulate(np.where(marked, self._place, len(marked))[::-1])[::-1]
        return np.minimum(np.append(soonest[1:], len(marked)), self._last + 1)

    def _since(self, marked: np.ndarray, places: np.ndarray, most: int) -> np.ndarray:
        """How many marked tokens lie between each place and its token."""
        passed = np.append(0, np.cumsum(marked))
        return np.minimum(passed[self._place] - passed[places + 1], most)

    def _elsewhere(self, marked: np.ndarray) -> np.ndarray:
        """Whether any other token of each one's sentence is marked."""
        return totals(self._sentence, marked, self._sentence[-1] + 1)[self._sentence] > marked

    def _around_verb(self) -> tuple[np.ndarray, np.ndarray]:
        """Were each token a verb: where it could find a feminine subject, and what follows it."""
        role, place = self.role & o.PLAIN_ROLE, self._place
        nominal = role == o.NOMINAL
        feminine = nominal & (self.role & o.FEMININE > 0)
        free = nominal & (self.role & (o.GOVERNED | o.CONJOINED) == 0)
        free &= self.at(role, -1) != o.PREPOSITION
        end = self._following((role == o.VERB) | (role == o.BREAK) | (role == o.OPENER))
        earlier, later = self._previous(feminine), self._following(free & feminine)
        before = np.where(earlier < self._first, 0, 1 + (place - earlier < 4))
        after = np.where(later < end, 1 + (later - place < 2), 0)
        passed = np.append(0, np.cumsum(free & (self.at(nominal, -1) == 0)))
        count = np.minimum(passed[end] - passed[place + 1], 2)
        return 3 * before + after, mix(count, self.at(role, 1), self.at(free, 1), self.at(role, 2))

    def carelessness(self) -> np.ndarray:
        """Whether the sentence's other words leave out hamzas, write them, and confuse ى with ي."""
        left_out = self._elsewhere(self.slips & Slip.HAMZA_LEFT_OUT > 0)
        dotless = self._elsewhere(self.slips & Slip.ALIF_MAQSURA_FOR_YA > 0)
        return left_out + 2 * self._elsewhere(self.words[w.HAMZA] > 0) + 4 * dotless

    def _clause(self) -> dict[str, np.ndarray]:
        """What governs a word from further off: its clause's verb, and its phrase's start."""
        role, coarse, place = self.role & o.PLAIN_ROLE, self.coarse, self._place
        attached = self.role & (o.GOVERNED | o.CONJOINED) > 0
        nominal = (role == o.NOMINAL) | (role == o.MODIFIER)
        head = self._previous((role == o.VERB) | (role == o.OPENER))
        verb = self._previous(role == o.VERB)
        # A phrase starts at a preposition, or with any word that no nominal runs into.
        opens = ~nominal | (self.role & o.GOVERNED > 0)
        start = self._previous(opens)
        free = (
            nominal & ~attached & (self.at(role, -1) != o.PREPOSITION) & (self.at(nominal, -1) == 0)
        )
        arguments = self._since(free, head, 2)
        length = np.minimum(place - start, 5)
        noun = self._previous(role == o.NOMINAL)
        second_noun = np.where(noun < self._first, noun, noun[noun])
        coming = self._following((role == o.VERB) | (role == o.BREAK))
        agrees = mix(self._of(self.agreement, noun), self.agreement)
        return {
            "context/head": mix(self._of(self.marker, head), arguments, coarse),
            "context/head lemma": mix(self._of(self.lemma, head), arguments),
            "context/head distance": mix(
                self._of(coarse, head), _distance(place - head), arguments
            ),
            "context/verb agreement": mix(
                self._of(self.agreement, verb), self.agreement, arguments
            ),
            "context/verb pattern": mix(self._of(self.pattern, verb), arguments),
            "context/start": mix(self._of(self.marker, start), length),
            "context/start and word": mix(self._of(coarse, start), length, coarse),
            "context/phrase": mix(self._of(coarse, start), self._of(coarse, start + 1), coarse),
            "context/nouns in phrase": mix(
                self._since(role == o.NOMINAL, start, 3), self._of(role, start), coarse
            ),
            "context/noun": mix(agrees, np.minimum(place - noun, 3)),
            "context/second noun": mix(self._of(self.agreement, second_noun), self.agreement),
            "context/coming": mix(self._of(coarse, coming), _distance(coming - place)),
            "context/place": mix(_distance(place - self._first), verb < self._first, coarse),
        }

    def features(self) -> dict[str, np.ndarray]:
        """Each token's features, named kind of evidence/feature."""
        at, coarse, marker = self.at, self.coarse, self.marker
        found = {
            "form/genre": mix(self.source, coarse),
            "form/word": self.word,
            "context/persons": mix(self.persons, self.agreement),
            "context/subjects": mix(self.subjects, self.agreement),
            "form/lemma": self.lemma,
            "form/fine": self.fine,
            "form/pattern": self.pattern,
            "form/ambiguity": self.ambiguity,
            "form/tail": self.words[w.TAIL],
            "previous/pair": mix(at(marker, -1), coarse),
            "next/pair": mix(at(marker, 1), coarse),
            "context/both": mix(at(coarse, -1), coarse, at(coarse, 1)),
            "context/two before": mix(at(coarse, -2), at(coarse, -1), coarse),
            "context/two after": mix(at(coarse, 1), at(coarse, 2)),
        }
        for kind, side in (("previous", -1), ("next", 1)):
            found[f"{kind}/word"] = at(self.word, side)
            found[f"{kind}/lemma"] = at(self.lemma, side)
            found[f"{kind}/fine"] = at(self.fine, side)
            found[f"{kind}/ambiguity"] = at(self.ambiguity, side)
            found[f"{kind}/agreement"] = mix(at(self.agreement, side), self.agreement)
            found[f"context/marker {2 * side}"] = at(marker, 2 * side)
            found[f"context/coarse {3 * side}"] = at(coarse, 3 * side)
        found["context/lemma -2"] = at(self.lemma, -2)
        return found | self._clause()


def _distance(distances: np.ndarray) -> np.ndarray:
    return _DISTANCES.take(distances, mode="clip")
