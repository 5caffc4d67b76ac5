"""What the formats that write a sentence a line share."""

from collections.abc import Callable, Iterable, Iterator

from annotator.corpus.conllu.write import latin
from annotator.corpus.document import Document, Token
from annotator.corpus.export.options import BUCKWALTER, ExportOptions
from annotator.corpus.export.selection import Selection


def script_of(options: ExportOptions) -> Callable[[str], str]:
    """How an export writes an Arabic word: as it is, or transliterated."""
    return latin if options[BUCKWALTER] else str


def sentence_lines(
    selections: Iterable[Selection], line: Callable[[Document, list[Token]], str]
) -> Iterator[str]:
    """An empty line parts documents."""
    gap = ""
    for selection in selections:
        if selection.sentences:
            lines = (line(selection.document, tokens) for tokens in selection.sentences.values())
            yield gap + "\n".join(lines) + "\n"
            gap = "\n"
