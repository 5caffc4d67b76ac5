"""Joining `added_words.tsv`, whose header explains it, to the lexicon's own lines."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from annotator.morphology.grammar.script import letters_of
from annotator.morphology.grammar.stem import nominal_category
from annotator.morphology.lexicon.conjugation import conjugate
from annotator.morphology.lexicon.stem_rows import headword_of
from annotator.morphology.lexicon.tables import Entry
from annotator.text.buckwalter import to_buckwalter

_DIPTOTE_PLURAL = re.compile(".a.A.iy?.")


def _stems(lemma: str, kind: str, plural: str = "") -> Iterator[tuple[str, str]]:
    if "/" in kind:
        yield from (item.partition("/")[::2] for item in kind.split())
    elif kind == "verb":
        yield from ((line.vocalized, line.category) for line in conjugate(lemma))
    elif kind == "name":
        yield lemma, "Nprop"
    else:
        feminine = lemma.endswith("ap")
        category = "Nall" if kind == "adj" else "NapAt" if feminine else "NduAt"
        yield lemma.removesuffix("ap"), nominal_category(category, lemma)
    if plural:
        yield plural, "Ndip" if _DIPTOTE_PLURAL.fullmatch(plural) else "N"


def _with_stem(entry: Entry, stem: str, category: str) -> Entry:
    letters = to_buckwalter(letters_of(stem))
    return entry._replace(letters=letters, vocalized=stem, category=category)


def _entries(name: str, kind: str, gloss: str, root: str, plural: str) -> Iterator[Entry]:
    blank = Entry("", "", "", gloss, (), name if "_" in name else f"{name}_9", root)
    for stem, category in _stems(name if kind == "verb" else headword_of(name), kind, plural):
        sense = f"{gloss} (plural)" if stem == plural else gloss
        yield _with_stem(blank._replace(gloss=sense), stem, category)


def _changed(lines: list[Entry], kind: str, gloss: str) -> list[Entry]:
    if kind == "gloss":
        return [line._replace(gloss=gloss) for line in lines]
    if kind == "transitive":
        return [line._replace(category=line.category.replace("_intr", "")) for line in lines]
    if kind.startswith("+"):
        return lines + [_with_stem(lines[0], *stem) for stem in _stems("", kind[1:])]
    pairs = [pair.split("=") for pair in kind.split()]
    return [
        line._replace(variants=(*line.variants, *(b for a, b in pairs if a == line.vocalized)))
        for line in lines
    ]


def with_added_words(entries: Sequence[Entry], table: str) -> list[Entry]:
    added: list[Entry] = []
    changes: dict[str, list[tuple[str, str]]] = {}
    for line in table.splitlines():
        if line and not line.startswith("#"):
            name, kind, gloss, root, plural = (*line.split("\t"), "", "", "")[:5]
            if kind in ("gloss", "transitive") or kind.startswith("+") or "=" in kind:
                changes.setdefault(name, []).append((kind, gloss))
            else:
                added += _entries(name, kind, gloss, root, plural)
    replaced = {entry.lemma_id for entry in added}
    kept = [entry for entry in entries if entry.lemma_id not in replaced]
    joined: list[Entry] = []
    for lemma_id, group in groupby([*kept, *added], key=lambda entry: entry.lemma_id):
        lines = list(group)
        for change in changes.get(lemma_id, ()):
            lines = _changed(lines, *change)
        joined += lines
    return joined
