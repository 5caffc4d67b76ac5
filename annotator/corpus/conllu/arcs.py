"""Reading a sentence's tree from its CoNLL-U lines, and writing one into them."""

from collections.abc import Collection, Iterable, Sequence

from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.rows import (
    BLANK,
    DEPREL,
    DEPS,
    HEAD,
    ID,
    Block,
    Row,
    is_empty_node,
    is_range,
    misc_value,
    set_misc,
)
from annotator.corpus.conllu.tree import Tree
from annotator.corpus.conllu.words import segment_of
from annotator.corpus.document import Document
from annotator.syntax.tree import ROOT, Arc, ExportedTree, Sentence

_MARK, _UNCHECKED = "Arc", "Unchecked"
"""The MISC key and value of an arc that no person has checked."""


def segment_rows(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if not is_range(row) and not is_empty_node(row)]


def arc_of(row: Row) -> Arc | None:
    if BLANK in (row[HEAD], row[DEPREL]) or row[HEAD] == row[ID]:
        return None
    return Arc(int(row[HEAD]), row[DEPREL])


def is_unchecked(row: Row) -> bool:
    return misc_value(row, _MARK) == _UNCHECKED


def sentence_of(block: Block) -> Sentence:
    """A sentence's segments, with the arcs that are not marked as unchecked."""
    rows = segment_rows(block.rows)
    arcs = [None if is_unchecked(row) else arc_of(row) for row in rows]
    return Sentence(list(map(segment_of, rows)), arcs)


def trees_of(documents: Iterable[Document]) -> list[Sentence]:
    """The sentences of a treebank that have arcs."""
    sources = ((d.title, "".join(s.source for s in d.sentences)) for d in documents)
    sentences = (sentence_of(block) for title, text in sources for block in parse(text, title))
    return [sentence for sentence in sentences if any(sentence.arcs)]


def with_arcs(
    rows: list[Row], arcs: Sequence[Arc | None], unchecked: Collection[int] = ()
) -> list[Row]:
    """Copies of a sentence's lines with these arcs, those of the `unchecked` segments marked.

    Enhanced dependencies follow the arcs that change. Without a whole tree they are left out.
    """
    tree = Tree([Block("", [], rows)])
    nodes = [tree.node(row) for row in rows]
    numbered = [tree.root, *map(tree.node, segment_rows(rows))]
    for number, (node, arc) in enumerate(zip(numbered[1:], arcs, strict=True), 1):
        if arc is None:
            node.head, node.row[DEPREL] = None, BLANK
        elif arc != arc_of(node.row):
            tree.reattach(node, numbered[arc.head], arc.relation)
        if (number in unchecked) != is_unchecked(node.row):
            set_misc(node.row, _MARK, _UNCHECKED if number in unchecked else "")
    if tree.has_edges and all(arcs):
        top = next(n for n, arc in enumerate(arcs, 1) if arc and arc.head == ROOT)
        tree.connect([node for node in nodes if not node.parts], numbered[top])
    elif tree.has_edges:
        for node in nodes:
            node.edges, node.row[DEPS] = [], BLANK
    return tree.numbered(nodes, recut=False)


def rewritten(block: Block, rows: Sequence[Row]) -> str:
    """A sentence as it was read, with these lines in place of its own, one for one."""
    pieces, done = [], 0
    for old, new in zip(block.rows, rows, strict=True):
        line = "\t".join(old)
        start = block.source.index(line, done)
        while start and block.source[start - 1] not in "\r\n":
            start = block.source.index(line, start + 1)
        pieces += [block.source[done:start], "\t".join(new)]
        done = start + len(line)
    return "".join(pieces) + block.source[done:]


def with_tree(text: str, tree: ExportedTree) -> str:
    """A sentence in CoNLL-U, with a tree in place of its own."""
    (block,) = parse(text, "The export")
    return rewritten(block, with_arcs(block.rows, tree.arcs, tree.unchecked))
