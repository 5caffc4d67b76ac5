"""Bringing colleagues' project files into this one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from annotator.corpus.document import Document, TextSentence, Token
from annotator.store import documents as stored
from annotator.store import schema
from annotator.store.analyses import save_analyses
from annotator.store.database import Store
from annotator.store.documents import GLOSSES_KEPT_UNTIL, Identity
from annotator.store.merging.compare import compare
from annotator.store.merging.copies import Copy
from annotator.store.merging.project_rows import is_own_version, learner_rows, project_rows
from annotator.store.passages import read_passages
from annotator.store.records import DocumentInfo, Viewer
from annotator.store.rows import RowChange
from annotator.store.team import Disputes, find_disputes
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.workflow.changes import EVERYTHING
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.team.imported_arcs import state_trees
from annotator.workflow.transfer.importing import publish, staging


class Merged(NamedTuple):
    """What a merge added or changed.

    `boundaries` are those between words or sentences, `rivals` the colleague's divisions that now
    await a ruling, and `vocabulary` a learner's rows. `disputes` are those of the whole project.
    """

    documents: int
    decisions: int
    notes: int
    entries: int
    arcs: int
    boundaries: int
    vocabulary: int
    rivals: int
    disputes: Disputes

    @property
    def disputed(self) -> int:
        """At how many words something awaits a ruling."""
        return len(set().union(*self.disputes))


class _Plan(NamedTuple):
    staged: list[int]
    changes: list[RowChange]
    words: Counter[int]
    own_arcs: int
    """Those of the changes to arcs that only state our own treebank's."""
    settings: dict[str, Any]


def merge_job(project: Project, path: Path) -> Job[Merged]:
    """Merge another project as one undo step. That file is only read; a second merge adds nothing.

    Documents are matched by their text.
    """
    store = project.store

    def job(progress: Progress) -> Callable[[], Merged]:
        revision = project.revision
        plan = _plan(store, path, progress)

        def finish() -> Merged:
            nonlocal plan
            if project.revision != revision:
                stored.discard(store, plan.staged)
                plan = _plan(store, path, silent)
            with project.edit("Merge") as edit:
                edit.apply(sorted(plan.changes, key=lambda c: (c.table.name, c.after is None)))
                for number, gained in plan.words.items():
                    edit.add(schema.documents, "words", gained, id=number)
                publish(edit, plan.staged)
            for key, value in plan.settings.items():
                project.set_setting(key, value)
            if plan.settings:
                project.announce(EVERYTHING)
            counts = Counter(change.table for change in plan.changes)
            return Merged(
                len(plan.staged),
                counts[schema.decisions],
                counts[schema.notes] + counts[schema.comments],
                counts[schema.entries],
                counts[schema.arcs] - plan.own_arcs,
                sum(
                    c.table in (schema.words, schema.sentences) and not (c.before and c.after)
                    for c in plan.changes
                ),
                sum(counts[table] for table in schema.LEARNERS),
                sum(
                    c.table is schema.divisions and bool(c.after and not c.after["settled"])
                    for c in plan.changes
                ),
                find_disputes(store),
            )

        return finish

    return job


def _plan(store: Store, path: Path, progress: Progress) -> _Plan:
    """Stage the documents that are new here, and work out every other change."""
    if path.exists() and path.samefile(store.path):
        raise AnnotatorError(f"{path} is this project itself.")
    with closing(Store(path, read_only=True)) as other, staging(store) as staged:
        own_files, their_files = stored.list_identities(store), stored.list_identities(other)
        twins = _match(own_files, their_files)
        documents = stored.list_documents(other)
        changes, words, own_arcs = project_rows(store, other), Counter[int](), 0
        own_version = is_own_version(store, other)
        label = "recovered" if own_version else path.stem
        settings = _settings(store, other)
        for index, info in enumerate(documents):
            step = part_of(progress, index / len(documents), (index + 1) / len(documents))
            step(0, "Merging")
            if (number := twins.get(info.id)) is None:
                number, _ = stored.stage_document(store, _bare(other, info), None, 0, step)
                staged.append(number)
                twins[info.id] = number
            mine, theirs = Copy(store, number, number), Copy(other, info.id, number)
            if number not in staged and own_files[number] != their_files[info.id]:
                changes += (stated := state_trees(store, number, mine))
                own_arcs += sum(change.table is schema.arcs for change in stated)
                state_trees(other, info.id, theirs)
            gain = compare(mine, theirs, label)
            if gain.changes:
                with store.write(durable=False) as connection:
                    save_analyses(connection, theirs.analyses.values())
            changes += gain.changes
            words[number] += gain.words
        if own_version:
            changes += learner_rows(store, other, twins)
    return _Plan(staged, changes, words, own_arcs, settings)


def _settings(store: Store, other: Store) -> dict[str, Any]:
    """What the colleague's project says of how the corpus is annotated, where ours is silent."""
    keys = ("tagset", "syntax") if stored.list_documents(store) else ("tagset", "syntax", "endings")
    silent_on = (key for key in keys if store.setting(key) is None)
    taken = {key: other.setting(key) for key in silent_on if other.setting(key) is not None}
    if other.setting(GLOSSES_KEPT_UNTIL, 0) > store.setting(GLOSSES_KEPT_UNTIL, 0):
        taken[GLOSSES_KEPT_UNTIL] = other.setting(GLOSSES_KEPT_UNTIL)
    return taken


def _match(own: Mapping[int, Identity], theirs: Mapping[int, Identity]) -> dict[int, int]:
    """Our document for each of theirs that has its text: first those with the same source too."""
    free = defaultdict(list)
    for number, identity in own.items():
        free[identity.text].append((number, identity))
    twins: dict[int, int] = {}
    for exact in (True, False):
        for number, identity in theirs.items():
            fitting = [twin for twin in free[identity.text] if not exact or twin[1] == identity]
            if fitting and number not in twins:
                twins[number] = fitting[0][0]
                free[identity.text].remove(fitting[0])
    return twins


def _bare(other: Store, info: DocumentInfo) -> Document:
    """A colleague's document as it is divided there, without the work done on it."""
    passages = read_passages(other, Viewer(""), info.id)
    sentences = [
        TextSentence(
            [Token(w.start, w.end, w.proposal, corrected=w.corrected) for w in passage.words],
            passage.source,
        )
        for passage in passages
    ]
    text = "".join(passage.text for passage in passages)
    return Document(info.title, text, sentences, stored.read_json(other, info.id, "meta"))
