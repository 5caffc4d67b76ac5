"""A project's choice of ranker, model and analyzer, and what stands in when one fails to open."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from annotator.errors import AnnotatorError
from annotator.store.database import Store

if TYPE_CHECKING:
    from annotator.morphology.analyzer import Analyzer
    from annotator.ranking.base import Ranker
    from annotator.ranking.model import Model


class Equipment(NamedTuple):
    """An empty path stands for the starter model, or the built-in analyzer."""

    ranker: str = "two-stage"
    model: str = ""
    analyzer: str = ""

    @classmethod
    def of(cls, store: Store) -> "Equipment":
        return cls(*store.setting("equipment", ()))

    def save(self, store: Store) -> None:
        store.set_setting("equipment", list(self))


class Kit(NamedTuple):
    """Equipment that has been opened."""

    name: str
    model: "Model"
    analyzer: "Analyzer"

    def ranker(self) -> "Ranker":
        """A ranker that has been taught nothing."""
        from annotator.ranking.registry import open_ranker

        return open_ranker(self.name, self.model, self.analyzer)


def with_model(equipment: Equipment, path: Path | None, ranker: str | None) -> Equipment:
    """Check a model file. Without a `ranker`, the one in use stays if the model serves it."""
    from annotator.ranking.model import Model
    from annotator.ranking.registry import NAMES, open_ranker

    name = ranker or equipment.ranker
    if path is not None:
        model = Model.load(path)
        if ranker is None and name not in model.names:
            name = next((other for other in NAMES if other in model.names), name)
        open_ranker(name, model)
    return equipment._replace(ranker=name, model=_absolute(path))


def with_analyzer(equipment: Equipment, path: Path | None) -> Equipment:
    from annotator.morphology.analyzers import open_analyzer

    open_analyzer(path)
    return equipment._replace(analyzer=_absolute(path))


def _absolute(path: Path | None) -> str:
    return str(path.absolute()) if path else ""


def open_kit(equipment: Equipment, warnings: list[str]) -> Kit:
    """Open each piece. The built-in one stands in for a bad one, with a line in `warnings`."""
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.model import Model

    try:
        analyzer = open_analyzer(Path(equipment.analyzer) if equipment.analyzer else None)
    except AnnotatorError as error:
        if not equipment.analyzer:
            raise
        warnings.append(f"{error} The built-in analyzer is used instead.")
        analyzer = open_analyzer()
    if equipment.model:
        try:
            kit = Kit(equipment.ranker, Model.load(Path(equipment.model)), analyzer)
            # A model trained for some rankers only leaves the others to the starter model.
            if kit.name in kit.model.names:
                kit.ranker()
                return kit
        except AnnotatorError as error:
            warnings.append(f"{error} The starter model is used instead.")
    return Kit(equipment.ranker, Model.load(), analyzer)
