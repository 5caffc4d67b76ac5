"""The CoNLL-U export."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from annotator.corpus.conllu.arcs import with_tree
from annotator.corpus.conllu.comments import with_comments
from annotator.corpus.conllu.identifiers import Identifiers
from annotator.corpus.conllu.treebank import Treebank
from annotator.corpus.conllu.write import sentence_text
from annotator.corpus.document import TextSentence
from annotator.corpus.export.format import Format
from annotator.corpus.export.options import BUCKWALTER, MARK_BULK, TAGSET, ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.text.decode import unify_line_ends

_NEWDOC = re.compile(r"(?<![^\r\n])#\s*newdoc[^\r\n]*")
_LINE_END = re.compile(r"\r\n|\r|\n")


def _source_encoding(selections: Sequence[Selection]) -> tuple[str, bool] | None:
    """The encoding and byte-order mark that all the documents' treebank files share, if any."""
    metas = (selection.document.meta for selection in selections)
    kinds = {(meta.get("encoding"), meta.get("byte_order_mark") == "yes") for meta in metas}
    encoding, marked = kinds.pop() if len(kinds) == 1 else (None, False)
    return (encoding, marked) if encoding else None


def write(selections: Sequence[Selection], options: ExportOptions) -> Iterator[str]:
    """Treebanks of one encoding, exported alone, keep their own line ends and empty lines."""
    verbatim = _source_encoding(selections) is not None
    identifiers = Identifiers()
    previous, latin = "", options[BUCKWALTER]
    for selection in selections:
        document, treebank = selection.document, _own_lines(selection)
        name = identifiers.new(document.title)
        for place, (number, tokens) in enumerate(selection.sentences.items()):
            if not options[MARK_BULK]:
                tokens = [replace(token, bulk=False) if token.bulk else token for token in tokens]
            opening = f"# newdoc id = {name}"
            if treebank is None:
                comments = [opening] * (place == 0) + [f"# sent_id = {name}:{number}"]
                text = sentence_text(
                    document.text, tokens, comments, buckwalter=latin, tagset=selection.tagset
                )
            else:
                text = treebank.sentence_text(tokens, latin, selection.target)
                if place == 0 and not _NEWDOC.search(text):
                    own = _NEWDOC.search(document.sentences[0].source)
                    if own or previous:
                        text = (own[0] if own else opening) + _line_end(text) + text.lstrip()
                if not verbatim:
                    text = unify_line_ends(text).strip() + "\n\n"
            text = _as_edited(text, document.sentences[number - 1], selection)
            yield _missing_close(previous) + text
            previous = text


def _as_edited(text: str, sentence: TextSentence, selection: Selection) -> str:
    """A sentence with the comments and the tree that people gave it."""
    treebank = _own_lines(selection)
    base = treebank.tagset.base if treebank and sentence.tree else selection.tagset.base
    if sentence.tree and (sentence.tree.scheme.name == "catib") == (base == "catib"):
        text = with_tree(text, sentence.tree)
    return with_comments(text, sentence.comments)


def _own_lines(selection: Selection) -> Treebank | None:
    """The treebank whose lines are kept. Words and trees of CATiB are not those of UD."""
    treebank, target = selection.treebank, selection.target
    if treebank and target and (target.base == "catib") != (treebank.tagset.base == "catib"):
        return None
    return treebank


def _line_end(text: str) -> str:
    found = _LINE_END.search(text)
    return found[0] if found else "\n"


def _missing_close(sentence: str) -> str:
    """A file's last sentence may lack the empty line that another sentence needs before it."""
    closing = len(_LINE_END.findall(sentence[len(sentence.rstrip()) :]))
    return _line_end(sentence) * (2 - closing) if sentence else ""


FORMAT = Format(
    "conllu",
    "CoNLL-U treebank",
    ".conllu",
    write,
    (TAGSET, MARK_BULK),
    holds_trees=True,
    encoding=_source_encoding,
)
