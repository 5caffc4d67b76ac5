"""The HMM ranker: posteriors over the lattice of the candidates' segments."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from annotator.morphology.analyzer import Analyzer
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.corpora import divide
from annotator.ranking.classical.lexical import Lexical, train_lexical
from annotator.ranking.classical.ranker import CountingRanker, joined
from annotator.ranking.classical.words import LabelledWords, Vocabulary, WordType
from annotator.ranking.hmm.combine import COMBINERS, combine_posteriors, pos_voters
from annotator.ranking.hmm.counts import SegmentCounts
from annotator.ranking.hmm.lattice import LatticeTagger, candidates_of
from annotator.ranking.hmm.segments import AnalyzerTags, SegmentTagger
from annotator.ranking.hmm.tags import (
    ATTRIBUTES,
    CASE,
    DEFINITE,
    MOOD,
    PAPER_COMBINER,
    POS,
    SCHEMES,
)
from annotator.ranking.hmm.training import GOLD, LATTICE, train_taggers
from annotator.ranking.hmm.unknown import MODELS, Guesser
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Part
from annotator.support.progress import Progress, part_of, silent


def _morph_tags(word: WordType) -> np.ndarray:
    numbers: dict[tuple[str, ...], int] = {}
    morph_tags = (tuple(tag[POS] for tag in one.tags) for one in candidates_of(word))
    return np.array([numbers.setdefault(morph_tag, len(numbers)) for morph_tag in morph_tags])


class HmmRanker(CountingRanker):
    name = "hmm"
    choices: ClassVar[Mapping[str, Sequence[str]]] = {
        "attributes": tuple(SCHEMES),
        "combiner": ("paper", *COMBINERS),
        "unknown": ("lm6", "lm1", "lm2", "lm3", "lm4", "lm5"),
    }

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        self._part = part
        self._scheme, self._combiner = self.options["attributes"], self.options["combiner"]
        if self._combiner == "paper":
            self._combiner = PAPER_COMBINER[self._scheme]
        groups = SCHEMES[self._scheme]
        self._accuracy = part.data["accuracy"].get(self._scheme, [0] * len(groups))
        self._voters = pos_voters(self._combiner, groups, self._accuracy)
        # The last tagger chooses among a reading's endings.
        direct = self._scheme == "direct"
        groups = (
            (tuple(range(len(ATTRIBUTES))),) if direct else (*groups, (POS, CASE, DEFINITE, MOOD))
        )
        counts = SegmentCounts(LATTICE, part)
        self._model = MODELS[self.options["unknown"]]
        guesser = Guesser(counts, self._model)
        self._taggers = [LatticeTagger(counts, group, guesser) for group in groups]

    @classmethod
    def train(
        cls,
        corpora: Sequence[Corpus],
        candidates: Candidates,
        options: Mapping[str, Any],
        progress: Progress = silent,
    ) -> Part | None:
        treebanks, _ = divide(corpora)
        if not treebanks:
            return None
        vocabulary = Vocabulary(candidates)
        lexical = train_lexical(corpora, vocabulary, part_of(progress, 0, 0.5))
        taggers = train_taggers(treebanks, vocabulary, Lexical(lexical), part_of(progress, 0.5, 1))
        return joined(lexical, taggers)

    def segment_tagger(self, analyzer: Analyzer) -> SegmentTagger:
        """This variant for text that is already segmented. Only LM4 to LM6 ask the analyzer."""
        counts = SegmentCounts(GOLD, self._part)
        dictionary = AnalyzerTags(analyzer, counts, self._part.data["lemmas"])
        unknown = self.options["unknown"]
        return SegmentTagger(
            counts, self._scheme, self._combiner, unknown, self._accuracy, dictionary
        )

    def _count(self, example: LabelledWords, sign: int) -> None:
        for tagger in self._taggers:
            tagger.count(example, sign)

    def _weigh(self, example: LabelledWords) -> list[np.ndarray]:
        priors = [self.lexical.prior(word) for word in example.words]
        offered = [p.stems if self._model.analyzer else np.ones(len(p.stems)) for p in priors]
        posteriors = [tagger.posteriors(example, priors, offered) for tagger in self._taggers]
        if len(posteriors) == 1:
            return posteriors[0]
        found = []
        for word, *opinions, endings in zip(example.words, *posteriors, strict=True):
            morph_tags = word.derived("morph_tags", _morph_tags)
            shares = combine_posteriors(self._combiner, opinions, self._voters, morph_tags)
            found.append(word.joint(word.by_reading(shares), endings + 1e-200))
        return found
