"""From scores of single arcs to whole trees. Matrices are (dependent, head), the root first."""

from collections.abc import Mapping

import numpy as np

from annotator.syntax.tree import ROOT

_FLOOR = 1e-9
"""The least weight of an arc beside its dependent's best, so that some tree always remains."""
_CROSSING = 0.02
"""What is left of the weight of an arc that crosses a fixed one."""


def head_probabilities(
    scores: np.ndarray, fixed: Mapping[int, int], single_root: bool
) -> np.ndarray:
    """Each arc's share of all the trees that hold the `fixed` heads, by the matrix-tree theorem
    (Koo, Globerson, Carreras and Collins, 2007). Some tree must hold them.
    """
    size = len(scores)
    scores = scores.astype(np.float64)
    weights = np.maximum(np.exp(scores - scores.max(axis=1, keepdims=True)), _FLOOR)
    if fixed:
        dependents, heads = np.array(list(fixed.items())).T
        weights[_crossing(size, dependents, heads)] *= _CROSSING
        weights[dependents] = 0
        weights[dependents, heads] = 1
    np.fill_diagonal(weights, 0)
    to_root, between = weights[1:, ROOT], weights[1:, 1:]
    laplacian = np.diag(between.sum(axis=1)) - between
    if single_root:
        laplacian[:, 0] = to_root
    else:
        laplacian += np.diag(to_root)
    inverse = np.linalg.inv(laplacian).T
    shares = np.zeros((size, size))
    shares[1:, ROOT] = to_root * (inverse[:, 0] if single_root else inverse.diagonal())
    if single_root:
        inverse[:, 0] = 0
    shares[1:, 1:] = between * (inverse.diagonal()[:, None] - inverse)
    return shares.clip(0, 1)


def _crossing(size: int, dependents: np.ndarray, heads: np.ndarray) -> np.ndarray:
    """Which arcs have one end inside one of these, and the other outside."""
    places = np.arange(size)[:, None]
    first, last = np.minimum(dependents, heads), np.maximum(dependents, heads)
    inside = ((first < places) & (places < last)).astype(np.float32)
    outside = ((places < first) | (last < places)).astype(np.float32)
    crossed = inside @ outside.T > 0
    return crossed | crossed.T


def best_heads(
    probabilities: np.ndarray, fixed: Mapping[int, int], single_root: bool
) -> np.ndarray:
    """The heads of the tree that holds `fixed` and is expected to have the most arcs right."""
    size = len(probabilities)
    gains = probabilities.copy()
    # A fixed arc outweighs any number of roots, and one root fewer outweighs all other arcs.
    gains[:, ROOT] -= size * single_root
    for dependent, head in fixed.items():
        gains[dependent] = -np.inf
        gains[dependent, head] = 0
    np.fill_diagonal(gains, -np.inf)
    heads = probabilities.argmax(axis=1)
    roots = np.count_nonzero(heads[1:] == ROOT)
    if _cycle(heads) or (single_root and roots > 1) or any(heads[d] != h for d, h in fixed.items()):
        return _spanning_tree(gains)
    return heads


def _cycle(heads: np.ndarray) -> list[int]:
    """The members of some cycle; none if the heads make a tree."""
    above = heads.tolist()
    reached_from = [0] * len(above)
    for start in range(1, len(above)):
        place = start
        while place != ROOT and not reached_from[place]:
            reached_from[place] = start
            place = above[place]
        if reached_from[place] == start:
            members = [place]
            while (place := above[place]) != members[0]:
                members.append(place)
            return members
    return []


def _spanning_tree(gains: np.ndarray) -> np.ndarray:
    """Chu, Liu and Edmonds's algorithm: merge each cycle into one node, then open them in turn."""
    merged = []
    while True:
        heads = gains.argmax(axis=1)
        heads[ROOT] = ROOT
        if not (members := _cycle(heads)):
            break
        cycle, rest = np.array(members), np.delete(np.arange(len(gains)), members)
        leaving = gains[cycle][:, rest] - gains[cycle, heads[cycle]][:, None]
        entering = gains[rest][:, cycle]
        merged.append((heads, cycle, rest, leaving.argmax(axis=0), entering.argmax(axis=1)))
        smaller = np.full((len(rest) + 1,) * 2, -np.inf)
        smaller[:-1, :-1] = gains[rest][:, rest]
        smaller[-1, :-1], smaller[:-1, -1] = leaving.max(axis=0), entering.max(axis=1)
        gains = smaller
    for opened, cycle, rest, leaves_by, enters_by in reversed(merged):
        outer, above = heads[:-1], heads[-1]
        opened[rest] = np.where(outer == len(rest), cycle[enters_by], np.append(rest, 0)[outer])
        opened[cycle[leaves_by[above]]] = rest[above]
        heads = opened
    return heads
