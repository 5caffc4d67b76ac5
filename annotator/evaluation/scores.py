"""Counting how a ranker's candidates agree with a gold corpus."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from annotator.morphology.analysis import ENDING, INFLECTION, Analysis
from annotator.morphology.matching import broad_upos, compare
from annotator.morphology.vowels import fit_full
from annotator.ranking.labels import Label

DEPTHS = {"1": 1, "2": 2, "5": 5, "all": None}
FEATURES = ("UPOS", *INFLECTION, *ENDING)
CONFUSIONS = 10
SURE = 0.98
"""First choices of this probability or more are counted apart, to show whether it is honest."""


def percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 2) if whole else 0.0


def judge(label: Label, guess: Analysis) -> dict[str, bool]:
    """The verdict on one candidate by each measure that a gold label can judge."""
    if label.analysis is not None:
        verdict = compare(label.analysis, guess)._asdict()
        return {name: right for name, right in verdict.items() if right is not None}
    fits = [fit_full(vowels, guess.vocalized) for vowels in (label.vowels, *label.other_vowels)]
    return {
        "vowels": any(fit.inner for fit in fits),
        "vowels+ending": any(fit.inner and fit.ending for fit in fits),
    }


def _feature(analysis: Analysis, name: str) -> str:
    return broad_upos(analysis.upos) if name == "UPOS" else analysis.main.features.get(name, "")


def _confusion(label: Label, guess: Analysis, verdict: Mapping[str, bool]) -> tuple[str, str, str]:
    """What a wrong first choice got wrong first: its kind, the gold's value and the guess's."""
    gold = label.analysis
    if gold is None:
        return "vowels", label.vowels, guess.vocalized
    if not verdict.get("segmentation", True):
        wanted, got = ("+".join(s.form for s in one.segments) for one in (gold, guess))
        return "segmentation", wanted, got
    if not verdict.get("upos", True):
        return "UPOS", gold.upos, guess.upos
    if verdict["lemma"]:
        for name in INFLECTION:
            if (wanted := _feature(gold, name)) not in ("", got := _feature(guess, name)):
                return name, wanted, got or "none"
    return "lemma", gold.lemma, guess.lemma


class Scores:
    """The tallies of one ranker on one gold corpus.

    `measure` is the strictest thing short of endings that the gold can judge: `reading`, or
    `lemma` for a gold without features, or `vowels` for a vocalized text.
    """

    def __init__(self, measure: str) -> None:
        self.measure = measure
        self.words = 0
        self._hits: Counter[tuple[str, str]] = Counter()
        self._judged: Counter[str] = Counter()
        self._groups: defaultdict[tuple[Any, ...], list[int]] = defaultdict(lambda: [0, 0])
        self._confusions: Counter[tuple[str, str, str]] = Counter()
        self._examples: dict[tuple[str, str, str], str] = {}

    @classmethod
    def for_labels(cls, labels: Iterable[Label]) -> "Scores":
        analyses = [label.analysis for label in labels if label.analysis is not None]
        if not analyses:
            return cls("vowels")
        featured = any(segment.feats for analysis in analyses for segment in analysis.segments)
        return cls("reading" if featured else "lemma")

    def add(
        self,
        form: str,
        label: Label,
        candidates: Iterable[Analysis],
        known: bool,
        place: tuple[int, int],
        probability: float = 0.0,
    ) -> None:
        """Count a word, given its candidates best first, its document and sentence numbers, and
        the probability of the first candidate's reading."""
        judged, verdicts = [], []
        for candidate in candidates:
            verdict = judge(label, candidate)
            judged.append(candidate)
            verdicts.append({"lemma": verdict["lemma"]} if self.measure == "lemma" else verdict)
            if all(verdicts[-1].values()):
                break  # no later candidate can change a figure
        self.words += 1
        for name in verdicts[0]:
            self._judged[name] += 1
            if probability >= SURE:
                self._tally(("sure", name), verdicts[0][name])
            found = [verdict[name] for verdict in verdicts]
            for depth, end in DEPTHS.items():
                self._hits[name, depth] += any(found[:end])
        right = verdicts[0][self.measure]
        for group in (("known", known), ("document", place[0]), ("sentence", place)):
            self._tally(group, right)
        if not right:
            confusion = _confusion(label, judged[0], verdicts[0])
            self._confusions[confusion] += 1
            self._examples.setdefault(confusion, form)
        if label.analysis is not None:
            for name in FEATURES:
                if wanted := _feature(label.analysis, name):
                    self._tally(("feature", name), wanted == _feature(judged[0], name))

    def _tally(self, group: tuple[Any, ...], right: bool) -> None:
        self._groups[group][0] += right
        self._groups[group][1] += 1

    def figures(self) -> dict[str, float]:
        """Percentages under names such as `reading@1` and `lemma@all`."""
        return {
            f"{name}@{depth}": percent(hits, self._judged[name])
            for (name, depth), hits in self._hits.items()
        }

    def accuracy_by(self, unit: str) -> dict[Any, float]:
        """The first choice's accuracy for each `document`, `sentence` or `feature`."""
        return {
            name: right / words
            for (kind, name), (right, words) in self._groups.items()
            if kind == unit
        }

    def _summary(self, *group: Any) -> dict[str, float]:
        right, words = self._groups.get(group, (0, 0))
        return {"words": words, "accuracy": percent(right, words)}

    def to_json(self) -> dict[str, Any]:
        commonest = sorted(self._confusions.items(), key=lambda item: (-item[1], item[0]))
        return {
            "words": self.words,
            **self.figures(),
            "measure": self.measure,
            "known": self._summary("known", True),
            "unknown": self._summary("known", False),
            "sure": {
                name: self._summary("sure", name)
                | {"share": percent(self._summary("sure", name)["words"], words)}
                for name, words in self._judged.items()
                if name in (self.measure, "content")
            },
            "features": {
                name: self._summary("feature", name)
                for name in FEATURES
                if ("feature", name) in self._groups
            },
            "confusions": [
                dict(zip(("kind", "gold", "guess"), confusion, strict=True))
                | {"count": count, "example": self._examples[confusion]}
                for confusion, count in commonest[:CONFUSIONS]
            ],
        }
