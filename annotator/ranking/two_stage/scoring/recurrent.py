"""The network's recurrent layer, through which a word hears from the whole of its sentence."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.index import WHOLE_SHARE
from annotator.support.arrays import spread, starts_of
from annotator.support.neural.descent import Noise, Weights
from annotator.support.neural.lstm import GATES, lstm

_STATE_UNITS = 48
_LONGEST_WINDOW = 48  # tokens; a longer sentence is read in equal parts
_AT_ONCE = 6000  # tokens; with fewer, each step's overhead tells, and with more, the memory
_LSTM = ("from_input", "from_state", "bias")
_LSTM_NOISE, _OUTER_NOISE = 0.6, 0.3


def untrained(inputs: int, endings: int, attributes: int, random: np.random.Generator) -> Weights:
    def drawn(noise: float, *shape: int) -> np.ndarray:
        return random.normal(0, noise / np.sqrt(shape[-2]), shape).astype(np.float32)

    return {
        "from_endings": drawn(_OUTER_NOISE, endings, inputs),
        "from_input": drawn(_LSTM_NOISE, 2, inputs, GATES * _STATE_UNITS),
        "from_state": drawn(_LSTM_NOISE, 2, _STATE_UNITS, GATES * _STATE_UNITS),
        "bias": drawn(0, 2, 1, GATES * _STATE_UNITS),
        "output": drawn(_OUTER_NOISE, 2 * _STATE_UNITS, attributes),
    }


def window_lengths(batch: Batch) -> np.ndarray:
    """The lengths of the stretches of tokens that are read together."""
    sizes = np.bincount(batch.sentence)
    parts = -(-sizes // _LONGEST_WINDOW)
    sentence, part = spread(np.zeros_like(parts), parts)
    return (sizes.take(sentence) + part) // parts.take(sentence)


def runs_of_windows(batch: Batch) -> list[tuple[slice, np.ndarray]]:
    """A batch's tokens in runs of whole windows, each with its windows' lengths."""
    lengths = window_lengths(batch)
    starts = starts_of(lengths)
    cuts = np.unique(starts.searchsorted([*range(0, starts[-1], _AT_ONCE), starts[-1]]))
    return [(slice(starts[a], starts[b]), lengths[a:b]) for a, b in pairwise(cuts)]


def recurrent_votes(
    weights: Weights,
    summed: np.ndarray,
    counted_endings: np.ndarray,
    lengths: np.ndarray,
    noise: Sequence[Noise] = (),
) -> tuple[np.ndarray, Callable[[np.ndarray], tuple[np.ndarray, Weights]]]:
    """Each token's votes for each attribute, from the sums of its inputs' embeddings; and the
    function that takes their gradient to those of the sums and of the weights.

    `noise` is the dropout of the layer's inputs, and of its states.
    """
    endings = counted_endings * np.float32(1 / WHOLE_SHARE)
    inputs = summed + endings @ weights["from_endings"]
    if noise:
        inputs *= (input_factors := noise[0](inputs.shape))
    states, back = lstm(inputs, lengths, *(weights[name] for name in _LSTM))
    if noise:
        states *= (state_factors := noise[1](states.shape))

    def backward(d_votes: np.ndarray) -> tuple[np.ndarray, Weights]:
        d_states = d_votes @ weights["output"].T
        d_inputs, *d_lstm = back(d_states * state_factors if noise else d_states)
        if noise:
            d_inputs *= input_factors
        outer = {"from_endings": endings.T @ d_inputs, "output": states.T @ d_votes}
        return d_inputs, outer | dict(zip(_LSTM, d_lstm, strict=True))

    return states @ weights["output"], backward
