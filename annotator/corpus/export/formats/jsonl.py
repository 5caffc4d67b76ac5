"""JSON Lines, a sentence a line."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from msgspec.json import encode

from annotator.corpus.candidate_json import candidate
from annotator.corpus.document import Token
from annotator.corpus.export.format import Format
from annotator.corpus.export.lines import script_of
from annotator.corpus.export.options import MARK_BULK, TAGSET, ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.analysis import Analysis


def _as_exported(
    selection: Selection, analysis: Analysis, script: Callable[[str], str]
) -> Analysis:
    tagged = selection.tagged(analysis)
    segments = (s._replace(form=script(s.form), lemma=script(s.lemma)) for s in tagged)
    return analysis._replace(segments=tuple(segments), vocalized=script(analysis.vocalized))


def _word(selection: Selection, token: Token, options: ExportOptions) -> dict[str, Any]:
    form, found, script = selection.document.form(token), token.analysis, script_of(options)
    return {
        "form": script(form),
        "start": token.start,
        "end": token.end,
        **({"corrected": script(token.corrected)} if token.corrected else {}),
        "guess": not token.decided,
        **({"bulk": token.bulk} if options[MARK_BULK] else {}),
        "candidates": [candidate(_as_exported(selection, found, script))] if found else [],
    }


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    for selection in selections:
        document = selection.document
        for number, tokens in selection.sentences.items():
            sentence = {
                "document": document.title,
                "sentence": number,
                "text": document.text[tokens[0].start : tokens[-1].end],
                "words": [_word(selection, token, options) for token in tokens],
            }
            yield encode(sentence).decode() + "\n"


FORMAT = Format("jsonl", "JSON Lines", ".jsonl", write, (TAGSET, MARK_BULK), needs_vowels=True)
