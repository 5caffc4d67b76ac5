"""Training both stages from corpora."""

import random
from collections.abc import Sequence

import numpy as np

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.folds import FOLDS
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Part
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS
from annotator.ranking.two_stage.counts.matches import STATISTICS
from annotator.ranking.two_stage.encoding.codes import TABLE_BITS, Vocabulary
from annotator.ranking.two_stage.encoding.tag_facts import Role
from annotator.ranking.two_stage.encoding.words import LABEL_ELEMENTS
from annotator.ranking.two_stage.features.attributes import (
    RECURRENT_FOR_ENDINGS,
    RECURRENT_FOR_VERBS,
)
from annotator.ranking.two_stage.features.feature_set import FeatureSet
from annotator.ranking.two_stage.scoring import recurrent
from annotator.ranking.two_stage.scoring.liaison import writes_liaison
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.calibration import best_scale, fit_confidence
from annotator.ranking.two_stage.training.cross_counting import CrossCounter, TrainingSet
from annotator.ranking.two_stage.training.examples import Example
from annotator.ranking.two_stage.training.fitting import Fitter
from annotator.ranking.two_stage.training.samples import Sample, samples_of
from annotator.support.progress import Progress, part_of

_HIDDEN_UNITS = 64
_MOST_CONTEXTS, _MOST_ATTRIBUTES, _FEWEST_USES = 24_000, 127, 3
_EMBEDDING_NOISE, _OUTPUT_NOISE = 0.02, 0.05
# For each pass, the share that is used of the corpora that do not set the conventions: of the
# related ones, and of the rest. It falls, so that their grammar stays and their habits do not.
_SHARES = ((1.0, 0.7), (1.0, 0.5), (0.7, 0.3), (0.5, 0.2), (0.2, 0.1))
_LAST_RATE = 0.02  # the rate falls to this over the second half
_SEQUENCE_FROM = 0.03  # until the weights prune well, too many candidates would take part
_KEPT_BACK_RATE = 0.15


def _heard(batch: Batch, attributes: Vocabulary) -> np.ndarray:
    """The numbers of the attributes that the recurrent layer votes on."""
    names, tags, endings = batch.features.names, batch.tag_table.tags, batch.tag_table.endings
    of_verbs = tags.all().attributes[tags.all().role == Role.VERB]
    codes = (
        of_verbs[:, np.isin(names["tag attribute"], RECURRENT_FOR_VERBS)],
        endings.all().attributes[:, np.isin(names["ending attribute"], RECURRENT_FOR_ENDINGS)],
    )
    return np.setdiff1d(attributes.number(np.concatenate(codes, axis=None)), 0)


def _untrained(examples: Sequence[Example], genres: int) -> Weights:
    batches = [example.batch for example in examples]
    inputs = np.concatenate([batch.context.ravel() for batch in batches])
    contexts = Vocabulary.of(inputs, _FEWEST_USES, _MOST_CONTEXTS)
    used = [b.tag_table.tags.at(b.tag_rows).attributes.ravel() for b in batches]
    used += [b.tag_table.endings.at(b.ending_rows).attributes.ravel() for b in batches]
    used += [b.function_word_codes for b in batches]
    attributes = Vocabulary.of(np.concatenate(used), _FEWEST_USES, _MOST_ATTRIBUTES)
    noise = np.random.default_rng(0)
    embedding = noise.normal(0, _EMBEDDING_NOISE, (len(contexts), _HIDDEN_UNITS))
    embedding[0] = 0
    endings, outputs = batches[0].counted_endings.shape[1], len(attributes)
    heard = _heard(batches[0], attributes)
    with_network = "network" in batches[0].features.groups
    return Weights(
        table=np.zeros(1 << TABLE_BITS, np.float32),
        elements=np.zeros((genres * STATISTICS * EVIDENCE_LEVELS, LABEL_ELEMENTS), np.float32),
        contexts=contexts.codes,
        attributes=attributes,
        embedding=embedding.astype(np.float32),
        output=noise.normal(0, _OUTPUT_NOISE, (_HIDDEN_UNITS, outputs)).astype(np.float32),
        endings=np.zeros((endings, outputs), np.float32),
        recurrent=recurrent.untrained(_HIDDEN_UNITS, endings, len(heard), noise)
        if with_network
        else {},
        heard=heard,
    )


def _passes(
    fitter: Fitter, examples: Sequence[tuple[Sample, Example]], sequence: bool, progress: Progress
) -> None:
    shuffler = random.Random(0)
    for epoch, (of_related, of_rest) in enumerate(_SHARES):
        chosen = [
            example
            for sample, example in examples
            if sample.leading
            or shuffler.random() < (of_rest if sample.source == sample.genre else of_related)
        ]
        shuffler.shuffle(chosen)
        for number, example in enumerate(chosen):
            done = (epoch + number / len(chosen)) / len(_SHARES)
            progress(done, "Fitting weights")
            rate = min(1.0, _LAST_RATE + 2 * (1 - done))
            fitter.step(example, rate, sequence and done > _SEQUENCE_FROM)


def fit(
    data: TrainingSet, genres: int, objective: str, sequence: bool, progress: Progress
) -> tuple[Weights, dict[str, dict[str, float]]]:
    """Stage two's weights, and those of `Confidence`."""
    weights = _untrained([example for _, example in data.examples], genres)
    numbered = [(s, one._replace(numbered=weights.number(one.batch))) for s, one in data.examples]
    fitter = Fitter(weights, objective)
    _passes(fitter, numbered, sequence, progress)
    if objective == "svr":
        weights.scale = best_scale(weights, [one for _, one in data.as_new_text or numbered[:1]])
    confidence = fit_confidence(weights, data.as_new_text, sequence)
    last = sorted(data.kept_back, key=lambda pair: pair[0].leading)
    for _, example in last + [pair for pair in last if pair[0].leading]:
        fitter.step(example, _KEPT_BACK_RATE, sequence)
    return weights, confidence


def train(
    corpora: Sequence[Corpus],
    candidates: Candidates,
    objective: str,
    features: FeatureSet,
    progress: Progress,
) -> Part | None:
    samples = list(samples_of(corpora))
    if not samples:
        return None
    plain = [token for corpus in corpora for token in corpus.plain]
    counter = CrossCounter(samples, plain, candidates, features, part_of(progress, 0, 0.2))
    genres, sequence = counter.genres, "sequence" in features.groups
    examples = counter.training_set(part_of(progress, 0.2, 0.45))
    weights, confidence = fit(
        examples, len(genres), objective, sequence, part_of(progress, 0.45, 1)
    )
    data = {
        **features.to_json(),
        "objective": objective,
        "genres": genres,
        "liaison": [writes_liaison(s.sentence for s in samples if s.genre == g) for g in genres],
        "confidence": confidence,
    }
    return Part(data, counter.gatherer.arrays(range(FOLDS)) | counter.arrays | weights.to_arrays())
