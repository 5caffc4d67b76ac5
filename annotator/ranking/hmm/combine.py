"""Joining the classifiers' answers: the simple, hierarchical, majority and best combiners."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from annotator.ranking.hmm.tags import POS, SEVEN, Group, Tag

COMBINERS = ("simple", "hierarchical", "majority", "best")

Answers = Sequence[Mapping[int, str]]
"""A classifier's tags for one segment, best first, each as its values by attribute."""


def pos_voters(combiner: str, groups: Sequence[Group], accuracy: Sequence[float]) -> list[int]:
    """The classifiers that decide the part of speech, the most trusted first."""
    able = [place for place, group in enumerate(groups) if POS in group]
    if combiner in ("simple", "hierarchical"):
        return able[:1]
    able.sort(key=lambda place: -accuracy[place])
    return able if combiner == "majority" else able[:1]


def relevant_attributes(tags: Sequence[Tag]) -> dict[str, set[int]]:
    """For each part of speech, the attributes that it ever has."""
    relevant: dict[str, set[int]] = {}
    for tag in tags:
        relevant.setdefault(tag[POS], set()).update(a for a, value in enumerate(tag) if value)
    return relevant


def combine_tags(
    answers: Sequence[Answers], voters: Sequence[int], relevant: Mapping[str, set[int]]
) -> Tag:
    """One tag from all the classifiers' answers.

    Given `relevant`, each classifier gives its best answer that has the chosen part of speech,
    and attributes that this part of speech never has are left empty.
    """
    # Of equal counts the first comes first, and that is the most trusted voter's.
    pos = Counter(answers[voter][0][POS] for voter in voters).most_common(1)[0][0]
    values: dict[int, str] = {}
    for ranked in answers:
        values |= next((one for one in ranked if relevant and one.get(POS) == pos), ranked[0])
    allowed = relevant.get(pos, range(SEVEN))
    return (pos, *(values[a] if a in allowed else "" for a in range(1, SEVEN)))


def combine_posteriors(
    combiner: str, posteriors: Sequence[np.ndarray], voters: Sequence[int], morph_tags: np.ndarray
) -> np.ndarray:
    """The soft form of `combine_tags`, over a word's candidates.

    `posteriors` holds each classifier's probabilities of the candidates, and `tags` numbers
    each candidate's sequence of parts of speech.
    """
    if len(posteriors) == 1:
        return posteriors[0]
    joint = np.exp(np.mean(np.log(np.maximum(posteriors, 1e-300)), 0))
    if combiner == "simple":
        return joint / joint.sum()
    opinions = [np.bincount(morph_tags, posteriors[voter]) for voter in voters]
    chosen = np.mean(opinions, 0)
    if len(voters) > 1:
        votes = np.bincount(np.argmax(opinions, 1), minlength=len(chosen))
        chosen = chosen * (1 + votes) ** 2
    return (chosen / chosen.sum() / np.bincount(morph_tags, joint))[morph_tags] * joint
