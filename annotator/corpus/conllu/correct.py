"""Putting a decision into a treebank's lines while changing as little as possible."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from annotator.corpus.conllu.fields import AS_READ, Fields
from annotator.corpus.conllu.released import ReleasedFields
from annotator.corpus.conllu.rows import (
    BLANK,
    FORM,
    MISC,
    Row,
    copy_misc,
    is_empty_node,
    is_range,
    set_misc,
    space_after,
)
from annotator.corpus.conllu.tree import Node, Tree
from annotator.corpus.conllu.words import TreebankWord
from annotator.corpus.conllu.write import token_rows
from annotator.corpus.document import Document, Token
from annotator.corpus.marked_clitics import is_enclitic, unmarked
from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Origin, Segment, main_index
from annotator.text.letters import lookup_key

_OWN_KEYS = ("Bulk", "CorrectForm", "Guess", "SpaceAfter")
_CLITIC_RELATIONS = {"CCONJ": "cc", "ADP": "case", "SCONJ": "mark", "AUX": "aux", "PART": "advmod"}


class Writer(NamedTuple):
    """How a token's decision is written: the tagset of its lines, and which fields change."""

    tagset: Tagset
    fields: Fields | ReleasedFields


def corrected(
    document: Document,
    tokens: list[Token],
    words: list[TreebankWord],
    tree: Tree,
    writer_for: Callable[[Token, TreebankWord | None], Writer],
) -> list[Node]:
    """The lines for tokens that cover the same text as a treebank's words."""
    spans = [(token.start, token.end) for token in tokens]
    same_span = len(words) == 1 and spans == [(words[0].start, words[0].end)]
    writers = [writer_for(token, words[0] if same_span else None) for token in tokens]
    if writers[0].fields.same:
        return _annotated(tokens[0], words[0], tree, writers[0])

    joined = document.meta.get("clitics") == "joined" or any(len(w.surface) > 1 for w in words)
    groups = []
    for place, (token, (tagset, fields)) in enumerate(zip(tokens, writers, strict=True), 1):
        last = place == len(tokens)
        spaced = space_after(words[-1].surface[-1]) if last else tokens[place].start > token.end
        guess = not token.decided and token.analysis is not None
        clitics = "marked" if tagset.clitics == "marked" else "joined" if joined else "ranges"
        token = replace(token, analysis=fields.analysis)
        rows = token_rows(document.form(token), token, guess, spaced, tagset, clitics)
        groups.append(_Group(token, rows, fields, clitics))
    return _replaced(groups, words, tree, same_span)


def _annotated(token: Token, word: TreebankWord, tree: Tree, writer: Writer) -> list[Node]:
    """A word's own lines, of which only MISC can change."""
    analysis = writer.fields.analysis
    if analysis and (analysis.origin not in AS_READ or any(c.misc for c in analysis.columns)):
        new = token_rows(word.form, Token(0, 0, analysis), False, True, writer.tagset, "ranges")
        for place, (old, row) in enumerate(zip(word.parts, new[is_range(new[0]) :], strict=True)):
            writer.fields.update(tree.node(old).row, row, place)
        if is_range(new[0]) and is_range(word.surface[0]):
            writer.fields.update(tree.node(word.surface[0]).row, new[0], None)
    if token.corrected != word.corrected:
        set_misc(tree.node(word.surface[0]).row, "CorrectForm", token.corrected)
    if analysis and token.decided == word.guessed:
        for old in word.parts:
            set_misc(tree.node(old).row, "Guess", "" if token.decided else "Yes")
    for old in word.parts if token.bulk else ():
        set_misc(tree.node(old).row, "Bulk", "Yes")
    return [tree.node(row) for row in word.rows]


class _Group(NamedTuple):
    """A token and its new lines."""

    token: Token
    rows: list[Row]
    fields: Fields | ReleasedFields
    clitics: str

    @property
    def parts(self) -> list[Row]:
        return self.rows[is_range(self.rows[0]) :]

    @property
    def segments(self) -> tuple[Segment, ...]:
        analysis = self.token.analysis
        return analysis.segments if analysis else (Segment(self.rows[0][FORM], "", ""),)


def _replaced(
    groups: list[_Group], words: list[TreebankWord], tree: Tree, same_span: bool
) -> list[Node]:
    old = [tree.node(row) for word in words for row in word.parts]
    ranges = [row for word in words for row in word.rows if is_range(row)]
    new = [row for group in groups for row in group.parts]
    segments = [segment for group in groups for segment in group.segments]
    widest = max(range(len(groups)), key=lambda n: groups[n].token.end - groups[n].token.start)
    marked = groups[0].clitics == "marked"
    core = sum(len(group.parts) for group in groups[:widest])
    core += _core(groups[widest].segments, marked)
    if same_span and len(old) == len(new):
        heirs = dict(enumerate(old))
    else:
        old_core = _core([segment for word in words for segment in _segments(word)], marked)
        heirs = _heirs(old, old_core, new, core)
    for node in old:
        if node not in heirs.values():
            tree.merge(node, heirs[core])

    nodes: list[Node] = []
    place = 0
    for group in groups:
        analysis, ranged = group.token.analysis, is_range(group.rows[0])
        typed = analysis is None or analysis.origin is Origin.USER
        members = []
        for index, row in enumerate(group.parts):
            node = heirs.get(place) or Node(row)
            if place in heirs:
                # The parts of a multiword token keep the treebank's own spelling of them.
                alike = ranged and lookup_key(node.row[FORM]) == lookup_key(row[FORM]) and not typed
                whole_word = marked and same_span and len(old) == len(new) == 1
                node.row[FORM] = node.row[FORM] if alike or whole_word else row[FORM]
                group.fields.update(node.row, row, index)
                copy_misc(node.row, row, _OWN_KEYS)
            else:
                group.fields.complete(row, index)
                relation = _relation(segments[place], segments[core], place < core)
                tree.attach(node, heirs[core], relation)
                if marked and place == core - 1 and segments[place].upos == "ADP":
                    _govern(node, heirs[core], tree)
            members.append(node)
            place += 1
        if ranged:
            whole = Node(group.rows[0].copy(), parts=members)
            if ranges:
                whole.row[MISC] = ranges.pop(0)[MISC]
                group.fields.update(whole.row, group.rows[0], None)
                copy_misc(whole.row, group.rows[0], _OWN_KEYS)
            else:
                group.fields.complete(whole.row, None)
            nodes.append(whole)
        nodes += members
    for row in ranges:
        _take_other_keys(heirs[core].row, row)
    return _with_empty_nodes(nodes, words, tree)


def _segments(word: TreebankWord) -> list[Segment]:
    """A word's segments, with a marked enclitic known for a pronoun whatever its tag."""
    return [
        s._replace(form=unmarked(s.form), upos="PRON" if is_enclitic(s.form) else s.upos)
        for s in word.segments
    ]


def _core(segments: Sequence[Segment], marked: bool) -> int:
    """The segment that heads the others: the stem, but in UD a pronoun over its preposition."""
    main = main_index(segments)
    return main + (not marked and segments[main].upos == "ADP" and main + 1 < len(segments))


def _heirs(old: list[Node], old_core: int, new: list[Row], core: int) -> dict[int, Node]:
    """For each new segment that has one, the old line whose place in the tree it takes."""
    heirs = {core: old[old_core]}
    before, after = slice(old_core), slice(old_core + 1, None)
    for nodes, start, rows in (
        (old[before], 0, new[:core]),
        (old[after], core + 1, new[core + 1 :]),
    ):
        forms = (
            [lookup_key(node.row[FORM]) for node in nodes],
            [lookup_key(row[FORM]) for row in rows],
        )
        for was, now, size in SequenceMatcher(None, *forms).get_matching_blocks():
            heirs |= {start + now + step: nodes[was + step] for step in range(size)}
    return heirs


def _relation(segment: Segment, core: Segment, before: bool) -> str:
    """That of a new segment to the one that heads its word."""
    if before:
        return _CLITIC_RELATIONS.get(segment.upos, "dep")
    if segment.upos == "PRON":
        return "obj" if core.upos in ("VERB", "ADP") else "nmod"
    return "dep"


def _govern(preposition: Node, noun: Node, tree: Tree) -> None:
    """In CATiB a preposition stands in its object's place in the tree."""
    if noun.head is not None:
        tree.attach(preposition, noun.head, "root" if noun.head is tree.root else "MOD")
        tree.attach(noun, preposition, "OBJ")


def _take_other_keys(row: Row, gone: Row) -> None:
    """Keep the treebank's own notes on a multiword token that is no longer one."""
    items = [item for item in row[MISC].split("|") if item != BLANK]
    known = {*_OWN_KEYS, "Gloss", "Vform", BLANK, *(item.partition("=")[0] for item in items)}
    items += [item for item in gone[MISC].split("|") if item.partition("=")[0] not in known]
    row[MISC] = "|".join(items) or BLANK


def _with_empty_nodes(nodes: list[Node], words: list[TreebankWord], tree: Tree) -> list[Node]:
    """Put each empty node back after the line it followed, or last if that line is gone."""
    place = 0
    for row in (row for word in words for row in word.rows if not is_range(row)):
        node = tree.node(row)
        if is_empty_node(row):
            nodes.insert(place, node)
        place = nodes.index(node) + 1 if node in nodes else len(nodes)
    return nodes
