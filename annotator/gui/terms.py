"""Words that the core makes, and figures, in the interface's language."""

import re
from collections.abc import Iterable
from functools import cache

from PySide6.QtCore import QCoreApplication

from annotator.gui.language import tr
from annotator.support.paths import resource

CORE = "Core"
"""The translation context of grammatical terms, evidence, progress steps and messages."""


def term(text: str) -> str:
    return QCoreApplication.translate(CORE, text)


@cache
def _templates() -> list[tuple[re.Pattern[str], str]]:
    """The core's messages that have blanks, the most specific first, each with its pattern."""
    from xml.etree import ElementTree

    catalogue = ElementTree.parse(resource("translations", "annotator_ar.ts"))
    sources = [s.text or "" for s in catalogue.iterfind(f"context[name='{CORE}']/message/source")]
    return [
        (re.compile("(.*?)".join(map(re.escape, re.split(r"\{\d+\}", source))), re.DOTALL), source)
        for source in sorted(sources, key=len, reverse=True)
        if "{0}" in source
    ]


def message(text: str) -> str:
    """A failure or a step of progress, which the core words in English with its blanks filled."""
    if (translated := term(text)) != text or not text or tr(", ") == ", ":
        return translated
    for pattern, source in _templates():
        if found := pattern.fullmatch(text):
            parts = (f"\u2068{message(part)}\u2069" for part in found.groups())
            return "\u200f" + term(source).format(*parts)
    return text


def phrase(terms: Iterable[str]) -> str:
    return tr(", ").join(map(term, terms))


def percent(share: float) -> str:
    """A share that never rounds to a certainty or an impossibility that it is not."""
    if 0 < share < 0.005:
        return "\u2066<1%\u2069"
    return f"\u2066{min(round(share * 100), 100 if share >= 1 else 99)}%\u2069"
