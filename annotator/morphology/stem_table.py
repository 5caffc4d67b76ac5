"""Turning the stem dictionary's lines into stems."""

import re
from collections.abc import Iterable, Iterator, Sequence, Set
from itertools import groupby, zip_longest
from typing import NamedTuple

from annotator.morphology import nominals, verbs
from annotator.morphology.numerals import numeral_stems
from annotator.morphology.script import arabic_lemma, letters_of
from annotator.morphology.stem import Paradigm, Stem, make_stem
from annotator.morphology.tables import Entry
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import skeleton

_MOST_SENSES = 6


class _Row(NamedTuple):
    vocalized: str
    paradigm: Paradigm
    lemma: str
    entry: Entry
    gloss: str
    source: str = "lexicon"


def headword_of(lemma_id: str) -> str:
    return re.split("[-_]", lemma_id)[0]


def root_of(entry: Entry) -> str:
    """The root above an entry, if the entry is really built on it."""
    root = from_buckwalter(entry.root.replace("A", "'"))
    strong = [letter for letter in root if letter not in "ءوي"]
    pattern = ".*".join(map(re.escape, dict.fromkeys(strong)))
    fits = re.search(pattern, letters_of(headword_of(entry.lemma_id)))
    return root if 2 <= len(root) <= 4 and root.isalpha() and fits else ""


def _verb_rows(entries: Sequence[Entry], lemma: str) -> Iterator[_Row]:
    gloss = entries[0].gloss
    perfects = [entry.vocalized for entry in entries if entry.category.startswith("PV")]
    if perfects and not any(
        letters_of(stem)[:2] == letters_of(lemma)[:2]
        and len(letters_of(stem)) == len(letters_of(lemma))
        for stem in perfects
    ):
        lemma = perfects[0]  # the tables omit a few headwords, or give a wrong one
    for entry in entries:
        paradigm = verbs.verb_paradigm(entry.vocalized, entry.category, entries)
        if any("PASS" in tag for tag in entry.tags):
            paradigm = paradigm._replace(voice="Pass")
        yield _Row(entry.vocalized, paradigm, lemma, entry, gloss)
    for entry in entries:
        for stem, paradigm in verbs.derived_stems(entry, lemma, entries):
            yield _Row(stem, paradigm, lemma, entry._replace(letters=""), gloss, "derived")


def _nominal_rows(entries: Sequence[Entry], lemma: str, triptotes: Set[str]) -> Iterator[_Row]:
    common = [entry for entry in entries if not nominals.is_name(entry)]
    for entry in entries:
        if nominals.is_name(entry):
            stem, paradigm = nominals.name_paradigm(entry, triptotes)
            same = len(letters_of(stem)) == len(entry.letters)
            own = lemma if stem == entry.vocalized and not common else stem
            yield _Row(
                stem, paradigm, own, entry if same else entry._replace(letters=""), entry.gloss
            )
            continue
        for own, paradigm in nominals.paradigms(entry, lemma, entries):
            singular = paradigm.number == "Sing" and own != lemma
            gloss = entry.gloss if singular else common[0].gloss
            yield _Row(entry.vocalized, paradigm, own, entry, gloss)


def _rows(entries: Sequence[Entry]) -> Iterator[_Row]:
    triptotes = {entry.vocalized for entry in entries if nominals.is_triptote(entry)}
    for lemma_id, group in groupby(entries, key=lambda entry: entry.lemma_id):
        lines = list({(skeleton(from_buckwalter(e.letters)), *e[1:]): e for e in group}.values())
        lemma = headword_of(lemma_id) or lines[0].vocalized
        if verbal := [entry for entry in lines if entry.category.startswith(("PV", "IV", "CV"))]:
            yield from _verb_rows(verbal, lemma)
        if nominal := [entry for entry in lines if entry.category.startswith("N")]:
            yield from _nominal_rows(nominal, lemma, triptotes)


def _merge_glosses(glosses: Iterable[str]) -> str:
    """The senses of homonyms, the first sense of each before the second of any."""
    ranks = zip_longest(*(gloss.split("; ") for gloss in glosses))
    senses = dict.fromkeys(sense for rank in ranks for sense in rank if sense)
    return "; ".join(list(senses)[:_MOST_SENSES])


def _adverb_glosses(entries: Sequence[Entry]) -> dict[str, str]:
    """The glosses of adverbial accusatives (جدًّا، عادةً), by the noun they are made of."""
    return {
        re.sub("A?F$", "", entry.vocalized): entry.gloss
        for entry in reversed(entries)
        if entry.category == "NF" or (entry.vocalized.endswith("F") and "ADV" in entry.tags)
    }


def _word_class(paradigm: Paradigm) -> str:
    return "NOUN" if paradigm.upos == "ADJ" else paradigm.upos


def build_stems(entries: Sequence[Entry]) -> list[Stem]:
    """Every stem of the nouns, adjectives, names, verbs and numerals.

    Senses that are spelled, vocalized and inflected alike become one stem under the first one's
    lemma id: nothing in a text's form tells them apart, and no list should show them twice.
    """
    rows = [row for row in _rows(entries) if letters_of(row.vocalized)]
    adverbs = _adverb_glosses(entries)
    ids: dict[tuple[str, str], str] = {}
    senses: dict[tuple[str, str, str], dict[str, None]] = {}
    for row in sorted(rows, key=lambda row: row.lemma != headword_of(row.entry.lemma_id)):
        lemma_id = row.entry.lemma_id
        if row.lemma != headword_of(lemma_id):
            lemma_id = f"{row.lemma}_0"
        ids.setdefault((row.lemma, _word_class(row.paradigm)), lemma_id)
        glosses = senses.setdefault((row.lemma, _word_class(row.paradigm), row.vocalized), {})
        if row.entry.category != "NF" or not glosses:
            glosses[row.gloss] = None

    stems: dict[tuple[str, ...], Stem] = {}
    for row in sorted(rows, key=lambda row: row.source != "lexicon"):
        key = (row.lemma, _word_class(row.paradigm))
        gloss = _merge_glosses(senses[*key, row.vocalized])
        root = "" if row.paradigm.upos == "PROPN" else root_of(row.entry)
        lemma = arabic_lemma(row.lemma)
        stem = make_stem(row.vocalized, row.paradigm, lemma, ids[key], row.source, gloss, root)
        written = from_buckwalter(row.entry.letters)
        if written and skeleton(written) != skeleton(stem.letters):
            stem = stem._replace(letters=written)
        if row.lemma in adverbs and row.paradigm.number == "Sing" and key[1] == "NOUN":
            stem = stem._replace(adverb=adverbs[row.lemma])
        stems.setdefault(stem[:4], stem)
    return [*stems.values(), *numeral_stems()]
