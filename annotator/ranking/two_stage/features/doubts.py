"""What speaks for doubting a batch's words, apart from their candidates' scores."""

from collections.abc import Sequence

import numpy as np

from annotator.morphology.reading import Source
from annotator.ranking import doubt
from annotator.ranking.dialect import ranked_as_dialect
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.counts.documents import Topics
from annotator.ranking.two_stage.encoding.context import Context
from annotator.ranking.two_stage.encoding.layout import Layout
from annotator.ranking.two_stage.encoding.word_table import CLASH
from annotator.ranking.two_stage.features.confidence import Familiarity
from annotator.ranking.two_stage.features.reading import ReadingInputs
from annotator.support.arrays import code, greatest

_FEW_WORDS = 3  # damps a short sentence's share of unseen words


class Doubts:
    def __init__(
        self,
        layout: Layout,
        sentences: Sequence[Sentence],
        alone: ReadingInputs,
        context: Context,
        topics: Topics,
    ) -> None:
        words, source = alone.words, alone.reading.source
        # For each reading.
        self.guessed = (source == code(Source.FITTED)) | (source == code(Source.GUESS))
        self._of_dialect = source == code(Source.DIALECT)
        self.misspelled = alone.reading.spelling > 0
        self.new_lemma = alone.own.lemma + alone.related.lemma + alone.other.lemma == 0
        clash = np.zeros(len(source), np.float32)
        if words.penalty.any():
            clash = -greatest(words.ending_reading, -words.penalty, len(source))
        self._ceilings = doubt.ceilings(source, clash > CLASH, clash > 0)
        # For each token.
        self.arabic = context.reading.source != code(Source.TOKEN)
        self.in_dialect = np.take(list(map(ranked_as_dialect, sentences)), layout.sentence)
        here = alone.own.word.take(context.best)
        anywhere = here + (alone.related.word + alone.other.word).take(context.best)
        unseen = self.arabic & (anywhere == 0)
        self.familiarity = Familiarity(
            unseen=unseen,
            unseen_here=here == 0,
            marked=context.word.marked,
            novelty=context.elsewhere(unseen) / (context.elsewhere(self.arabic) + _FEW_WORDS),
            distance=topics.distances.take(layout.sentence),
        )

    def ceiling(self, readings: np.ndarray) -> np.ndarray:
        """The greatest probability that each token's first reading, one of `readings`, may have."""
        ceilings = self._ceilings.take(readings)
        return np.where(self.in_dialect, np.minimum(ceilings, doubt.DIALECT), ceilings)

    def dialect_log_odds(self, layout: Layout) -> np.ndarray | None:
        """What each row gains for being a dialect word's own reading; None if no row is."""
        if not self._of_dialect.any():
            return None
        odds = np.where(self.in_dialect, doubt.DIALECT_ODDS, doubt.STANDARD_ODDS)
        return np.log(odds).take(layout.row_token) * self._of_dialect.take(layout.row_reading)
