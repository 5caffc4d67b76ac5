"""Giving up the relations that a correction of words has made invalid in UD."""

from collections.abc import Sequence

from annotator.corpus.conllu.arcs import arc_of, segment_rows, with_arcs
from annotator.corpus.conllu.rows import Row
from annotator.corpus.conllu.words import segment_of
from annotator.syntax.checks.finding import Finding
from annotator.syntax.checks.level3 import level3_objections
from annotator.syntax.tree import ROOT, UD, Arc, scheme_of

UNSPECIFIED = "dep"


def loosened(rows: list[Row], original: Sequence[Row]) -> list[Row]:
    """A corrected sentence, with `dep` for each relation that the validator would newly refuse.

    A word that is no preposition any more cannot be a `case`; what it is instead, nobody has said.
    A function word that gains a clitic hands it to its own head.
    """
    parts = segment_rows(rows)
    segments, arcs = list(map(segment_of, parts)), list(filter(None, map(arc_of, parts)))
    if len(arcs) < len(parts) or scheme_of(s.upos for s in segments) is not UD:
        return rows
    inherited, before = _inherited(original), list(arcs)
    for _ in parts:
        new = (
            finding
            for finding in level3_objections(segments, arcs)
            if not finding.warning
            and (finding.rule, segments[finding.segment - 1].form) not in inherited
        )
        mended = ((f.segment - 1, _mended(f, arcs, segments[f.segment - 1].upos)) for f in new)
        place, arc = next((pair for pair in mended if pair[1] != arcs[pair[0]]), (0, None))
        if arc is None:
            break
        arcs[place] = arc
    return rows if arcs == before else with_arcs(rows, arcs)


def _inherited(rows: Sequence[Row]) -> set[tuple[str, str]]:
    """What the validator objected to already, each by its rule and its word."""
    parts = segment_rows(rows)
    segments, arcs = list(map(segment_of, parts)), list(filter(None, map(arc_of, parts)))
    findings = level3_objections(segments, arcs) if len(arcs) == len(parts) else []
    return {(finding.rule, segments[finding.segment - 1].form) for finding in findings}


def _mended(finding: Finding, arcs: Sequence[Arc], upos: str) -> Arc:
    arc = arcs[finding.segment - 1]
    if arc.head == ROOT:
        return arc
    if finding.rule.startswith("leaf-") and arcs[arc.head - 1].head != ROOT:
        return Arc(arcs[arc.head - 1].head, UNSPECIFIED)
    return Arc(arc.head, "punct" if upos == "PUNCT" else UNSPECIFIED)
