"""Words that the core makes, and figures, in the interface's language."""

from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication

from annotator.gui.language import tr

CORE = "Core"
"""The translation context of grammatical terms, evidence, progress steps and messages."""


def term(text: str) -> str:
    return QCoreApplication.translate(CORE, text)


def phrase(terms: Iterable[str]) -> str:
    return tr(", ").join(map(term, terms))


def percent(share: float) -> str:
    """A share that never rounds to a certainty or an impossibility that it is not."""
    if 0 < share < 0.005:
        return "\u2066<1%\u2069"
    return f"\u2066{min(round(share * 100), 100 if share >= 1 else 99)}%\u2069"
