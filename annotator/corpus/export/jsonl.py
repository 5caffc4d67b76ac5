"""JSON Lines, a sentence a line. It is put together as text, since dicts would be slow."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from json.encoder import encode_basestring as quoted

from annotator.corpus.conllu.write import latin
from annotator.corpus.document import Token
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.analysis import Analysis, parse_features

_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


@lru_cache(maxsize=4096)
def _grammar(upos: str, feats: str) -> str:
    return f'"upos":{quoted(upos)},"feats":{_to_json(dict(parse_features(feats)))}'


def candidate_members(analysis: Analysis) -> str:
    """An analysis as the members of a JSON object, without the braces."""
    segments, vocalized, lemma_id, tag = analysis[:4]
    parts = []
    for form, lemma, upos, feats, _, _ in segments:
        parts.append(f'{{"form":{quoted(form)},"lemma":{quoted(lemma)},{_grammar(upos, feats)}}}')
    return (
        f'"vocalized":{quoted(vocalized)},"segments":[{",".join(parts)}],'
        f'"gloss":{quoted(analysis.gloss)},"lemma_id":{quoted(lemma_id)},"tag":{quoted(tag)}'
    )


def _in_script(analysis: Analysis, script: Callable[[str], str]) -> Analysis:
    segments = (s._replace(form=script(s.form), lemma=script(s.lemma)) for s in analysis.segments)
    return analysis._replace(segments=tuple(segments), vocalized=script(analysis.vocalized))


def write(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = latin if options.buckwalter else str
    for selection in selections:
        document = selection.document
        for number, tokens in selection.sentences.items():
            words = ",".join(_word(document.form(token), token, script) for token in tokens)
            text = document.text[tokens[0].start : tokens[-1].end]
            head = _to_json({"document": document.title, "sentence": number, "text": text})
            yield f'{head[:-1]},"words":[{words}]}}\n'


def _word(form: str, token: Token, script: Callable[[str], str]) -> str:
    head = {
        "form": script(form),
        "start": token.start,
        "end": token.end,
        **({"corrected": script(token.corrected)} if token.corrected else {}),
        "guess": not token.decided,
    }
    analysis = token.analysis and _in_script(token.analysis, script)
    candidate = f"{{{candidate_members(analysis)}}}" if analysis else ""
    return f'{_to_json(head)[:-1]},"candidates":[{candidate}]}}'
