"""Gradient descent: dropout, and the optimizer."""

from collections.abc import Callable

import numpy as np

Weights = dict[str, np.ndarray]
Noise = Callable[[tuple[int, ...]], np.ndarray]
"""Draws the dropout factors for an array of some shape."""

_MOMENTUM, _MEMORY = 0.9, 0.95
_TINY = 1e-8


def dropout(rate: float, random: np.random.Generator) -> Noise:
    def factors(shape: tuple[int, ...]) -> np.ndarray:
        drawn = np.frombuffer(random.bytes(int(np.prod(shape))), np.uint8).reshape(shape)
        return (drawn >= round(256 * rate)) * np.float32(1 / (1 - rate))

    return factors


class Adam:
    """Kingma and Ba's optimizer, with decoupled weight decay. It changes the weights in place."""

    def __init__(self, weights: Weights, decay: float) -> None:
        self._weights, self._decay, self._steps = weights, decay, 0
        self._means = {name: np.zeros_like(array) for name, array in weights.items()}
        self._squares = {name: np.zeros_like(array) for name, array in weights.items()}

    def step(self, gradients: Weights, rate: float) -> None:
        """Uses up `gradients` as scratch space."""
        self._steps += 1
        unbiased = (1 - _MOMENTUM) / (1 - _MOMENTUM**self._steps)
        unbiased *= ((1 - _MEMORY**self._steps) / (1 - _MEMORY)) ** 0.5
        for name, scratch in gradients.items():
            mean, square, weight = self._means[name], self._squares[name], self._weights[name]
            scratch += _TINY**2  # keeps the means of unused features from turning subnormal
            mean *= _MOMENTUM
            mean += scratch
            scratch *= scratch
            scratch += _TINY
            square *= _MEMORY
            square += scratch
            np.sqrt(square, out=scratch)
            np.divide(mean, scratch, out=scratch)
            scratch *= rate * unbiased
            weight *= 1 - rate * self._decay
            weight -= scratch
