"""The rankers by name, and the two ways to get one: train a model, or open it."""

from collections.abc import Mapping, Sequence
from importlib import import_module
from typing import Any

from annotator.morphology.analyzer import Analyzer
from annotator.morphology.analyzers import open_analyzer
from annotator.ranking.base import Ranker
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.seen import collect_seen
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Model, Part
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.support.runtime import collector_paused

DEFAULT = "two-stage"
SEEN = "seen"

# Imported on demand, so that start-up pays for one ranker only.
_CLASSES = {
    "two-stage": "annotator.ranking.two_stage.ranker:TwoStageRanker",
    "possibilistic": "annotator.ranking.possibilistic.ranker:PossibilisticRanker",
    "hmm": "annotator.ranking.hmm.ranker:HmmRanker",
    "mada": "annotator.ranking.mada.ranker:MadaRanker",
}
NAMES = tuple(_CLASSES)


def ranker_class(name: str) -> type[Ranker]:
    if name not in _CLASSES:
        raise AnnotatorError(f"There is no ranker '{name}'; choose {', '.join(NAMES)}.")
    module, _, attribute = _CLASSES[name].partition(":")
    return getattr(import_module(module), attribute)


def open_ranker(
    name: str = DEFAULT,
    model: Model | None = None,
    analyzer: Analyzer | None = None,
    options: Mapping[str, Any] | None = None,
) -> Ranker:
    """A ranker that has been taught nothing yet. Rankers may share a model and an analyzer."""
    kind = ranker_class(name)
    model = model or Model.load()
    candidates = Candidates(analyzer or open_analyzer(), model.part(SEEN))
    return kind(model.part(name), candidates, options or {})


@collector_paused()
def train_model(
    corpora: Sequence[Corpus],
    names: Sequence[str] = NAMES,
    analyzer: Analyzer | None = None,
    options: Mapping[str, Any] | None = None,
    progress: Progress = silent,
) -> Model:
    """Train each named ranker that can use these corpora."""
    kinds = {name: ranker_class(name) for name in names}
    analyzer = analyzer or open_analyzer()
    parts: dict[str, Part] = {SEEN: collect_seen(corpora, analyzer)}
    candidates = Candidates(analyzer, parts[SEEN])
    for place, (name, kind) in enumerate(kinds.items()):
        step = part_of(progress, place / len(kinds), (place + 1) / len(kinds))
        if (part := kind.train(corpora, candidates, options or {}, step)) is not None:
            parts[name] = part
    if len(parts) == 1:
        raise AnnotatorError("There is nothing to learn from: no word has an analysis or vowels.")
    return Model(parts, [corpus.name for corpus in corpora])
