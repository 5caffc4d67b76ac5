"""Adding documents to a project, and listing them."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from annotator.corpus.document import Document
from annotator.ranking.labels import topic_of
from annotator.store import rows, schema
from annotator.store.analyses import save_analyses
from annotator.store.database import Store
from annotator.store.records import DocumentInfo, How
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key

CONFIRMED = {"confirmed": "yes"}
"""Tells the exporter that the words which a treebank leaves blank were accepted as blank."""

GLOSSES_KEPT_UNTIL = "glosses_kept_until"
"""The setting that holds the time of the last decision that was made in format 0001."""

_BATCH = 20_000
# The driver is slow to bind None, and nearly every word of a text has no proposal.
_INSERT_PLAIN_WORD = """INSERT INTO words (document, start, "end", key, corrected)
    VALUES (?, ?, ?, ?, '') ON CONFLICT DO NOTHING"""
_LIVE = schema.documents.c.live
_ORDER = (schema.documents.c.position, schema.documents.c.id)


class Identity(NamedTuple):
    """Hashes of a document's text, and of its treebank lines if it has any."""

    text: str
    source: str


def identity_of(document: Document) -> Identity:
    def digest(text: str) -> str:
        return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()[:32] if text else ""

    source = "".join(sentence.source for sentence in document.sentences)
    return Identity(digest(document.text), digest(source))


def word_key(spelling: str) -> str | None:
    """The `key` column of a token."""
    return search_key(spelling) if is_arabic_word(spelling) else None


def list_documents(store: Store) -> list[DocumentInfo]:
    """The live documents in their order, without the count of decided words."""
    columns = schema.documents.c["id", "title", "length", "words"]
    with store.read() as connection:
        found = connection.execute(select(*columns).where(_LIVE).order_by(*_ORDER))
        return [DocumentInfo(*row) for row in found]


def list_identities(store: Store) -> dict[int, Identity]:
    """Those of the live documents, in the order in which they were added."""
    columns = schema.documents.c["id", "text_digest", "source_digest"]
    with store.read() as connection:
        found = connection.execute(select(*columns).where(_LIVE).order_by("id"))
        return {number: Identity(text, source) for number, text, source in found}


def read_json(store: Store, document: int, column: str) -> Any:
    """A document's `meta` or `topic`."""
    query = select(schema.documents.c[column]).where(schema.documents.c.id == document)
    with store.read() as connection:
        return json.loads(connection.execute(query).scalar_one())


def next_position(connection: Connection) -> int:
    return (connection.scalar(select(func.max(schema.documents.c.position))) or 0) + 1


def stage_document(
    store: Store, document: Document, decider: str | None, time: float, progress: Progress
) -> tuple[int, int]:
    """Write a document that is not live yet; return its id and how many decisions it has.

    It is written in short transactions, so that work on other documents goes on meanwhile.
    If there is a `decider`, the document's analyses become their decisions.
    """
    text = document.text
    forms = [text[t.start : t.end] for sentence in document.sentences for t in sentence.tokens]
    if not forms:
        raise AnnotatorError(f"{document.title} has no text.")
    keys = {form: word_key(form) for form in set(forms)}
    identity = identity_of(document)
    row = {
        "live": False,
        "position": 0,
        # A file name that is not valid UTF-8 reaches Python with surrogates in it.
        "title": document.title.encode(errors="replace").decode(),
        "length": len(text),
        "words": sum(keys[form] is not None for form in forms),
        "text_digest": identity.text,
        "source_digest": identity.source,
        "meta": json.dumps(document.meta | ({} if decider is None else CONFIRMED)),
        "topic": json.dumps(topic_of(forms), ensure_ascii=False),
    }
    number, decided = 0, 0
    for batch in _batches(document):
        progress(batch[0][0] / len(text), "Saving")
        tokens = [token for *_, sentence in batch for token in sentence.tokens]
        with store.write(durable=False) as connection:
            number = number or connection.execute(insert(schema.documents), row).lastrowid
            ids = save_analyses(connection, (t.analysis for t in tokens if t.analysis))
            sentences = [(number, start, text[start:end], s.source) for start, end, s in batch]
            plain, words, made = [], [], []
            for token in tokens:
                form = text[token.start : token.end]
                if not (token.analysis or token.corrected):
                    plain.append((number, token.start, token.end, keys[form]))
                    continue
                key = word_key(token.corrected) if token.corrected else keys[form]
                analysis = ids[token.analysis] if token.analysis else None
                words.append((number, token.start, token.end, key, token.corrected, analysis))
                if decider is not None and analysis is not None and key is not None:
                    made.append((number, token.start, decider, analysis))
            rows.insert(connection, schema.sentences, sentences)
            rows.insert(connection, schema.words, words)
            if plain:
                connection.exec_driver_sql(_INSERT_PLAIN_WORD, plain)
            _import_decisions(connection, made, time)
            decided += len(made)
    return number, decided


def _import_decisions(
    connection: Connection, made: Sequence[tuple[int, int, str, int]], time: float
) -> None:
    how = How.IMPORTED.value
    decisions = [(d, s, who, who, analysis, how, time, None) for d, s, who, analysis in made]
    events = [(d, s, who, time, who, analysis, how) for d, s, who, analysis in made]
    rows.insert(connection, schema.decisions, decisions)
    rows.insert(connection, schema.history, events)


def _batches(document: Document) -> Iterator[list[tuple[int, int, Any]]]:
    """Runs of sentences, each sentence with its share of the text."""
    sentences = [sentence for sentence in document.sentences if sentence.tokens]
    bounds = [0, *(sentence.tokens[0].start for sentence in sentences[1:]), len(document.text)]
    batch, size = [], 0
    for index, sentence in enumerate(sentences):
        batch.append((bounds[index], bounds[index + 1], sentence))
        size += len(sentence.tokens)
        if size >= _BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def discard(store: Store, staged: Sequence[int]) -> None:
    """Remove documents that never became live."""
    for number in staged:
        with store.write(durable=False) as connection:
            connection.execute(delete(schema.documents).filter_by(id=number, live=False))
