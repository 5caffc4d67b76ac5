"""Joining `added_words.tsv`, whose header explains it, to the lexicon's own lines."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from annotator.morphology.grammar.script import letters_of
from annotator.morphology.grammar.stem import nominal_category
from annotator.morphology.lexicon.conjugation import conjugate
from annotator.morphology.lexicon.declension import nominal_stems
from annotator.morphology.lexicon.stem_rows import headword_of
from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.reading import Source
from annotator.text.buckwalter import to_buckwalter

_CHANGES = ("gloss", "transitive", "triptote", "plural", "passive", "rare", "latent", "without")


def _stems(lemma: str, kind: str) -> Iterator[tuple[str, str]]:
    if "/" in kind:
        yield from (item.partition("/")[::2] for item in kind.split())
    elif kind == "verb":
        yield from ((line.vocalized, line.category) for line in conjugate(lemma))
    elif kind == "name":
        yield lemma, "Nprop"
    elif kind == "elative":
        yield lemma, "Nel"
    else:
        yield from nominal_stems(lemma, "Nall" if kind == "adj" else "NduAt")


def _with_stem(entry: Entry, stem: str, category: str) -> Entry:
    letters = to_buckwalter(letters_of(stem))
    return entry._replace(letters=letters, vocalized=stem, category=category)


def _entries(name: str, kind: str, gloss: str, root: str, plural: str) -> Iterator[Entry]:
    blank = Entry("", "", "", gloss, (), name if "_" in name else f"{name}_9", root)
    for stem in _stems(name if kind == "verb" else headword_of(name), kind):
        yield _with_stem(blank, *stem)
    for stem in (stem for one in plural.split() for stem in nominal_stems(one)):
        yield _as_plural(_with_stem(blank, *stem), blank)


def _as_plural(line: Entry, singular: Entry) -> Entry:
    """A gloss that differs from the singular's is what marks a line as its plural."""
    return line._replace(
        lemma_id=singular.lemma_id, root=singular.root, gloss=f"{singular.gloss} (plural)"
    )


def _as_passive(line: Entry) -> Entry:
    return line._replace(tags=("VERB_PASSIVE",))


def _changed(lines: list[Entry], kind: str, value: str) -> list[Entry]:
    match kind:
        case "gloss":
            return [line._replace(gloss=value) for line in lines]
        case "transitive":
            return [line._replace(category=line.category.replace("_intr", "")) for line in lines]
        case "triptote":
            return [
                line._replace(category=nominal_category("N", line.vocalized), tags=("NOUN_PROP",))
                for line in lines
                if line.category != "NF"
            ]
        case "plural":
            stems = (stem for plural in value.split() for stem in nominal_stems(plural))
            return lines + [_as_plural(_with_stem(lines[0], *stem), lines[0]) for stem in stems]
        case "passive":
            return [
                _as_passive(line) if line.vocalized in value.split() else line for line in lines
            ]
        case "rare":
            return [e._replace(source=Source.RARE) if e.category[:2] == "IV" else e for e in lines]
        case "latent":
            return [line._replace(source=Source.LATENT) for line in lines]
        case "without":
            unwanted = set(value.split())
            return [
                e
                for e in lines
                if unwanted.isdisjoint((e.vocalized, f"{e.vocalized}/{e.category}"))
            ]
    if kind.startswith("+"):
        return lines + [_with_stem(lines[0], *stem) for stem in _stems("", kind[1:])]
    for change in kind.split():
        old, _, new = change.partition("=")
        stem = old.removesuffix(":")
        lines = [_said(e, new.split(","), stem == old) if e.vocalized == stem else e for e in lines]
    return lines


def _said(line: Entry, ways: Sequence[str], keep: bool) -> Entry:
    before = (line.variants or (line.vocalized,)) if keep else ()
    return line._replace(variants=(*before, *ways))


def with_added_words(entries: Sequence[Entry], table: str) -> list[Entry]:
    added: list[Entry] = []
    changes: dict[str, list[tuple[str, str]]] = {}
    singulars: dict[str, str] = {}
    for line in table.splitlines():
        if line and not line.startswith("#"):
            name, kind, value, root, plural = (*line.split("\t"), "", "", "")[:5]
            if kind == "plural of":
                singulars[name] = value
            elif kind in _CHANGES or kind.startswith("+") or "=" in kind:
                changes.setdefault(name, []).append((kind, value))
            else:
                added += _entries(name, kind, value, root, plural)
    replaced = {entry.lemma_id for entry in added}
    kept = [entry for entry in entries if entry.lemma_id not in replaced]
    plurals: dict[str, list[Entry]] = {}
    for entry in kept:
        if entry.lemma_id in singulars:
            plurals.setdefault(singulars[entry.lemma_id], []).append(entry)
    joined: list[Entry] = []
    for lemma_id, group in groupby([*kept, *added], key=lambda entry: entry.lemma_id):
        lines = list(group)
        lines += [_as_plural(line, lines[0]) for line in plurals.get(lemma_id, ())]
        for change in changes.get(lemma_id, ()):
            lines = _changed(lines, *change)
        joined += lines * (lemma_id not in singulars)
    return joined
