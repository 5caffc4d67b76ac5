"""Refitting a model's weights to a project's decisions."""

import random
from collections.abc import Sequence

from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.stage_one import StageOne
from annotator.ranking.two_stage.training.examples import example_of, in_runs
from annotator.ranking.two_stage.training.fitting import Fitter
from annotator.support.progress import Progress

_LATEST_WORDS = 30_000
_BATCH_WORDS = 100  # small, since the window can take its turn only between batches
_EPOCHS = 4
_INERTIA = 10  # so that a few decisions nudge the weights and many move them
_RATE = 0.25


def refitted(
    trained: Weights,
    taught: Sequence[Sentence],
    stage_one: StageOne,
    objective: str,
    progress: Progress,
) -> Weights:
    """The trained weights, moved towards the latest sentences taught."""
    latest, words = [], 0
    for sentence in reversed(taught):
        if words < _LATEST_WORDS:
            latest.append(sentence)
            words += len(sentence.words)
    if not latest:
        return trained
    # The result must not depend on the order in which the same decisions were made.
    latest.sort(key=lambda sentence: sentence.words)
    shuffler, weights, examples = random.Random(0), trained.movable(), []
    shuffler.shuffle(latest)
    runs = list(in_runs(latest, [len(sentence.words) for sentence in latest], _BATCH_WORDS))
    for number, run in enumerate(runs):
        progress(number / len(runs) / 2, "Gathering features")
        batch = stage_one.batch(run)
        examples.append(
            example_of(batch, run, stage_one.candidates)._replace(numbered=weights.number(batch))
        )
    fitter = Fitter(weights, objective, _INERTIA)
    for epoch in range(_EPOCHS):
        shuffler.shuffle(examples)
        for number, example in enumerate(examples):
            progress((1 + (epoch + number / len(examples)) / _EPOCHS) / 2, "Fitting weights")
            fitter.adapt(
                example, _RATE * (1 - epoch / _EPOCHS), "sequence" in example.batch.features.groups
            )
    return weights
