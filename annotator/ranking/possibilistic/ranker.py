"""The possibilistic ranker: the features' scores, joined into one for each candidate."""

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any, ClassVar, NamedTuple

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.ranking.base import Evidence, Ranking
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.corpora import divide, sentences_of
from annotator.ranking.classical.features import NAMES, OF_READING, SIZES, WIDTH
from annotator.ranking.classical.lexical import train_lexical
from annotator.ranking.classical.ranker import CountingRanker, joined, normalized
from annotator.ranking.classical.words import LabelledWords, Vocabulary, WordType
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Part
from annotator.ranking.possibilistic.classifier import Blocks, Classifier, Formulas
from annotator.ranking.possibilistic.instances import (
    UNIT,
    attribute_blocks,
    attributes_of,
    count_examples,
    graded_memberships,
    memberships,
)
from annotator.support.progress import Progress, part_of, silent

_SMOOTHING = 20.0
_OTHER_CORPORA = 0.05
"""What a word counts for in a corpus other than the treebanks."""
_LEAST_SCORE = 1e-4
# Exponents in a candidate's score. The part of speech decides most other features of a reading,
# so their evidence largely repeats its own.
_OF_POS, _OF_READING_FEATURE, _OF_ENDING_FEATURE, _OF_ENDING_COUNT = 0.7, 0.2, 0.9, 0.7
_TIE_BREAK = 1e-3
_GUESS = 5.0
"""Without lexical counts, the log odds against a stem that the lexicon lacks."""
_SHOWN = 0.05
_PLAIN_NAMES = {"pos": "part of speech", "determiner": "article"}


class _Terms(NamedTuple):
    """A word's log scores: each reading's for each feature, and in the lexicon; each ending's."""

    features: np.ndarray
    lexical: np.ndarray
    endings: np.ndarray


class PossibilisticRanker(CountingRanker):
    name = "possibilistic"
    choices: ClassVar[Mapping[str, Sequence[str]]] = {
        "measure": ("sum", "possibility", "necessity"),
        "reweight": ("yes", "no"),
        "lexical": ("yes", "no"),
        "formulas": ("adapted", "multiply", "divide"),
        "zeros": ("smooth", "keep"),
    }

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        adapted = self.options["formulas"] == "adapted"
        gain = "multiply" if adapted else self.options["formulas"]
        self._formulas = Formulas(
            gain=gain if self.options["reweight"] == "yes" else "none",
            smoothing=_SMOOTHING if self.options["zeros"] == "smooth" else 0,
            adapted=adapted,
        )
        self._counts = np.round(part.arrays["occurrences"].astype(float) * UNIT).astype(np.int64)
        self._classifier: Classifier | None = None
        self._exponents = np.full(len(SIZES), _OF_ENDING_FEATURE)
        self._exponents[:OF_READING] = _OF_READING_FEATURE
        self._exponents[NAMES.index("pos")] = _OF_POS

    @classmethod
    def train(
        cls,
        corpora: Sequence[Corpus],
        candidates: Candidates,
        options: Mapping[str, Any],
        progress: Progress = silent,
    ) -> Part | None:
        vocabulary = Vocabulary(candidates)
        lexical = train_lexical(corpora, vocabulary, part_of(progress, 0, 0.7))
        treebanks, others = divide(corpora)
        counts = np.zeros((len(attribute_blocks().owner), WIDTH))
        total, done = sum(1 for _ in sentences_of(corpora)), 0
        for group, weight in ((treebanks, 1.0), (others, _OTHER_CORPORA if treebanks else 1.0)):
            examples = map(vocabulary.labelled, sentences_of(group))
            while batch := list(islice(examples, 50)):
                progress(0.7 + 0.3 * done / total, "Counting words")
                counts += count_examples(batch) * (weight / UNIT)
                done += len(batch)
        if not counts.any():
            return None
        return joined(lexical, Part({}, {"occurrences": counts.astype(np.float32)}))

    @property
    def classifier(self) -> Classifier:
        if self._classifier is None:
            blocks = attribute_blocks(), Blocks(SIZES)
            self._classifier = Classifier(self._counts / UNIT, *blocks, self._formulas)
        return self._classifier

    def _count(self, example: LabelledWords, sign: int) -> None:
        self._counts += sign * count_examples([example])
        self._classifier = None

    def _values(self, example: LabelledWords) -> np.ndarray:
        """Each word's possible values, as its neighbours see them."""
        if self.options["lexical"] == "no" or not self._formulas.adapted:
            return memberships(example)
        rows = []
        for word, accepted in zip(*example, strict=True):
            allowed = word.plausible if accepted is None else accepted
            rows.append(graded_memberships(word, self.lexical.prior(word).analyses * allowed))
        return np.array(rows)

    def _log_scores(self, example: LabelledWords) -> np.ndarray:
        """For each word, the logarithm of each class's score (formulas 7, 10 and 11)."""
        classifier, measure = self.classifier, self.options["measure"]
        features, instances = classifier.features, attributes_of(self._values(example))
        scores = np.full((len(instances), WIDTH), 1e-300)
        # Only the classes that some candidate has are rivals.
        offered = np.zeros(scores.shape, bool)
        for row, word in zip(offered, example.words, strict=True):
            row[word.columns] = True
        if measure != "necessity":
            logs = classifier.log_possibility(instances)
            if self._formulas.adapted:
                logs = np.where(offered & (classifier.class_counts > 0), logs, -1e3)
                logs -= features.spread(features.peak(logs))
            scores += np.exp(logs)
        if measure != "possibility":
            scores += classifier.necessity(instances).clip(0, 1e6)
        if self._formulas.adapted and self.options["lexical"] == "no":
            # The word's counts are what otherwise says that a class is rare.
            scores *= offered * classifier.class_counts + 1e-3
        return np.log(scores / features.spread(features.peak(scores)) + _LEAST_SCORE)

    def _terms(self, word: WordType, log_scores: np.ndarray) -> _Terms:
        prior = self.lexical.prior(word)
        context = log_scores[word.columns] * self._exponents
        features, endings = context[word.starts, :OF_READING], context[:, OF_READING:].sum(1)
        habit, usual = np.log(prior.readings), np.log(prior.endings)
        if self.options["lexical"] == "yes":  # formula 23
            return _Terms(features, habit, endings + _OF_ENDING_COUNT * usual)
        spelling = np.log(word.spelling) - _GUESS * word.guessed + _TIE_BREAK * habit
        return _Terms(features, spelling, endings + _TIE_BREAK * usual)

    def _shares(self, word: WordType, log_scores: np.ndarray) -> np.ndarray:
        if len(word.owner) == 1:
            return np.ones(1)
        terms = self._terms(word, log_scores)
        return word.joint(normalized(terms.features.sum(1) + terms.lexical), np.exp(terms.endings))

    def _weigh(self, example: LabelledWords) -> list[np.ndarray]:
        return list(map(self._shares, example.words, self._log_scores(example)))

    def _annotate(self, ranking: Ranking) -> None:
        """Formulas 1 and 2, on the scores scaled so that the best reading is wholly possible."""
        for reading in ranking:
            reading.possibility = reading.probability / ranking[0].probability
            reading.necessity = 0.0
        runner_up = ranking[1].probability / ranking[0].probability if len(ranking) > 1 else 0.0
        ranking[0].necessity = max(0.0, 1 - runner_up)

    def explain(self, sentence: Sentence, index: int, analysis: Analysis) -> list[Evidence]:
        """The terms of the reading's log odds against its strongest rival."""
        example = self.vocabulary.labelled(sentence)
        word = example.words[index]
        accepted = self.vocabulary.accepted(word, Label(analysis))
        if accepted is None or len(word.readings) == 1:
            return []
        log_scores = self._log_scores(example)[index]
        stages = self._stages(example.words, index, self._shares(word, log_scores))
        own, taught, final = (np.log(word.by_reading(shares)) for shares in stages)
        reading = int(word.owner[np.argmax(stages[-1] * accepted)])
        rival = max((r for r in range(len(final)) if r != reading), key=final.__getitem__)

        def lead(values: np.ndarray) -> float:
            return float(values[reading] - values[rival])

        context, lexical, _ = self._terms(word, log_scores)
        found = [
            Evidence("feature", _PLAIN_NAMES.get(name, name), lead(context[:, place]))
            for place, name in enumerate(NAMES[:OF_READING])
        ]
        trained = self.lexical.trained(word)
        project = lead(taught - own)
        if self.options["lexical"] == "no":
            found.append(Evidence("spelling", "", lead(lexical)))
        else:
            habit = lead(np.log(trained.readings))
            project += lead(lexical) - habit
            if trained.seen >= 1:
                found.append(Evidence("word", "", habit))
            else:
                spelling = lead(np.log(word.spelling))
                ours, theirs = word.readings[reading], word.readings[rival]
                kind = ("form", "") if ours.lemma == theirs.lemma else ("lemma", ours.lemma)
                found += [Evidence("spelling", "", spelling), Evidence(*kind, habit - spelling)]
        found += [Evidence("project", "", project), Evidence("vowels", "", lead(final - taught))]
        shown = (evidence for evidence in found if abs(evidence.weight) >= _SHOWN)
        return sorted(shown, key=lambda evidence: -abs(evidence.weight))
