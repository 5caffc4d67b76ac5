"""Telling a treebank's tagset from its lines."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from annotator.corpus.conllu.rows import (
    DEPREL,
    FEATS,
    FORM,
    HEAD,
    ID,
    LEMMA,
    MISC,
    UPOS,
    XPOS,
    Block,
)
from annotator.corpus.tagsets.definition import built_in_definition
from annotator.corpus.tagsets.tagset import Tagset
from annotator.corpus.tagsets.usage import USUAL, Kind, Usage, is_name

UNKNOWN = "unknown"
"""The name of a tagset whose tags are those of no built-in one."""

_SAMPLE = 3000  # the segments from which unknown tags are matched to the analyzer's


class Recognizer:
    """Counts what a file's sentences use, and then names their tagset."""

    def __init__(self) -> None:
        self._kinds: Counter[tuple[str, ...]] = Counter()
        self._relations: Counter[str] = Counter()
        self._roots: Counter[str] = Counter()
        self._misc: Counter[str] = Counter()
        self._several_roots = False
        self._sample: list[tuple[str, str]] = []

    def count(self, block: Block) -> None:
        rows = [row for row in block.rows if row[ID].isdigit()]
        self._kinds.update([(row[LEMMA], row[UPOS], row[XPOS], row[FEATS]) for row in rows])
        if len(self._sample) < _SAMPLE:
            self._sample += [(row[FORM], row[UPOS]) for row in rows]
        self._relations.update([row[DEPREL] for row in rows])
        roots = [row[DEPREL] for row in rows if row[HEAD] == "0"]
        self._roots.update(roots)
        self._several_roots |= len(roots) > 1
        for key in ("Gloss", "Vform"):
            self._misc[key] += sum(f"{key}=" in row[MISC] for row in rows)

    def tagset(self, clitics: str = "ranges") -> Tagset:
        """`clitics` is how the file writes them."""
        kinds = {Kind(*kind): n for kind, n in self._kinds.items() if is_name(kind[1])}
        if 2 * sum(kinds.values()) <= self._kinds.total():  # it is yet to be annotated
            return Tagset({"clitics": clitics, **self._trees("padt")})
        usage = Usage(kinds)
        base = built_in_definition(usage.base())
        misc = [key for key, count in self._misc.items() if count >= USUAL * usage.total]
        data = {"base": base.base, "misc": misc, "lemmas": usage.lemmas(), **self._trees(base.base)}
        data["clitics"] = "marked" if base.base == "catib" else clitics
        data |= usage.inventory(base, self._sample) | {"xpos": usage.xpos()}
        if usage.is_foreign(base):
            data["name"] = UNKNOWN
        if base.base == "ud" and (lemma := usage.pronoun_lemma()):
            data["pronoun_lemma"] = lemma
        return Tagset({key: value for key, value in data.items() if value != {}})

    def _trees(self, name: str) -> dict[str, Any]:
        base = built_in_definition(name)
        used = [relation for relation, _ in self._relations.most_common() if is_name(relation)]
        if not used:
            return {}
        root = next((r for r, _ in self._roots.most_common() if r in used), base.root_relation)
        # A file may lack a rare relation by chance, but a subtype is a convention of its own.
        same_scheme = 2 * len(set(used) & set(base.relations)) > len(used)
        others = [relation for relation in base.relations if same_scheme and ":" not in relation]
        return {
            "relations": sorted({*used, *others, root}),
            "root_relation": root,
            "several_roots": base.several_roots or (self._several_roots and not same_scheme),
        }


def recognize(blocks: Iterable[Block], clitics: str = "ranges") -> Tagset:
    recognizer = Recognizer()
    for block in blocks:
        recognizer.count(block)
    return recognizer.tagset(clitics)
