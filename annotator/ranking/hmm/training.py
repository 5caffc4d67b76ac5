"""Training the taggers: on the treebank's own segments, and on the candidates that match them."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from annotator.morphology.matching import lemma_key
from annotator.ranking.classical.corpora import sentences_of
from annotator.ranking.classical.lexical import Lexical
from annotator.ranking.classical.ranker import joined
from annotator.ranking.classical.words import Vocabulary
from annotator.ranking.hmm.counts import SegmentCounts, Tagged, count_segments
from annotator.ranking.hmm.lattice import candidates_of
from annotator.ranking.hmm.segments import SegmentTagger, gold_segments
from annotator.ranking.hmm.tags import Tag, form_key, tag_of
from annotator.ranking.labels import Corpus, Sentence
from annotator.ranking.model import Part
from annotator.support.progress import Progress

GOLD, LATTICE = "gold", "lattice"
_HELD_OUT_SENTENCES = 120


def _gold(sentence: Sentence) -> Tagged:
    return [(form_key(form), one and tag_of(one)) for form, one in gold_segments(sentence)]


def _matched(sentence: Sentence, vocabulary: Vocabulary, lexical: Lexical) -> Tagged:
    found: list[tuple[str, Tag | None]] = []
    for word, accepted in zip(*vocabulary.labelled(sentence), strict=True):
        if accepted is None and word.is_arabic:
            found.append((word.key, None))
        else:
            place = 0 if accepted is None else int(lexical.shares(word, accepted).argmax())
            forms, tags, _ = candidates_of(word)[place]
            found += zip(forms, tags, strict=True)
    return found


def _pos_accuracies(sentences: Sequence[Tagged]) -> dict[str, list[float]]:
    """Each classifier's accuracy on held-out sentences, which the combiners go by."""
    step = max(10, len(sentences) // _HELD_OUT_SENTENCES)
    rest = [sentence for number, sentence in enumerate(sentences) if number % step != step - 1]
    counts = SegmentCounts(GOLD, count_segments(GOLD, rest))
    return {
        scheme: SegmentTagger(counts, scheme, "simple", "lm3").pos_accuracy(
            sentences[step - 1 :: step]
        )
        for scheme in ("pair", "triple")
    }


def train_taggers(
    treebanks: Sequence[Corpus], vocabulary: Vocabulary, lexical: Lexical, progress: Progress
) -> Part:
    sentences = list(sentences_of(treebanks))
    matched = []
    lemmas: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for number, sentence in enumerate(sentences):
        if not number % 100:
            progress(0.7 * number / len(sentences), "Counting words")
        matched.append(_matched(sentence, vocabulary, lexical))
        for _, segment in gold_segments(sentence):
            if segment is not None:
                lemmas[lemma_key(segment.lemma)][segment.upos] += 1
    gold = [_gold(sentence) for sentence in sentences]
    facts = Part({"accuracy": _pos_accuracies(gold), "lemmas": dict(sorted(lemmas.items()))}, {})
    return joined(count_segments(GOLD, gold), count_segments(LATTICE, matched), facts)
