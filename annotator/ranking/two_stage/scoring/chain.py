"""The sequence model: neighbouring candidates pass on how well they go together.

Only candidates that are likely on their own take part, so a word has a handful of them. All
messages are sent at once, a few times over: evidence travels that many words each way, and a
sentence of any length costs the same for each word.
"""

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.encoding.codes import TABLE_BITS
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.support.arrays import anywhere, greatest, renumbered, spread, starts_of, totals

_LIKELY_FROM = 5e-3
_SWEEPS = 3
_LARGEST_FIT = 30  # in log-odds
_NEVER_ZERO = 1e-45
_CHUNK = 4096  # pairs whose slots fit the processor's cache together


class Chain:
    def __init__(self, batch: Batch, taking_part: np.ndarray, weights: Weights) -> None:
        self.nodes = np.flatnonzero(taking_part)
        self.token = batch.candidate_token.take(self.nodes)
        self._tokens = len(batch.token_word)
        sizes = np.bincount(self.token, minlength=self._tokens)
        linked = np.append(batch.sentence[1:] == batch.sentence[:-1], False)
        following = np.append(sizes[1:], 0) * linked
        self.left, self.right = spread(
            starts_of(sizes)[1:].take(self.token), following.take(self.token)
        )
        endings, self._view = renumbered(
            batch.candidate_ending.take(self.nodes), len(batch.penalty)
        )
        self._as_left, self._as_right = batch.pair_slots(endings)
        fit = np.empty(len(self.left), np.float32)
        for at in range(0, len(fit), _CHUNK):
            pairs = slice(at, at + _CHUNK)
            fit[pairs] = weights.weigh(self.slots(pairs), across=True)
        self._fit = np.exp(fit.clip(-_LARGEST_FIT, _LARGEST_FIT)).astype(np.float64)
        self._is_last = ~linked.take(self.token)
        self._is_first = ~np.append(False, linked[:-1]).take(self.token)

    def slots(self, pairs: slice | np.ndarray) -> np.ndarray:
        """The slots of some pairs' features, a row for each pair."""
        found = self._as_left.take(self._view.take(self.left[pairs]), 0)
        found += self._as_right.take(self._view.take(self.right[pairs]), 0)
        found &= (1 << TABLE_BITS) - 1
        return found

    def normalized(self, values: np.ndarray) -> np.ndarray:
        return values / totals(self.token, values, self._tokens).take(self.token)

    def messages(self, belief: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What reaches each node from the words before and after it, given the nodes' weights."""
        size = len(self.nodes)
        before = after = np.ones(size)
        for _ in range(_SWEEPS):
            sent = self.normalized(belief * before).take(self.left) * self._fit
            before = totals(self.right, sent, size) + self._is_first
            sent = self.normalized(belief * after).take(self.right) * self._fit
            after = totals(self.left, sent, size) + self._is_last
        return before, after

    def marginals(self, belief: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The probability of each node, and of each pair of neighbouring nodes."""
        before, after = self.messages(belief)
        pairs = (belief * before)[self.left] * self._fit * (belief * after)[self.right]
        token = self.token[self.left]
        pairs /= totals(token, pairs, self._tokens)[token]
        return self.normalized(belief * before * after), pairs


def clamped(batch: Batch, probabilities: np.ndarray, allowed: np.ndarray) -> np.ndarray:
    """Each token's probabilities within the candidates allowed for it."""
    kept, token = (probabilities + _NEVER_ZERO) * allowed, batch.candidate_token
    return kept / totals(token, kept, len(batch.token_word)).take(token)


def likely(batch: Batch, probabilities: np.ndarray, least: float = _LIKELY_FROM) -> np.ndarray:
    token, size = batch.candidate_token, len(batch.token_word)
    chosen = probabilities >= least
    if anywhere(token, chosen, size).all():
        return chosen
    return chosen | (probabilities == greatest(token, probabilities, size).take(token))


def in_play(batch: Batch, probabilities: np.ndarray, decided: np.ndarray) -> np.ndarray:
    """The likely candidates; beside a decided word, which may be a surprise, all their endings."""
    chosen = likely(batch, probabilities)
    beside = np.append(False, decided[:-1]) | np.append(decided[1:], False)
    rows = anywhere(batch.candidate_row, chosen, len(batch.row_token)) & beside[batch.row_token]
    return chosen | rows[batch.candidate_row]


def in_sequence(
    batch: Batch, alone: np.ndarray, decided: np.ndarray | None, weights: Weights
) -> np.ndarray:
    """Each candidate's probability given its neighbours.

    A decided word passes on to its neighbours only what was decided; its own ranking is unaffected.
    """
    size = len(batch.token_word)
    if decided is None:
        chain = Chain(batch, likely(batch, alone), weights)
        nodes, belief = chain.nodes, alone.take(chain.nodes)
        kept, own = belief, np.ones(len(nodes), bool)
    else:
        playing = in_play(batch, alone, anywhere(batch.candidate_token, ~decided, size))
        constrained = clamped(batch, alone, decided)
        sending = likely(batch, constrained) | (playing & decided)
        chain = Chain(batch, playing | sending, weights)
        nodes, own = chain.nodes, playing[chain.nodes]
        belief, kept = (constrained * sending)[nodes], alone[nodes] * own
    before, after = chain.messages(belief)
    in_context = (
        chain.normalized(kept * before * after) * totals(chain.token, kept, size)[chain.token]
    )
    result = alone.copy()
    result[nodes[own]] = in_context[own]
    return result
