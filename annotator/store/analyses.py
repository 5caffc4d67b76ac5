"""Analyses in the project file: each is stored once, under a hash of itself."""

import hashlib
import json
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from sqlalchemy import Connection

from annotator.morphology.analysis import Analysis
from annotator.store import schema
from annotator.store.failures import Damaged
from annotator.store.rows import insert
from annotator.text.normalize import search_key

_CACHED = 100_000


def lemma_search_key(lemma: str) -> str:
    """A lemma without its sense number, blind to vowels and hamza spelling."""
    return search_key(lemma.partition("_")[0] or lemma)


@lru_cache(maxsize=1 << 13)
def _row(analysis: Analysis) -> tuple[int, str, str, str]:
    text = json.dumps(analysis.to_json(), ensure_ascii=False, separators=(",", ":"))
    digest = hashlib.blake2b(text.encode(), digest_size=8).digest()
    main = analysis.main
    tags = "|".join(filter(None, (main.upos, main.feats))).lower()
    return int.from_bytes(digest, signed=True), lemma_search_key(main.lemma), f"|{tags}|", text


def analysis_id(analysis: Analysis) -> int:
    return _row(analysis)[0]


def save_analyses(connection: Connection, analyses: Iterable[Analysis]) -> dict[Analysis, int]:
    rows = {analysis: _row(analysis) for analysis in set(analyses)}
    insert(connection, schema.analyses, sorted(rows.values()))
    return {analysis: row[0] for analysis, row in rows.items()}


class Analyses:
    """Reads analyses by id, and remembers those read lately."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._known: dict[int, Analysis] = {}

    def load(self, connection: Connection, ids: Iterable[int | None]) -> dict[int, Analysis]:
        if len(self._known) > _CACHED:
            self._known = {}
        known = self._known
        wanted = {number for number in ids if number is not None}
        try:
            if missing := [number for number in wanted if number not in known]:
                rows = connection.exec_driver_sql(
                    "SELECT id, json FROM analyses WHERE id IN (SELECT value FROM json_each(?))",
                    (json.dumps(missing),),
                )
                for number, text in rows.all():
                    known[number] = Analysis.from_json(json.loads(text))
            return {number: known[number] for number in wanted}
        except (ValueError, KeyError, TypeError) as error:
            raise Damaged(self._path) from error
