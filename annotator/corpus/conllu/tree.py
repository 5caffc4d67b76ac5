"""A sentence's dependencies, held as links so that words can be added, merged and renumbered."""

from dataclasses import dataclass, field

from annotator.corpus.conllu.rows import (
    BLANK,
    DEPREL,
    DEPS,
    HEAD,
    ID,
    UPOS,
    Block,
    Row,
    is_empty_node,
    is_range,
    misc_value,
    set_misc,
)
from annotator.syntax.tree import CATIB, HEAD_FIRST, scheme_of, sole_role, universal

_UNDER_A_ROOT = {"root": "parataxis", BLANK: "dep"}
_NEVER_ROOTS = ("aux", "case", "cc", "cop", "det", "mark", "punct")
_IN_CATIB = {"root": CATIB.root_relation, "obj": "OBJ", "nmod": "IDF"}


@dataclass(slots=True, eq=False)
class Node:
    """A line. `parts` are a multiword token's words; `original` is what an empty node copies."""

    row: Row
    head: "Node | None" = None
    edges: list[tuple["Node", str]] = field(default_factory=list)
    parts: list["Node"] = field(default_factory=list)
    original: "Node | None" = None


class Tree:
    """Copies of the lines of one sentence, or of several that are being joined."""

    def __init__(self, blocks: list[Block]) -> None:
        self.root = Node(["0"])
        self._nodes: dict[int, Node] = {}
        for block in blocks:
            self._link(block)
        self.has_heads = any(node.head for node in self._nodes.values())
        self.has_edges = any(node.edges for node in self._nodes.values())
        self._scheme = scheme_of(node.row[UPOS] for node in self._nodes.values())
        self._moved: set[Node] = set()

    def node(self, row: Row) -> Node:
        return self._nodes[id(row)]

    def _link(self, block: Block) -> None:
        named = {row[ID]: Node(row.copy()) for row in block.rows} | {"0": self.root}
        for row in block.rows:
            node = self._nodes[id(row)] = named[row[ID]]
            node.head = named.get(row[HEAD])
            node.original = named.get(misc_value(row, "CopyOf"))
            if row[DEPS] != BLANK:
                edges = (edge.partition(":") for edge in row[DEPS].split("|"))
                node.edges = [(named[head], relation) for head, _, relation in edges]
            if is_range(row):
                first, last = map(int, row[ID].split("-"))
                node.parts = [named[str(number)] for number in range(first, last + 1)]

    def attach(self, node: Node, head: Node, relation: str) -> None:
        """Hang a word on a head. In a CATiB tree, a relation of UD becomes the nearest one."""
        if self._scheme is CATIB and relation.islower():
            relation = _IN_CATIB.get(relation, "MOD")
        self._moved.add(node)
        if self.has_heads:
            node.head, node.row[DEPREL] = head, relation
        if self.has_edges:
            node.edges = [(head, relation)]

    def merge(self, gone: Node, into: Node) -> None:
        """Give one word's dependents to another, and its place too if it stood higher."""
        lifted = gone in self._ancestors(into)
        if lifted:
            into.head, into.row[DEPREL] = gone.head, gone.row[DEPREL]
            self._moved.add(into)
        if lifted or any(head is gone for head, _ in into.edges):
            into.edges += gone.edges
        for node in [*self._nodes.values(), into]:
            if node.head is gone:
                node.head = into
                self._moved.add(node)
            node.original = into if node.original is gone else node.original
            moved = ((into if head is gone else head, name) for head, name in node.edges)
            node.edges = [(head, name) for head, name in moved if head is not node]

    def _ancestors(self, node: Node) -> list[Node]:
        found: list[Node] = []
        while node.head and node.head not in found:
            found.append(node := node.head)
        return found

    def numbered(self, nodes: list[Node], recut: bool) -> list[Row]:
        """The lines of these nodes. If the sentence was `recut`, they are given a root."""
        if recut:
            self._reroot(nodes)
        if self._moved:
            self._loosen(nodes)
        before = {node: node.row[ID] for node in nodes}
        word = empty = 0
        for node in nodes:
            if is_empty_node(node.row):
                empty += 1
                node.row[ID] = f"{word}.{empty}"
            elif node.parts:
                node.row[ID] = f"{word + 1}-{word + len(node.parts)}"
            else:
                word, empty = word + 1, 0
                node.row[ID] = str(word)
        for node in nodes:
            node.row[HEAD] = node.head.row[ID] if node.head else BLANK
            edges = [f"{head.row[ID]}:{relation}" for head, relation in node.edges]
            if "|".join(edges) != node.row[DEPS]:
                node.row[DEPS] = "|".join(sorted(set(edges), key=_edge_order)) or BLANK
            if node.original and node.original is not self.root:
                set_misc(
                    node.row, "CopyOf", node.original.row[ID] if node.original in before else ""
                )
        return [node.row for node in nodes]

    def _reroot(self, nodes: list[Node]) -> None:
        """Hang what lost its head, and the roots of joined sentences, on one root.

        Where several roots are allowed, each becomes one.
        """
        present = {*nodes, self.root}
        words = [node for node in nodes if not node.parts and not is_empty_node(node.row)]
        tops = [node for node in words if node.head is self.root or node.head not in present]
        tops.sort(key=lambda n: (n.head is not self.root, universal(n.row[DEPREL]) in _NEVER_ROOTS))
        top = (tops or words)[0]
        for node in nodes:
            node.edges = [edge for edge in node.edges if edge[0] in present]
        for node in tops[1:] if self.has_heads else ():
            if self._scheme.single_root:
                self.attach(node, top, _UNDER_A_ROOT.get(node.row[DEPREL], node.row[DEPREL]))
            elif node.head is not self.root:
                self.attach(node, self.root, "root")
        if top.head is not self.root:
            self.attach(top, self.root, "root")
        if self.has_edges:
            self.connect([node for node in nodes if not node.parts], top)

    def _loosen(self, nodes: list[Node]) -> None:
        """Make `dep` of a moved word's relation where UD forbids it under the new head."""
        places = {node: place for place, node in enumerate(nodes)}
        taken = {(n.head, sole_role(n.row[DEPREL])) for n in nodes if n not in self._moved}
        for node in nodes:
            if node in self._moved and node.head in places:
                relation = node.row[DEPREL]
                role = node.head, sole_role(relation)
                backward = universal(relation) in HEAD_FIRST and places[node] < places[node.head]
                if backward or (sole_role(relation) and role in taken):
                    self.reattach(node, node.head, "dep")
                taken.add(role)

    def reattach(self, node: Node, head: Node, relation: str) -> None:
        """Change a word's arc, and the enhanced edge that repeats it. Its other edges stay."""
        if self.has_edges:
            kept = [edge for edge in node.edges if edge[0] not in (node.head, self.root)]
            node.edges = [*kept, (head, relation)]
        node.head, node.row[DEPREL] = head, relation

    def connect(self, nodes: list[Node], top: Node) -> None:
        """Make every node of the enhanced graph reachable from the root."""
        reached = {self.root}
        while waiting := [node for node in nodes if node not in reached]:
            ready = [node for node in waiting if any(head in reached for head, _ in node.edges)]
            if not ready:
                node = top if top in waiting else waiting[0]
                node.edges.append((self.root, "root") if node is top else (top, "dep"))
            reached.update(ready)


def _edge_order(edge: str) -> tuple[list[int], str]:
    head, _, relation = edge.partition(":")
    return [int(number) for number in head.split(".")], relation
