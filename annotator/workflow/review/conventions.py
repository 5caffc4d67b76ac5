"""A corpus's conventions: what it writes in each field where the ranker would write a given value.

This is a noisy channel. A word's tags are as likely as the ranker's candidates make them, once
each candidate has been put into the corpus's own habits. That is weighed against two kinds of
slip: a wrong row of the word's list, and one field set wrongly.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence
from functools import cache
from math import prod
from typing import NamedTuple

from annotator.morphology.analysis import Columns, format_features, parse_features
from annotator.morphology.matching import lemma_key
from annotator.support.progress import Progress, silent

SEGMENTS, CLITICS, LEMMA, TAG = "Segments", "Clitics", "Lemma", "Tag"
"""The fields that are no features."""

# How likely a field is to differ from the right candidate's before the corpus is known; and a
# feature, once the tags differ.
_PRIOR, _PRIOR_WITH_ANOTHER_TAG = 0.01, 0.3
# How likely one given change of one field is, beside picking some wrong row of the list.
_WRONG_VALUE = 0.1
_SAME, _RIVAL, _UNLISTED = "same", "rival", "unlisted"


class Fields(NamedTuple):
    """What is compared of an analysis. `segments` counts the clitics on each side, as "1+0"."""

    segments: str
    clitics: str
    lemma: str
    tag: str
    feats: str

    @classmethod
    def of(cls, columns: Sequence[Columns], main: int) -> "Fields":
        own, clitics = columns[main], (one.upos for at, one in enumerate(columns) if at != main)
        segments = f"{main}+{len(columns) - main - 1}"
        return cls(segments, "+".join(clitics), lemma_key(own.lemma), own.upos, own.feats)

    def without(self, names: Collection[str]) -> "Fields":
        kept = {n: value for n, value in parse_features(self.feats).items() if n not in names}
        return self._replace(feats=format_features(kept))


class Comparison(NamedTuple):
    """A field of a candidate beside the corpus's. It is counted among others of its `kind`, and of
    its `lemma`. `outcome` is what is written; for a lemma, only whether it is the one expected."""

    field: str
    expected: str
    written: str
    kind: Hashable
    outcome: str
    lemma: str
    prior: float

    @property
    def differs(self) -> bool:
        return self.expected != self.written


def compare(expected: Fields, written: Fields, listed: bool = False) -> tuple[Comparison, ...]:
    """`listed` says that the written lemma is that of one of the word's readings."""
    tags = expected.tag, written.tag

    def field(name: str, want: str, got: str, kind: Hashable, prior: float = _PRIOR) -> Comparison:
        prior = 1 - prior if want == got else prior
        return Comparison(name, want, got, (name, want, kind), got, expected.lemma, prior)

    found = [field(SEGMENTS, expected.segments, written.segments, expected.tag)]
    if expected.segments == written.segments and written.clitics:
        found.append(field(CLITICS, expected.clitics, written.clitics, expected.tag))
    found.append(field(TAG, *tags, None))
    if written.lemma and expected.lemma:
        outcome = _SAME if written.lemma == expected.lemma else _RIVAL if listed else _UNLISTED
        lemmas = field(LEMMA, expected.lemma, written.lemma, None)
        found.append(lemmas._replace(kind=(LEMMA, tags), outcome=outcome))
    want, got = parse_features(expected.feats), parse_features(written.feats)
    prior = _PRIOR if expected.tag == written.tag else _PRIOR_WITH_ANOTHER_TAG
    found += [field(n, want.get(n, ""), got.get(n, ""), tags, prior) for n in {**want, **got}]
    return tuple(found)


class Candidate(NamedTuple):
    """`row` is its reading's place in the word's list."""

    probability: float
    row: int
    fields: Fields


class DecidedWord(NamedTuple):
    """`candidates` are the likely ones, likeliest first, and any others of the written lemma."""

    written: Fields
    candidates: tuple[Candidate, ...]
    rows: int


class Verdict(NamedTuple):
    """How many times better a slip explains a word's tags than the conventions do; the candidate
    that the word most likely stands for otherwise; and where it differs from that one."""

    suspicion: float
    candidate: int
    differences: tuple[Comparison, ...]


class Conventions:
    """Counted over each kind of word and over each lemma. No word's own tags speak for it."""

    def __init__(self, words: Sequence[DecidedWord], ending_features: Collection[str]) -> None:
        self._words, self._ending = words, ending_features
        self._by_kind: dict[Hashable, Counter[str]] = defaultdict(Counter)
        self._by_lemma: dict[Hashable, Counter[str]] = defaultdict(Counter)
        self._counted: list[tuple[Comparison, ...]] = [()] * len(words)
        self._compare = cache(compare)
        self._shares = cache(self._shares_of)

    def comparisons(self, word: DecidedWord, index: int) -> tuple[Comparison, ...]:
        listed = any(one.fields.lemma == word.written.lemma for one in word.candidates)
        return self._compare(word.candidates[index].fields, word.written, listed)

    def learn(self, progress: Progress = silent) -> None:
        """One round: pair each word with the candidate that explains it best, and count."""
        pairs = zip(self._words, self.verdicts(progress), strict=True)
        self._counted = [self.comparisons(word, verdict.candidate) for word, verdict in pairs]
        self._by_kind.clear()
        self._by_lemma.clear()
        self._shares.cache_clear()
        for comparisons, times in Counter(self._counted).items():
            for one in comparisons:
                self._by_kind[one.kind][one.outcome] += times
                self._by_lemma[one.kind, one.lemma][one.written] += times

    def verdicts(self, progress: Progress = silent) -> Iterator[Verdict]:
        for number, (word, own) in enumerate(zip(self._words, self._counted, strict=True)):
            progress(number / len(self._words), "Learning the conventions")
            yield self._verdict(word, own)

    def _verdict(self, word: DecidedWord, own: tuple[Comparison, ...]) -> Verdict:
        wholes, reading, wrong_value = [], 0.0, 0.0
        as_row: dict[int, float] = {}
        for index, (probability, row, fields) in enumerate(word.candidates):
            of_reading, of_whole, but_for_one = self._shares(self.comparisons(word, index), own)
            wholes.append(probability * of_whole)
            reading += probability * of_reading
            wrong_value += probability * but_for_one
            # A row that is picked by mistake is written by rule, whatever the corpus's habits.
            as_row[row] = max(as_row.get(row, 0.0), float(fields == word.written), of_reading)
        # The nearer a row is to the top, the more often it is picked by mistake.
        nearness = sum(1 / row for row in range(1, word.rows)) or 1
        wrong_row = sum(share / max(row, 1) / nearness for row, share in as_row.items())
        suspicion = wrong_row / reading + _WRONG_VALUE * wrong_value / sum(wholes)
        best = wholes.index(max(wholes))
        differences = tuple(one for one in self.comparisons(word, best) if one.differs)
        return Verdict(suspicion, best, differences)

    def _shares_of(
        self, comparisons: tuple[Comparison, ...], own: tuple[Comparison, ...]
    ) -> tuple[float, float, float]:
        """How well a candidate explains the reading, the whole, and all but one unusual field."""
        counted = {one.kind: one for one in own}
        shares = [(one, self._share(one, counted.get(one.kind))) for one in comparisons]
        whole = prod(share for _, share in shares)
        reading = prod(share for one, share in shares if one.field not in self._ending)
        slips = (
            whole / share for one, share in shares if one.expected and one.written and share < 1
        )
        return reading, whole, sum(slips)

    def usual(self, one: Comparison) -> str:
        """What the corpus mostly writes in a field, for this lemma or else this kind of word."""
        if self._share(one, one) >= 1:
            return one.written
        counts = self._by_lemma[one.kind, one.lemma].copy()
        if not counts - Counter([one.written]) and one.field != LEMMA:
            counts = self._by_kind[one.kind].copy()
        del counts[one.written]
        return max(counts, key=counts.__getitem__, default=one.expected)

    def _share(self, one: Comparison, own: Comparison | None) -> float:
        """The probability of what is written, as a share of that of the likeliest value."""
        of_kind = self._by_kind[one.kind].copy()
        of_lemma = self._by_lemma[one.kind, one.lemma].copy()
        if own is not None:
            of_kind -= Counter([own.outcome])
            of_lemma -= Counter([own.written] * (own.lemma == one.lemma))
        total = of_kind.total() + 1
        wide = (of_kind[one.outcome] + one.prior) / total
        likeliest = max(wide, max(of_kind.values(), default=1) / total)
        return (of_lemma[one.written] + wide) / (max(of_lemma.values(), default=0) + likeliest)
