"""A sense, what selects it, and the notation of both in senses.tsv."""

import re
from typing import NamedTuple

from annotator.text.letters import TATWEEL, is_arabic_word, lookup_key

TOPICS = {
    "sport": "in sport",
    "law": "in law",
    "arts": "in film and music",
    "books": "in literature",
    "science": "in science",
    "nature": "of plants and animals",
    "health": "in medicine",
    "war": "military",
    "politics": "in politics",
    "money": "in finance",
    "school": "in education",
    "computing": "in computing",
    "history": "in history",
}
"""The labels whose lemmas are in topics.tsv."""

LABELS = {
    "sg": "singular",
    "du": "dual",
    "pl": "plural",
    "fem": "feminine",
    "def": "with the article",
    "indef": "indefinite",
    "of": "before a genitive",
    "pron": "with an attached pronoun",
    "adv": "as an adverb",
    "noun": "as a noun",
    "adj": "as an adjective",
    "pass": "passive",
    "obj": "with an object",
    "imper": "imperative",
    "num": "with a number",
    "neg": "after a negative",
    "past": "before a past verb",
    "present": "before a present verb",
    "jussive": "before a jussive verb",
    "many": "before a plural",
    "the": "before a definite noun",
    "name": "before a name",
    "act": "as a verb",
    "felt": "after شعر بـ",
    "first": "at the start of a sentence",
    "story": "in stories",
    "rel": "religious",
    "quran": "in the Quran",
    "rare": "less common",
    **TOPICS,
}
"""The labels that a condition may hold, and how the card words them."""

TYPED = "typed:"
"""Starts the identifier of a sense that a learner typed."""

_PLACES = ("next", "after")
_SENSE = re.compile(r"([^\[\]]+?)\s*((?:\[[^\[\]]+\]\s*)*)")
_CONDITION = re.compile(r"\[([^\]]+)\]")
_OUTSIDE_BRACKETS = r"(?![^()]*\))"


class Condition(NamedTuple):
    """One bracket. It holds if all its labels do, and one of each of its other lists.

    `place` is "next" or "after" where the neighbour must be the following or the preceding word.
    """

    labels: frozenset[str]
    prepositions: tuple[str, ...]
    neighbours: frozenset[str]
    forms: frozenset[str]
    place: str


class Sense(NamedTuple):
    """One meaning of a lemma. `wordings` are near-synonyms, and any one condition selects it.

    A `general` sense needs no condition, though it may have some that make it sure.
    """

    id: str
    wordings: tuple[str, ...]
    conditions: tuple[Condition, ...] = ()
    homonym: int = 0
    ours: bool = True
    adjective: bool = False
    general: bool = True

    @property
    def english(self) -> str:
        return self.wordings[0]

    @property
    def text(self) -> str:
        return ", ".join(self.wordings)

    @property
    def is_typed(self) -> bool:
        """Whether a learner typed it."""
        return self.id.startswith(TYPED)

    @property
    def prepositions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(p for each in self.conditions for p in each.prepositions))

    @property
    def labels(self) -> frozenset[str]:
        """The labels that hold wherever the sense applies."""
        sets = [condition.labels for condition in self.conditions]
        return frozenset.intersection(*sets) if sets and not self.general else frozenset()

    @property
    def note(self) -> str:
        """When the sense applies, for a learner: "with عن", "plural"."""
        notes = [words for label, words in LABELS.items() if label in self.labels]
        if self.prepositions:
            notes.insert(0, "with " + " or ".join(self.prepositions))
        return ", ".join(notes)


def split_senses(gloss: str) -> list[str]:
    """Split at the semicolons that stand outside round brackets."""
    return [sense.strip() for sense in re.split(";" + _OUTSIDE_BRACKETS, gloss) if sense.strip()]


def _condition(text: str) -> Condition:
    labels, prepositions, neighbours, forms, place = set(), [], set(), set(), ""
    for item in text.split():
        if item in LABELS:
            labels.add(item)
        elif item in _PLACES:
            place = item
        elif not is_arabic_word(item):
            raise ValueError(f"unknown label '{item}'; known are {', '.join([*LABELS, *_PLACES])}")
        elif "+" in item:
            prepositions.append(item.strip("+" + TATWEEL))
        elif "=" in item:
            forms.add(lookup_key(item.strip("=")))
        else:
            neighbours.add(lookup_key(item))
    if place and not neighbours:
        raise ValueError(f"'{place}' needs an Arabic word in its brackets")
    return Condition(
        frozenset(labels), tuple(prepositions), frozenset(neighbours), frozenset(forms), place
    )


def parse_senses(text: str, lemma_id: str, homonym: int, adjective: bool) -> list[Sense]:
    """Read a line's senses. Raises ValueError, with the cause, if the notation is broken.

    Those that start with the same English are one sense.
    """
    senses: dict[str, Sense] = {}
    for written in split_senses(text):
        found = _SENSE.fullmatch(written)
        if found is None:
            raise ValueError(f"'{written}' is not English followed by conditions in [ ]")
        wordings = tuple(w.strip() for w in re.split("," + _OUTSIDE_BRACKETS, found[1]))
        if not all(wordings):
            raise ValueError(f"a comma in '{written}' has no English beside it")
        conditions = tuple(map(_condition, _CONDITION.findall(found[2])))
        general = not conditions
        if same := senses.get(wordings[0]):
            wordings = tuple(dict.fromkeys(same.wordings + wordings))
            conditions, general = same.conditions + conditions, general or same.general
        sense = Sense(f"{lemma_id}:{wordings[0]}", wordings, conditions, homonym, general=general)
        as_adjective = "adj" in sense.labels or (adjective and "noun" not in sense.labels)
        senses[wordings[0]] = sense._replace(adjective=as_adjective)
    if not senses:
        raise ValueError("no sense is given")
    return list(senses.values())
