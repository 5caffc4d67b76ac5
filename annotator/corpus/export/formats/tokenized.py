"""Plain text with its clitics split off, a sentence a line."""

from collections.abc import Iterable, Iterator

from annotator.corpus.document import Document, Token
from annotator.corpus.export.format import Format
from annotator.corpus.export.lines import script_of, sentence_lines
from annotator.corpus.export.options import ExportOptions, Option
from annotator.corpus.export.selection import Selection
from annotator.corpus.marked_clitics import split_off
from annotator.morphology.analysis import Analysis
from annotator.text.letters import is_arabic_word

SCHEME = Option(
    "scheme", "Scheme", (("atb", "ATB: clitics split off"), ("d3", "D3: the article too"))
)


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = script_of(options)

    def pieces(form: str, analysis: Analysis | None) -> list[str]:
        if analysis is None or not is_arabic_word(form):
            return [script(form)]
        before, stem, after = split_off(analysis, split_article=options[SCHEME] == "d3")
        return [*(f"{script(c)}+" for c in before), script(stem), *(f"+{script(c)}" for c in after)]

    def line(document: Document, tokens: list[Token]) -> str:
        return " ".join(p for token in tokens for p in pieces(document.form(token), token.analysis))

    return sentence_lines(selections, line)


FORMAT = Format("tokenized", "Tokenized text", ".txt", write, (SCHEME,))
