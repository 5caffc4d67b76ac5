"""Saying, once for a document, that it is in dialect."""

import re

from annotator.cli.console import warn
from annotator.corpus.document import Document
from annotator.ranking.dialect import is_dialect_document
from annotator.ranking.labels import topic_of

_WORD = re.compile("[\u0621-\u0652]+")
_SAMPLE_CHARACTERS = 50_000


def warn_of_dialect(document: Document) -> None:
    if is_dialect_document(topic_of(_WORD.findall(document.text, 0, _SAMPLE_CHARACTERS))):
        warn(f"{document.title} looks like dialect, so many of its analyses will be doubtful.")
