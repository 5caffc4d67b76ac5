"""The loss of a batch of trees, and its gradient."""

from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from annotator.support.neural.descent import Noise, Weights
from annotator.syntax.network.scorer import (
    Batch,
    Pause,
    encode,
    score_heads,
    score_relations,
)

_TINY = 1e-8


class Targets(NamedTuple):
    """The known arcs of a batch, as four parallel arrays. A tree may be known only in part."""

    sentences: np.ndarray
    dependents: np.ndarray
    heads: np.ndarray
    relations: np.ndarray


def loss_and_gradients(
    weights: Weights,
    batch: Batch,
    targets: Targets,
    noise: Noise | None = None,
    pause: Pause = lambda: None,
) -> tuple[float, Weights]:
    """The cross-entropy of each known head, and of its relation given that head."""
    sentences, dependents, heads, relations = targets
    roles, encode_back = encode(weights, batch, noise, pause)
    head_scores, heads_back = score_heads(weights, roles, batch.lengths)
    relation_scores, relations_back = score_relations(weights, roles, sentences, dependents, heads)
    head_loss, d_known = _cross_entropy(head_scores[sentences, dependents], heads)
    relation_loss, d_relations = _cross_entropy(relation_scores, relations)

    gradients: Weights = {}
    d_heads, d_roles = np.zeros_like(head_scores), np.zeros_like(roles)
    d_heads[sentences, dependents] = d_known
    heads_back(d_heads, d_roles, gradients)
    relations_back(d_relations, d_roles, gradients)
    encode_back(d_roles, gradients)
    pause()
    return head_loss + relation_loss, gradients


def _cross_entropy(scores: np.ndarray, right: np.ndarray) -> tuple[float, np.ndarray]:
    gradient = softmax(scores, axis=1)
    chosen = np.arange(len(right)), right
    loss = -np.log(gradient[chosen] + _TINY**2).sum()
    gradient[chosen] -= 1
    # Subnormal numbers would slow every product that they enter many times over.
    gradient[abs(gradient) < _TINY] = 0
    return float(loss), gradient
