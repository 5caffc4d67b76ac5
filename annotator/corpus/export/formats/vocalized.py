"""Plain text with its vowels, a sentence a line."""

from collections.abc import Iterable, Iterator

from annotator.corpus.document import Document, Token
from annotator.corpus.export.format import Format
from annotator.corpus.export.lines import script_of, sentence_lines
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.text.letters import is_arabic_word


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = script_of(options)

    def line(document: Document, tokens: list[Token]) -> str:
        pieces, end = [], tokens[0].start
        for token in tokens:
            form = document.form(token)
            vocalized = token.analysis.vocalized if token.analysis and is_arabic_word(form) else ""
            pieces.append(" " * (token.start > end) + script(vocalized or form))
            end = token.end
        return "".join(pieces)

    return sentence_lines(selections, line)


FORMAT = Format("vocalized", "Vocalized text", ".txt", write, needs_vowels=True)
