"""The stems of a lexicon, with homonyms merged."""

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from annotator.morphology.grammar.numerals import numeral_stems
from annotator.morphology.grammar.script import arabic_lemma, letters_of, pattern_of
from annotator.morphology.grammar.stem import Only, Stem
from annotator.morphology.lexicon.roots import roots_by_lemma
from annotator.morphology.lexicon.stem_rows import Row, headword_of, stem_rows
from annotator.morphology.lexicon.tables import Entry
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import lookup_key

_MOST_SENSES = 6
_SHAPES = {
    "noun": re.compile("([eo]r|ist|ion|ity|ment|ness|man)s?$"),
    "participle": re.compile("(ed|ing)$"),
    "adjective": re.compile("(al|ic|ive|ous|ble|ful|ary)$"),
}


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


def _gloss_shape(gloss: str) -> str:
    """What the English senses look like: "speculator" is a noun, and "doubled" an adjective."""
    senses = re.split("; |/", gloss)
    return "".join(name for name, shape in _SHAPES.items() if any(map(shape.search, senses)))


def _lexeme(row: Row) -> tuple[str, str]:
    return row.lemma, "NOUN" if row.paradigm.upos == "ADJ" else row.paradigm.upos


def build_stems(entries: Sequence[Entry]) -> list[Stem]:
    """Every stem of the nouns, adjectives, names, verbs and numerals.

    Senses that are spelled, vocalized and inflected alike become one stem under the first one's
    lemma id: nothing in a text's form tells them apart, and no list should show them twice.
    """
    rows, adverbs, roots = stem_rows(entries), _adverb_glosses(entries), roots_by_lemma(entries)
    ids: dict[tuple[str, str], str] = {}
    senses: dict[tuple[str, str, str], dict[str, None]] = {}
    listed: set[tuple[str, ...]] = set()
    for row in sorted(rows, key=lambda row: row.lemma != headword_of(row.entry.lemma_id)):
        own = row.lemma == headword_of(row.entry.lemma_id)
        ids.setdefault(_lexeme(row), row.entry.lemma_id if own else f"{row.lemma}_0")
        sense = (*_lexeme(row), row.vocalized)
        glosses = senses.setdefault(sense, {})
        if own:
            listed.add(sense)
        # مَدِينَة is a city, and not also a woman in debt.
        borrowed = not own and sense in listed and row.paradigm.only == Only.FEMININE
        if not glosses or not (borrowed or row.entry.category == "NF"):
            glosses[row.gloss] = None
    merged = {key: _merge_glosses(g) if len(g) > 1 else next(iter(g)) for key, g in senses.items()}
    lemmas = {lemma: arabic_lemma(lemma) for lemma, _ in ids}

    stems: dict[tuple[str, ...], Stem] = {}
    for row in sorted(rows, key=lambda row: row.source != "lexicon"):
        lexeme, paradigm = _lexeme(row), row.paradigm
        letters, written = letters_of(row.vocalized), from_buckwalter(row.entry.letters)
        if written and written != letters and lookup_key(written) != lookup_key(letters):
            letters = written
        sound = row.variant or row.vocalized
        key = (letters, sound, paradigm.pack(), lemmas[row.lemma])
        if letters and key not in stems:
            gloss = merged[*lexeme, row.vocalized]
            category = paradigm.category.removesuffix("_L") + paradigm.only
            adverbial = paradigm.number == "Sing" and lexeme[1] == "NOUN"
            stems[key] = Stem(
                *key,
                ids[lexeme],
                gloss,
                "" if paradigm.upos == "PROPN" else roots[row.entry.lemma_id],
                row.source,
                pattern_of(row.vocalized),
                adverbs.get(row.lemma, "") if adverbial else "",
                f"{category} {row.richness} {min(gloss.count(';'), 3)};{_gloss_shape(gloss)}",
            )
    return [*stems.values(), *numeral_stems()]
