"""Tagging text that is already cut into segments, as in the papers' experiments."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from annotator.morphology.analysis import Segment
from annotator.morphology.analyzer import Analyzer
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.morphology.matching import lemma_key
from annotator.ranking.hmm.classifier import Classifier, Paths
from annotator.ranking.hmm.combine import Answers, combine_tags, pos_voters, relevant_attributes
from annotator.ranking.hmm.counts import SegmentCounts
from annotator.ranking.hmm.tags import POS, SCHEMES, Tag, form_key, tag_of
from annotator.ranking.hmm.unknown import MODELS, Guesser
from annotator.ranking.labels import Sentence
from annotator.text.letters import bare, is_arabic_word
from annotator.text.normalize import clean

Dictionary = Callable[[str], np.ndarray | None]
"""A weight for each whole tag that an analyzer allows a form; None if it lacks the form."""

GUESS_WEIGHT = 0.3
"""How many occurrences the guess from affixes is worth beside a known form's own counts."""
_MOST_TAGS = 12
_LEAST_SHARE = 1e-3
_NOT_OFFERED = 0.002


def gold_segments(sentence: Sentence) -> list[tuple[str, Segment | None]]:
    """A treebank sentence's segments by form; None for a word that it leaves unanalysed."""
    found: list[tuple[str, Segment | None]] = []
    for index, word in enumerate(sentence.words):
        label = sentence.label(index)
        if label is not None and label.analysis is not None:
            found.extend((segment.form, segment) for segment in label.analysis.segments)
        else:
            found.append((word, None if is_arabic_word(word) else token_analysis(word).main))
    return found


class AnalyzerTags:
    """A `Dictionary` that maps an analyzer's readings to the tags of a treebank.

    `lemmas` counts the treebank's parts of speech for each lemma key.
    """

    def __init__(
        self, analyzer: Analyzer, counts: SegmentCounts, lemmas: Mapping[str, Mapping[str, int]]
    ) -> None:
        self._analyzer = analyzer
        self._lemmas = lemmas
        self._tags = np.array(counts.tags)
        self._fits: dict[Tag, np.ndarray] = {}

    def _fitting(self, tag: Tag) -> np.ndarray:
        """The treebank's tags that contradict nothing in this one."""
        if tag not in self._fits:
            wanted = np.array(tag)
            self._fits[tag] = ((self._tags == wanted) | (self._tags == "") | (wanted == "")).all(1)
        return self._fits[tag]

    def __call__(self, form: str) -> np.ndarray | None:
        weights = np.zeros(len(self._tags))
        for reading in self._analyzer.readings(bare(clean(form))):
            if len(reading.analysis(0).segments) == 1:
                segments = [analysis.main for analysis in reading.analyses]
                seen = self._lemmas.get(lemma_key(segments[0].lemma), {})
                weight = 1 + 3 * seen.get(segments[0].upos, 0) ** 0.5
                fits = np.any([self._fitting(tag_of(segment)) for segment in segments], 0)
                weights = np.maximum(weights, weight * fits)
        return weights if weights.any() else None


class SegmentTagger:
    """The classifiers of one scheme with a combiner and a model for unknown segments.

    `accuracy` is each classifier's accuracy on the part of speech, for the combiners that ask.
    """

    def __init__(
        self,
        counts: SegmentCounts,
        scheme: str,
        combiner: str,
        unknown: str,
        accuracy: Sequence[float] = (),
        dictionary: Dictionary | None = None,
    ) -> None:
        self._counts = counts
        self._classifiers = [Classifier(counts, group) for group in SCHEMES[scheme]]
        self._voters = pos_voters(combiner, SCHEMES[scheme], accuracy)
        self._relevant = {} if combiner == "simple" else relevant_attributes(counts.tags)
        self._guesser = Guesser(counts, MODELS[unknown])
        self._dictionary = dictionary if MODELS[unknown].analyzer else None
        self._columns: dict[str, list[tuple[Paths, np.ndarray]]] = {}

    def is_known(self, form: str) -> bool:
        return bool(self._counts.of_form(form_key(form)).any())

    def _column(self, form: str) -> list[tuple[Paths, np.ndarray]]:
        """For each classifier, the form's likely tags and P(form | tag) up to a factor."""
        if form not in self._columns:
            guess = self._guesser.guess(form_key(form))
            if self._dictionary and (offered := self._dictionary(form)) is not None:
                guess = guess * (offered + _NOT_OFFERED)
            weights = self._counts.of_form(form_key(form)) + GUESS_WEIGHT * guess / guess.sum()
            column = self._columns[form] = []
            for classifier in self._classifiers:
                shares = classifier.project(weights)
                tags = np.argsort(-shares[2:], kind="stable")[:_MOST_TAGS] + 2
                tags = tags[shares[tags] >= _LEAST_SHARE * shares[tags[0]]]
                column.append((Paths(tags, tags), shares[tags] / classifier.totals[tags]))
        return self._columns[form]

    def answers(self, forms: Sequence[str]) -> list[list[Answers]]:
        """For each segment, each classifier's answers; the first ones lie on its Viterbi path."""
        columns = [self._column(form) for form in forms]
        found: list[list[Answers]] = [[] for _ in forms]
        for place, classifier in enumerate(self._classifiers):
            paths = [column[place][0] for column in columns]
            emissions = [column[place][1] for column in columns]
            shares = classifier.decode(paths, emissions, [None] * len(forms), best_path=True)
            for answers, path, share in zip(found, paths, shares, strict=True):
                tags = path.first[np.argsort(-share, kind="stable")]
                values = (classifier.values[tag] for tag in tags)
                answers.append([dict(zip(classifier.group, one, strict=True)) for one in values])
        return found

    def tag(self, forms: Sequence[str]) -> list[Tag]:
        """The seven attributes of each segment of a sentence."""
        return [combine_tags(each, self._voters, self._relevant) for each in self.answers(forms)]

    def pos_accuracy(self, sentences: Sequence[Sequence[tuple[str, Tag | None]]]) -> list[float]:
        """The share of tagged segments whose part of speech each classifier gets right."""
        right, total = np.zeros(len(self._classifiers)), 0
        for sentence in sentences:
            answers = self.answers([form for form, _ in sentence])
            for (_, tag), each in zip(sentence, answers, strict=True):
                if tag is not None:
                    right += [ranked[0].get(POS) == tag[POS] for ranked in each]
                    total += 1
        return (right / max(total, 1)).round(4).tolist()
