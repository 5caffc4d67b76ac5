"""The possibilistic ranker: the features' scores, joined into one for each candidate."""

from collections.abc import Mapping, Sequence
from itertools import islice
from typing import Any, ClassVar

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.progress import Progress, part_of, silent
from annotator.ranking.base import Evidence, Ranking
from annotator.ranking.candidates import Candidates
from annotator.ranking.counting.corpora import divide, sentences_of
from annotator.ranking.counting.features import NAMES, OF_READING, SIZES, WIDTH
from annotator.ranking.counting.lexical import train_lexical
from annotator.ranking.counting.ranker import CountingRanker, joined, normalized
from annotator.ranking.counting.words import Lesson, Vocabulary, Word
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Part
from annotator.ranking.possibilistic.classifier import Blocks, Classifier, Formulas
from annotator.ranking.possibilistic.instances import (
    UNIT,
    attribute_blocks,
    attributes_of,
    count_lessons,
    memberships,
)

P = dict(
    smooth=20.0, other=0.25, pos=0.5, read=0.15, end=0.7, lex=1.0, elex=0.7, plain=0.3, nec=1.0
)
_TIE_BREAK = 1e-3
_SHOWN = 0.05
_PLAIN_NAMES = {"pos": "part of speech", "determiner": "article"}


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
            power=adapted,
            smoothing=P["smooth"] if self.options["zeros"] == "smooth" else 0,
            fuzzy_spread=adapted,
        )
        self._counts = np.round(part.arrays["occurrences"].astype(float) * UNIT).astype(np.int64)
        self._classifier: Classifier | None = None
        self._weights = np.array(
            [P["pos"]] + [P["read"]] * (OF_READING - 1) + [P["end"]] * (len(SIZES) - OF_READING)
        )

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
        for group, weight in ((treebanks, 1.0), (others, P["other"] if treebanks else 1.0)):
            lessons = map(vocabulary.lesson, sentences_of(group))
            while batch := list(islice(lessons, 50)):
                progress(0.7 + 0.3 * done / total, "Counting words")
                counts += count_lessons(batch) * (weight / UNIT)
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

    def _count(self, lesson: Lesson, sign: int) -> None:
        self._counts += sign * count_lessons([lesson])
        self._classifier = None

    def _log_scores(self, lesson: Lesson) -> np.ndarray:
        """For each word, the logarithm of each class's score (formulas 7, 10 and 11)."""
        classifier, measure = self.classifier, self.options["measure"]
        instances = attributes_of(memberships(lesson))
        scores = np.zeros((len(instances), WIDTH))
        if measure != "necessity":
            logs = classifier.log_possibility(instances)
            if self._formulas.power:
                if self._formulas.gain == "none":
                    logs = logs * P["plain"]
                logs[:, classifier.class_counts <= 0] = logs.min()
                logs -= classifier.features.spread(classifier.features.peak(logs))
            scores += np.exp(logs)
        if measure != "possibility":
            scores += P["nec"] * classifier.necessity(instances).clip(0, 1e6)
        scores = scores + 1e-300
        return np.log(scores / classifier.features.spread(classifier.features.peak(scores)) + 1e-4)

    def _terms(
        self, word: Word, log_scores: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The terms of each analysis's log score: each feature's, its reading's, its ending's."""
        prior = self.lexical.prior(word)
        context = log_scores[word.columns] * self._weights
        readings, endings = np.log(prior.readings)[word.owner], np.log(prior.endings)
        if self.options["lexical"] == "yes":
            return context, P["lex"] * readings, P["elex"] * endings
        spelling = np.log(word.spelling)[word.owner]
        return context, _TIE_BREAK * readings + spelling, _TIE_BREAK * endings

    def _shares(self, word: Word, log_scores: np.ndarray) -> np.ndarray:
        if len(word.owner) == 1:
            return np.ones(1)
        context, readings, endings = self._terms(word, log_scores)
        of_ending = np.exp(context[:, OF_READING:].sum(1) + endings)
        of_ending /= word.by_reading(of_ending)[word.owner]
        return (
            normalized((context[:, :OF_READING].sum(1) + readings)[word.starts])[word.owner]
            * of_ending
        )

    def _weigh(self, lesson: Lesson) -> list[np.ndarray]:
        return list(map(self._shares, lesson.words, self._log_scores(lesson)))

    def _annotate(self, ranking: Ranking) -> None:
        """Formulas 1 and 2, on the scores scaled so that the best reading is wholly possible."""
        for reading in ranking:
            reading.possibility = reading.probability / ranking[0].probability
            reading.necessity = 0.0
        runner_up = ranking[1].probability / ranking[0].probability if len(ranking) > 1 else 0.0
        ranking[0].necessity = max(0.0, 1 - runner_up)

    def explain(self, sentence: Sentence, index: int, analysis: Analysis) -> list[Evidence]:
        """The terms of the reading's log odds against its strongest rival."""
        lesson = self.vocabulary.lesson(sentence)
        word = lesson.words[index]
        accepted = self.vocabulary.accepted(word, Label(analysis))
        if accepted is None or len(word.readings) == 1:
            return []
        log_scores = self._log_scores(lesson)[index]
        stages = self._stages(lesson.words, index, self._shares(word, log_scores))
        own, taught, final = (np.log(word.by_reading(shares)) for shares in stages)
        reading = int(word.owner[np.argmax(stages[-1] * accepted)])
        rival = max((r for r in range(len(final)) if r != reading), key=final.__getitem__)

        def lead(values: np.ndarray) -> float:
            return float(values[reading] - values[rival])

        context, lexical, _ = (term[word.starts] for term in self._terms(word, log_scores))
        found = [
            Evidence("feature", _PLAIN_NAMES.get(name, name), lead(context[:, place]))
            for place, name in enumerate(NAMES[:OF_READING])
        ]
        trained = self.lexical.trained(word)
        project = lead(taught - own)
        if self.options["lexical"] == "no":
            found.append(Evidence("spelling", "", lead(lexical)))
        else:
            habit = P["lex"] * lead(np.log(trained.readings))
            project += lead(lexical) - habit
            if trained.seen >= 1:
                found.append(Evidence("word", "", habit))
            else:
                spelling = P["lex"] * lead(np.log(word.spelling))
                ours, theirs = word.readings[reading], word.readings[rival]
                kind = ("form", "") if ours.lemma == theirs.lemma else ("lemma", ours.lemma)
                found += [Evidence("spelling", "", spelling), Evidence(*kind, habit - spelling)]
        found += [Evidence("project", "", project), Evidence("vowels", "", lead(final - taught))]
        shown = (evidence for evidence in found if abs(evidence.weight) >= _SHOWN)
        return sorted(shown, key=lambda evidence: -abs(evidence.weight))
