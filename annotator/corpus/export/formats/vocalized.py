"""Plain text with its vowels, a sentence a line. The author's letters and marks all stay."""

from collections.abc import Iterable, Iterator

from annotator.corpus.document import Document, Token
from annotator.corpus.export.format import Format
from annotator.corpus.export.lines import script_of, sentence_lines
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.marks import with_missing_marks
from annotator.text.letters import is_arabic_word


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = script_of(options)

    def line(document: Document, tokens: list[Token]) -> str:
        pieces, end = [], tokens[0].start
        for token in tokens:
            form = document.form(token)
            if token.analysis and token.analysis.vocalized and is_arabic_word(form):
                form = with_missing_marks(token.corrected or form, token.analysis.vocalized)
            pieces.append(" " * (token.start > end) + script(form))
            end = token.end
        return "".join(pieces)

    return sentence_lines(selections, line)


FORMAT = Format("vocalized", "Vocalized text", ".txt", write, needs_vowels=True)
