"""Features of an ending out of context, named group/kind of evidence/feature."""

from collections.abc import Callable

import numpy as np

from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import mix
from annotator.support.columns import select


class EndingInputs:
    """What the features read, with an entry for each ending of each reading of each word."""

    def __init__(self, words: Words) -> None:
        rows = words.ending_reading
        self.ending, self.state = words.ending.whole, words.ending.state
        self.tag, self.reading = select(words.tag, rows), select(words.reading, rows)
        self.stem = words.label.stem.take(rows)
        self.corpus = words.source.take(words.reading_word).take(rows)
        self.genre = words.genre.take(words.reading_word).take(rows)


ENDING_FEATURES: dict[str, Callable[[EndingInputs], np.ndarray]] = {
    "label/form/ending": lambda e: mix(e.tag.coarse, e.ending),
    "sparse/form/tag and ending": lambda e: mix(e.tag.fine, e.ending, e.genre),
    "sparse/lemma/ending": lambda e: mix(e.reading.lemma, e.ending),
    "sparse/lemma/state": lambda e: mix(e.stem, e.state),
    "sparse/form/pattern": lambda e: mix(e.reading.pattern, e.ending, e.tag.upos),
    "sparse/form/ending by corpus": lambda e: mix(e.tag.upos, e.reading.source, e.ending, e.corpus),
}
