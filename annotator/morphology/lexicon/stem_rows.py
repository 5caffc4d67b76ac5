"""What each line of the stem dictionary stands for, and what follows from it by rule."""

import re
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from annotator.morphology.grammar.script import letters_of
from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon import nominals, verbs
from annotator.morphology.lexicon.derivation import (
    ACTIVE,
    category_of,
    deverbal_gloss,
    deverbals,
    nominal_paradigms,
)
from annotator.morphology.lexicon.tables import Entry
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import lookup_key

_OPENING_CLUSTER = re.compile("[^A{|][^aiuo~`AYwy]")
_SINGULARS = ((re.compile("ies$"), "y"), (re.compile("(?<=[sxh])es$"), ""), (re.compile("s$"), ""))


class Row(NamedTuple):
    """A stem before homonyms are merged. `entry` is the line that it comes from."""

    vocalized: str
    paradigm: Paradigm
    lemma: str
    entry: Entry
    gloss: str
    source: str = "lexicon"
    richness: str = ""
    variant: str = ""  # how the stem sounds, if not as `vocalized`


@lru_cache(maxsize=256)
def headword_of(lemma_id: str) -> str:
    return lemma_id.partition("_")[0].partition("-")[0]


def _verb_rows(entries: Sequence[Entry], lemma: str, spelled: Set[str]) -> Iterator[Row]:
    """`spelled` has the letters of the tables' stems, other than participles."""
    entries = [line for entry in entries for line in verbs.mended(entry, entries)]
    entries += [line for entry in entries for line in verbs.with_other_seats(entry)]
    # A few perfects are glossed in the English past.
    gloss = next(
        (e.gloss for e in entries if e.category[:2] == "IV" and "Pass" not in e.category),
        entries[0].gloss,
    )
    perfects = [letters_of(e.vocalized) for e in entries if e.category.startswith("PV")]
    letters = letters_of(lemma)
    if perfects and not any(
        len(stem) == len(letters) and stem[:2] == letters[:2] for stem in perfects
    ):
        # The tables omit a few headwords, or give a wrong one.
        lemma = next(e.vocalized for e in entries if e.category.startswith("PV"))
    # The tables list rarer forms only of verbs that their compilers met often.
    listed = {
        "Pass" if "Pass" in e.category else "intr" if "intr" in e.category else e.category[:2]
        for e in entries
    }
    richness = "".join(sorted(listed))
    for entry in entries:
        paradigm = verbs.verb_paradigm(entry.vocalized, entry.category, entries)
        if any("PASS" in tag for tag in entry.tags):
            paradigm = paradigm._replace(voice="Pass")
        yield Row(
            entry.vocalized, paradigm, lemma, entry, gloss, entry.source or "lexicon", richness
        )
    origin = entries[0]._replace(letters="")
    for entry in entries:
        for stem, paradigm in verbs.derived_stems(entry, lemma, entries):
            yield Row(stem, paradigm, lemma, origin, gloss, entry.source or "derived", richness)
    for own, relation, usual in deverbals(lemma, entries):
        unmistakable = (
            relation == ACTIVE
            and own[:2] == "mu"
            and letters_of(own.removesuffix("iy")) not in spelled
        )
        if (usual or unmistakable) and not origin.source:
            sense = deverbal_gloss(gloss, relation)
            for stem, paradigm in nominal_paradigms(own, category_of(relation)):
                yield Row(stem, paradigm, own, origin, sense, "deverbal", relation)


def _nominal_rows(entries: Sequence[Entry], lemma: str, triptotes: Set[str]) -> Iterator[Row]:
    common = [entry for entry in entries if not nominals.is_name(entry)]
    tags = "".join(sorted({tag for entry in common for tag in entry.tags}))
    for entry in entries:
        if entry not in common:
            stem, paradigm = nominals.name_paradigm(entry, triptotes)
            own = lemma if letters_of(stem) == letters_of(lemma) and not common else stem
            yield Row(
                stem,
                paradigm,
                own,
                entry
                if letters_of(stem) == letters_of(entry.vocalized)
                else entry._replace(letters=""),
                entry.gloss,
            )
            continue
        for own, paradigm in nominals.paradigms(entry, lemma, entries):
            gloss = entry.gloss if paradigm.number == "Sing" and own != lemma else common[0].gloss
            richness = f"{tags}{'=' if own == lemma else '+'}"
            yield Row(
                entry.vocalized, paradigm, own, entry, gloss, entry.source or "lexicon", richness
            )
            for stem, plural in nominals.sound_plurals(entry.vocalized, paradigm, own, entries):
                yield Row(stem, plural, own, entry, gloss, entry.source or "derived", richness)


def _linked_plurals(rows: Sequence[Row]) -> Iterator[Row]:
    """Plurals that the tables file as headwords (ضغوط), given to the singular that they gloss."""
    singulars: dict[tuple[str, str], Row] = {}
    nouns = [row for row in rows if row.paradigm.upos == "NOUN" and row.source == "lexicon"]
    for row in nouns:
        if row.paradigm.number == "Sing" and row.richness.endswith("="):
            for sense in row.gloss.split("; "):
                singulars.setdefault((row.entry.root, sense), row)
    for row in nouns:
        if row.paradigm.number == "Plur" and nominals.same_stem(row.vocalized, row.lemma):
            senses = (
                ending.sub(text, sense)
                for sense in row.gloss.split("; ")
                for ending, text in _SINGULARS
            )
            found = (singulars.get((row.entry.root, sense)) for sense in senses)
            if singular := next((s for s in found if s and s.lemma != row.lemma), None):
                yield row._replace(lemma=singular.lemma, gloss=singular.gloss, richness="linked")


def _ways_to_say(row: Row) -> list[Row]:
    """A loanword's first two consonants are parted by a vowel, or else said together."""
    own = row.vocalized == row.entry.vocalized and row.source == "lexicon"
    ways = (own and row.entry.variants) or (row.vocalized,)
    if row.paradigm.upos != "VERB" and _OPENING_CLUSTER.match(ways[0]):
        ways = (*(ways[0][0] + mark + ways[0][1:] for mark in "io"), *ways[1:])
    return [row] if ways == (row.vocalized,) else [row._replace(variant=way) for way in ways]


def stem_rows(entries: Sequence[Entry]) -> list[Row]:
    triptotes = {entry.vocalized for entry in entries if nominals.is_triptote(entry)}
    spelled = {from_buckwalter(entry.letters) for entry in entries if entry.vocalized[:2] != "mu"}
    rows: list[Row] = []
    for lemma_id, group in groupby(entries, key=lambda entry: entry.lemma_id):
        lines = list({(lookup_key(from_buckwalter(e.letters)), *e[1:]): e for e in group}.values())
        lemma = headword_of(lemma_id) or lines[0].vocalized
        if verbal := [entry for entry in lines if entry.category.startswith(("PV", "IV", "CV"))]:
            rows += _verb_rows(verbal, lemma, spelled)
        lines = [
            e._replace(category="Nprop") if nominals.is_uninflected_name(e) else e for e in lines
        ]
        if nominal := [entry for entry in lines if entry.category.startswith("N")]:
            rows += _nominal_rows(nominal, lemma, triptotes)
    listed = {
        row.lemma
        for row in rows
        if row.source == "lexicon"
        and row.paradigm.upos in ("NOUN", "ADJ")
        and row.entry.category != "NF"
    }
    rows = [row for row in rows if row.source != "deverbal" or row.lemma not in listed]
    rows += list(_linked_plurals(rows))
    return [said for row in rows for said in _ways_to_say(row)]
