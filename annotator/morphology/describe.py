"""Tags in plain English words, as lists of fixed terms that an interface can translate."""

from collections.abc import Iterable

from annotator.morphology.analysis import ENDING, Analysis, Segment

PARTS_OF_SPEECH = {
    "NOUN": "noun",
    "PROPN": "name",
    "ADJ": "adjective",
    "VERB": "verb",
    "AUX": "auxiliary",
    "ADV": "adverb",
    "PRON": "pronoun",
    "DET": "determiner",
    "NUM": "number",
    "ADP": "preposition",
    "CCONJ": "conjunction",
    "SCONJ": "subordinating conjunction",
    "PART": "particle",
    "INTJ": "interjection",
    "PUNCT": "punctuation",
    "SYM": "symbol",
    "X": "foreign or other",
}

FEATURES = {
    "PronType": {
        "Prs": "personal",
        "Dem": "demonstrative",
        "Rel": "relative",
        "Int": "interrogative",
    },
    "NumType": {"Card": "cardinal", "Ord": "ordinal"},
    "Polarity": {"Neg": "negative"},
    "VerbForm": {"Part": "participle", "Vnoun": "verbal noun"},
    "Aspect": {"Perf": "perfect", "Imp": "imperfect"},
    "Tense": {"Past": "past", "Pres": "present", "Fut": "future"},
    "Voice": {"Act": "active", "Pass": "passive"},
    "Person": {"1": "1st person", "2": "2nd person", "3": "3rd person"},
    "Gender": {"Masc": "masculine", "Fem": "feminine"},
    "Number": {"Sing": "singular", "Dual": "dual", "Plur": "plural"},
    "Abbr": {"Yes": "abbreviated"},
    "Foreign": {"Yes": "foreign"},
    "Case": {"Nom": "nominative", "Acc": "accusative", "Gen": "genitive"},
    "Definite": {
        "Ind": "indefinite",
        "Def": "definite",
        "Cons": "construct",
        "Com": "definite construct",
    },
    "Mood": {"Ind": "indicative", "Sub": "subjunctive", "Jus": "jussive", "Imp": "imperative"},
}
"""Each feature's values in words, in the order in which a grammar names them."""

FEATURE_NAMES = {
    "PronType": "Pronoun type",
    "NumType": "Numeral type",
    "Polarity": "Polarity",
    "VerbForm": "Verb form",
    "Aspect": "Aspect",
    "Tense": "Tense",
    "Voice": "Voice",
    "Person": "Person",
    "Gender": "Gender",
    "Number": "Number",
    "Abbr": "Abbreviation",
    "Foreign": "Foreign word",
    "Case": "Case",
    "Definite": "State",
    "Mood": "Mood",
}

TERMS = (
    *PARTS_OF_SPEECH.values(),
    *FEATURE_NAMES.values(),
    *(word for values in FEATURES.values() for word in values.values()),
)
"""Every fixed term. A tag that has none is described as it is written."""


def _main(subject: Analysis | Segment) -> Segment:
    return subject.main if isinstance(subject, Analysis) else subject


def _words(segment: Segment, names: Iterable[str]) -> list[str]:
    given = segment.features
    return [
        FEATURES.get(name, {}).get(given[name], f"{name}={given[name]}")
        for name in names
        if name in given
    ]


def describe_reading(subject: Analysis | Segment) -> list[str]:
    """Part of speech and inflection. The active voice goes without saying."""
    segment = _main(subject)
    words = [PARTS_OF_SPEECH.get(segment.upos, segment.upos)] if segment.upos else []
    if segment.features.get("Mood") == "Imp":
        words.append("imperative")
    words += _words(segment, (name for name in FEATURES if name not in ENDING))
    return [word for word in words if word != "active"]


def describe_ending(subject: Analysis | Segment) -> list[str]:
    """Case, state and mood; nothing for a word that takes no ending."""
    return _words(_main(subject), ENDING)


def describe(subject: Analysis | Segment) -> list[str]:
    """The reading, then its ending. An analysis is described by its main segment."""
    return list(dict.fromkeys(describe_reading(subject) + describe_ending(subject)))
