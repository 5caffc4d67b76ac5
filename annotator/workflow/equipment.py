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


def open_kit(equipment: Equipment, warnings: list[str] | None = None) -> Kit:
    """Open each piece. Given a list of `warnings`, the built-in piece stands in for a bad one."""
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.model import Model
    from annotator.ranking.registry import SEEN

    try:
        analyzer = open_analyzer(Path(equipment.analyzer) if equipment.analyzer else None)
    except AnnotatorError as error:
        if warnings is None or not equipment.analyzer:
            raise
        warnings.append(f"{error} The built-in analyzer is used instead.")
        analyzer = open_analyzer()

    model = None
    if equipment.model:
        try:
            model = Model.load(Path(equipment.model))
            # A model trained for some rankers only leaves the others to the starter model.
            if equipment.ranker in model.names:
                model.part(SEEN)
                model.part(equipment.ranker)
            else:
                model = None
        except AnnotatorError as error:
            if warnings is None:
                raise
            warnings.append(f"{error} The starter model is used instead.")
            model = None
    return Kit(equipment.ranker, model or Model.load(), analyzer)
