"""The two-stage ranker."""

from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from typing import Any, ClassVar

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.ranking.base import Choices, Evidence, RankedReading, Ranker, Ranking, Refit
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Part
from annotator.ranking.two_stage.adaptation.memory import Memory
from annotator.ranking.two_stage.adaptation.refitting import refitted
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.encoding.layout import TRANSPARENT
from annotator.ranking.two_stage.features.feature_set import GROUPS, FeatureSet
from annotator.ranking.two_stage.scoring.chain import in_sequence
from annotator.ranking.two_stage.scoring.confidence import Confidence, tempered
from annotator.ranking.two_stage.scoring.evidence import Stages, evidence_for
from annotator.ranking.two_stage.scoring.selection import Selection, with_marks
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.stage_one import StageOne
from annotator.ranking.two_stage.training import trainer as training
from annotator.ranking.two_stage.training.examples import example_of, in_runs
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent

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


def _token_at(sentence: Sentence, index: int) -> int:
    return sum(word not in TRANSPARENT for word in sentence.words[:index])


class TwoStageRanker(Ranker):
    """The options act in training; a model ranks the way it was trained."""

    name = "two-stage"
    choices: ClassVar[Mapping[str, Sequence[str]]] = {
        "objective": ("likelihood", "svr"),
        "without": (),
    }

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        features = FeatureSet.from_json(part.data)
        objective = part.data["objective"]
        asked = _groups({"objective": objective, **options})
        if options.get("objective", objective) != objective or (
            "without" in options and asked != features.groups
        ):
            raise AnnotatorError("The two-stage options act in training: train a model with them.")
        self._part = part
        self._stage_one = StageOne(part, candidates)
        self._trained = self._weights = Weights.from_arrays(part.arrays)
        self._confidence = Confidence(part.data.get("confidence", {}))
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
        return training.train(
            corpora, candidates, objective, FeatureSet.current(_groups(options)), progress
        )

    def _model_stages(
        self, sentences: Sequence[Sentence], batch: Batch, weights: Weights
    ) -> list[np.ndarray]:
        alone = together = weights.probabilities(batch)
        if "sequence" in batch.features.groups:
            labelled = any(sentence.labels for sentence in sentences)
            decided = example_of(batch, sentences, self.candidates).allowed if labelled else None
            together = in_sequence(batch, alone, decided, weights)
        calibrated = self._confidence.calibrated(batch, tempered(batch, together, weights.exponent))
        return [alone, together, calibrated]

    def _predict(self, sentences: Sequence[Sentence]) -> tuple[Batch, np.ndarray]:
        batch = self._stage_one.batch(sentences)
        return batch, self._model_stages(sentences, batch, self._trained)[-1]

    def _stages(
        self, sentences: Sequence[Sentence], batch: Batch, wanted: slice
    ) -> Stages[np.ndarray]:
        alone, together, calibrated = self._model_stages(sentences, batch, self._weights)
        adapted = self._memory.adjusted(batch, sentences, calibrated, wanted)
        return Stages(alone, together, calibrated, adapted)

    def _selected(
        self, sentences: Sequence[Sentence], top: int, wanted: slice = slice(None)
    ) -> Selection | None:
        """None if there are only quotation marks. Decisions are heeded for the `wanted` tokens."""
        if all(form in TRANSPARENT for sentence in sentences for form in sentence.words):
            return None
        batch = self._stage_one.batch(sentences)
        liaison = np.array(self._part.data["liaison"], bool)
        return Selection.of(batch, self._stages(sentences, batch, wanted).adapted, top, liaison)

    def rank(self, sentences: Sequence[Sentence], top: int = 0) -> list[list[Ranking]]:
        result = []
        for run in in_runs(sentences, [len(one.words) for one in sentences], _BATCH_WORDS):
            selection = self._selected(run, top)
            following = iter(selection.rankings() if selection else ())
            result += [
                [self._only(form) if form in TRANSPARENT else next(following) for form in one.words]
                for one in run
            ]
        return result

    def rank_one(self, sentence: Sentence, index: int) -> Ranking:
        token = _token_at(sentence, index)
        # The next word's reading may call for a helping vowel.
        selection = self._selected([sentence], 0, slice(token, token + 2))
        if selection is None or sentence.words[index] in TRANSPARENT:
            return self._only(sentence.words[index])
        return selection.rankings()[token]

    def choose(self, sentences: Sequence[Sentence], top: int) -> Choices:
        forms = list(chain.from_iterable(sentence.words for sentence in sentences))
        selection = self._selected(sentences, top) if len(forms) <= _BATCH_WORDS else None
        if selection is None:
            return super().choose(sentences, top)
        places = np.delete(np.arange(len(forms)), selection.batch.places)
        marks = [forms[place] for place in places.tolist()]
        return with_marks(selection.choices(), places, marks)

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
        batch = self._stage_one.batch([sentence])
        kept = [word for word in sentence.words if word not in TRANSPARENT]
        token = _token_at(sentence, index)
        details = {
            "previous": kept[token - 1] if token else "",
            "next": kept[token + 1] if token + 1 < len(kept) else "",
            "lemma": analysis.lemma,
        }
        stages = self._stages([sentence], batch, slice(token, token + 1))
        return evidence_for(batch, self._weights, stages, token, pairs[0][0], details)
