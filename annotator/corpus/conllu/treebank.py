"""An imported treebank document, written back with the decisions made since."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property, partial

from annotator.corpus.conllu.correct import Writer, corrected
from annotator.corpus.conllu.fields import Fields, converted, in_tagset
from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.relations import loosened
from annotator.corpus.conllu.released import ReleasedFields
from annotator.corpus.conllu.rows import BLANK, FORM, HEAD, UPOS, Block, Row
from annotator.corpus.conllu.tree import Node, Tree
from annotator.corpus.conllu.words import TreebankWord, words_of
from annotator.corpus.conllu.write import spelled_text, transliterated
from annotator.corpus.document import Document, Token
from annotator.corpus.tagsets import Tagset, built_in, from_json, recognize
from annotator.morphology.analysis import Analysis, Origin

_LAYOUT = re.compile(r"((?:[^\S\r\n]*[\r\n]|#[^\r\n]*+)*+)[^\r\n]*+(\r\n|\r|\n|$)")
_TEXT = re.compile(r"(?<![^\r\n])(#\s*text\s*= ?)[^\r\n]*")
_TREE_TOKENS = re.compile(r"(?<![^\r\n])(#\s*treeTokens\s*= ?)[^\r\n]*")


class Treebank:
    """The source lines of a document, found by their offsets in its text.

    `released` says that a project of format 0001 imported it, and so kept no tagset with it.
    """

    def __init__(self, document: Document) -> None:
        self._document = document
        self._words: list[tuple[TreebankWord, Block]] = []
        self._spans: dict[int, tuple[int, int]] = {}
        offset, marked = 0, document.meta.get("clitics") == "marked"
        self._blocks = list(parse("".join(s.source for s in document.sentences), document.title))
        self.released = "tagset" not in document.meta
        for block in self._blocks:
            words = words_of(block, offset, marked)
            self._words += [(word, block) for word in words]
            self._spans[id(block)] = offset, words[-1].end
            offset = words[-1].end + 1
        self._ends = [word.end for word, _ in self._words]

    @cached_property
    def tagset(self) -> Tagset:
        meta = self._document.meta
        if self.released:
            return recognize(self._blocks, meta.get("clitics", "ranges"))
        return from_json(meta["tagset"])

    def stated(self, word: TreebankWord, origin: Origin = Origin.CORPUS) -> Analysis | None:
        """What the treebank says of one of its words, as the project holds it."""
        return word.analysis(origin) if self.released else word.stated(self.tagset, origin)

    def _writer(self, target: Tagset | None, token: Token, word: TreebankWord | None) -> Writer:
        analysis = token.analysis
        if self.released and target is None and not (analysis and analysis.columns):
            return Writer(built_in("padt"), ReleasedFields(analysis, word))
        tagset = self.tagset
        if analysis is not None:
            analysis = in_tagset(tagset, analysis, word)
            if target is not None and target.name != tagset.name:
                analysis = converted(target, analysis)
                return Writer(target, Fields(tagset, analysis, word))
        return Writer(tagset, Fields(tagset, analysis, word))

    def word(self, token: Token) -> TreebankWord | None:
        """The treebank's word for a token, unless the token was split or joined since."""
        word, _ = self._words[bisect_right(self._ends, token.start)]
        return word if (word.start, word.end) == (token.start, token.end) else None

    def makes_arcs(self, tokens: list[Token]) -> bool:
        """Whether a sentence has a tree, and is divided so that some of its arcs must be made."""
        _, block = self._words[bisect_right(self._ends, tokens[0].start)]
        pairs = ((token.analysis, self.word(token)) for token in tokens)
        return any(row[HEAD] != BLANK for row in block.rows) and (
            self._spans[id(block)] != (tokens[0].start, tokens[-1].end)
            or any(not word or (a and len(a.segments) != len(word.parts)) for a, word in pairs)
        )

    def sentence_text(
        self, tokens: list[Token], buckwalter: bool = False, target: Tagset | None = None
    ) -> str:
        """A sentence's lines: the very ones that were read if nothing has changed.

        `target` is the tagset to write, if one is asked for; it must split words as this one does.
        """
        start, end = tokens[0].start, tokens[-1].end
        covered = self._words[
            bisect_right(self._ends, start) : bisect_right(self._ends, end - 1) + 1
        ]
        blocks = list({id(block): block for _, block in covered}.values())
        first = blocks[0]
        recut = self._spans[id(first)] != (start, end)

        tree = Tree(blocks)
        nodes: list[Node] = []
        for run, words in _aligned(tokens, [word for word, _ in covered]):
            nodes += corrected(self._document, run, words, tree, partial(self._writer, target))
        rows = tree.numbered(nodes, recut)
        # A project of format 0001 exports as it did. Recut sentences are mended as they are cut.
        by_tagset = not self.released or any(t.analysis and t.analysis.columns for t in tokens)
        if by_tagset and not recut and _tags(rows) != _tags(first.rows):
            rows = loosened(rows, first.rows)
        rows = list(map(transliterated, rows)) if buckwalter else rows
        if rows == first.rows and not recut:
            return first.source
        return self._laid_out(first, rows, start, end)

    def _laid_out(self, block: Block, rows: list[Row], start: int, end: int) -> str:
        """New lines between a sentence's own comments and closing lines, with its line ends."""
        layout = _LAYOUT.match(block.source)
        assert layout is not None
        comments, line_end = layout[1], layout[2] or "\n"
        last_row = "\t".join(block.rows[-1])
        closing = block.source[block.source.rindex(last_row) + len(last_row) :]
        if self._document.meta.get("clitics") == "marked":
            # Marked tokens do not spell the text, which changes only if the sentence is recut.
            text = " ".join(self._document.text[start:end].split())
            respelled = self._spans[id(block)] != (start, end)
            if (forms := [row[FORM] for row in rows]) != [row[FORM] for row in block.rows]:
                comments = _TREE_TOKENS.sub(lambda found: found[1] + " ".join(forms), comments)
        else:
            text = spelled_text(rows)
            respelled = text != spelled_text(block.rows)
        if (offset := start - self._spans[id(block)][0]) > 0:
            # The later part of a divided sentence has no claim to the comments.
            name = block.comment("sent_id")
            comments = f"# sent_id = {name}-{offset}{line_end}" if name else ""
            comments += f"# text = {text}{line_end}"
        elif respelled:
            comments = _TEXT.sub(lambda found: found[1] + text, comments)
        return comments + line_end.join("\t".join(row) for row in rows) + closing


def _tags(rows: list[Row]) -> list[str]:
    return [row[UPOS] for row in rows]


def _aligned(
    tokens: list[Token], words: list[TreebankWord]
) -> Iterator[tuple[list[Token], list[TreebankWord]]]:
    """The shortest runs of tokens and of words that end at the same place."""
    first_token = first_word = token = word = 0
    while token < len(tokens) - 1 and word < len(words) - 1:
        token_end, word_end = tokens[token].end, words[word].end
        token += token_end <= word_end
        word += word_end <= token_end
        if token_end == word_end:
            yield tokens[first_token:token], words[first_word:word]
            first_token, first_word = token, word
    yield tokens[first_token:], words[first_word:]
