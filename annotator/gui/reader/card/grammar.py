"""A word's grammar, explained to someone who has not met the terms."""

from collections.abc import Mapping

from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.morphology.describe import describe_reading
from annotator.text.letters import bare


def _person(features: Mapping[str, str]) -> str:
    code = "".join(features.get(name, "-")[0] for name in ("Person", "Gender", "Number"))
    if code[0] == "1":
        return tr("I") if code[2] == "S" else tr("we")
    return {
        "2MS": tr("you (one man)"),
        "2FS": tr("you (one woman)"),
        "2MD": tr("you two"),
        "2FD": tr("you two"),
        "2MP": tr("you (several)"),
        "2FP": tr("you (several women)"),
        "3MS": tr("he or it"),
        "3FS": tr("she, it, or they (things)"),
        "3MD": tr("the two of them"),
        "3FD": tr("the two of them (feminine)"),
        "3MP": tr("they"),
        "3FP": tr("they (women)"),
    }.get(code, "")


def _tense(analysis: Analysis) -> str:
    features = analysis.main.features
    if features.get("Mood") == "Imp":
        return tr("a command")
    if analysis.main.gloss == "not be":
        return tr("present in meaning, past in form")
    if any(s.upos == "PART" and bare(s.form) == "س" for s in analysis.segments):
        return tr("future tense")
    return {"Perf": tr("past tense"), "Imp": tr("present tense")}.get(
        features.get("Aspect", ""), ""
    )


def kind(segment: Segment | None) -> str:
    """What a part of a word is; None is the article."""
    if segment is None:
        return tr("article")
    if segment.upos == "SCONJ":
        return term("conjunction")
    return term(describe_reading(segment)[0]) if segment.upos else ""


def summary(analysis: Analysis) -> str:
    """What sort of word it is: "Verb, past tense, passive"."""
    main = analysis.main
    if main.upos in ("VERB", "AUX"):
        words = [term("verb"), _tense(analysis)]
        words += [term("passive")] * (main.features.get("Voice") == "Pass")
    else:
        words = [kind(main), *map(term, describe_reading(main)[1:])]
    text = tr(", ").join(filter(None, words))
    return text[:1].upper() + text[1:]


def notes(analysis: Analysis) -> list[str]:
    """What its form tells of its work in the sentence, a sentence for each thing."""
    main = analysis.main
    features, found = main.features, []
    case, state, mood = analysis.ending
    if main.upos in ("VERB", "AUX") and (who := _person(features)):
        found.append(tr("Its subject: {0}.").format(who))
    if features.get("Voice") == "Pass":
        found.append(tr("Passive: the action is done to the subject."))
    moods = {
        "Sub": tr("Subjunctive: the form after words for “to”, “so that” and “will not”."),
        "Jus": tr("Jussive: the form after “did not” and “don’t”, and in conditions."),
    }
    cases = {
        "Nom": tr("Nominative: the form of a subject, or of what is said about it."),
        "Acc": tr("Accusative: the form of an object, of how or when, and after إنّ or كان."),
        "Gen": tr("Genitive: the form after a preposition, or after a noun to mean “of”."),
    }
    found.append(moods.get(mood, ""))
    if main.upos == "ADJ" and case:
        agrees = tr("Its ending is {0}. An adjective after its noun takes that noun’s ending.")
        found.append(
            agrees.format(term({"Nom": "nominative", "Acc": "accusative"}.get(case, "genitive")))
        )
    elif main.upos in ("NOUN", "PROPN", "NUM"):
        found.append(cases.get(case, ""))
    attached = analysis.segments[main_index(analysis.segments) + 1 :]
    if attached and (who := _person(attached[-1].features)):
        found.append(tr("The pronoun on its end stands for: {0}.").format(who))
    elif state == "Cons" and main.upos in ("NOUN", "ADJ", "NUM"):
        found.append(tr("It is bound to the next word: “the … of …”."))
    return [note for note in found if note]
