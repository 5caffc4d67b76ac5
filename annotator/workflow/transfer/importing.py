"""Bringing documents into a project: all of them or none."""

import json
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager, suppress
from typing import NamedTuple

from annotator.corpus.document import Document
from annotator.morphology.analysis import Analysis
from annotator.store import documents as stored
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import Edit
from annotator.store.passages import read_passages
from annotator.store.records import How, Place, Viewer
from annotator.store.rows import RowChange
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.tagsets import read_in_tagset
from annotator.workflow.team.imported_arcs import second_trees


class Imported(NamedTuple):
    """`ids` has an entry for each document given; `added` of them were new to the project."""

    ids: list[int]
    added: int
    decisions: int


@contextmanager
def staging(store: Store) -> Iterator[list[int]]:
    """A list for the ids of staged documents, which are removed if the block fails."""
    staged: list[int] = []
    try:
        yield staged
    except Exception:
        with suppress(AnnotatorError):
            stored.discard(store, staged)
        raise


def publish(edit: Edit, staged: Iterable[int]) -> None:
    """Make staged documents live, at the end of the list."""
    for position, number in enumerate(staged, stored.next_position(edit.connection)):
        edit.put(schema.documents, {"id": number, "live": True, "position": position})


def import_job(
    project: Project, documents: Iterable[Document], confirmed: bool = False
) -> Job[Imported]:
    """Add documents as one undo step. If `confirmed`, their analyses are the annotator's decisions.

    A document that the project already has is not added again, but may gain decisions.
    """
    store, name = project.store, project.annotator

    def job(progress: Progress) -> Callable[[], Imported]:
        twins = defaultdict(list)
        for number, identity in stored.list_identities(store).items():
            twins[identity.text].append((number, identity.source))
        total = len(documents) if isinstance(documents, Sized) else 0
        ids, count, now = [], 0, time.time()
        later: dict[Place, Analysis] = {}
        metas: dict[int, dict[str, str]] = {}
        arcs: list[RowChange] = []
        with staging(store) as staged:
            for index, document in enumerate(documents):
                step = part_of(progress, index / total, (index + 1) / total) if total else progress
                step(0, "Saving")
                document = read_in_tagset(store, document)
                decider = name if confirmed else None
                if found := _take_twin(store, twins, document, decider):
                    ids.append(found[0])
                    later |= found[1]
                    if found[1]:
                        metas[found[0]] = stored.read_json(store, found[0], "meta")
                        arcs += second_trees(store, found[0], document, name, now)
                else:
                    number, decided = stored.stage_document(store, document, decider, now, step)
                    staged.append(number)
                    ids.append(number)
                    count += decided

        def finish() -> Imported:
            with project.edit("Import") as edit:
                publish(edit, staged)
                for number, meta in metas.items():
                    row = {"id": number, "meta": json.dumps(meta | stored.CONFIRMED)}
                    edit.put(schema.documents, row)
                edit.apply(arcs)
                edit.decide_all(later, How.IMPORTED, layer=name)
            return Imported(ids, len(staged), count + len(later))

        return finish

    return job


def _take_twin(
    store: Store, twins: dict[str, list[tuple[int, str]]], document: Document, decider: str | None
) -> tuple[int, dict[Place, Analysis]] | None:
    """The project's copy of a document, and the decisions that the document adds to it.

    Other analyses of the same words count as the same document only if they are a further
    annotator's decisions. Otherwise the two are different files, and each must export as it came.
    """
    if not twins:
        return None
    identity = stored.identity_of(document)
    same_text = twins.get(identity.text, [])
    for twin in sorted(same_text, key=lambda twin: twin[1] != identity.source):
        number, same_file = twin[0], twin[1] == identity.source
        gained: dict[Place, Analysis] = {}
        if decider is not None and identity.source:
            passages = read_passages(store, Viewer(decider, blind=True), number)
            words = {(w.start, w.end): w for passage in passages for w in passage.words}
            tokens = {(t.start, t.end): t for s in document.sentences for t in s.tokens}
            if not same_file and (
                words.keys() != tokens.keys() or any(w.decision for w in words.values())
            ):
                continue
            for span, token in tokens.items():
                if token.analysis and span in words and words[span].undecided:
                    gained[words[span].place] = token.analysis
        elif not same_file:
            continue
        same_text.remove(twin)
        return number, gained
    return None
