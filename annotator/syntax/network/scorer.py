"""Scores for heads and relations: LSTM layers under a biaffine scorer (Dozat and Manning, 2017).

Arrays are laid out (sentence, place, ...), with the root at place 0, and scores of arcs as
(sentence, dependent, head). Each step returns its result and the function that takes the result's
gradient back, filling a dictionary of the weights' gradients on the way.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from annotator.support.neural.descent import Noise, Weights
from annotator.support.neural.lstm import GATES, Backward, lstm

Pause = Callable[[], None]
"""Called between steps of a few milliseconds, so that a background job can give way."""

IMPOSSIBLE = -1e4
_DISTANCES = np.array([1, 2, 3, 4, 5, 7, 10, 14, 20, 30, 45])
"""Where each class of distances begins."""
_DISTANCE_CLASSES = 2 * len(_DISTANCES) + 1
"""Those classes on either side, and one for the root."""
_ROLES = 4
"""A segment has a vector as dependent and as head, once for arcs and once for relations."""
_LEAK = 0.1


class Sizes(NamedTuple):
    feature: int = 96
    state: int = 112
    role: int = 96
    layers: int = 2


class Batch(NamedTuple):
    """`features` has a row for each place of each sentence, and a column for each feature."""

    features: sparse.csr_array
    lengths: np.ndarray


def initial_weights(
    features: int, relations: int, sizes: Sizes, random: np.random.Generator
) -> Weights:
    def drawn(*shape: int) -> np.ndarray:
        return random.normal(0, 0.6 / np.sqrt(shape[-2]), shape)

    weights = {"features": random.normal(0, 0.05, (features, sizes.feature))}
    for layer in range(sizes.layers):
        width = 2 * sizes.state if layer else sizes.feature
        weights[f"from_input{layer}"] = drawn(2, width, GATES * sizes.state)
        weights[f"from_state{layer}"] = drawn(2, sizes.state, GATES * sizes.state)
        weights[f"bias{layer}"] = np.zeros((2, 1, GATES * sizes.state))
    weights |= {
        "roles": drawn(2 * sizes.state + sizes.feature, _ROLES * sizes.role),
        "role_bias": np.zeros(_ROLES * sizes.role),
        "pair": np.eye(sizes.role) * 0.1,
        "dependent_distance": np.zeros((sizes.role, _DISTANCE_CLASSES)),
        "head_distance": np.zeros((sizes.role, _DISTANCE_CLASSES)),
        "relation_distance": np.zeros((_DISTANCE_CLASSES, sizes.role)),
        "relations": np.zeros((relations, 2 * sizes.role)),
    }
    return {name: array.astype(np.float32) for name, array in weights.items()}


def tempered(weights: Weights, heads: float, relations: float) -> Weights:
    """A copy whose scores of heads and of relations are divided by these temperatures."""
    divisors = dict.fromkeys(("pair", "dependent_distance", "head_distance"), heads)
    divisors["relations"] = relations
    return {name: array / divisors.get(name, 1) for name, array in weights.items()}


def encode(
    weights: Weights, batch: Batch, noise: Noise | None = None, pause: Pause = lambda: None
) -> tuple[np.ndarray, Callable[[np.ndarray, Weights], None]]:
    """Each segment's vectors in its context, as (role, sentence, place, width)."""
    shape = len(batch.lengths), int(batch.lengths.max())
    own = (batch.features @ weights["features"]).reshape(*shape, -1)

    def dropped(values: np.ndarray) -> tuple[np.ndarray, np.ndarray | float]:
        factors = noise(values.shape) if noise else 1.0
        return values * factors, factors

    filled = np.arange(shape[1]) < batch.lengths[:, None]

    def padded(values: np.ndarray) -> np.ndarray:
        found = np.zeros((*shape, values.shape[-1]), values.dtype)
        found[filled] = values
        return found

    states = own[filled]
    layers: list[tuple[tuple[str, ...], np.ndarray | float, Backward]] = []
    while (names := _layer_names(len(layers)))[0] in weights:
        states, factors = dropped(states)
        states, back = lstm(states, batch.lengths, *(weights[name] for name in names))
        layers.append((names, factors, back))
        pause()
    seen, seen_factors = dropped(np.concatenate([padded(states), own], axis=-1))
    seen = seen.reshape(-1, seen.shape[-1])
    driven = seen @ weights["roles"] + weights["role_bias"]
    slopes, _ = dropped((driven > 0) * driven.dtype.type(1 - _LEAK) + _LEAK)
    roles = np.moveaxis((driven * slopes).reshape(*shape, _ROLES, -1), 2, 0)

    def backward(d_roles: np.ndarray, gradients: Weights) -> None:
        d_driven = np.moveaxis(d_roles, 0, 2).reshape(slopes.shape) * slopes
        gradients["roles"], gradients["role_bias"] = seen.T @ d_driven, d_driven.sum(axis=0)
        d_seen = (d_driven @ weights["roles"].T).reshape(*shape, -1) * seen_factors
        d_states, d_own = np.split(d_seen, [-own.shape[-1]], axis=-1)
        d_states = d_states[filled]
        for names, factors, back in reversed(layers):
            pause()
            d_states, *d_weights = back(d_states)
            d_states = d_states * factors
            gradients.update(zip(names, d_weights, strict=True))
        gradients["features"] = batch.features.T @ (padded(d_states) + d_own).reshape(len(seen), -1)

    return roles, backward


def _layer_names(layer: int) -> tuple[str, str, str]:
    return f"from_input{layer}", f"from_state{layer}", f"bias{layer}"


@lru_cache(maxsize=128)
def distance_classes(places: int) -> np.ndarray:
    """The class of the distance from each dependent to each head."""
    offsets = np.arange(places) - np.arange(places)[:, None]
    classes = np.searchsorted(_DISTANCES, abs(offsets), "right") + (offsets > 0) * len(_DISTANCES)
    classes[:, 0] = 0
    return classes.astype(np.uint8)


def score_heads(
    weights: Weights, roles: np.ndarray, lengths: np.ndarray
) -> tuple[np.ndarray, Callable[[np.ndarray, np.ndarray, Weights], None]]:
    """The score of every arc. Its backward function adds to the roles' gradient in place."""
    dependents, heads, _, _ = roles
    places = np.arange(roles.shape[2])
    classes = distance_classes(len(places))
    sought = dependents @ weights["pair"]
    scores = sought @ heads.swapaxes(1, 2)
    scores += (dependents @ weights["dependent_distance"])[:, places[:, None], classes]
    scores += (heads @ weights["head_distance"])[:, places, classes]
    scores += (places >= lengths[:, None, None]) * scores.dtype.type(IMPOSSIBLE)
    scores[:, places, places] = IMPOSSIBLE

    def backward(d_scores: np.ndarray, d_roles: np.ndarray, gradients: Weights) -> None:
        d_dependents, d_heads, _, _ = d_roles
        members = np.eye(_DISTANCE_CLASSES, dtype=scores.dtype)[classes]
        by_dependent = (d_scores.swapaxes(0, 1) @ members).swapaxes(0, 1)
        by_head = (d_scores.transpose(2, 0, 1).copy() @ members.swapaxes(0, 1)).swapaxes(0, 1)
        d_heads += d_scores.swapaxes(1, 2) @ sought
        for name, vectors, d_vectors, d_result in (
            ("pair", dependents, d_dependents, d_scores @ heads),
            ("dependent_distance", dependents, d_dependents, by_dependent),
            ("head_distance", heads, d_heads, by_head),
        ):
            gradients[name] = np.tensordot(vectors, d_result, ((0, 1), (0, 1)))
            d_vectors += d_result @ weights[name].T

    return scores, backward


def score_relations(
    weights: Weights,
    roles: np.ndarray,
    sentences: np.ndarray,
    dependents: np.ndarray,
    heads: np.ndarray,
) -> tuple[np.ndarray, Callable[[np.ndarray, np.ndarray, Weights], None]]:
    """The score of every relation for some arcs, a row for each."""
    _, _, as_dependent, as_head = roles
    classes = distance_classes(roles.shape[2])[dependents, heads]
    lower = as_dependent[sentences, dependents]
    upper = as_head[sentences, heads] + weights["relation_distance"][classes]
    pair = np.concatenate([lower + upper, lower * upper], axis=1)

    def backward(d_scores: np.ndarray, d_roles: np.ndarray, gradients: Weights) -> None:
        _, _, d_as_dependent, d_as_head = d_roles
        gradients["relations"] = d_scores.T @ pair
        d_sum, d_product = np.split(d_scores @ weights["relations"], 2, axis=1)
        d_upper = d_sum + d_product * lower
        d_as_dependent[sentences, dependents] += d_sum + d_product * upper
        np.add.at(d_as_head, (sentences, heads), d_upper)
        members = np.eye(_DISTANCE_CLASSES, dtype=pair.dtype)[classes]
        gradients["relation_distance"] = members.T @ d_upper

    return pair @ weights["relations"].T, backward
