"""One bidirectional LSTM layer. Both directions advance in the same array operations."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from annotator.support.arrays import spread, starts_of

GATES = 4
"""Input, forget and output gates, and the cell's new content, in that order."""

_FORWARD, _BACKWARD = range(2)

Backward = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]]


def _by_step(lengths: np.ndarray) -> tuple[np.ndarray, list[int]]:
    """For each direction, the tokens in the order in which they are read; and each step's start.

    A step reads one token of each sentence that still has any, the longest sentence first.
    """
    order = np.argsort(-lengths, kind="stable")
    reading = np.bincount(lengths)[:0:-1].cumsum()[::-1]
    step, rank = spread(np.zeros_like(reading), reading)
    starts, sentence = starts_of(lengths), order.take(rank)
    tokens = np.stack((starts.take(sentence) + step, starts.take(sentence + 1) - 1 - step))
    return tokens, starts_of(reading).tolist()


def _by_gate(weights: np.ndarray) -> np.ndarray:
    """From (direction, row, gate and unit) to (gate, direction, row, unit)."""
    return np.moveaxis(weights.reshape(*weights.shape[:2], GATES, -1), 2, 0)


def lstm(
    inputs: np.ndarray,
    lengths: np.ndarray,
    from_input: np.ndarray,
    from_state: np.ndarray,
    bias: np.ndarray,
) -> tuple[np.ndarray, Backward]:
    """The states for `inputs`, which has a row for each token of one sentence after another; and
    the function that takes their gradient to those of the inputs and of the three weights, whose
    first axis is the direction.
    """
    size, (tokens, starts) = from_state.shape[1], _by_step(lengths)
    steps = list(pairwise(starts))
    read = inputs.take(tokens, 0)
    gates = read @ _by_gate(from_input)
    gates += _by_gate(bias)
    recurrent = _by_gate(from_state)
    cells, states = np.empty((2, *gates.shape[1:]), inputs.dtype)
    before = slice(0)
    for number, (start, stop) in enumerate(steps):
        now = gates[:, :, start:stop]
        if number:
            before = slice(starts[number - 1], starts[number - 1] + stop - start)
            now += states[:, before] @ recurrent
        np.tanh(now, out=now)
        logistic = now[:-1]
        logistic += 1
        logistic *= 0.5
        admit, keep, emit, content = now
        cell = np.multiply(admit, content, out=cells[:, start:stop])
        if number:
            cell += keep * cells[:, before]
        np.multiply(emit, np.tanh(cell), out=states[:, start:stop])
    outputs = np.empty((len(inputs), 2, size), inputs.dtype)
    for way in (_FORWARD, _BACKWARD):
        outputs[tokens[way], way] = states[way]

    def backward(gradient: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        d_states = gradient.reshape(-1, 2, size)[tokens, [[_FORWARD], [_BACKWARD]]]
        reading = np.diff(starts)
        earlier = np.arange(starts[1], starts[-1]) - reading[:-1].repeat(reading[1:])
        admit, keep, emit, content = gates
        squashed = np.tanh(cells)
        to_cell = emit * (1 - squashed * squashed)
        # Each gate's slope, which the gradient of the cell or of the state then multiplies.
        d_gates = np.empty((*cells.shape[:2], GATES, size), cells.dtype)
        d_admit, d_keep, d_emit, d_content = np.moveaxis(d_gates, 2, 0)
        d_admit[:] = content * admit * (2 - 2 * admit)
        d_keep[:] = keep * (2 - 2 * keep)
        d_keep[:, : starts[1]] = 0
        d_keep[:, starts[1] :] *= cells.take(earlier, 1)
        d_emit[:] = 1
        by_state = squashed * emit * (2 - 2 * emit)
        d_content[:] = admit * (1 - content * content)
        flat = d_gates.reshape(2, len(inputs), -1)
        to_state = np.ascontiguousarray(from_state.swapaxes(1, 2))
        d_cells = np.zeros_like(cells)
        for number, (start, stop) in reversed(list(enumerate(steps))):
            now = slice(start, stop)
            d_cell = d_cells[:, now] + d_states[:, now] * to_cell[:, now]
            d_gates[:, now] *= d_cell[:, :, None]
            np.multiply(d_states[:, now], by_state[:, now], out=d_emit[:, now])
            if number:
                before = slice(starts[number - 1], starts[number - 1] + stop - start)
                np.multiply(d_cell, keep[:, now], out=d_cells[:, before])
                d_states[:, before] += flat[:, now] @ to_state
        d_inputs = np.zeros_like(inputs)
        for own, d_read in zip(tokens, flat @ from_input.swapaxes(1, 2), strict=True):
            d_inputs[own] += d_read
        return (
            d_inputs,
            read.swapaxes(1, 2) @ flat,
            states.take(earlier, 1).swapaxes(1, 2) @ flat[:, starts[1] :],
            flat.sum(axis=1, keepdims=True),
        )

    return outputs.reshape(len(inputs), -1), backward
