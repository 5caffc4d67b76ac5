"""The MADA ranker: readings in the order of their agreement with the features' classifiers."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from annotator.ranking.base import Refit
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.corpora import divide, sentences_of
from annotator.ranking.classical.features import OF_READING
from annotator.ranking.classical.lexical import train_lexical
from annotator.ranking.classical.ranker import CountingRanker, joined, normalized
from annotator.ranking.classical.words import LabelledWords, Vocabulary, WordType
from annotator.ranking.labels import Corpus
from annotator.ranking.mada.combiners import agreement_scores
from annotator.ranking.mada.decode import Decoder
from annotator.ranking.mada.rules import Condition
from annotator.ranking.mada.svm import Schedule, Weights, fit
from annotator.ranking.mada.training import train_classifiers, vocalized_sample
from annotator.ranking.mada.window import examples_of
from annotator.ranking.model import Part
from annotator.support.progress import Progress, part_of, silent

_VOTE, _LONE_VOTE = 0.75, 3.0
"""The log odds of one classifier's support: beside the lexical counts, and without them."""
_OF_READING_COUNT, _OF_ENDING_COUNT = 0.8, 0.1
_REFIT = Schedule(epochs=3, dense_rate=0.005, form_rate=0.3)


def _lots(word: WordType) -> np.ndarray:
    """A number from 0 to 1 for each reading: chance, but the same on every run."""
    texts = (word.key + identity for identity in word.identities)
    return np.array([zlib.crc32(text.encode(errors="replace")) / 2**32 for text in texts])


class MadaRanker(CountingRanker):
    name = "mada"
    choices: ClassVar[Mapping[str, Sequence[str]]] = {
        "combiner": ("con", "maj", "add", "mul", "rip", "baseline"),
        "counts": ("weigh", "ties", "no"),
    }

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        self._trained = Weights.load(part)
        self._decoder = Decoder(self._trained)
        self._rules = [[Condition(*test) for test in rule] for rule in part.data["rules"]]

    @classmethod
    def train(
        cls,
        corpora: Sequence[Corpus],
        candidates: Candidates,
        options: Mapping[str, Any],
        progress: Progress = silent,
    ) -> Part | None:
        treebanks, others = divide(corpora)
        if not treebanks:
            return None
        vocabulary = Vocabulary(candidates)
        lexical = train_lexical(corpora, vocabulary, part_of(progress, 0, 0.3))
        sentences = list(sentences_of(treebanks))
        examples, more = (
            list(map(vocabulary.labelled, some))
            for some in (sentences, vocalized_sample(others, sentences))
        )
        return joined(lexical, train_classifiers(examples, more, part_of(progress, 0.3, 1)))

    def refit(self) -> Refit:
        examples = [example for same in self._examples.values() for example in same]

        def job(progress: Progress) -> Callable[[], None]:
            weights = self._trained
            if examples:
                examples.sort(key=lambda example: [word.form for word in example.words])
                weights = fit(weights, examples_of(examples), _REFIT, progress)
            decoder = Decoder(weights)
            return lambda: setattr(self, "_decoder", decoder)

        return job

    def _readings(self, word: WordType, chosen: np.ndarray, confidence: np.ndarray) -> np.ndarray:
        combiner, counts = self.options["combiner"], self.options["counts"]
        prior = self.lexical.prior(word)
        if combiner == "baseline":
            if counts != "no" or prior.seen >= 1:
                return prior.readings
            return normalized(1e-3 * _lots(word))
        scores = agreement_scores(combiner, word, chosen, confidence, self._rules)
        if counts == "weigh":
            return normalized(_VOTE * scores + _OF_READING_COUNT * np.log(prior.readings))
        # The likeliest of tied readings keeps the tie's own score, so that the best score wins.
        ties = prior.readings if counts == "ties" else 1 + 1e-3 * _lots(word)
        best = ((scores[:, None] == scores) * ties).max(1)
        return normalized(_LONE_VOTE * scores + np.log(ties / best))

    def _weigh(self, example: LabelledWords) -> list[np.ndarray]:
        decided = [
            word.plausible if accepted is None and word.fit is not None else accepted
            for word, accepted in zip(*example, strict=True)
        ]
        viterbi = self.options["combiner"] not in ("con", "baseline")
        verdicts = self._decoder.decode(example.words, decided, viterbi)
        found = []
        for word, chosen, confidence in zip(example.words, *verdicts, strict=True):
            if len(word.owner) == 1:
                found.append(np.ones(1))
                continue
            endings = self.lexical.prior(word).endings
            if self.options["combiner"] != "baseline":
                support = confidence[word.columns[:, OF_READING:]].prod(1) + 1e-30
                endings = support * endings**_OF_ENDING_COUNT
            found.append(word.joint(self._readings(word, chosen, confidence), endings))
        return found
