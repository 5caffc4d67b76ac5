"""The trees that came with a treebank. They are read from its lines, and never copied."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from annotator.corpus.conllu.arcs import arc_of, is_unchecked
from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.words import TreebankWord, words_of
from annotator.store.database import Store
from annotator.store.documents import read_json
from annotator.store.passages import read_passages
from annotator.store.records import Passage, Viewer
from annotator.workflow.trees.anchors import AnchoredArc, Division, Numbering, division


class ImportedTree(NamedTuple):
    """A sentence of the file. `unchecked` holds the arcs that the file itself marks so."""

    words: dict[Division, TreebankWord]
    arcs: list[AnchoredArc]
    unchecked: list[AnchoredArc]

    @property
    def start(self) -> int:
        return next(iter(self.words)).start

    @property
    def end(self) -> int:
        return next(reversed(self.words)).end


class ImportedTrees:
    """Those of one document."""

    def __init__(self, store: Store, document: int) -> None:
        meta = read_json(store, document, "meta")
        self.confirmed = meta.get("confirmed") == "yes"
        """Whether the file was imported as decisions."""
        self.is_treebank = meta.get("format") == "conllu"
        self._marked = meta.get("clitics") == "marked"
        self._store, self._document = store, document

    def under(self, passage: Passage) -> list[ImportedTree]:
        """The file's sentences that overlap a passage, which may have been divided or joined."""
        if not self.is_treebank:
            return []
        start, end = passage.words[0].start, passage.words[-1].end
        own = _own_trees(passage.source, start, self._marked)
        if len(own) == 1 and own[0].end == end:
            return own
        first = bisect_right(self._all, start, key=lambda tree: tree.end)
        return self._all[first : bisect_left(self._all, end, key=lambda tree: tree.start)]

    @cached_property
    def _all(self) -> list[ImportedTree]:
        passages = read_passages(self._store, Viewer("", blind=True), self._document)
        return list(read_trees((passage.source for passage in passages), 0, self._marked))


@lru_cache(maxsize=8)
def _own_trees(source: str, start: int, marked: bool) -> list[ImportedTree]:
    return list(read_trees([source], start, marked))


def read_trees(sources: Iterable[str], start: int, marked: bool) -> Iterator[ImportedTree]:
    """The trees of a treebank's sentences, the first of which begins at the offset `start`."""
    for block in parse("".join(sources), "The treebank"):
        words = words_of(block, start, marked)
        start = words[-1].end + 1
        divided = [division(word.start, word.end, word.segments) for word in words]
        numbering = Numbering(divided)
        tree = ImportedTree(dict(zip(divided, words, strict=True)), [], [])
        for number, row in enumerate((row for word in words for row in word.parts), 1):
            if arc := arc_of(row):
                kept = tree.unchecked if is_unchecked(row) else tree.arcs
                kept.append(numbering.anchored(number, arc))
        yield tree
