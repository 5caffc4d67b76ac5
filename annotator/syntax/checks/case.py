"""Cases that contradict their relations, in UD and CATiB trees alike."""

from collections import defaultdict
from collections.abc import Sequence

from annotator.morphology.analysis import Segment
from annotator.syntax.checks.finding import Finding
from annotator.syntax.tree import ROOT, Arc, universal
from annotator.text.letters import lookup_key

_NOMINALS = ("NOUN", "PROPN", "ADJ")
"""Pronouns and numerals show no case of their own, or follow rules of their own."""
_INNA_AND_SISTERS = frozenset(map(lookup_key, ("إن", "لأن", "لكن", "كأن", "ليت", "لعل", "لا")))
_QUANTIFIERS = frozenset(map(lookup_key, ("كل", "بعض", "جميع", "معظم", "أي", "كافة", "عدة")))
_BEFORE_GENITIVES = frozenset(["غير", "شبه"])
"""They take the noun's case themselves, and leave the adjective after them in the genitive."""


def case_conflicts(segments: Sequence[Segment], arcs: Sequence[Arc | None]) -> list[Finding]:
    """The segments have the analyzer's tags. One with no case or no arc contradicts nothing."""
    below: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for number, arc in enumerate(arcs, 1):
        if arc:
            below[arc.head].append((number, universal(arc.relation)))
    findings = []
    for number, (segment, arc) in enumerate(zip(segments, arcs, strict=True), 1):
        stated = arc and segment.upos in _NOMINALS and _case(segment)
        if stated and arc and (rule := _broken_rule(number, arc, segments, below)):
            findings.append(Finding(number, rule))
    return findings


def _case(segment: Segment) -> str:
    return segment.features.get("Case", "")


def _broken_rule(
    number: int, arc: Arc, segments: Sequence[Segment], below: dict[int, list[tuple[int, str]]]
) -> str:
    segment, relation = segments[number - 1], universal(arc.relation)
    case = _case(segment)
    before = segments[number - 2] if number > 1 else None
    after_preposition = before is not None and before.upos == "ADP"
    if after_preposition and (number - 1, "case") in below[number]:
        return "case-after-preposition" if case != "Gen" else ""
    if arc.head == ROOT or any(
        _gives_case(segments[n - 1], name) for n, name in below[number] if n < number
    ):
        return ""
    head = segments[arc.head - 1]
    under_verb = head.upos == "VERB"

    if relation in ("nsubj", "SBJ") and case != "Nom":
        # إنّ and her sisters put a subject that comes before its predicate in the accusative.
        earlier = segments[: number - 1]
        sisters = [s.upos != "VERB" and lookup_key(s.form) in _INNA_AND_SISTERS for s in earlier]
        after_its_verb = under_verb and arc.head < number and not any(sisters[arc.head :])
        if case == "Acc" and (not any(sisters) or after_its_verb):
            return "accusative-subject"
        # A verbal noun or a participle takes its subject in the genitive, right after it.
        if case == "Gen" and (under_verb or arc.head != number - 1):
            return "genitive-subject"
    if relation in ("obj", "iobj", "OBJ") and under_verb and case != "Acc":
        return "object-not-accusative"
    if relation == "OBJ" and head.upos == "ADP":
        return "case-after-preposition" if case != "Gen" else ""
    annexed = relation == "nmod" and arc.head == number - 1 and _is_construct(head)
    if (annexed or relation == "IDF") and case != "Gen":
        return "annexed-not-genitive"
    if relation == "TMZ" and case != "Acc":
        return "specifier-not-accusative"
    # CATiB's MOD is also the circumstantial accusative.
    adjective = relation == "amod" or (
        relation == "MOD" and segment.upos == "ADJ" and case != "Acc"
    )
    if adjective and head.upos in _NOMINALS and _case(head) not in ("", case):
        if case == "Gen" and before and lookup_key(before.form) in _BEFORE_GENITIVES:
            return ""
        # An adjective that comes first governs its noun.
        return "adjective-disagrees" if arc.head < number else ""
    return ""


def _gives_case(earlier: Segment, relation: str) -> bool:
    """Whether a word has its case from this dependent before it, and not from its own head.

    So it is after a preposition, a numeral or كل, and with the predicate of a clause.
    """
    if relation == "det":
        return lookup_key(earlier.form) in _QUANTIFIERS
    return relation in ("case", "cop", "mark", "nsubj", "nummod", "SBJ")


def _is_construct(segment: Segment) -> bool:
    return segment.upos == "NOUN" and segment.features.get("Definite") == "Cons"
