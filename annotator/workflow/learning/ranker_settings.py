"""A project's choice of ranker, model and analyzer, and what stands in when one fails to open."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from annotator.store.database import Store
from annotator.support.errors import AnnotatorError

if TYPE_CHECKING:
    from annotator.morphology.analyzer import Analyzer
    from annotator.ranking.base import Ranker
    from annotator.ranking.model import Model


class RankerSettings(NamedTuple):
    """An empty path stands for the starter model, or the built-in analyzer."""

    ranker: str = "two-stage"
    model: str = ""
    analyzer: str = ""

    @classmethod
    def of(cls, store: Store) -> "RankerSettings":
        return cls(*store.setting("equipment", ()))

    def save(self, store: Store) -> None:
        store.set_setting("equipment", list(self))


class RankerFactory(NamedTuple):
    """A ranker's name, with the model and analyzer that have been opened for it."""

    name: str
    model: "Model"
    analyzer: "Analyzer"

    def ranker(self) -> "Ranker":
        """A ranker that has been taught nothing."""
        from annotator.ranking.registry import open_ranker

        return open_ranker(self.name, self.model, self.analyzer)


def with_model(
    ranker_settings: RankerSettings, path: Path | None, ranker: str | None
) -> RankerSettings:
    """Check a model file. Without a `ranker`, the one in use stays if the model serves it."""
    from annotator.ranking.model import Model
    from annotator.ranking.registry import NAMES, open_ranker

    name = ranker or ranker_settings.ranker
    if path is not None:
        model = Model.load(path)
        if ranker is None and name not in model.names:
            name = next((other for other in NAMES if other in model.names), name)
        open_ranker(name, model)
    return ranker_settings._replace(ranker=name, model=_absolute(path))


def with_analyzer(ranker_settings: RankerSettings, path: Path | None) -> RankerSettings:
    from annotator.morphology.analyzers import open_analyzer

    open_analyzer(path)
    return ranker_settings._replace(analyzer=_absolute(path))


def _absolute(path: Path | None) -> str:
    return str(path.absolute()) if path else ""


def open_factory(ranker_settings: RankerSettings, warnings: list[str]) -> RankerFactory:
    """Open each piece. The built-in one stands in for a bad one, with a line in `warnings`."""
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.model import Model

    try:
        analyzer = open_analyzer(
            Path(ranker_settings.analyzer) if ranker_settings.analyzer else None
        )
    except AnnotatorError as error:
        if not ranker_settings.analyzer:
            raise
        warnings.append(f"{error} The built-in analyzer is used instead.")
        analyzer = open_analyzer()
    if ranker_settings.model:
        try:
            factory = RankerFactory(
                ranker_settings.ranker, Model.load(Path(ranker_settings.model)), analyzer
            )
            # A model trained for some rankers only leaves the others to the starter model.
            if factory.name in factory.model.names:
                factory.ranker()
                return factory
        except AnnotatorError as error:
            warnings.append(f"{error} The starter model is used instead.")
    return RankerFactory(ranker_settings.ranker, Model.load(), analyzer)
