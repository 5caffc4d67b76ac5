"""Which tagset a project has, and each of its documents."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from sqlalchemy import select

from annotator.corpus.conllu.fields import in_tagset
from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.rows import Block
from annotator.corpus.conllu.treebank import Treebank
from annotator.corpus.conllu.words import TreebankWord, words_of
from annotator.corpus.document import Document, TextSentence
from annotator.corpus.tagsets import BUILT_IN, Tagset, built_in, corrected, from_json, recognize
from annotator.morphology.analysis import Analysis, Columns, Origin
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.documents import read_json
from annotator.store.records import Word

SETTING = "tagset"

_SAMPLE = 300  # the sentences by which a document is judged that has no tagset stored
_FILES_OWN = ("clitics", "lemmas", "misc", "pronoun_lemma", "xpos")


class _Imported(NamedTuple):
    """What never changes of a document: a treebank's tagset, whether its marked clitics were
    joined, and whether a project of format 0001 imported it."""

    tagset: Tagset | None
    marked: bool
    released: bool


_documents: WeakKeyDictionary[Store, dict[int, _Imported]] = WeakKeyDictionary()


def chosen_tagset(store: Store) -> Tagset | None:
    """The one that a person chose for the project."""
    stored = store.setting(SETTING)
    return from_json(stored) if stored else None


def choose_tagset(store: Store, tagset: Tagset | None) -> None:
    """Store the project's tagset itself, so that it goes wherever the project does."""
    store.set_setting(SETTING, tagset.json if tagset else None)


def project_tagset(store: Store) -> Tagset:
    """That of the project's texts: the one chosen, or else that of its first document."""
    return tagset_given(store, None, chosen_tagset(store))


def tagset_of(store: Store, document: int) -> Tagset:
    """A treebank is corrected in its own tagset, and a text annotated in the project's."""
    return tagset_given(store, document, chosen_tagset(store))


def tagset_given(store: Store, document: int | None, chosen: Tagset | None) -> Tagset:
    """The tagset that a document has if this one is chosen; without a document, that of a text."""
    own = None if document is None else _imported(store, document).tagset
    return as_adjusted(own, chosen) if own else chosen or _of_first_document(store)


def _of_first_document(store: Store) -> Tagset:
    with store.read() as connection:
        first = connection.exec_driver_sql("SELECT min(id) FROM documents WHERE live").scalar()
    own = None if first is None else _imported(store, first)
    # A treebank in the analyzer's own tags is no reason to leave out vowels or features.
    if own is None or own.tagset is None or own.released or own.tagset.name == "padt":
        return built_in("padt")
    return own.tagset


def _imported(store: Store, document: int) -> _Imported:
    known = _documents.setdefault(store, {})
    if document not in known:
        meta = read_json(store, document, "meta")
        marked, released = meta.get("clitics") == "marked", "tagset" not in meta
        known[document] = _Imported(_from_meta(store, document, meta), marked, released)
    return known[document]


def _from_meta(store: Store, document: int, meta: Mapping[str, str]) -> Tagset | None:
    if "tagset" in meta:
        return from_json(meta["tagset"])
    if meta.get("format") != "conllu":
        return None
    sentences = schema.sentences.c
    query = select(sentences.source).where(sentences.document == document).order_by("start")
    with store.read() as connection:
        source = "".join(connection.scalars(query.limit(_SAMPLE)))
    return recognize(parse(source, ""), meta.get("clitics", "ranges"))


@lru_cache(maxsize=64)
def as_adjusted(own: Tagset, chosen: Tagset | None) -> Tagset:
    """A treebank's tagset, or the project's tagset file if that has the tags of the treebank.

    How the treebank's file writes lemmas, clitics, XPOS and MISC holds unless the file says so too.
    """
    if chosen is None or chosen.name in BUILT_IN:
        return own
    learned = json.loads(own.json)
    unknown = set(own.tags).difference(built_in(own.base).tags)
    renames_tags = not set(built_in(chosen.base).tags) <= set(chosen.tags)
    same_family = (own.base == "catib") == (chosen.base == "catib") and not renames_tags
    if not (unknown <= set(chosen.tags) if unknown else same_family):
        return own
    style = {key: learned[key] for key in _FILES_OWN if key in learned}
    return Tagset({**style, **json.loads(chosen.json), "name": own.name})


def read_in_tagset(store: Store, document: Document) -> Document:
    """A treebank with its analyses in the analyzer's tags, carrying the file's own columns."""
    if "tagset" not in document.meta or not any(s.source for s in document.sentences):
        return document
    treebank = Treebank(document)
    tagset = as_adjusted(treebank.tagset, chosen_tagset(store))
    analyses = (t.analysis for sentence in document.sentences for t in sentence.tokens)
    origin = next((found.origin for found in analyses if found), Origin.CORPUS)

    def read(sentence: TextSentence) -> TextSentence:
        pairs = ((token, treebank.word(token)) for token in sentence.tokens)
        tokens = [replace(t, analysis=w.stated(tagset, origin)) if w else t for t, w in pairs]
        return replace(sentence, tokens=tokens)

    return replace(document, sentences=list(map(read, document.sentences)))


def source_of(store: Store, document: int, start: int) -> tuple[Block, list[TreebankWord]] | None:
    """The imported sentence around an offset, with its words; None in a text."""
    own, marked, _ = _imported(store, document)
    if own is None:
        return None
    sentences = schema.sentences.c
    query = select(sentences.start, sentences.text, sentences.source)
    query = query.where(sentences.document == document, sentences.start <= start)
    text, source, offset = "", "", 0
    blocks: list[Block] = []
    with store.read() as connection:
        # After a split, the lines of a sentence's later part are with the part before.
        for row in connection.execute(query.order_by(sentences.start.desc())):
            text, source, offset = row.text + text, row.source + source, row.start
            blocks = list(parse(source, ""))
            first = words_of(blocks[0], 0, marked) if row.source else []
            if first and all(text.startswith(w.form, w.start) for w in first if w.end <= len(text)):
                break
    for block in blocks:
        words = words_of(block, offset, marked)
        if start <= words[-1].end:
            return block, words
        offset = words[-1].end + 1
    return None


def source_word(store: Store, word: Word) -> TreebankWord | None:
    """The treebank's lines for a token, unless it was split or joined since."""
    _, words = source_of(store, *word.place) or (None, [])
    return next((w for w in words if (w.start, w.end) == (word.start, word.end)), None)


def stated_analysis(store: Store, word: Word) -> Analysis | None:
    """A word's decision or its treebank's proposal, with its columns if it has any to keep.

    A project of format 0001 stored neither columns nor the tags of a word without a lemma.
    """
    found = word.decision.analysis if word.decision else word.proposal
    own = _imported(store, word.place.document).tagset
    if own is None or (found and found.columns) or (own.base == "padt" and not own.has_xpos):
        return found
    source, tagset = source_word(store, word), tagset_of(store, word.place.document)
    if found is None:
        return source.stated(tagset) if source else None
    return in_tagset(tagset, found, source)


def as_correction(
    store: Store, word: Word, picked: Analysis, ending_only: bool = False
) -> Analysis:
    """A candidate that is picked for a word, with the word's columns that it leaves standing."""
    stated = stated_analysis(store, word)
    if stated is None or not stated.columns:
        return picked
    return corrected(tagset_of(store, word.place.document), stated, picked, ending_only)


def columns_of_word(store: Store, word: Word) -> tuple[Columns, ...]:
    """A token's tags as its document's tagset has them; nothing if nobody has stated any."""
    if found := stated_analysis(store, word):
        return tagset_of(store, word.place.document).view(found)
    source = source_word(store, word)
    return source.columns if source and not source.guessed else ()
