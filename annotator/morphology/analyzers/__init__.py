"""Opening an analyzer."""

from functools import cache
from pathlib import Path

from annotator.morphology.analyzer import Analyzer
from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.support.errors import AnnotatorError


@cache
def built_in_analyzer() -> BuckwalterAnalyzer:
    return BuckwalterAnalyzer()


def open_analyzer(path: Path | None = None) -> Analyzer:
    """The built-in lexicon, a folder of Buckwalter-format tables, or a CAMeL Tools database."""
    if path is None:
        return built_in_analyzer()
    if path.is_dir():
        return BuckwalterAnalyzer(path)
    if not path.exists():
        raise AnnotatorError(f"The analyzer {path} does not exist.")
    from annotator.morphology.analyzers.camel.analyzer import CamelAnalyzer

    return CamelAnalyzer(path, built_in_analyzer())
