"""Joining `added_words.tsv`, whose header explains it, to the lexicon's own lines."""

import re
from collections.abc import Iterator, Sequence

from annotator.morphology.conjugation import conjugate
from annotator.morphology.script import letters_of
from annotator.morphology.stem import nominal_category
from annotator.morphology.stem_rows import headword_of
from annotator.morphology.tables import Entry
from annotator.text.buckwalter import to_buckwalter

_DIPTOTE_PLURAL = re.compile(".a.A.iy?.")


def _stems(lemma: str, kind: str, plural: str) -> Iterator[tuple[str, str]]:
    if "/" in kind:
        yield from (item.partition("/")[::2] for item in kind.split())
    elif kind == "verb":
        yield from ((stem, paradigm.category) for stem, paradigm in conjugate(lemma))
    elif kind == "name":
        yield lemma, "Nprop"
    else:
        feminine = lemma.endswith("ap")
        category = "Nall" if kind == "adj" else "NapAt" if feminine else "NduAt"
        yield lemma.removesuffix("ap"), nominal_category(category, lemma)
    if plural:
        yield plural, "Ndip" if _DIPTOTE_PLURAL.fullmatch(plural) else "N"


def with_added_words(entries: Sequence[Entry], table: str) -> list[Entry]:
    added, glosses = [], {}
    for line in table.splitlines():
        if line and not line.startswith("#"):
            name, kind, gloss, root, plural = (*line.split("\t"), "", "")[:5]
            if kind == "gloss":
                glosses[name] = gloss
                continue
            lemma_id = name if "_" in name else f"{name}_9"
            for stem, category in _stems(headword_of(name), kind, plural):
                sense = f"{gloss} (plural)" if stem == plural else gloss
                letters = to_buckwalter(letters_of(stem))
                added.append(Entry(letters, stem, category, sense, (), lemma_id, root))
    replaced = {entry.lemma_id for entry in added}
    kept = (entry for entry in entries if entry.lemma_id not in replaced)
    return [
        e._replace(gloss=glosses[e.lemma_id]) if e.lemma_id in glosses else e for e in kept
    ] + added
