"""An analysis while it is edited: what follows from each change to one of its fields."""

import re
from collections.abc import Sequence

from annotator.corpus.conllu.fields import follow_lemma, in_tagset
from annotator.corpus.conllu.rows import BLANK, COLUMNS, Row, set_typed_misc
from annotator.corpus.marked_clitics import unmarked
from annotator.corpus.tagsets import corrected, edited
from annotator.corpus.tagsets.correcting import without_needless_columns
from annotator.corpus.tagsets.revising import paired
from annotator.morphology.analysis import Analysis, Columns, Origin, Segment, main_index
from annotator.morphology.analyzer import Headword
from annotator.morphology.matching import word_class
from annotator.morphology.vowels import fit_full
from annotator.ranking.candidates.candidates import Candidates
from annotator.store.records import Word
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare, lookup_key
from annotator.workflow.editing.misc import editable_misc, kept_misc, misc_changes
from annotator.workflow.editing.vowels import inflected, revowelled, with_vowels
from annotator.workflow.project import Project
from annotator.workflow.tagsets import source_word, tagset_of

_LONGEST_CLITIC = 3


class Draft:
    """`analysis` is at all times what would be saved. A segment is named by its place in it.

    `readings` are the word's, likeliest first; a new segment is looked for among theirs.
    """

    def __init__(
        self, project: Project, word: Word, start: Analysis, readings: Sequence[Analysis] = ()
    ) -> None:
        self.word, self.tagset = word, tagset_of(project.store, word.place.document)
        self._project, self._readings = project, readings
        self._source = source_word(project.store, word)
        start = in_tagset(self.tagset, start, self._source)
        start = self._candidates.complete(word.spelling, start)._replace(columns=start.columns)
        named = tuple(s._replace(lemma=s.lemma or s.form) for s in start.segments)
        self.analysis = self._start = start._replace(segments=named)
        self._typed_vowels = False
        # Passing through other tags on the way to one must not cost the features that they lack.
        self._before_tag: tuple[int, Analysis] | None = None
        if not start.vocalized:
            self._change(self.analysis)

    @property
    def _candidates(self) -> Candidates:
        return self._project.learning.ranker.candidates

    def columns(self, place: int) -> Columns:
        return self.analysis.columns[place]

    def lemma(self, place: int) -> str:
        """As the tagset has it; the analysis's own if the tagset has none, or drops its vowels."""
        own, written = self.analysis.segments[place].lemma, self.columns(place).lemma
        return written if written and bare(written) != written else own

    def _change(self, analysis: Analysis) -> None:
        """Take a changed analysis, with the vowels that follow from it.

        Typed vowels stay unless the grammar gives the analysis others.
        """
        self._before_tag, spelling = None, self.word.spelling
        if self.word.is_word and self._typed_vowels:
            found = inflected(self._candidates, spelling, analysis)
            self._typed_vowels = found is None or all(fit_full(analysis.vocalized, found.vocalized))
        if self.word.is_word and not self._typed_vowels:
            analysis = revowelled(self._candidates, spelling, analysis)
        self.analysis = analysis

    def _with(self, place: int, **fields: str) -> Analysis:
        return edited(self.tagset, self.analysis, place, self.columns(place)._replace(**fields))

    def _set_segment(self, place: int, **fields: str) -> None:
        segments = list(self.analysis.segments)
        segments[place] = segments[place]._replace(**fields)
        self.analysis = self.analysis._replace(segments=tuple(segments))

    def set_vowels(self, vocalized: str) -> None:
        self.analysis, self._typed_vowels = with_vowels(self.analysis, vocalized), bool(vocalized)
        self._before_tag = None

    def set_forms(self, forms: Sequence[str]) -> None:
        """Divide the word anew. A segment that was there before keeps all that was said of it."""
        old = {segment.form: place for place, segment in enumerate(self.analysis.segments)}
        if not forms or list(forms) == [segment.form for segment in self.analysis.segments]:
            return
        keys = list(map(lookup_key, forms))
        alike = (a for a in self._readings if [lookup_key(s.form) for s in a.segments] == keys)
        model = next(alike, None)
        segments = tuple(
            self.analysis.segments[old[form]]
            if form in old
            else (model.segments[place] if model else self._look_up(form))._replace(form=form)
            for place, form in enumerate(forms)
        )
        new = Analysis(segments)
        if model and new.lemma == model.lemma:
            new = new._replace(lemma_id=model.lemma_id, root=model.root)
        elif new.lemma == self.analysis.lemma:
            new = new._replace(lemma_id=self.analysis.lemma_id, root=self.analysis.root)
        columns = [
            self.columns(old[form])._replace(form=plain.form) if form in old else kept
            for form, plain, kept in zip(
                forms,
                self.tagset.write(new),
                self.tagset.view(corrected(self.tagset, self.analysis, new)),
                strict=True,
            )
        ]
        self._typed_vowels = False
        self._change(new._replace(columns=tuple(columns)))

    def _look_up(self, form: str) -> Segment:
        """What a new segment probably is: as in one of the word's readings, or else by itself."""
        for segment in (segment for one in self._readings for segment in one.segments):
            if bare(segment.form) == bare(form):
                return segment
        analyses = (reading.analysis(0) for reading in self._candidates.readings(form))
        whole = [a.main for a in analyses if len(a.segments) == 1] or [Segment(form, form, "NOUN")]
        clitics = (s for s in whole if s.upos == "PRON" or word_class(s.upos) == "particle")
        return next(clitics, whole[0]) if len(form) <= _LONGEST_CLITIC else whole[0]

    def set_lemma(self, place: int, lemma: str, lemma_id: str = "", root: str = "") -> None:
        if lemma == self.lemma(place) and not lemma_id:
            return
        old = self.columns(place)
        spelled = self.tagset.lemma(old._replace(lemma=lemma, feats=""))
        if spelled and old.lemma == old.form != unmarked(old.form):  # a marked clitic's is marked
            spelled = old.form.replace(unmarked(old.form), spelled)
        self.analysis = self._with(place, lemma=spelled)
        self._set_segment(place, lemma=lemma)
        if place == main_index(self.analysis.segments):
            if lemma == self._start.lemma and not lemma_id:
                lemma_id, root = self._start.lemma_id, self._start.root
            self.analysis = self.analysis._replace(lemma_id=lemma_id, root=root)
        self._change(self.analysis)

    def take_headword(self, place: int, entry: Headword) -> None:
        segment = Segment(entry.lemma, entry.lemma, entry.upos, gloss=entry.gloss)
        self.set_tag(place, self.tagset.write(Analysis((segment,)))[0].upos)
        if word_class(entry.upos) == word_class(self.analysis.segments[place].upos):
            self._set_segment(place, upos=entry.upos)
        self.set_gloss(place, entry.gloss)
        self.set_lemma(place, entry.lemma, entry.lemma_id, entry.root)

    def set_tag(self, place: int, tag: str) -> None:
        if self._before_tag and self._before_tag[0] == place:
            self.analysis = self._before_tag[1]
        before = self.analysis
        if tag != self.columns(place).upos:
            changed = self._with(place, upos=tag)
            if word_class(changed.upos) != word_class(before.upos):
                changed = changed._replace(lemma_id="")
            self._change(changed)
        self._before_tag = place, before

    def set_features(self, place: int, features: dict[str, str]) -> None:
        """Set some features, and remove those whose value is empty."""
        old = self.columns(place).features
        if any(old.get(name, "") != value for name, value in features.items()):
            self._change(self._with(place, feats=self.tagset.feats({**old, **features})))

    def set_other_features(self, place: int, typed: str, listed: Sequence[str]) -> None:
        """Replace all of a segment's features but those `listed`."""
        old = self.columns(place)
        items = [item for item in re.split(r"[|\s]+", typed) if item not in ("", BLANK)]
        kept = [f"{name}={value}" for name, value in old.features.items() if name in listed]
        self.tagset.check(old._replace(feats="|".join(dict.fromkeys(kept + items))), old)
        gone = {name: "" for name in old.features if name not in listed}
        self.set_features(place, gone | dict(item.split("=") for item in items))

    def set_gloss(self, place: int, gloss: str) -> None:
        self._set_segment(place, gloss=gloss)
        self._before_tag = None

    def set_xpos(self, place: int, xpos: str) -> None:
        if len(xpos.split()) > 1:
            raise AnnotatorError("An XPOS has no spaces.")
        self._set_columns(place, xpos="" if xpos.strip() == BLANK else xpos.strip())

    def _set_columns(self, place: int, **fields: str) -> None:
        columns = list(self.analysis.columns)
        columns[place] = columns[place]._replace(**fields)
        self.analysis, self._before_tag = self.analysis._replace(columns=tuple(columns)), None

    def _row(self, place: int) -> Row:
        """The treebank's line for a segment, with the MISC that an export would start from."""
        row = [BLANK] * len(COLUMNS)
        if self._source is not None:
            old = self.tagset.read(self._source.columns).segments
            same = len(old) == len(self.analysis.segments)
            if (
                at := place if same else paired(old, self.analysis.segments).get(place)
            ) is not None:
                row = self._source.parts[at].copy()
        follow_lemma(row, self.analysis, place)
        return row

    def misc(self, place: int) -> tuple[str, str]:
        """A segment's MISC: the part that may be edited, and the part that the program keeps."""
        row = self._row(place)
        set_typed_misc(row, self.columns(place).misc)
        return editable_misc(row), kept_misc(row)

    def set_misc(self, place: int, typed: str) -> None:
        self._set_columns(place, misc=misc_changes(editable_misc(self._row(place)), typed))

    def finished(self) -> Analysis:
        """The analysis to save; an error names the first thing that the tagset does not allow."""
        analysis, start = self.analysis, self._start
        inherited = paired(start.segments, analysis.segments)
        for place, columns in enumerate(analysis.columns):
            before = start.columns[inherited[place]] if place in inherited else None
            self.tagset.check(columns, before)
        spellings = (self.word.spelling, self._candidates.letters(self.word.spelling))
        letters = (*spellings, "".join(segment.form for segment in analysis.segments))
        if self._typed_vowels and lookup_key(analysis.vocalized) not in map(lookup_key, letters):
            raise AnnotatorError(f"The vowels are on other letters than those of {spellings[0]}.")
        return without_needless_columns(self.tagset, analysis._replace(origin=Origin.USER))
