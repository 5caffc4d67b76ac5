import numpy as np
import pytest
from scipy.special import expit

from annotator.support.neural.lstm import GATES, lstm

WIDTH, SIZE = 3, 4


def one_way(inputs, from_input, from_state, bias):
    """The textbook's equations; the layer's logistic gates take half their argument."""
    state, cell, states = np.zeros(SIZE), np.zeros(SIZE), []
    for token in inputs:
        *gates, content = (token @ from_input + state @ from_state + bias).reshape(GATES, SIZE)
        admit, keep, emit = expit(2 * np.array(gates))
        cell = keep * cell + admit * np.tanh(content)
        state = emit * np.tanh(cell)
        states.append(state)
    return np.array(states)


@pytest.mark.parametrize("lengths", [[1], [5], [2, 6, 1, 6, 3]])
def test_sentences_read_together_are_read_as_alone(lengths):
    draw = np.random.default_rng(0).normal
    inputs = draw(size=(sum(lengths), WIDTH))
    weights = [draw(size=(2, rows, GATES * SIZE)) for rows in (WIDTH, SIZE, 1)]
    forward, backward = zip(*weights, strict=True)
    expected = [
        np.hstack((one_way(sentence, *forward), one_way(sentence[::-1], *backward)[::-1]))
        for sentence in np.split(inputs, np.cumsum(lengths)[:-1])
    ]
    assert lstm(inputs, np.array(lengths), *weights)[0] == pytest.approx(np.vstack(expected))
