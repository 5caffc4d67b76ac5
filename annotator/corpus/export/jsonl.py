"""The pieces of JSON that `analyze` puts together."""

from msgspec.json import encode

from annotator.corpus.export.formats.jsonl import candidate
from annotator.morphology.analysis import Analysis


def quoted(text: str) -> str:
    return encode(text).decode()


def candidate_members(analysis: Analysis) -> str:
    return encode(candidate(analysis))[1:-1].decode()
