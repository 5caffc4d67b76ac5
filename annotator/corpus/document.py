"""A document as readers produce it, the store keeps it, and exporters take it."""

from dataclasses import dataclass, field

from annotator.morphology.analysis import Analysis
from annotator.syntax.tree import ExportedTree


@dataclass(slots=True)
class Token:
    """A written word, number or punctuation mark: a span of its document's text.

    From a reader, `analysis` is what a treebank says of the token. For an exporter it is a
    person's decision if `decided`, and otherwise a guess. `corrected` is the spelling that a
    misspelled word is analysed as. A `bulk` decision was accepted with others, unseen. One that
    `keeps_gloss` was made in a project of format 0001, whose exports must not change.
    """

    start: int
    end: int
    analysis: Analysis | None = None
    decided: bool = False
    corrected: str = ""
    bulk: bool = False
    keeps_gloss: bool = False


@dataclass(slots=True)
class TextSentence:
    """A run of tokens. `source` is a treebank sentence's lines exactly as they were read.

    No export holds a `disputed` sentence. `comments` are its comment lines, if they were edited,
    and `tree` its arcs, if they take the place of those in its source.
    """

    tokens: list[Token]
    source: str = ""
    disputed: bool = False
    comments: str | None = None
    tree: ExportedTree | None = None


@dataclass(slots=True)
class Document:
    """A text, never changed, and its sentences. Offsets count code points.

    `meta` is whatever a reader needs to write the file back; the store keeps it as it is.
    """

    title: str
    text: str
    sentences: list[TextSentence]
    meta: dict[str, str] = field(default_factory=dict)

    def form(self, token: Token) -> str:
        return self.text[token.start : token.end]
