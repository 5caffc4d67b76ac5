"""Decoding a second-order chain: forward-backward, or its Viterbi twin."""

from collections.abc import Sequence

import numpy as np


def marginals(
    steps: Sequence[np.ndarray], decided: Sequence[np.ndarray | None], best_path: bool = False
) -> list[np.ndarray]:
    """For each position, each state's share of the weight of all paths.

    `steps[i][..., a, b, c]` weighs state c at i after states a and b; before the chain there is
    one state. Leading axes are chains decoded side by side. `decided[i]` weighs the states at i
    for every position but i itself. With `best_path` a state counts its best path alone, so that
    the largest shares spell the Viterbi path.
    """
    if not steps:
        return []
    join = np.maximum.reduce if best_path else np.add.reduce
    pairs = np.ones(steps[0].shape[:-1])
    forward = []
    for step, mask in zip(steps, decided, strict=True):
        if best_path:
            pairs = join(pairs[..., None] * step, -3)
        else:
            pairs = np.einsum("...ab,...abc->...bc", pairs, step)
        pairs /= np.maximum.reduce(pairs, (-2, -1), keepdims=True)
        forward.append(pairs)
        if mask is not None:
            pairs = pairs * mask[..., None, :]
    shares = []
    pairs = np.ones(forward[-1].shape)
    for step, mask, before in zip(steps[::-1], decided[::-1], forward[::-1], strict=True):
        share = join(before * pairs, -2)
        shares.append(share / np.add.reduce(share, -1, keepdims=True))
        if mask is not None:
            pairs = pairs * mask[..., None, :]
        if best_path:
            pairs = join(step * pairs[..., None, :, :], -1)
        else:
            pairs = np.einsum("...abc,...bc->...ab", step, pairs)
        pairs /= np.maximum.reduce(pairs, (-2, -1), keepdims=True)
    return shares[::-1]
