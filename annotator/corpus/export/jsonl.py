"""JSON Lines, a sentence a line."""

import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from annotator.corpus.conllu.write import latin
from annotator.corpus.document import Token
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.analysis import Analysis

to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def candidate(analysis: Analysis, script: Callable[[str], str] = str) -> dict[str, Any]:
    segments = [
        {
            "form": script(s.form),
            "lemma": script(s.lemma),
            "upos": s.upos,
            "feats": dict(s.features),
        }
        for s in analysis.segments
    ]
    return {
        "vocalized": script(analysis.vocalized),
        "segments": segments,
        "gloss": analysis.gloss,
        "lemma_id": analysis.lemma_id,
        "tag": analysis.tag,
    }


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = latin if options.buckwalter else str
    for selection in selections:
        document = selection.document
        for number, tokens in selection.sentences.items():
            words = [_word(document.form(token), token, script) for token in tokens]
            text = document.text[tokens[0].start : tokens[-1].end]
            line = {"document": document.title, "sentence": number, "text": text, "words": words}
            yield to_json(line) + "\n"


def _word(form: str, token: Token, script: Callable[[str], str]) -> dict[str, Any]:
    return {
        "form": script(form),
        "start": token.start,
        "end": token.end,
        **({"corrected": script(token.corrected)} if token.corrected else {}),
        "guess": not token.decided,
        "candidates": [candidate(token.analysis, script)] if token.analysis else [],
    }
