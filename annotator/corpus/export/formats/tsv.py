"""A table for spreadsheets, a word a row."""

import csv
import io
from collections.abc import Iterable, Iterator

from annotator.corpus.document import Token
from annotator.corpus.export.format import Format
from annotator.corpus.export.lines import script_of
from annotator.corpus.export.options import MARK_BULK, TAGSET, ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.analysis import main_index

COLUMNS = (
    "document", "sentence", "word", "form", "corrected", "status",
    "vocalized", "segments", "lemma", "upos", "features", "gloss", "lemma_id", "tag",
)  # fmt: skip


def inert(value: str) -> str:
    """A cell on one line, which a spreadsheet shows as text and never runs as a formula."""
    value = " ".join(value.split())
    return f"'{value}" if value[:1] in ("=", "+", "-", "@") and len(value) > 1 else value


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = script_of(options)
    # Excel takes a file for UTF-8 only if it has a byte-order mark.
    yield "\ufeff" + _lines([COLUMNS])
    for selection in selections:
        document = selection.document
        for number, tokens in selection.sentences.items():
            rows = []
            for place, token in enumerate(tokens, 1):
                row = [document.title, str(number), str(place)]
                row += [script(document.form(token)), script(token.corrected)]
                if found := token.analysis:
                    row += [_status(token, options), script(found.vocalized)]
                    row += ["+".join(script(segment.form) for segment in found.segments)]
                    main = selection.tagged(found)[main_index(found.segments)]
                    row += [script(main.lemma), main.upos, main.feats, found.gloss]
                    row += [found.lemma_id, found.tag]
                else:
                    row += ["unanalysed"]
                rows.append(row + [""] * (len(COLUMNS) - len(row)))
            yield _lines(rows)


def _status(token: Token, options: ExportOptions) -> str:
    if not token.decided:
        return "guess"
    return "bulk" if token.bulk and options[MARK_BULK] else "decided"


def _lines(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, csv.excel_tab, lineterminator="\n").writerows(map(inert, row) for row in rows)
    return text.getvalue()


FORMAT = Format(
    "tsv", "Table, a word a row (TSV)", ".tsv", write, (TAGSET, MARK_BULK), needs_vowels=True
)
