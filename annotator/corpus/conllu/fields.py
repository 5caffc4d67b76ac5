"""Which fields of a treebank's line a decision changes, in the treebank's tagset."""

from annotator.corpus.conllu.rows import (
    FEATS,
    FORM,
    LEMMA,
    UPOS,
    Row,
    cell,
    copy_misc,
    misc_value,
    set_misc,
    set_typed_misc,
)
from annotator.corpus.conllu.words import TreebankWord, columns_of
from annotator.corpus.tagsets import Tagset, corrected
from annotator.corpus.tagsets.revising import paired, with_xpos
from annotator.morphology.analysis import Analysis, Columns, Origin, main_index
from annotator.morphology.matching import lemma_key
from annotator.text.buckwalter import from_buckwalter

AS_READ = (Origin.CORPUS, Origin.LEMMA_ONLY, Origin.WORD_CLASS)
_OF_THE_LEMMA = ("LId", "LTranslit", "Root")
_OF_THE_VOWELS = ("Translit",)
_VERBS = ("VERB", "AUX")
_SHOWN = ("Gloss", "Vform")


def in_tagset(tagset: Tagset, analysis: Analysis, word: TreebankWord | None) -> Analysis:
    """A decision with the columns that it gives the treebank's word, if it is on one."""
    if tagset.states(analysis):
        return analysis
    if word is None or not all(one.upos for one in word.columns):
        return analysis._replace(columns=tagset.view(analysis))
    stated = tagset.read(word.columns)._replace(columns=tagset.own(word.columns))
    if analysis.origin in AS_READ and analysis.segments == word.segments:
        segments = zip(stated.segments, analysis.segments, strict=True)
        kept = tuple(s._replace(vocalized=own.vocalized, gloss=own.gloss) for s, own in segments)
        return analysis._replace(segments=kept, columns=stated.columns)
    if analysis.origin is not Origin.USER:
        return corrected(tagset, stated, analysis)
    columns = list(tagset.view(analysis))
    for place, at in paired(stated.segments, analysis.segments).items():
        old = stated.columns[at]
        columns[place] = with_xpos(tagset, old, columns[place]._replace(xpos=old.xpos))
    return analysis._replace(columns=tuple(columns))


def converted(target: Tagset, analysis: Analysis) -> Analysis:
    """An analysis with its columns in another tagset. Its forms, XPOS and MISC are its own."""
    pairs = zip(analysis.columns, target.write(analysis), strict=True)
    columns = (
        new._replace(form=old.form, xpos=new.xpos or old.xpos, misc=old.misc) for old, new in pairs
    )
    return analysis._replace(columns=tuple(columns))


def follow_lemma(row: Row, analysis: Analysis, place: int) -> None:
    """Refresh or remove what a line's MISC says of its lemma, if a decision gives it another."""
    old, new = columns_of(row), analysis.columns[place]
    if old.lemma == new.lemma and (old.upos in _VERBS) == (new.upos in _VERBS):
        return
    values = dict.fromkeys(_OF_THE_LEMMA, "")
    if place == main_index(analysis.segments):
        spelled, mark, sense = analysis.lemma_id.rpartition("_")
        values["LId"] = cell(from_buckwalter(spelled) + mark + sense) if mark else ""
    for key, value in values.items():
        if misc_value(row, key):
            set_misc(row, key, value)


class Fields:
    """Writes one word's decision, which carries its columns, over lines.

    `word` is the treebank's word, unless the token was split or joined. `same` says whether the
    decision has its columns. A segment is named by its place, and a multiword token's line by None.
    """

    def __init__(
        self, tagset: Tagset, analysis: Analysis | None, word: TreebankWord | None
    ) -> None:
        self.analysis, self._tagset = analysis, tagset
        self.same = word is not None and (analysis is None or _are_same(analysis, word))

    def update(self, row: Row, new: Row, place: int | None) -> None:
        """Put `new`'s fields in a line that was there before."""
        analysis, old = self.analysis, row.copy()
        if analysis is None:
            row[LEMMA : FEATS + 1] = new[LEMMA : FEATS + 1]
            copy_misc(row, new, (*_SHOWN, *_OF_THE_LEMMA, *_OF_THE_VOWELS))
            return
        if place is not None and not self.same:
            # Of an analysis from a colleague's copy of the file, nothing says what its MISC had.
            if analysis.origin not in AS_READ or analysis.vocalized:
                follow_lemma(row, analysis, place)
            row[LEMMA : FEATS + 1] = new[LEMMA : FEATS + 1]
        for key in self._outdated(analysis, old, row, place):
            if key in self._tagset.misc or misc_value(row, key):
                copy_misc(row, new, [key])
        if misc_value(old, "Vform") != misc_value(row, "Vform") or old[FORM] != row[FORM]:
            copy_misc(row, new, _OF_THE_VOWELS)
        self._as_typed(row, place)

    def _outdated(self, analysis: Analysis, old: Row, row: Row, place: int | None) -> list[str]:
        """Of the gloss and the vowels, those that the decision gives anew."""
        if analysis.origin in AS_READ and self.same:
            return []
        main = place == main_index(analysis.segments)
        # A choice that changes no column was made for its sense or its vowels.
        if analysis.origin is Origin.USER or (self.same and main):
            return list(_SHOWN)
        changed = columns_of(old) != columns_of(row)
        if old[LEMMA : UPOS + 1] != row[LEMMA : UPOS + 1] or (changed and row[UPOS] == "PRON"):
            return list(_SHOWN)
        vowels = analysis.vocalized if place is None else analysis.segments[place].vocalized
        stale = lemma_key(vowels) != lemma_key(misc_value(old, "Vform"))
        return ["Vform"] if changed or main or place is None or stale else []

    def complete(self, row: Row, place: int | None) -> None:
        """Make a new line like the treebank's others."""
        for key in _SHOWN:
            if key not in self._tagset.misc:
                set_misc(row, key, "")
        self._as_typed(row, place)

    def _as_typed(self, row: Row, place: int | None) -> None:
        if self.analysis is not None and place is not None:
            set_typed_misc(row, self.analysis.columns[place].misc)


def _are_same(analysis: Analysis, word: TreebankWord) -> bool:
    def essentials(columns: Columns) -> tuple[str, ...]:
        form = columns.form if len(analysis.columns) > 1 else ""
        return form, columns.lemma, columns.upos, columns.xpos, columns.feats

    return list(map(essentials, analysis.columns)) == list(map(essentials, word.columns))
