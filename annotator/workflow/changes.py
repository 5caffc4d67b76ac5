"""How the models tell their views what changed."""

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, ParamSpec

from annotator.store import schema
from annotator.store.edits import place_of
from annotator.store.records import Place
from annotator.store.rows import RowChange

P = ParamSpec("P")


class Change(NamedTuple):
    """What a view has to read again.

    `places`: words whose decisions or notes changed. `documents`: the list of documents.
    `structure`: tokens and sentences, or whose work is shown. `ranking`: any undecided word.
    `arcs`: words whose segments' arcs changed.
    """

    places: frozenset[Place] = frozenset()
    documents: bool = False
    structure: bool = False
    ranking: bool = False
    arcs: frozenset[Place] = frozenset()


EVERYTHING = Change(documents=True, structure=True, ranking=True)

_SHOWN_ON_WORDS = {schema.decisions, schema.notes, schema.words, schema.sentences, schema.comments}


def describe(changes: Sequence[RowChange]) -> Change:
    tables = {change.table for change in changes}
    return Change(
        places=frozenset(place_of(c.row) for c in changes if c.table in _SHOWN_ON_WORDS),
        documents=schema.documents in tables,
        structure=not tables.isdisjoint((schema.words, schema.sentences, schema.divisions)),
        arcs=frozenset(place_of(c.row) for c in changes if c.table is schema.arcs),
    )


class Listeners(Generic[P]):
    def __init__(self) -> None:
        self._callbacks: list[Callable[P, object]] = []

    def add(self, callback: Callable[P, object]) -> Callable[[], None]:
        """Returns a function that removes the callback again."""
        self._callbacks.append(callback)

        def remove() -> None:
            if callback in self._callbacks:
                self._callbacks.remove(callback)

        return remove

    def tell(self, *args: P.args, **kwargs: P.kwargs) -> None:
        for callback in list(self._callbacks):
            callback(*args, **kwargs)
