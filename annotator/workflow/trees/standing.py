"""A sentence's segments, and the arcs that stand in it: decided, imported or carried over."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from annotator.corpus.conllu.fields import in_tagset
from annotator.corpus.conllu.words import TreebankWord
from annotator.corpus.tagsets import built_in
from annotator.morphology.analysis import Analysis, Segment
from annotator.morphology.analyzers.tokens import token_analysis
from annotator.store.documents import list_documents
from annotator.store.passages import stream_passages
from annotator.store.records import Attachment, How, Passage, Place, Viewer, Word
from annotator.support.progress import Progress, silent
from annotator.syntax.tree import UD, Arc, Sentence, compatible
from annotator.workflow.annotate.choices import stated
from annotator.workflow.project import Project
from annotator.workflow.trees.anchors import AnchoredArc, Numbering, division
from annotator.workflow.trees.imported import ImportedTree, ImportedTrees
from annotator.workflow.trees.settings import Conventions, conventions_of

if TYPE_CHECKING:
    from annotator.syntax.parser import Parser


class DocumentTrees:
    """Reads the sentences of one document. Any thread may make one."""

    def __init__(self, project: Project, document: int) -> None:
        self.document = document
        self.conventions = conventions_of(project, document)
        self.imported = ImportedTrees(project.store, document)

    def standing(self, passage: Passage, guesses: Sequence[Analysis | None] = ()) -> "Standing":
        """`guesses` has an entry for each word, and serves where nothing is stated of it."""
        trees = self.imported.under(passage)
        in_file = {word[:2]: own for tree in trees for word, own in tree.words.items()}
        analyses, settled = [], []
        for place, word in enumerate(passage.words):
            analysis = self._stated(word, in_file.get((word.start, word.end)))
            settled.append(analysis is not None or not word.is_word)
            guess = guesses[place] if guesses and word.is_word else None
            analyses.append(analysis or guess or token_analysis(word.spelling))
        return Standing(
            passage, analyses, settled, self.conventions, trees, self.imported.confirmed
        )

    def _stated(self, word: Word, source: TreebankWord | None) -> Analysis | None:
        """A word that its treebank left unanalysed still has the treebank's segments."""
        analysis, tagset = stated(word), self.conventions.tagset
        if source is None or (analysis is None and source.guessed):
            return analysis
        if analysis is None:
            return tagset.read(source.columns)._replace(columns=tagset.own(source.columns))
        # Projects of the first format stored a treebank's analyses without its columns.
        plain = tagset.base == "padt" and not tagset.has_xpos
        return analysis if plain else in_tagset(tagset, analysis, source)


class Standing:
    """Arcs are held by their dependents' numbers. Those of `held` and `carried` fit in one tree.

    `held` are the decided and the imported arcs whose words are divided as they were then.
    `confirmed` are those of them that a person answers for. `carried` are the nearest arcs to those
    that splitting, joining or resegmenting has undone.
    """

    def __init__(
        self,
        passage: Passage,
        analyses: Sequence[Analysis],
        settled: Sequence[bool],
        conventions: Conventions,
        imported: Sequence[ImportedTree],
        trusted: bool,
    ) -> None:
        self.passage, self.analyses, self.conventions = passage, analyses, conventions
        self.imported, self.scheme = imported, conventions.scheme
        pairs = zip(passage.words, analyses, strict=True)
        self.numbering = Numbering([division(w.start, w.end, a.segments) for w, a in pairs])
        self.settled = [flag for flag, a in zip(settled, analyses, strict=True) for _ in a.segments]
        """For each segment, whether its word's analysis is more than the ranker's guess."""
        self.decided: dict[int, Attachment] = {}

        # A decision made under another tagset stays stored, but does not stand.
        known = {*conventions.relations, *(arc.relation for tree in imported for arc in tree.arcs)}
        rows = [
            (r.decision, r) for r in passage.arcs if r.decision and r.decision.arc.relation in known
        ]
        rows.sort(key=lambda pair: -pair[0].time)
        made = [AnchoredArc.from_stored(row.dependent, decision.arc) for decision, row in rows]
        fitting: dict[int, Arc] = {}
        for (_, row), anchored in zip(rows, made, strict=True):
            if found := self.numbering.exact(anchored):
                fitting[found[0]], self.decided[found[0]] = found[1], row
        # Where a decision turns an imported arc round, it is the new head's own arc that gives way.
        raised, replaced = {arc.head for arc in made}, {arc.dependent for arc in made}
        from_file = [a for tree in imported for a in tree.arcs if a.dependent not in replaced]
        from_file.sort(key=lambda arc: arc.dependent in raised)
        fitting |= filter(None, map(self.numbering.exact, from_file))

        self.held = compatible(fitting, self.scheme)
        self.decided = {n: row for n, row in self.decided.items() if n in self.held}
        self.confirmed = {n: arc for n, arc in self.held.items() if trusted or n in self.decided}
        self._former = [*made, *from_file, *(arc for tree in imported for arc in tree.unchecked)]

    def __len__(self) -> int:
        return len(self.settled)

    @cached_property
    def carried(self) -> dict[int, Arc]:
        wanted = dict(self.held)
        if len(wanted) < len(self):
            for number, arc in filter(None, map(self.numbering.carried, self._former)):
                wanted.setdefault(number, arc)
        kept = compatible(wanted, self.scheme)
        return {number: arc for number, arc in kept.items() if number not in self.held}

    @cached_property
    def shown(self) -> list[Segment]:
        """The segments as the document's tagset writes them."""
        return self._written(self.conventions)

    @property
    def as_ud(self) -> list[Segment]:
        """The segments as UD's validator would get them: a treebank's own, or in the ud tagset."""
        return self.shown if self.imported else self._written(Conventions(built_in(UD.name)))

    @cached_property
    def analysed(self) -> list[Segment]:
        """The segments as they are stored, which keeps the case where a tagset drops it."""
        return [segment for analysis in self.analyses for segment in analysis.segments]

    def for_parser(self, parser: "Parser") -> list[Segment]:
        """The segments as shown, or in the base tagset if the parser does not know those tags.

        Features that the tagset leaves out are kept, so that the parser can learn to go by them.
        """
        written = self.shown if parser.knows(self.shown) else self._written(self.conventions.base)
        pairs = zip(written, self.analysed, strict=True)
        return [one if one.feats else one._replace(feats=own.feats) for one, own in pairs]

    def _written(self, conventions: Conventions) -> list[Segment]:
        return [segment for analysis in self.analyses for segment in conventions.shown(analysis)]

    @property
    def as_imported(self) -> bool:
        """Whether it is one sentence of a treebank, divided as there, with no arc decided."""
        return not self.decided and [list(t.words) for t in self.imported] == [self.numbering.words]

    def word_of(self, number: int) -> Word:
        return self.passage.word_at(self.place_of(number))

    def place_of(self, number: int) -> Place:
        return Place(self.passage.document, self.numbering.anchors[number - 1].word.start)

    def in_bulk(self, number: int) -> bool:
        row = self.decided.get(number)
        return row is not None and row.decision is not None and row.decision.how is How.BULK

    def pending(self) -> list[int]:
        """The segments whose arcs are unchecked or in dispute."""
        disputed = {number for number, row in self.decided.items() if row.disputed}
        return [n for n in range(1, len(self) + 1) if n not in self.confirmed or n in disputed]

    def arcs(self, which: dict[int, Arc]) -> list[Arc | None]:
        return [which.get(number) for number in range(1, len(self) + 1)]

    def example(self, parser: "Parser") -> Sentence:
        """What the parser may learn from: not what it proposed itself, nor what is in dispute."""
        doubted = {n for n, row in self.decided.items() if self.in_bulk(n) or row.disputed}
        taught = {n: arc for n, arc in self.confirmed.items() if n not in doubted}
        return Sentence(self.for_parser(parser), self.arcs(taught))


def standing_trees(
    project: Project,
    documents: Iterable[int] | None = None,
    progress: Progress = silent,
    viewer: Viewer | None = None,
) -> Iterator[Standing]:
    """The sentences that have decided or imported arcs, in reading order. Any thread may ask."""
    numbers = [d.id for d in list_documents(project.store)] if documents is None else [*documents]
    for done, document in enumerate(numbers):
        trees = DocumentTrees(project, document)
        for passages in stream_passages(project.store, viewer or project.viewer, document):
            for passage in passages:
                if passage.words and (passage.arcs or trees.imported.is_treebank):
                    progress(done / len(numbers), "Reading trees")
                    if (standing := trees.standing(passage)).held:
                        yield standing
