"""Trees that annotators imported as their own, where their files differ.

A document keeps one treebank file, and its trees are read from there. Once another annotator's file
of the same text arrives, each one's trees become decisions, so that they can be compared.
"""

from collections.abc import Iterable, Iterator, Mapping

from sqlalchemy import Table

from annotator.corpus.document import Document
from annotator.store import schema
from annotator.store.arcs import arc_row
from annotator.store.database import Store
from annotator.store.documents import identity_of, list_identities, read_json
from annotator.store.merging.copies import Copy
from annotator.store.records import How
from annotator.store.rows import RowChange, key_of
from annotator.workflow.trees.imported import read_trees


def _rows(
    copy: Copy, sources: Iterable[str], meta: Mapping[str, str], importers: Mapping[str, float]
) -> Iterator[RowChange]:
    """A file's arcs as each importer's, at the time of the import. A later decision stays."""
    decided = {key_of(schema.arcs, event) for event in copy.rows(schema.arc_history)}
    for tree in read_trees(sources, 0, meta.get("clitics") == "marked") if importers else ():
        for arc in tree.arcs:
            for name, time in importers.items():
                made = {"layer": name, "author": name, "how": How.IMPORTED.value, "time": time}
                row = arc_row(copy.number, arc.dependent.node, arc.stored()) | made
                event = {column.name: row[column.name] for column in schema.arc_history.columns}
                yield RowChange(schema.arc_history, None, event)
                if key_of(schema.arcs, row) not in decided:
                    yield RowChange(schema.arcs, None, row)


def _importers(copy: Copy, table: Table) -> dict[str, float]:
    imported = (row for row in copy.rows(table) if row["how"] == How.IMPORTED)
    return {row["layer"]: row["time"] for row in sorted(imported, key=lambda row: -row["time"])}


def state_trees(store: Store, document: int, copy: Copy) -> list[RowChange]:
    """Add to a copy the arcs of its file, as decisions of those who imported the file as theirs."""
    since, stated = _importers(copy, schema.history), _importers(copy, schema.arc_history)
    names = _importers(copy, schema.decisions).keys() - stated.keys()
    sources = (sentence["source"] for sentence in copy.sentences.values())
    meta = read_json(store, document, "meta")
    changes = list(_rows(copy, sources, meta, {name: since.get(name, 0) for name in names}))
    for change in changes:
        copy.add(change.table, change.row)
    return changes


def second_trees(
    store: Store, number: int, document: Document, annotator: str, time: float
) -> list[RowChange]:
    """The arcs for importing an annotator's own file of a text that the project has already."""
    if list_identities(store)[number] == identity_of(document):
        return []
    copy = Copy(store, number, number)
    sources = (sentence.source for sentence in document.sentences)
    own = list(_rows(copy, sources, document.meta, {annotator: time}))
    return [*state_trees(store, number, copy), *own] if own else []
