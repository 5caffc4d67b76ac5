"""A reading: clitics, lemma, part of speech and inflection, with the endings it can take."""

from collections.abc import Sequence

from annotator.morphology.analysis import Analysis


class Reading:
    """Analyses that differ only in case, state and mood."""

    def __init__(self, analyses: Sequence[Analysis]) -> None:
        self.analyses = tuple(analyses)

    def analysis(self, ending: int) -> Analysis:
        return self.analyses[ending]
