"""One bidirectional LSTM layer. Both directions advance in the same array operations."""

from collections.abc import Callable

import numpy as np

GATES = 4
"""Input, forget and output gates, and the cell's new content, in that order."""

Backward = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]]


def lstm(
    inputs: np.ndarray,
    lengths: np.ndarray,
    from_input: np.ndarray,
    from_state: np.ndarray,
    bias: np.ndarray,
) -> tuple[np.ndarray, Backward]:
    """The states for `inputs` (sentence, place, width), and the function that takes their
    gradient to those of the inputs and of the three weights, whose first axis is the direction.
    """
    count, steps, width = inputs.shape
    size = from_state.shape[1]
    # Each sentence is reversed within its own length, so that padding comes last both ways.
    places = np.arange(steps)[:, None]
    mirror = np.where(places < lengths, lengths - 1 - places, places), np.arange(count)

    def both_ways(forward: np.ndarray, backward: np.ndarray) -> np.ndarray:
        return np.stack([forward.swapaxes(0, 1), backward.swapaxes(0, 1)[mirror]])

    read = both_ways(inputs, inputs).reshape(2, -1, width)
    driven = (read @ from_input + bias).reshape(2, steps, count, GATES, size)
    gates = np.ascontiguousarray(driven.transpose(1, 3, 0, 2, 4))
    cells = np.zeros((steps + 1, 2, count, size), inputs.dtype)
    states = np.zeros_like(cells)
    for step, now in enumerate(gates):
        now += (states[step] @ from_state).reshape(2, count, GATES, size).transpose(2, 0, 1, 3)
        np.tanh(now, out=now)
        now[:-1] += 1
        now[:-1] *= 0.5
        admit, keep, emit, content = now
        np.add(keep * cells[step], admit * content, out=cells[step + 1])
        np.multiply(emit, np.tanh(cells[step + 1]), out=states[step + 1])
    outputs = np.concatenate([states[1:, 0], states[1:, 1][mirror]], axis=-1).swapaxes(0, 1)

    def backward(gradient: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        d_states = both_ways(gradient[..., :size], gradient[..., size:])
        d_driven = np.empty_like(driven)
        to_state = np.ascontiguousarray(from_state.swapaxes(1, 2))
        d_state, d_cell = np.zeros_like(cells[:2])
        for step in reversed(range(steps)):
            admit, keep, emit, content = gates[step]
            squashed = np.tanh(cells[step + 1])
            d_state += d_states[:, step]
            d_state *= emit
            d_cell += d_state * (1 - squashed * squashed)
            d_content = d_cell * admit
            d_cell *= keep
            d_admit, d_keep, d_emit, d_new = d_driven[:, step].transpose(2, 0, 1, 3)
            np.multiply(d_content * content, 2 - 2 * admit, out=d_admit)
            np.multiply(d_cell * cells[step], 2 - 2 * keep, out=d_keep)
            np.multiply(d_state * squashed, 2 - 2 * emit, out=d_emit)
            np.multiply(d_content, 1 - content * content, out=d_new)
            d_state = d_driven[:, step].reshape(2, count, -1) @ to_state
        flat = d_driven.reshape(2, steps * count, -1)
        d_read = (flat @ from_input.swapaxes(1, 2)).reshape(2, steps, count, width)
        earlier = states[:-1].swapaxes(0, 1).reshape(2, -1, size)
        return (
            (d_read[0] + d_read[1][mirror]).swapaxes(0, 1),
            read.swapaxes(1, 2) @ flat,
            earlier.swapaxes(1, 2) @ flat,
            flat.sum(axis=1, keepdims=True),
        )

    return np.ascontiguousarray(outputs), backward
