"""Universal Dependencies by its guidelines, of which the analyzer's tags leave some out."""

from collections.abc import Sequence

from annotator.corpus.tagsets.conventions.words import is_name, is_negation, pronoun_type
from annotator.corpus.tagsets.gender import noun_gender
from annotator.morphology.analysis import (
    ENDING,
    INFLECTION,
    Analysis,
    Columns,
    Segment,
    format_features,
)
from annotator.text.letters import DAGGER_ALIF, bare

_PERSONAL_PRONOUN = "هُوَ"
_OWN_LEMMAS = {
    ("1", "Sing"): ("أَنَا", "أَنَا"),
    ("1", "Dual"): ("نَحنُ", "نَحنُ"),
    ("1", "Plur"): ("نَحنُ", "نَحنُ"),
    ("2", "Sing"): ("أَنتَ", "أَنتِ"),
    ("2", "Dual"): ("أَنتُمَا", "أَنتُمَا"),
    ("2", "Plur"): ("أَنتُم", "أَنتُنَّ"),
    ("3", "Sing"): ("هُوَ", "هِيَ"),
    ("3", "Dual"): ("هُمَا", "هُمَا"),
    ("3", "Plur"): ("هُم", "هُنَّ"),
}
"""The masculine and the feminine pronoun of each person and number."""

_ANALYZERS_FEATURES = {
    "NOUN": ("Case", "Definite", "Number"),
    "ADJ": ("Case", "Definite", "Gender", "Number"),
    "VERB": (*INFLECTION, "Mood"),
    "PRON": ("Case", "Gender", "Number", "Person"),
}
"""What the analyzer states of a part of speech. Of any other, only its ending can be relied on."""


def write(analysis: Analysis) -> list[Columns]:
    segments = analysis.segments
    return [_written(segment, segments[:place]) for place, segment in enumerate(segments)]


def _written(segment: Segment, before: Sequence[Segment]) -> Columns:
    lemma, upos, given = segment.lemma, segment.upos, segment.features
    added = {}
    if upos in ("NOUN", "PROPN"):
        upos = "PROPN" if is_name(segment) else upos
        added["Gender"] = noun_gender(segment._replace(upos=upos))
    elif upos in ("VERB", "AUX"):
        future = any(bare(clitic.form) == "س" for clitic in before)
        tenses = {"Perf": "Past", "Imp": "Fut" if future else "Pres"}
        added["Tense"] = tenses.get(given.get("Aspect", ""), "")
    elif upos in ("PRON", "DET"):
        added["PronType"] = pronoun_type(segment)
        if own := _OWN_LEMMAS.get((given.get("Person", ""), given.get("Number", ""))):
            lemma = own[given.get("Gender") == "Fem"]
    elif is_negation(segment):
        added["Polarity"] = "Neg"
    features = added | dict(given)
    if features.get("Person") == "1":
        features["Gender"] = ""
    return Columns(segment.form, lemma, upos, "", format_features(features))


def read(columns: Sequence[Columns]) -> list[Segment]:
    return list(map(_segment, columns))


def _segment(columns: Columns) -> Segment:
    upos = "VERB" if columns.upos == "AUX" and "Person" in columns.features else columns.upos
    stated = _ANALYZERS_FEATURES.get(upos, ENDING)
    features = {name: value for name, value in columns.features.items() if name in stated}
    if features.get("Mood") == "Imp":
        features["Aspect"] = features["Voice"] = ""
    # Some automatic lemmas have Buckwalter's sign for a dagger alif.
    lemma = columns.lemma.replace("`", DAGGER_ALIF) if columns.upos != "PUNCT" else columns.lemma
    if upos == "PRON" and "Person" in features and lemma:
        lemma = _PERSONAL_PRONOUN
    return Segment(columns.form, lemma, upos, format_features(features))
