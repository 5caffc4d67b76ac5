"""Measuring the HMM tagger on a treebank's own segments, as its papers do."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from annotator.evaluation.scores import percent
from annotator.morphology.analyzer import Analyzer
from annotator.ranking.classical.corpora import divide, sentences_of
from annotator.ranking.hmm.ranker import HmmRanker
from annotator.ranking.hmm.segments import SegmentTagger, gold_segments
from annotator.ranking.hmm.tags import ATTRIBUTES, SEVEN, tag_of
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Model
from annotator.ranking.registry import open_ranker
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent
from annotator.text.letters import is_arabic_word

KINDS = ("all", "known", "unknown")


def open_tagger(model: Model, analyzer: Analyzer, options: Mapping[str, str]) -> SegmentTagger:
    ranker = open_ranker(HmmRanker.name, model, analyzer, options)
    assert isinstance(ranker, HmmRanker)
    return ranker.segment_tagger(analyzer)


def evaluate_segments(
    tagger: SegmentTagger, gold: Corpus, progress: Progress = silent
) -> dict[str, Any]:
    """For all, known and unknown Arabic segments: how many there are, and the percentage with
    each attribute right and with all `seven` right. Values must be the gold's exactly."""
    if not divide([gold])[0]:
        raise AnnotatorError(f"{gold.name} has no segments with features to tag.")
    tallies: dict[str, Counter[str]] = {kind: Counter() for kind in KINDS}
    sentences = list(sentences_of([gold]))
    for number, sentence in enumerate(sentences):
        progress(number / len(sentences), "Evaluating")
        segments = gold_segments(sentence)
        tags = tagger.tag([form for form, _ in segments])
        for (form, segment), tag in zip(segments, tags, strict=True):
            if segment is None or not is_arabic_word(form):
                continue
            wanted = tag_of(segment)
            right = [ATTRIBUTES[a] for a in range(SEVEN) if tag[a] == wanted[a]]
            for kind in ("all", "known" if tagger.is_known(form) else "unknown"):
                tallies[kind].update(["segments", *right, *["seven"] * (len(right) == SEVEN)])
    names = ("seven", *ATTRIBUTES[:SEVEN])
    return {
        kind: {"segments": tally["segments"]}
        | {name: percent(tally[name], tally["segments"]) for name in names}
        for kind, tally in tallies.items()
    }
