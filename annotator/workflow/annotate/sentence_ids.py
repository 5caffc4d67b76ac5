"""Sentences by their `sent_id`: a treebank's own, or the one that an export would give them."""

import re

from annotator.corpus.conllu.identifiers import Identifiers
from annotator.store import search
from annotator.store.records import Passage, Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project

_SENT_ID = re.compile(r"^#\s*sent_id\s*=\s*(.*?)\s*$", re.MULTILINE)


def _stated_id(comments: str) -> str:
    found = _SENT_ID.search(comments)
    return found[1] if found else ""


def sentence_id(project: Project, passage: Passage) -> str:
    """A treebank's `sent_id`, or else the sentence's number in its document."""
    stated = _stated_id(passage.source if passage.comments is None else passage.comments)
    return stated or str(search.sentence_number(project.store, passage.place))


def find_sentence(project: Project, typed: str, here: Place) -> Place:
    """The sentence with a `sent_id`, in this document if several have it; or its nth sentence."""
    wanted = _stated_id(typed.strip()) or typed.strip()
    if not wanted:
        raise AnnotatorError("Type a sentence's id or number.")
    found = [
        place
        for place, comments in search.sentences_mentioning(project.store, wanted)
        if _stated_id(comments) == wanted
    ]
    if found:
        return next((place for place in found if place.document == here.document), found[0])
    name, _, number = wanted.rpartition(":")
    identifiers = Identifiers()
    documents = {identifiers.new(info.title): info.id for info in project.documents()}
    document = documents.get(name) if name else here.document
    numbered = document is not None and number.isdecimal() and len(number) < 10
    if numbered and (place := search.nth_sentence(project.store, document or 0, int(number))):
        return place
    raise AnnotatorError(f"No sentence has the id or number {wanted}.")
