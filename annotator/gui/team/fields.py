"""The names of what annotators can differ in."""

from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.morphology.describe import FEATURE_NAMES


def field_name(field: str) -> str:
    names = {
        "reading": tr("Reading"),
        "segments": tr("Segments"),
        "lemma": tr("Lemma"),
        "upos": tr("Part of speech"),
        "xpos": "XPOS",
        "misc": "MISC",
        "vowels": tr("Vowels"),
        "sense": tr("Sense"),
        "words": tr("Division into words"),
        "sentences": tr("Division into sentences"),
        "head": tr("Head"),
        "relation": tr("Relation"),
        "attachment": tr("Attachment"),
        "label": tr("Arc label"),
        "labelled attachment": tr("Labelled attachment"),
    }
    return names.get(field) or term(FEATURE_NAMES.get(field, field))
