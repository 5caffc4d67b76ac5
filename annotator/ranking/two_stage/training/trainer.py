"""Training both stages from corpora."""

import random
from collections.abc import Sequence

import numpy as np

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.folds import FOLDS
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Part
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.documents import (
    Documents,
    Profile,
    Topics,
    genre_arrays,
    topic_arrays,
    topic_codes,
)
from annotator.ranking.two_stage.counts.gathering import CountGatherer
from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS
from annotator.ranking.two_stage.counts.matches import STATISTICS
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.encoding.codes import TABLE_BITS, Vocabulary
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.encoding.words import LABEL_ELEMENTS
from annotator.ranking.two_stage.features.feature_set import FeatureSet
from annotator.ranking.two_stage.scoring.liaison import writes_liaison
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.calibration import best_exponent, best_scale
from annotator.ranking.two_stage.training.examples import Example, example_of, in_runs
from annotator.ranking.two_stage.training.fitting import Fitter
from annotator.ranking.two_stage.training.samples import Sample, carelessly, samples_of
from annotator.support.progress import Progress, part_of

_BATCH_WORDS = 300
_HIDDEN_UNITS = 48
_MOST_CONTEXTS, _MOST_ATTRIBUTES = 20_000, 127
# The share of sentences that are learned from as if typed without hamzas, and of those, with ى.
_CARELESS, _DOTLESS = 0.4, 0.3
_KEPT_BACK = 24  # one batch in so many calibrates the probabilities, and is learned from last
# For each pass, the share that is used of the corpora that do not set the conventions: of the
# related ones, and of the rest. It falls, so that their grammar stays and their habits do not.
_SHARES = ((1.0, 0.5), (1.0, 0.3), (0.3, 0.15), (0.0, 0.05), (0.0, 0.0))


def _genres(samples: Sequence[Sample]) -> list[int]:
    """The genre of each source."""
    found = {sample.source: sample.genre for sample in samples}
    return [found.get(source, 0) for source in range(1 + max(found))]


def _count(
    samples: Sequence[Sample], table: WordTable, progress: Progress
) -> tuple[CountGatherer, dict[str, np.ndarray], np.ndarray]:
    """Stage one: the counts, the arrays of `Documents`, and the fold of each of its documents."""
    gatherer = CountGatherer(table)
    table.look_up(list({word: None for sample in samples for word in sample.sentence.words}))
    texts: list[list[str]] = [[] for _ in _genres(samples)]
    documents: dict[tuple[int, int], tuple[list[str], list[int]]] = {}
    for number, (sentence, _, source, fold, _, leading) in enumerate(samples):
        if number % 50 == 0:
            progress(number / len(samples), "Counting")
        lemmas = gatherer.add(sentence, source, fold)
        texts[source] += sentence.words
        if leading:
            words, used = documents.setdefault((hash(sentence.topic), fold), ([], []))
            words += sentence.words
            used += lemmas
    arrays = genre_arrays(texts)
    arrays |= topic_arrays([d[0] for d in documents.values()], [d[1] for d in documents.values()])
    return gatherer, arrays, np.array([fold for _, fold in documents])


def _examples(
    samples: Sequence[Sample],
    table: WordTable,
    gatherer: CountGatherer,
    documents: tuple[Documents, np.ndarray],
    features: FeatureSet,
    progress: Progress,
) -> list[tuple[Sample, Example]]:
    """Batches that see each fold through the counts of the others, each with its first sample."""
    examples, shuffler = [], random.Random(0)
    (known, folds), genres = documents, _genres(samples)
    for fold in range(FOLDS):
        counts = Counts(gatherer.arrays([other for other in range(FOLDS) if other != fold]), genres)
        hidden = np.flatnonzero(folds == fold)
        for corpus in sorted({sample.corpus for sample in samples}):
            own = [s for s in samples if s.fold == fold and s.corpus == corpus]
            shuffler.shuffle(own)
            for run in in_runs(own, [len(s.sentence.words) for s in own], _BATCH_WORDS):
                progress(fold / FOLDS, "Gathering features")
                sentences = [
                    carelessly(s.sentence, shuffler.random() < _DOTLESS)
                    if s.genre == 0 and shuffler.random() < _CARELESS
                    else s.sentence
                    for s in run
                ]
                nearest = (
                    known.nearest(topic_codes(s.topic or s.words), hidden) for s in sentences
                )
                profiles = [Profile(run[0].source, tuple(near.tolist())) for near in nearest]
                batch = Batch(sentences, Topics(known, profiles), table, counts, features, fold)
                examples.append((run[0], example_of(batch, sentences, table.candidates)))
    return examples


def _untrained(examples: Sequence[Example], genres: int) -> Weights:
    batches = [example.batch for example in examples]
    contexts = Vocabulary.of(
        np.concatenate([b.context.ravel() for b in batches]), 3, _MOST_CONTEXTS
    )
    used = [b.tag_table.tags.at(b.tag_rows).attributes.ravel() for b in batches]
    used += [b.tag_table.endings.at(b.ending_rows).attributes.ravel() for b in batches]
    used += [b.function_word_codes for b in batches]
    attributes = Vocabulary.of(np.concatenate(used), 3, _MOST_ATTRIBUTES)
    noise = np.random.default_rng(0)
    embedding = noise.normal(0, 0.02, (len(contexts), _HIDDEN_UNITS)).astype(np.float32)
    embedding[0] = 0
    return Weights(
        np.zeros(1 << TABLE_BITS, np.float32),
        np.zeros((genres * STATISTICS * EVIDENCE_LEVELS, LABEL_ELEMENTS), np.float32),
        contexts.codes,
        attributes,
        embedding,
        noise.normal(0, 0.05, (_HIDDEN_UNITS, len(attributes))).astype(np.float32),
        np.zeros((batches[0].counted_endings.shape[1], len(attributes)), np.float32),
    )


def _passes(
    fitter: Fitter,
    examples: Sequence[tuple[Sample, Example]],
    shuffler: random.Random,
    sequence: bool,
    progress: Progress,
) -> None:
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
            # Until the weights prune well, too many candidates would take part in the sequence.
            fitter.step(example, min(1.0, 0.02 + 2 * (1 - done)), sequence and done > 0.03)


def _fit(
    examples: Sequence[tuple[Sample, Example]],
    genres: int,
    objective: str,
    sequence: bool,
    progress: Progress,
) -> Weights:
    weights = _untrained([example for _, example in examples], genres)
    numbered = [(s, one._replace(numbered=weights.number(one.batch))) for s, one in examples]
    fitter, shuffler = Fitter(weights, objective), random.Random(0)
    shuffler.shuffle(numbered)
    leading = [example for sample, example in numbered if sample.leading]
    kept_back = leading[: len(leading) // _KEPT_BACK]
    rest = [pair for pair in numbered if not any(pair[1] is example for example in kept_back)]
    _passes(fitter, rest, shuffler, sequence, progress)
    if objective == "svr":
        weights.scale = best_scale(weights, kept_back or [rest[0][1]])
    if kept_back:
        weights.exponent = best_exponent(weights, kept_back, sequence)
    for example in 2 * kept_back:
        fitter.step(example, 0.15, sequence)
    return weights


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
    table, genres = WordTable(candidates, features.views), _genres(samples)
    gatherer, arrays, folds = _count(samples, table, part_of(progress, 0, 0.2))
    documents = (Documents(arrays), folds)
    examples = _examples(
        samples, table, gatherer, documents, features, part_of(progress, 0.2, 0.45)
    )
    weights = _fit(
        examples, len(genres), objective, "sequence" in features.groups, part_of(progress, 0.45, 1)
    )
    data = {
        **features.to_json(),
        "objective": objective,
        "genres": genres,
        "liaison": [writes_liaison(s.sentence for s in samples if s.genre == g) for g in genres],
    }
    return Part(data, gatherer.arrays(range(FOLDS)) | arrays | weights.to_arrays())
