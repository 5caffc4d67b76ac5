"""Putting a decision into a treebank's lines while changing as little as possible."""

from difflib import SequenceMatcher

from annotator.corpus.conllu.rows import (
    BLANK,
    FEATS,
    FORM,
    LEMMA,
    MISC,
    UPOS,
    Row,
    is_empty_node,
    is_range,
    misc_value,
    set_misc,
    space_after,
)
from annotator.corpus.conllu.tree import Node, Tree
from annotator.corpus.conllu.words import TreebankWord, segment_of
from annotator.corpus.conllu.write import token_rows
from annotator.corpus.document import Document, Token
from annotator.morphology.analysis import (
    ENDING,
    INFLECTION,
    Origin,
    format_features,
    main_index,
    parse_features,
)
from annotator.morphology.matching import lemma_key
from annotator.text.letters import bare, lookup_key

_OWN_KEYS = ("Bulk", "CorrectForm", "Gloss", "Guess", "SpaceAfter", "Vform")
_CLITIC_RELATIONS = {"CCONJ": "cc", "ADP": "case", "SCONJ": "mark", "AUX": "aux", "PART": "advmod"}


def corrected(
    document: Document, tokens: list[Token], words: list[TreebankWord], tree: Tree
) -> list[Node]:
    """The lines for tokens that cover the same text as a treebank's words."""
    spans = [(token.start, token.end) for token in tokens]
    same_span = len(words) == 1 and spans == [(words[0].start, words[0].end)]
    if same_span and _says_the_same(tokens[0], words[0]):
        return _annotated(tokens[0], words[0], tree)

    joined = document.meta.get("clitics") == "joined" or any(len(w.surface) > 1 for w in words)
    groups = []
    for place, token in enumerate(tokens, 1):
        last = place == len(tokens)
        spaced = space_after(words[-1].surface[-1]) if last else tokens[place].start > token.end
        guess = not token.decided and token.analysis is not None
        rows = token_rows(document.form(token), token, guess, spaced)
        groups.append(_cut_apart(rows) if joined and is_range(rows[0]) else rows)
    return _replaced(groups, tokens, words, tree, same_span)


def _says_the_same(token: Token, word: TreebankWord) -> bool:
    if token.analysis is None:
        return True
    segments, origin = token.analysis.segments, token.analysis.origin
    return len(segments) == len(word.parts) and all(
        _grammar(row, [BLANK, s.form, s.lemma, s.upos, BLANK, s.feats or BLANK], origin)
        == (row[LEMMA], row[UPOS], row[FEATS])
        and (origin is not Origin.USER or len(segments) == 1 or s.form == row[FORM])
        for s, row in zip(segments, word.parts, strict=True)
    )


def _annotated(token: Token, word: TreebankWord, tree: Tree) -> list[Node]:
    """A word's own lines. Vowels and gloss follow a decision only where the treebank has them,
    or where they were typed by hand."""
    analysis = token.analysis
    if analysis and analysis.origin not in (Origin.CORPUS, Origin.LEMMA_ONLY):
        new = token_rows(word.form, token, guess=False, spaced=True)
        pairs = list(zip(word.parts, new[is_range(new[0]) :], strict=True))
        if is_range(new[0]) and is_range(word.surface[0]):
            pairs.append((word.surface[0], new[0]))
        for old, row in pairs:
            for key in ("Vform", "Gloss"):
                if analysis.origin is Origin.USER or misc_value(old, key):
                    set_misc(tree.node(old).row, key, misc_value(row, key))
    if token.corrected != word.corrected:
        set_misc(tree.node(word.surface[0]).row, "CorrectForm", token.corrected)
    if analysis and token.decided == word.guessed:
        for old in word.parts:
            set_misc(tree.node(old).row, "Guess", "" if token.decided else "Yes")
    for old in word.parts if token.bulk else ():
        set_misc(tree.node(old).row, "Bulk", "Yes")
    return [tree.node(row) for row in word.rows]


def _grammar(old: Row, new: Row, origin: Origin) -> tuple[str, str, str]:
    """Lemma, UPOS and features. What a chosen candidate does not contradict stays as it was."""
    if origin is Origin.USER or lemma_key(old[LEMMA]) != lemma_key(new[LEMMA]):
        return new[LEMMA], new[UPOS], new[FEATS]
    was, now = parse_features(old[FEATS]), parse_features(new[FEATS])
    changed = {name for name in now if was.get(name, now[name]) != now[name]}
    if old[UPOS] != new[UPOS] or "Aspect" in changed:
        return old[LEMMA], new[UPOS], new[FEATS]
    outdated = () if changed.isdisjoint(INFLECTION) else (*INFLECTION, *ENDING)
    features = {name: value for name, value in was.items() if name not in outdated} | dict(now)
    return old[LEMMA], old[UPOS], old[FEATS] if features == was else format_features(features)


def _cut_apart(rows: list[Row]) -> list[Row]:
    """A multiword token as pieces of its spelling joined by SpaceAfter=No, if it can be cut."""
    whole, *parts = rows
    main = main_index([segment_of(row) for row in parts])
    places = [place for place, character in enumerate(whole[FORM]) if bare(character)]
    sizes = [len(bare(row[FORM])) for row in parts]
    sizes[main] += len(places) - sum(sizes)
    if min(sizes) < 1:
        return rows
    cuts = [0, *(places[sum(sizes[:n])] for n in range(1, len(parts))), len(whole[FORM])]
    for place, row in enumerate(parts):
        row[FORM] = whole[FORM][cuts[place] : cuts[place + 1]]
        set_misc(row, "SpaceAfter", "" if row is parts[-1] and space_after(whole) else "No")
    set_misc(parts[0], "CorrectForm", misc_value(whole, "CorrectForm"))
    return parts


def _replaced(
    groups: list[list[Row]],
    tokens: list[Token],
    words: list[TreebankWord],
    tree: Tree,
    same_span: bool,
) -> list[Node]:
    old = [tree.node(row) for word in words for row in word.parts]
    ranges = [row for word in words for row in word.rows if is_range(row)]
    parts = [rows[is_range(rows[0]) :] for rows in groups]
    new = [row for rows in parts for row in rows]
    widest = max(range(len(parts)), key=lambda n: tokens[n].end - tokens[n].start)
    core = sum(map(len, parts[:widest])) + _core(parts[widest])
    heirs = dict(enumerate(old)) if same_span and len(old) == len(new) else _heirs(old, new, core)
    for node in old:
        if node not in heirs.values():
            tree.merge(node, heirs[core])

    nodes: list[Node] = []
    place = 0
    for token, rows in zip(tokens, groups, strict=True):
        origin = token.analysis.origin if token.analysis else Origin.USER
        group = []
        for row in rows[is_range(rows[0]) :]:
            node = heirs.get(place) or Node(row)
            if place in heirs:
                # The parts of a multiword token keep the treebank's own spelling of them.
                alike = is_range(rows[0]) and lookup_key(node.row[FORM]) == lookup_key(row[FORM])
                node.row[FORM] = node.row[FORM] if alike and origin != Origin.USER else row[FORM]
                node.row[LEMMA], node.row[UPOS], node.row[FEATS] = _grammar(node.row, row, origin)
                _take_own_keys(node.row, row)
            else:
                tree.attach(node, heirs[core], _relation(row, new[core], place < core))
            group.append(node)
            place += 1
        if is_range(rows[0]):
            whole = Node(rows[0], parts=group)
            if ranges:
                ours, whole.row[MISC] = whole.row.copy(), ranges.pop(0)[MISC]
                _take_own_keys(whole.row, ours)
            nodes.append(whole)
        nodes += group
    for row in ranges:
        _take_other_keys(heirs[core].row, row)
    return _with_empty_nodes(nodes, words, tree)


def _core(rows: list[Row]) -> int:
    """The segment that heads the others: the stem, but a pronoun over its preposition."""
    main = main_index([segment_of(row) for row in rows])
    return main + (rows[main][UPOS] == "ADP" and main + 1 < len(rows))


def _heirs(old: list[Node], new: list[Row], core: int) -> dict[int, Node]:
    """For each new segment that has one, the old line whose place in the tree it takes."""
    old_core = _core([node.row for node in old])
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


def _relation(row: Row, core: Row, before: bool) -> str:
    if before:
        return _CLITIC_RELATIONS.get(row[UPOS], "dep")
    if row[UPOS] == "PRON":
        return "obj" if core[UPOS] == "VERB" else "nmod"
    return "dep"


def _take_own_keys(row: Row, new: Row) -> None:
    for key in _OWN_KEYS:
        if misc_value(row, key) != misc_value(new, key):
            set_misc(row, key, misc_value(new, key))


def _take_other_keys(row: Row, gone: Row) -> None:
    """Keep the treebank's own notes on a multiword token that is no longer one."""
    items = [item for item in row[MISC].split("|") if item != BLANK]
    known = {*_OWN_KEYS, BLANK, *(item.partition("=")[0] for item in items)}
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
