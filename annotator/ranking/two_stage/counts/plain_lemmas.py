"""How common each lemma is in plain text, estimated from the forms that it could account for.

A form's count is shared among its readings by what their lemmas' other forms suggest, again and
again (expectation maximization). So يربك goes to أَرْبَكَ, since the text has أربكت too.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.counts.priors import form_odds
from annotator.ranking.two_stage.encoding.codes import Vocabulary, bucket
from annotator.ranking.two_stage.encoding.tag_facts import Role
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import totals
from annotator.text.normalize import is_plain

_FEWEST_USES, _ROUNDS = 2, 12
_DAMPING = 0.7  # a form's count is raised to this, so that many forms say more than a common one
_UNSEEN_LEMMA, _LEAST_COUNT = 0.05, 0.5
_FEWEST_AS_VERB, _OBJECT_SHARES = 8, (0.01, 0.06, 0.2)
_STEPS = 2  # stored levels to each doubling of a count


class LemmaUse(NamedTuple):
    frequency: np.ndarray
    transitivity: np.ndarray  # a level from 1, by how often a pronoun is the object; 0 if unknown


class PlainLemmas:
    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._lemmas = Vocabulary(np.cumsum(arrays.get("plain_lemma_gaps", []), dtype=np.int64))
        known = arrays.get("plain_lemmas", np.zeros((len(LemmaUse._fields), 0), np.uint8))
        levels, transitivity = np.pad(known, ((0, 0), (1, 0))).astype(np.int64)
        self._uses = LemmaUse(2 ** (levels / _STEPS) - 1, transitivity)

    def of(self, lemmas: np.ndarray) -> LemmaUse:
        numbers = self._lemmas.number(lemmas)
        return LemmaUse(*(column.take(numbers) for column in self._uses))


def plain_lemma_arrays(tokens: Iterable[str], table: WordTable) -> dict[str, np.ndarray]:
    """The arrays that `PlainLemmas` reads."""
    uses = {form: n for form, n in Counter(tokens).items() if n >= _FEWEST_USES and is_plain(form)}
    if not uses:
        return {}
    words = Words(list(uses), np.zeros(len(uses), np.int64), [0], table, None)
    owners, odds = words.reading_word, form_odds(words)
    weight = (np.array(list(uses.values())) ** _DAMPING).take(owners)
    lemmas, lemma = np.unique(words.label.lemma, return_inverse=True)
    in_word, tag, upos = (
        np.unique(codes, return_inverse=True)[1]
        for codes in (owners * len(lemmas) + lemma, words.label.name, words.tag.upos)
    )

    def summed(groups: np.ndarray, values: np.ndarray) -> np.ndarray:
        return np.bincount(groups, values).take(groups)

    counts = weight * odds / summed(owners, odds)
    for _ in range(_ROUNDS):
        in_other_forms = (summed(lemma, counts) - summed(in_word, counts)).clip(0)
        likelihood = odds * (in_other_forms + _UNSEEN_LEMMA) * summed(tag, counts)
        likelihood /= summed(upos, counts)
        counts = weight * likelihood / summed(owners, likelihood)
    found = totals(lemma, counts, len(lemmas))
    as_verb = counts * (words.tag.role == Role.VERB)
    verbs, with_object = (
        totals(lemma, values, len(lemmas)) for values in (as_verb, as_verb * (words.tag.object > 0))
    )
    transitivity = 1 + np.searchsorted(_OBJECT_SHARES, with_object / verbs.clip(_FEWEST_AS_VERB))
    uses_of = LemmaUse(bucket(found, _STEPS), transitivity * (verbs >= _FEWEST_AS_VERB))
    kept = found >= _LEAST_COUNT
    return {
        "plain_lemma_gaps": np.diff(lemmas[kept], prepend=0).astype(np.uint32),
        "plain_lemmas": np.array(uses_of, np.uint8)[:, kept],
    }
