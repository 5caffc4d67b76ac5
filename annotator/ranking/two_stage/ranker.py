"""The two-stage ranker."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from annotator.errors import AnnotatorError
from annotator.morphology.analysis import Analysis
from annotator.progress import Progress, silent
from annotator.ranking.base import Evidence, RankedReading, Ranker, Ranking, Refit
from annotator.ranking.candidates import Candidates
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Part
from annotator.ranking.two_stage import training
from annotator.ranking.two_stage.batch import GROUPS, TRANSPARENT, Batch
from annotator.ranking.two_stage.calibration import cautious
from annotator.ranking.two_stage.chain import in_sequence
from annotator.ranking.two_stage.codes import first_best, spread, starts_of
from annotator.ranking.two_stage.evidence import evidence_for
from annotator.ranking.two_stage.lessons import in_runs, lesson_of
from annotator.ranking.two_stage.liaison import link
from annotator.ranking.two_stage.memory import Memory
from annotator.ranking.two_stage.refitting import refitted
from annotator.ranking.two_stage.stage_one import StageOne
from annotator.ranking.two_stage.weights import Weights

_BATCH_WORDS = 20_000


def _groups(options: Mapping[str, Any]) -> frozenset[str]:
    without = set(filter(None, options.get("without", "").split(",")))
    if unknown := sorted(without - set(GROUPS)):
        raise AnnotatorError(
            f"There is no feature group '{unknown[0]}'; choose {', '.join(GROUPS)}."
        )
    if options.get("objective") == "svr":
        without.add("sequence")  # the regression scores each candidate alone
    return frozenset(GROUPS) - without


class TwoStageRanker(Ranker):
    """The options act in training; a model ranks the way it was trained."""

    name = "two-stage"
    choices: ClassVar[Mapping[str, Sequence[str]]] = {
        "objective": ("likelihood", "svr"),
        "without": (),
    }

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        if part.data["version"] > training.VERSION:
            raise AnnotatorError("The model was made by a newer version; update to use it.")
        objective = part.data["objective"]
        asked = _groups({"objective": objective, **options})
        if options.get("objective", objective) != objective or (
            "without" in options and asked != set(part.data["groups"])
        ):
            raise AnnotatorError("The two-stage options act in training: train a model with them.")
        self._part = part
        self._stage_one = StageOne(part, candidates)
        self._trained = self._weights = Weights.from_arrays(part.arrays)
        self._memory = Memory(candidates, self._predict)

    @classmethod
    def train(
        cls,
        corpora: Sequence[Corpus],
        candidates: Candidates,
        options: Mapping[str, Any],
        progress: Progress = silent,
    ) -> Part | None:
        objective = options.get("objective", "likelihood")
        return training.train(corpora, candidates, objective, _groups(options), progress)

    def _model_stages(
        self, sentences: Sequence[Sentence], batch: Batch, weights: Weights
    ) -> list[np.ndarray]:
        alone = together = weights.probabilities(batch)
        if "sequence" in batch.groups:
            decided = lesson_of(batch, sentences, self.candidates).allowed
            together = in_sequence(batch, alone, decided, weights.table)
        return [alone, together, cautious(batch, together, weights.caution)]

    def _predict(self, sentences: Sequence[Sentence]) -> tuple[Batch, np.ndarray]:
        batch = self._stage_one.batch(sentences, self._stage_one.settings(sentences))
        return batch, self._model_stages(sentences, batch, self._trained)[-1]

    def _stages(self, sentences: Sequence[Sentence], batch: Batch) -> list[np.ndarray]:
        """Each candidate's probability alone, in sequence, tempered, and with the decisions."""
        stages = self._model_stages(sentences, batch, self._weights)
        return [*stages, self._memory.adjusted(batch, sentences, stages[-1])]

    def rank(self, sentences: Sequence[Sentence], top: int = 0) -> list[list[Ranking]]:
        sizes = [len(sentence.words) for sentence in sentences]
        return [
            ranked
            for run in in_runs(sentences, sizes, _BATCH_WORDS)
            for ranked in self._rank(run, top)
        ]

    def _rank(self, sentences: Sequence[Sentence], top: int) -> list[list[Ranking]]:
        rankings: list[Ranking] = []
        settings = self._stage_one.settings(sentences)
        if any(form not in TRANSPARENT for sentence in sentences for form in sentence.words):
            batch = self._stage_one.batch(sentences, settings)
            rankings = _rankings(batch, self._stages(sentences, batch)[-1], top)
        following, result = iter(rankings), []
        for sentence, setting in zip(sentences, settings, strict=True):
            ranked = [
                self._only(form) if form in TRANSPARENT else next(following)
                for form in sentence.words
            ]
            if self._part.data["liaison"][setting.genre]:
                link(sentence.words, ranked)
            result.append(ranked)
        return result

    def _only(self, form: str) -> Ranking:
        return [RankedReading(self.candidates.readings(form)[0], 1.0, (1.0,))]

    def _relearn(self, before: Sentence | None, after: Sentence | None) -> None:
        self._memory.decisions.replace(before, after)

    def refit(self) -> Refit:
        taught, candidates = list(self.taught.values()), self.candidates.snapshot()

        def job(progress: Progress) -> Callable[[], None]:
            stage_one = self._stage_one.twin(candidates)
            weights = refitted(
                self._trained, taught, stage_one, self._part.data["objective"], progress
            )
            return lambda: setattr(self, "_weights", weights)

        return job

    def explain(self, sentence: Sentence, index: int, analysis: Analysis) -> list[Evidence]:
        form = sentence.words[index]
        readings = self.candidates.readings(form)
        pairs = self.candidates.acceptable(form, Label(analysis), readings)
        if len(readings) < 2 or not pairs:
            return []
        batch = self._stage_one.batch([sentence], self._stage_one.settings([sentence]))
        kept = [word for word in sentence.words if word not in TRANSPARENT]
        token = sum(word not in TRANSPARENT for word in sentence.words[:index])
        details = {
            "previous": kept[token - 1] if token else "",
            "next": kept[token + 1] if token + 1 < len(kept) else "",
            "lemma": analysis.lemma,
        }
        stages = self._stages([sentence], batch)
        return evidence_for(batch, self._weights, stages, token, pairs[0][0], details)


def _rankings(batch: Batch, probabilities: np.ndarray, top: int) -> list[Ranking]:
    rows = np.add.reduceat(probabilities, batch.ending_starts[:-1])
    # Rounding keeps ties, and so their order, the same whatever else is in the batch.
    merit = np.round(np.log(rows), 4)
    if top == 1:
        order = first_best(merit, batch.row_starts, batch.row_token)
    else:
        order = np.lexsort((-merit, batch.row_token))
    if top > 1:
        order = order[np.arange(len(order)) - batch.row_starts[batch.row_token] < top]
    tokens, sizes = batch.row_token[order], np.diff(batch.ending_starts)[order]
    owners, chosen = spread(batch.ending_starts[order], sizes)
    endings, starts = (probabilities[chosen] / rows[order][owners]).tolist(), starts_of(sizes)
    columns = (
        tokens,
        batch.token_word[tokens],
        order - batch.row_starts[tokens],
        rows[order].clip(max=1.0),
        starts[:-1],
        starts[1:],
    )
    rankings: list[Ranking] = [[] for _ in range(len(batch.token_word))]
    readings = batch.readings
    for token, word, reading, share, start, end in zip(*(c.tolist() for c in columns), strict=True):
        rankings[token].append(RankedReading(readings[word][reading], share, endings[start:end]))
    return rankings
