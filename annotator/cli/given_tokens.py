"""Analyses for tokenized text, in which a marked clitic is a token of its own."""

from collections.abc import Iterator, Sequence

import numpy as np

from annotator.corpus.marked_clitics import ARTICLE
from annotator.corpus.readers.tokenized import (
    SplitWord,
    is_marked,
    split_words,
    written_words,
)
from annotator.morphology.analysis import Analysis, Origin, Segment, main_index
from annotator.ranking.base import Choices, Ranker, Ranking
from annotator.ranking.labels import Sentence
from annotator.text.letters import MARKS, SHADDA, bare, lookup_key

_Options = list[tuple[Analysis, float]]
_ARTICLE = Segment(ARTICLE, "اَل", "DET", "", "ال", "the")


def has_marked_clitics(sentences: Sequence[Sentence]) -> bool:
    return any("+" in token and is_marked(token) for s in sentences for token in s.words)


def _without_article(vocalized: str) -> str:
    """Nor the shadda that the article puts on a sun letter."""
    rest = vocalized.partition("ل")[2].lstrip(MARKS)
    return rest[:1] + rest[1:3].replace(SHADDA, "") + rest[3:]


def _token_analyses(analysis: Analysis, word: SplitWord) -> list[Analysis] | None:
    """An analysis for each token; None if the word's analysis has other clitics than they."""
    segments, host = list(analysis.segments), len(word.proclitics)
    if len(segments) != word.segments:
        return None
    if word.segments < len(word.tokens):
        stem = segments[host - 1]
        if not stem.form.startswith(ARTICLE):
            return None
        stem = stem._replace(vocalized=_without_article(stem.vocalized))
        segments[host - 1 : host] = _ARTICLE, stem
    if any(
        lookup_key(s.form) != lookup_key(p) for s, p in zip(segments, word.proclitics, strict=False)
    ):
        return None
    main = main_index(analysis.segments) + len(segments) - word.segments
    return [
        (analysis if place == main else Analysis((), origin=analysis.origin))._replace(
            segments=(segment._replace(form=bare(token)),), vocalized=segment.vocalized
        )
        for place, (segment, token) in enumerate(zip(segments, word.tokens, strict=True))
    ]


def _unknown(token: str) -> Analysis:
    return Analysis(
        (Segment(bare(token), bare(token), "X", "", token),), token, origin=Origin.GUESS
    )


def _options(word: SplitWord, ranking: Ranking) -> Iterator[_Options]:
    """Each token's options: its share of the readings that are divided as the word is."""
    if len(word.tokens) == 1:
        yield [(choice.best, choice.probability) for choice in ranking]
        return
    fitting = [
        (analyses, max(choice.probability, np.finfo(float).tiny))
        for choice in ranking
        if (analyses := _token_analyses(choice.best, word))
    ]
    total = sum(share for _, share in fitting)
    for place, token in enumerate(word.tokens):
        shares: dict[Analysis, float] = {}
        for analyses, share in fitting:
            shares[analyses[place]] = shares.get(analyses[place], 0) + share / total
        yield sorted(shares.items(), key=lambda pair: -pair[1]) or [(_unknown(token), 0.0)]


def choose_for_tokens(ranker: Ranker, sentences: Sequence[Sentence], top: int) -> Choices:
    """The words are ranked whole, as they are written, and then taken apart again."""
    split = [split_words(sentence.words) for sentence in sentences]
    whole = [
        Sentence(tuple(written_words(words)), (), sentence.topic)
        for words, sentence in zip(split, sentences, strict=True)
    ]
    options = [
        some[: top or None]
        for words, rankings in zip(split, ranker.rank(whole), strict=True)
        for word, ranking in zip(words, rankings, strict=True)
        for some in _options(word, ranking)
    ]
    analyses = [analysis for some in options for analysis, _ in some]
    return Choices(
        analyses,
        lambda places: (analyses[place] for place in places),
        np.arange(len(analyses)),
        np.array([share for some in options for _, share in some]),
        np.array(list(map(len, options))),
    )
