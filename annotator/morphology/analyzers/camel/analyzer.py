"""An analyzer over a CAMeL Tools morphology database, such as Camel Morph."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzer import Analyzer, Headword
from annotator.morphology.analyzers.camel.analysis import analysis_of, headword
from annotator.morphology.analyzers.camel.conventions import NO_ADJECTIVE, in_treebank_conventions
from annotator.morphology.analyzers.camel.database import Database
from annotator.morphology.grammar.script import latin, pattern_of
from annotator.morphology.reading import Reading, group_readings
from annotator.morphology.spelling import slips
from annotator.text.letters import bare, lookup_key

_GRAMMATICAL_ORDER = ("Nom", "Acc", "Gen", "Def", "Cons", "Ind", "Sub", "Jus", "")
_LONGEST_AFFIX = 12


class CamelAnalyzer:
    def __init__(self, path: Path, built_in: Analyzer) -> None:
        self._database, self._built_in = Database(path), built_in
        endings = self._database.suffixes.find(lookup_key("ة"))
        self._feminine = {kind for kind, suffix in endings if "ة" in suffix.get("diac", "")}

    def readings(self, letters: str) -> Sequence[Reading]:
        by_entry: dict[tuple[str, str, str, str], list[Analysis]] = {}
        for analysis, mood, clues in self._analyses(lookup_key(letters)):
            # The light and the heavy energetic differ in vowels but not in UD's features.
            energetic = mood if mood in ("e", "x") else ""
            key = analysis.lemma_id, bare(analysis.vocalized), energetic, clues
            by_entry.setdefault(key, []).append(analysis)
        own = [
            _reading(letters, reading.analyses, clues)
            for (*_, clues), analyses in by_entry.items()
            for reading in group_readings(analyses)
        ]
        return in_treebank_conventions(own, self._built_in.readings(letters))

    def headwords(self) -> Iterable[Headword]:
        found: dict[tuple[str, str], Headword] = {}
        for stem in self._database.stems:
            key = stem.get("lex", ""), stem.get("pos", "")
            if key not in found and not key[0].startswith("NOAN"):
                found[key] = headword(stem)
        return found.values()

    def _analyses(self, key: str) -> Iterator[tuple[Analysis, str, str]]:
        database = self._database
        for start in range(min(len(key), _LONGEST_AFFIX + 1)):
            if key[:start] not in database.prefixes:
                continue
            for end in range(max(start + 1, len(key) - _LONGEST_AFFIX), len(key) + 1):
                if key[start:end] in database.stems and key[end:] in database.suffixes:
                    yield from self._compatible(key[:start], key[start:end], key[end:])

    def _compatible(
        self, first: str, middle: str, last: str
    ) -> Iterator[tuple[Analysis, str, str]]:
        database = self._database
        prefixes, suffixes = database.prefixes.find(first), database.suffixes.find(last)
        for stem_kind, stem in database.stems.find(middle):
            after_stem = database.suffixes_after_stem.get(stem_kind, ())
            no_adjective = stem.get("rat") == "r" or self._feminine.isdisjoint(after_stem)
            clues = NO_ADJECTIVE * no_adjective
            for prefix_kind, prefix in prefixes:
                if stem_kind not in database.stems_after.get(prefix_kind, ()):
                    continue
                after_prefix = database.suffixes_after_prefix.get(prefix_kind, ())
                for suffix_kind, suffix in suffixes:
                    if suffix_kind in after_stem and suffix_kind in after_prefix:
                        yield analysis_of(prefix, stem, suffix), suffix.get("mod", ""), clues


def _reading(letters: str, analyses: Sequence[Analysis], clues: str) -> Reading:
    """Forms with the case or mood left open are kept only where there are no others."""
    settled = [analysis for analysis in analyses if analysis.ending[0] or analysis.ending[2]]
    reading = Reading(
        sorted(settled or analyses, key=lambda a: [*map(_GRAMMATICAL_ORDER.index, _ending(a))])
    )
    first = reading.analysis(0)
    standard = bare(first.vocalized)
    reading.spelling = slips(letters, standard, max(standard.find(first.main.form[:2]), 0))
    reading.pattern, reading.clues = pattern_of(latin(first.lemma)), clues
    return reading


def _ending(analysis: Analysis) -> list[str]:
    return [value if value in _GRAMMATICAL_ORDER else "" for value in analysis.ending]
