"""What tells how far a first choice can be trusted. Calibration gives each feature one weight."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.encoding.tag_facts import Role

_NEARLY_SURE, _SURE = 3.0, 6.0  # in log-odds


class Familiarity(NamedTuple):
    """What training knew of each token of a batch, and of the text around it."""

    unseen: np.ndarray  # whether no corpus has the word
    unseen_here: np.ndarray  # whether the text's own corpus lacks it
    marked: np.ndarray
    novelty: np.ndarray  # the share of the sentence's other words that no corpus has
    distance: np.ndarray  # from 0 to 1: how unlike the first treebank the document is


class ConfidenceInputs(NamedTuple):
    """An entry for each token, about its first reading or about that reading's first ending."""

    log_odds: np.ndarray  # against all its rivals together
    lone: np.ndarray  # whether it has none
    token: Familiarity
    role: np.ndarray
    guessed: np.ndarray
    misspelled: np.ndarray
    new_lemma: np.ndarray
    vowels_only: np.ndarray  # in training, whether the label is no more than vowels


CONFIDENCE_FEATURES: dict[str, Callable[[ConfidenceInputs], np.ndarray]] = {
    "constant": lambda c: np.ones(len(c.lone)),
    "odds": lambda c: c.log_odds,
    "odds when nearly sure": lambda c: (c.log_odds - _NEARLY_SURE).clip(0),
    "odds when sure": lambda c: (c.log_odds - _SURE).clip(0),
    "odds of a verb": lambda c: c.log_odds * (c.role == Role.VERB),
    "odds of a nominal": lambda c: c.log_odds * (c.role == Role.NOMINAL),
    "odds when unseen": lambda c: c.log_odds * c.token.unseen,
    "odds when unseen here": lambda c: c.log_odds * c.token.unseen_here,
    "odds when marked": lambda c: c.log_odds * c.token.marked,
    "odds when guessed": lambda c: c.log_odds * c.guessed,
    "odds when misspelled": lambda c: c.log_odds * c.misspelled,
    "odds of a new lemma": lambda c: c.log_odds * c.new_lemma,
    "odds among unseen words": lambda c: c.log_odds * c.token.novelty,
    "odds in an unlike text": lambda c: c.log_odds * c.token.distance,
    "odds by vowels alone": lambda c: c.log_odds * c.vowels_only,
    "by vowels alone": lambda c: c.vowels_only,
    "guessed": lambda c: c.guessed,
    "lone": lambda c: c.lone,
}
