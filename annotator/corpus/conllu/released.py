"""How a decision goes into a treebank that a project of format 0001 imported.

Such a project knew no tagsets, and its exports must stay as they were. A decision that carries
its columns was made since, and is not written by these rules.
"""

from annotator.corpus.conllu.rows import BLANK, FEATS, FORM, LEMMA, UPOS, Row, copy_misc, misc_value
from annotator.corpus.conllu.words import TreebankWord
from annotator.morphology.analysis import (
    ENDING,
    INFLECTION,
    Analysis,
    Origin,
    format_features,
    parse_features,
)
from annotator.morphology.matching import lemma_key

_KEYS = ("Gloss", "Vform")


class ReleasedFields:
    """Does the job of `fields.Fields`."""

    def __init__(self, analysis: Analysis | None, word: TreebankWord | None) -> None:
        self.analysis = analysis
        self._origin = analysis.origin if analysis else Origin.USER
        self.same = word is not None and self._says_the_same(word)

    def _says_the_same(self, word: TreebankWord) -> bool:
        if self.analysis is None:
            return True
        segments = self.analysis.segments
        return len(segments) == len(word.parts) and all(
            self._grammar(row, [BLANK, s.form, s.lemma, s.upos, BLANK, s.feats or BLANK])
            == (row[LEMMA], row[UPOS], row[FEATS])
            and (self._origin is not Origin.USER or len(segments) == 1 or s.form == row[FORM])
            for s, row in zip(segments, word.parts, strict=True)
        )

    def _grammar(self, old: Row, new: Row) -> tuple[str, str, str]:
        """Lemma, UPOS and features. What a chosen candidate does not contradict stays as it was."""
        if self._origin is Origin.USER or lemma_key(old[LEMMA]) != lemma_key(new[LEMMA]):
            return new[LEMMA], new[UPOS], new[FEATS]
        was, now = parse_features(old[FEATS]), parse_features(new[FEATS])
        changed = {name for name in now if was.get(name, now[name]) != now[name]}
        if old[UPOS] != new[UPOS] or "Aspect" in changed:
            return old[LEMMA], new[UPOS], new[FEATS]
        outdated = () if changed.isdisjoint(INFLECTION) else (*INFLECTION, *ENDING)
        features = {name: value for name, value in was.items() if name not in outdated} | dict(now)
        return old[LEMMA], old[UPOS], old[FEATS] if features == was else format_features(features)

    def update(self, row: Row, new: Row, place: int | None) -> None:
        if not self.same:
            if place is not None:
                row[LEMMA], row[UPOS], row[FEATS] = self._grammar(row, new)
            copy_misc(row, new, _KEYS)
        elif self._origin not in (Origin.CORPUS, Origin.LEMMA_ONLY):
            typed = self._origin is Origin.USER
            copy_misc(row, new, [key for key in _KEYS if typed or misc_value(row, key)])

    def complete(self, row: Row, place: int | None) -> None:
        pass
