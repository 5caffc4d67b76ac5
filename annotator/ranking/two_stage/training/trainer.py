"""Training both stages from corpora."""

import random
from collections.abc import Sequence, Set

import numpy as np

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.folds import FOLDS
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Part
from annotator.ranking.two_stage.counts.cooccurrence import STATISTICS
from annotator.ranking.two_stage.counts.documents import (
    Documents,
    genre_arrays,
    topic_arrays,
    topic_codes,
)
from annotator.ranking.two_stage.counts.gathering import Counter
from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features.batch import Batch, Setting
from annotator.ranking.two_stage.features.codes import TABLE_BITS, Vocabulary
from annotator.ranking.two_stage.features.word_table import WordTable
from annotator.ranking.two_stage.scoring.liaison import writes_liaison
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.calibration import best_caution, best_sharpness
from annotator.ranking.two_stage.training.examples import in_runs, lesson_of
from annotator.ranking.two_stage.training.fitting import Fitter, Lesson
from annotator.ranking.two_stage.training.material import Sample, carelessly, samples
from annotator.support.progress import Progress, part_of

VERSION = 2
"""Of the features. A model holds weights for their codes, so changing any needs a new version."""

_BATCH_WORDS = 300
_HIDDEN_UNITS = 48
_MOST_CONTEXTS, _MOST_ATTRIBUTES = 20_000, 127
# The share of sentences that are learned from as if typed without hamzas, and of those, with ى.
_CARELESS, _DOTLESS = 0.4, 0.3
_KEPT_BACK = 24  # one batch in so many calibrates the probabilities, and is learned from last
# For each pass, the share that is used of the corpora that do not set the conventions: of the
# treebank's kin, and of the rest. It falls, so that their grammar stays and their habits do not.
_SHARES = ((1.0, 0.5), (1.0, 0.3), (0.3, 0.15), (0.0, 0.05), (0.0, 0.0))


def _genres(material: Sequence[Sample]) -> list[int]:
    """The genre of each source."""
    found = {sample.source: sample.genre for sample in material}
    return [found.get(source, 0) for source in range(1 + max(found))]


def _count(
    material: Sequence[Sample], table: WordTable, progress: Progress
) -> tuple[Counter, dict[str, np.ndarray], np.ndarray]:
    """Stage one: the counts, the arrays of `Documents`, and the fold of each of its documents."""
    counter = Counter(table)
    table.look_up(list({word: None for sample in material for word in sample.sentence.words}))
    texts: list[list[str]] = [[] for _ in _genres(material)]
    documents: dict[tuple[int, int], tuple[list[str], list[int]]] = {}
    for number, (sentence, _, source, fold, _, leading) in enumerate(material):
        if number % 50 == 0:
            progress(number / len(material), "Counting")
        lemmas = counter.add(sentence, source, fold)
        texts[source] += sentence.words
        if leading:
            words, used = documents.setdefault((hash(sentence.topic), fold), ([], []))
            words += sentence.words
            used += lemmas
    arrays = genre_arrays(texts)
    arrays |= topic_arrays([d[0] for d in documents.values()], [d[1] for d in documents.values()])
    return counter, arrays, np.array([fold for _, fold in documents])


def _lessons(
    material: Sequence[Sample],
    table: WordTable,
    counter: Counter,
    documents: tuple[Documents, np.ndarray],
    groups: Set[str],
    progress: Progress,
) -> list[tuple[Sample, Lesson]]:
    """Batches that see each fold through the counts of the others, each with its first sample."""
    lessons, shuffler = [], random.Random(0)
    (known, folds), genres = documents, _genres(material)
    for fold in range(FOLDS):
        counts = Counts(counter.arrays([other for other in range(FOLDS) if other != fold]), genres)
        hidden = np.flatnonzero(folds == fold)
        for corpus in sorted({sample.corpus for sample in material}):
            own = [s for s in material if s.fold == fold and s.corpus == corpus]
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
                settings = [Setting(run[0].source, tuple(near.tolist())) for near in nearest]
                batch = Batch(sentences, settings, table, (counts, known), groups, fold)
                lessons.append((run[0], lesson_of(batch, sentences, table.candidates)))
    return lessons


def _untrained(lessons: Sequence[Lesson], genres: int) -> Weights:
    batches = [lesson.batch for lesson in lessons]
    contexts = Vocabulary.of(
        np.concatenate([b.context.ravel() for b in batches]), 3, _MOST_CONTEXTS
    )
    used = [b.morph_tag.table[b.morph_tag.rows, o.ATTRIBUTES].ravel() for b in batches]
    used += [b.ending.table[b.ending.rows, o.ENDING_ATTRIBUTES].ravel() for b in batches]
    used += [b.closed[1] for b in batches]
    attributes = Vocabulary.of(np.concatenate(used), 3, _MOST_ATTRIBUTES)
    noise = np.random.default_rng(0)
    embedding = noise.normal(0, 0.02, (len(contexts), _HIDDEN_UNITS)).astype(np.float32)
    embedding[0] = 0
    return Weights(
        np.zeros(1 << TABLE_BITS, np.float32),
        np.zeros((genres * STATISTICS * EVIDENCE_LEVELS, 16), np.float32),
        contexts.codes,
        attributes,
        embedding,
        noise.normal(0, 0.05, (_HIDDEN_UNITS, len(attributes))).astype(np.float32),
        np.zeros((batches[0].counted_endings.shape[1], len(attributes)), np.float32),
    )


def _passes(
    fitter: Fitter,
    lessons: Sequence[tuple[Sample, Lesson]],
    shuffler: random.Random,
    sequence: bool,
    progress: Progress,
) -> None:
    for epoch, (of_kin, of_rest) in enumerate(_SHARES):
        chosen = [
            lesson
            for sample, lesson in lessons
            if sample.leading
            or shuffler.random() < (of_rest if sample.source == sample.genre else of_kin)
        ]
        shuffler.shuffle(chosen)
        for number, lesson in enumerate(chosen):
            done = (epoch + number / len(chosen)) / len(_SHARES)
            progress(done, "Fitting weights")
            # Until the weights prune well, too many candidates would take part in the sequence.
            fitter.step(lesson, min(1.0, 0.02 + 2 * (1 - done)), sequence and done > 0.03)


def _fit(
    lessons: Sequence[tuple[Sample, Lesson]],
    genres: int,
    objective: str,
    sequence: bool,
    progress: Progress,
) -> Weights:
    weights = _untrained([lesson for _, lesson in lessons], genres)
    numbered = [(s, one._replace(numbered=weights.number(one.batch))) for s, one in lessons]
    fitter, shuffler = Fitter(weights, objective), random.Random(0)
    shuffler.shuffle(numbered)
    leading = [lesson for sample, lesson in numbered if sample.leading]
    kept_back = leading[: len(leading) // _KEPT_BACK]
    rest = [pair for pair in numbered if not any(pair[1] is lesson for lesson in kept_back)]
    _passes(fitter, rest, shuffler, sequence, progress)
    if objective == "svr":
        weights.sharpness = best_sharpness(weights, kept_back or [rest[0][1]])
    if kept_back:
        weights.caution = best_caution(weights, kept_back, sequence)
    for lesson in 2 * kept_back:
        fitter.step(lesson, 0.15, sequence)
    return weights


def train(
    corpora: Sequence[Corpus],
    candidates: Candidates,
    objective: str,
    groups: Set[str],
    progress: Progress,
) -> Part | None:
    material = list(samples(corpora))
    if not material:
        return None
    table, genres = WordTable(candidates), _genres(material)
    counter, arrays, folds = _count(material, table, part_of(progress, 0, 0.2))
    documents = (Documents(arrays), folds)
    lessons = _lessons(material, table, counter, documents, groups, part_of(progress, 0.2, 0.45))
    weights = _fit(
        lessons, len(genres), objective, "sequence" in groups, part_of(progress, 0.45, 1)
    )
    data = {
        "version": VERSION,
        "objective": objective,
        "groups": sorted(groups),
        "genres": genres,
        "liaison": [writes_liaison(s.sentence for s in material if s.genre == g) for g in genres],
    }
    return Part(data, counter.arrays(range(FOLDS)) | arrays | weights.to_arrays())
