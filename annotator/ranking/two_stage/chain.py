"""The sequence model: neighbouring candidates pass on how well they go together.

Only candidates that are likely on their own take part, so a word has a handful of them. All
messages are sent at once, a few times over: evidence travels that many words each way, and a
sentence of any length costs the same for each word.
"""

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.codes import TABLE_BITS, spread, starts_of, totals

LIKELY_FROM = 2e-3
_SWEEPS = 5


class Chain:
    def __init__(self, batch: Batch, taking_part: np.ndarray, table: np.ndarray) -> None:
        self.nodes = np.flatnonzero(taking_part)
        self.token = batch.candidate_token[self.nodes]
        self._tokens = len(batch.token_word)
        sizes = np.bincount(self.token, minlength=self._tokens)
        linked = np.append(batch.sentence[1:] == batch.sentence[:-1], False)
        following = (self.token + 1).clip(max=self._tokens - 1)
        self.left, self.right = spread(
            starts_of(sizes)[following], sizes[following] * linked[self.token]
        )
        endings, which = np.unique(batch.candidate_ending[self.nodes], return_inverse=True)
        as_left, as_right = batch.views(endings)
        self.slots = as_left.take(which[self.left], 0) + as_right.take(which[self.right], 0)
        self.slots &= (1 << TABLE_BITS) - 1
        fit = np.einsum("ij->i", table.take(self.slots))
        self._fit = np.exp(fit.clip(-30, 30), dtype=np.float64)
        self._is_last = ~linked[self.token]
        self._is_first = ~np.append(False, linked[:-1])[self.token]

    def _normalized(self, values: np.ndarray) -> np.ndarray:
        return values / totals(self.token, values, self._tokens)[self.token]

    def messages(self, belief: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What reaches each node from the words before and after it, given the nodes' weights."""
        size = len(self.nodes)
        before = after = np.ones(size)
        for _ in range(_SWEEPS):
            sent = self._normalized(belief * before)[self.left] * self._fit
            before = totals(self.right, sent, size) + self._is_first
            sent = self._normalized(belief * after)[self.right] * self._fit
            after = totals(self.left, sent, size) + self._is_last
        return before, after

    def marginals(self, belief: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The probability of each node, and of each pair of neighbouring nodes."""
        before, after = self.messages(belief)
        pairs = (belief * before)[self.left] * self._fit * (belief * after)[self.right]
        token = self.token[self.left]
        pairs /= totals(token, pairs, self._tokens)[token]
        return self._normalized(belief * before * after), pairs


def clamped(batch: Batch, probabilities: np.ndarray, allowed: np.ndarray) -> np.ndarray:
    """Each token's probabilities within the candidates allowed for it."""
    kept = (probabilities + 1e-30) * allowed
    return kept / np.add.reduceat(kept, batch.candidate_starts[:-1])[batch.candidate_token]


def likely(batch: Batch, probabilities: np.ndarray) -> np.ndarray:
    best = np.maximum.reduceat(probabilities, batch.candidate_starts[:-1])
    return probabilities >= np.minimum(LIKELY_FROM, best)[batch.candidate_token]


def in_play(batch: Batch, probabilities: np.ndarray, decided: np.ndarray) -> np.ndarray:
    """The likely candidates; beside a decided word, which may be a surprise, all their endings."""
    chosen = likely(batch, probabilities)
    beside = np.append(False, decided[:-1]) | np.append(decided[1:], False)
    rows = np.maximum.reduceat(chosen, batch.ending_starts[:-1]) & beside[batch.row_token]
    return chosen | rows[batch.candidate_row]


def in_sequence(
    batch: Batch, alone: np.ndarray, decided: np.ndarray, table: np.ndarray
) -> np.ndarray:
    """Each candidate's probability once its neighbours are heard.

    A decided word tells its neighbours only of what was decided; its own ranking is unaffected.
    """
    narrowed = ~np.minimum.reduceat(decided, batch.candidate_starts[:-1])
    own, told = in_play(batch, alone, narrowed), clamped(batch, alone, decided)
    speaks = likely(batch, told) | (own & decided)
    chain = Chain(batch, own | speaks, table)
    before, after = chain.messages((told * speaks)[chain.nodes])
    kept = (alone * own)[chain.nodes]
    heard = kept * before * after
    size = len(batch.token_word)
    scale = totals(chain.token, kept, size) / totals(chain.token, heard, size)
    result = alone.copy()
    result[own] = (heard * scale[chain.token])[own[chain.nodes]]
    return result
