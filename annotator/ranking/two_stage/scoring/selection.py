"""From the candidates' probabilities to each token's best readings."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.morphology.reading import Reading
from annotator.ranking.base import Choices, RankedReading, Ranking
from annotator.ranking.candidates.bulk import picked
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.scoring.liaison import LINKS, linked, linked_reading, links
from annotator.support.arrays import first_best, renumbered, spread, starts_of, totals

_ENDING_BITS = 8


class Selection(NamedTuple):
    """The rows that are shown, token by token and likeliest first."""

    batch: Batch
    rows: np.ndarray
    shares: np.ndarray
    links: np.ndarray
    ending_rows: np.ndarray  # for each of their candidates, its row's place in `rows`
    endings: np.ndarray  # and its probability, given that row

    @classmethod
    def of(
        cls, batch: Batch, probabilities: np.ndarray, top: int, liaison: np.ndarray
    ) -> "Selection":
        shares = totals(batch.candidate_row, probabilities, len(batch.row_token))
        # Rounding keeps ties, and so their order, the same whatever else is in the batch.
        merit = np.round(np.log(shares), 4)
        rows = best = first_best(batch.row_token, merit, len(batch.token_word))
        if top != 1:
            rows = np.lexsort((-merit, batch.row_token))
        if top > 1:
            rows = rows[np.arange(len(rows)) - batch.row_starts[batch.row_token] < top]
        firsts = batch.ending_starts.take(rows)
        owners, chosen = spread(firsts, batch.ending_starts.take(rows + 1) - firsts)
        shares = shares.take(rows)
        endings = probabilities.take(chosen) / shares.take(owners)
        how = links(batch, best, rows, liaison)
        return cls(batch, rows, shares.clip(max=1.0), how, owners, endings)

    def _located(self, readings: np.ndarray) -> tuple[list[Sequence[Reading]], list[int]]:
        """For some readings: each one's word's list, and its place there."""
        words = self.batch.reading_word.take(readings)
        places = readings - self.batch.reading_starts.take(words)
        return list(map(self.batch.readings.__getitem__, words.tolist())), places.tolist()

    def rankings(self) -> list[Ranking]:
        batch, endings = self.batch, self.endings.tolist()
        starts = starts_of(np.bincount(self.ending_rows)).tolist()
        located = zip(
            *self._located(batch.row_reading[self.rows]), self.links.tolist(), strict=True
        )
        readings = [linked_reading(own[n], link) if link else own[n] for own, n, link in located]
        columns = (batch.row_token.take(self.rows).tolist(), self.shares.tolist())
        rankings: list[Ranking] = [[] for _ in range(len(batch.token_word))]
        for reading, token, share, start, end in zip(
            readings, *columns, starts, starts[1:], strict=False
        ):
            rankings[token].append(RankedReading(reading, share, endings[start:end]))
        return rankings

    def choices(self) -> Choices:
        batch, size = self.batch, len(self.rows)
        best = first_best(self.ending_rows, self.endings, size)
        ending = best - starts_of(np.bincount(self.ending_rows, minlength=size))[:-1]
        numbers = batch.reading_ending_starts.take(batch.row_reading.take(self.rows)) + ending
        distinct, which = renumbered(LINKS * numbers + self.links, LINKS * len(batch.penalty))
        numbers, how = np.divmod(distinct, LINKS)
        readings = batch.ending_reading.take(numbers)
        endings = numbers - batch.reading_ending_starts.take(readings)
        keys = (batch.reading_keys.take(readings) << _ENDING_BITS | endings) * LINKS + how

        def analyses(places: list[int]) -> Iterator[Analysis]:
            chosen = picked(*self._located(readings[places]))
            columns = endings[places].tolist(), how[places].tolist()
            for reading, ending, link in zip(chosen, *columns, strict=True):
                yield linked(reading.analysis(ending), link) if link else reading.analysis(ending)

        sizes = np.bincount(batch.row_token.take(self.rows))
        return Choices(keys.tolist(), analyses, which, self.shares, sizes)


def with_marks(choices: Choices, places: np.ndarray, marks: Sequence[str]) -> Choices:
    """Put back the quotation marks, which a batch leaves out, at their places among the tokens."""
    own, tokens = len(choices.keys), places - np.arange(len(places))
    rows = starts_of(choices.sizes)[tokens]

    def analyses(wanted: list[int]) -> Iterator[Analysis]:
        others = iter(choices.analyses([n for n in wanted if n < own]))
        return (next(others) if n < own else token_analysis(marks[n - own]) for n in wanted)

    return Choices(
        [*choices.keys, *marks],
        analyses,
        np.insert(choices.which, rows, own + np.arange(len(marks))),
        np.insert(choices.probabilities, rows, 1.0),
        np.insert(choices.sizes, tokens, 1),
    )
